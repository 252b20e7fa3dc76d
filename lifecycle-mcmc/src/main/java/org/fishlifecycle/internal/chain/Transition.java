package org.fishlifecycle.internal.chain;

import java.util.List;

/** What a sampler reports of one step, as Stan does. Those that do not apply to it are 0. */
public record Transition(
        double logDensity, double acceptance, double stepSize, int depth, int steps, boolean divergent, double energy) {

    /** Stan's names for the {@link #columns()}. */
    public static final List<String> NAMES =
            List.of("lp__", "accept_stat__", "stepsize__", "treedepth__", "n_leapfrog__", "divergent__", "energy__");

    double[] columns() {
        return new double[] {logDensity, acceptance, stepSize, depth, steps, divergent ? 1 : 0, energy};
    }
}
