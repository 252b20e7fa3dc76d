package org.fishlifecycle.growth;

import java.util.Locale;

/** How the scatter about a growth curve is treated. */
public enum GrowthModel {
    /** Least squares: normal errors. */
    STANDARD,
    /** A normal core with heavy tails, which outliers hardly move. */
    ROBUST;

    /** Returns the name in {@code models.csv}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
