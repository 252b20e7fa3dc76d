package org.fishlifecycle;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the real data and reference answers, which are kept beside the project and may be absent. */
public final class SharedData {
    private SharedData() {}

    /** Returns the project's root folder. */
    public static Path root() {
        return Path.of(System.getProperty("lifecycle.root", "."));
    }

    /** Returns a path under {@code ../shared/data}, or skips the calling test where there is none. */
    public static Path path(String name) {
        Path path = root().resolve("../shared/data").resolve(name).normalize();
        assumeTrue(Files.exists(path), () -> "skipped: " + path + " is absent");
        return path;
    }
}
