package org.fishlifecycle.spatial;

import java.util.OptionalInt;

/**
 * An observation beside its fitted value.
 *
 * @param kind what was observed
 * @param source {@code catch} or the survey; for tags, the area of release
 * @param area where it was observed
 * @param year when it was observed
 * @param age the age, for a composition
 * @param observed tonnes, a survey's biomass, an age's share, or the tags from all years of release
 * @param expected the same from the model
 * @param standardised the difference in standard deviations, or NaN where the model rules the observation out
 */
public record Residual(
        Kind kind,
        String source,
        String area,
        int year,
        OptionalInt age,
        double observed,
        double expected,
        double standardised) {
    /** The kinds of observation. */
    public enum Kind {
        /** The yield, or a survey's biomass. */
        BIOMASS,
        /** The share of an age in the catch or in a survey. */
        COMPOSITION,
        /** The number of tags reported. */
        TAGS
    }
}
