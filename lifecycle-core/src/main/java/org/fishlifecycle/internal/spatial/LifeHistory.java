package org.fishlifecycle.internal.spatial;

import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.table.Bounds;

/**
 * What is taken as known, with one value for each cell.
 *
 * @param spawningTime the share of the year that has passed at spawning
 */
public record LifeHistory(Frame frame, Vec weightKg, Vec maturity, Vec naturalMortality, double spawningTime) {
    static final Bounds WEIGHT = new Bounds(1e-6, 2000);
    static final Bounds MORTALITY = new Bounds(0.001, 5);

    /** Returns tonnes by stratum, from thousands by cell. */
    public Vec biomass(Vec numbers) {
        return numbers.times(weightKg).rowSums(frame.ages().size());
    }
}
