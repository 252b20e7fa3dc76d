package org.fishlifecycle.growth;

import java.util.Locale;

/** The sex of a fish, where it was determined. */
public enum Sex {
    /** Female. */
    FEMALE,
    /** Male. */
    MALE;

    /** Returns the word used in the names of estimates. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
