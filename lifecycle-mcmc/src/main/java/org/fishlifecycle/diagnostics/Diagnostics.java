package org.fishlifecycle.diagnostics;

import java.util.List;

/**
 * The verdict on a run. It has converged if every judged quantity has, and under 0.5% of transitions diverged. Its
 * {@code toString} gives the verdict in words; if the run has not converged, they name the worst quantities and a
 * remedy. Not for users to implement.
 */
public interface Diagnostics {
    /** The largest R-hat that counts as converged. */
    double MAX_RHAT = 1.01;

    /** The least bulk effective sample size that counts as converged. */
    int MIN_ESS = 400;

    /** The share of divergent transitions from which a run has not converged. */
    double MAX_DIVERGENT_SHARE = 0.005;

    /**
     * How well one quantity mixed.
     *
     * @param name the quantity
     * @param rhat see {@link Chains#rhat()}
     * @param essBulk see {@link Chains#essBulk()}
     */
    record Mixing(String name, double rhat, double essBulk) {}

    /** Tells whether the run has converged. */
    boolean converged();

    /** Returns the largest rank-normalised split R-hat. */
    double maxRhat();

    /** Returns the least bulk effective sample size; 0 if nothing moved at all. */
    double minEssBulk();

    /** Returns the number of divergent transitions after warm-up. */
    long divergences();

    /** Returns the judged quantities, furthest from convergence first. */
    List<Mixing> worstFirst();
}
