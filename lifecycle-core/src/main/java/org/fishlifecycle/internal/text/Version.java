package org.fishlifecycle.internal.text;

import java.util.Objects;

/** The program's version. */
public final class Version {
    private Version() {}

    /** Returns the version in the jar's manifest, or "development" for classes that are not in a jar. */
    public static String current() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "development");
    }
}
