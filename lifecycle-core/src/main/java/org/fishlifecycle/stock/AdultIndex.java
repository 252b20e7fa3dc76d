package org.fishlifecycle.stock;

import java.util.Optional;

/**
 * One value of a survey or a catch rate.
 *
 * @param year the year
 * @param fleet the survey or fleet
 * @param area the area, or empty for the whole stock
 * @param ages one age; or the survey's own plus group, which runs to the stock's last age; or empty for an index of
 *     exploitable biomass
 * @param value the index, which may be 0
 * @param timing when it was taken, as a fraction of the year
 */
public record AdultIndex(
        int year, String fleet, Optional<String> area, Optional<Span> ages, double value, double timing) {}
