package org.fishlifecycle.juvenile;

import java.util.List;

/**
 * Simulated indices, and the true effects behind them. These are in the order of a fit's, with errors of 0.
 *
 * @param surveys the indices
 * @param cohortEffects γ
 * @param mortalityDeviations δ, if the model has them
 * @param yearEffects τ, if the model has them
 */
public record SimulatedSurveys(
        JuvenileSurveys surveys,
        List<Effect> cohortEffects,
        List<Effect> mortalityDeviations,
        List<Effect> yearEffects) {
    /** Copies the lists. */
    public SimulatedSurveys {
        cohortEffects = List.copyOf(cohortEffects);
        mortalityDeviations = List.copyOf(mortalityDeviations);
        yearEffects = List.copyOf(yearEffects);
    }
}
