package org.fishlifecycle.tagging;

import java.util.Locale;

/** How finely fishing mortality varies in an {@link Attrition} analysis. */
public enum AttritionModel {
    /** An F for each month, as in the paper. It needs dates. */
    MONTHLY,
    /** An F for each calendar year. */
    YEARLY;

    /** Returns the name in {@code models.csv}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
