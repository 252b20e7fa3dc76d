package org.fishlifecycle.juvenile;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.fishlifecycle.estimate.Interval;

/**
 * A random effect on the log scale, as the data predict it. Its error includes that of the parameters.
 *
 * @param series the survey or division that it belongs to, or "all"
 * @param year the year, or for a cohort the year in which it was of age 0
 * @param estimate its mean, given the data
 * @param se the standard error of that prediction
 */
public record Effect(String series, int year, double estimate, double se) {
    private static final double Z = new NormalDistribution(null, 0, 1).inverseCumulativeProbability(0.975);

    /** Returns the 95% interval. */
    public Interval interval() {
        return new Interval(estimate - Z * se, estimate + Z * se);
    }
}
