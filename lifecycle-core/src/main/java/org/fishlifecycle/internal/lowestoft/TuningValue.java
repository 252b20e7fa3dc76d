package org.fishlifecycle.internal.lowestoft;

import java.util.OptionalInt;
import org.fishlifecycle.internal.table.Origin;

/**
 * One value of a tuning file.
 *
 * @param origin its line
 * @param fleet the fleet
 * @param year the year
 * @param age the age, or empty for a biomass index
 * @param value the value divided by the effort, or NaN where missing
 * @param timing the middle of the survey, as a fraction of the year
 */
public record TuningValue(Origin origin, String fleet, int year, OptionalInt age, double value, double timing) {}
