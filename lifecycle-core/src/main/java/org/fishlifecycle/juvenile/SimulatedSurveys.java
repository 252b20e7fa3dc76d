package org.fishlifecycle.juvenile;

/**
 * Simulated indices, and the truth behind them.
 *
 * @param surveys the indices
 * @param effects the true effects, in the order of a fit's, with errors of 0
 */
public record SimulatedSurveys(JuvenileSurveys surveys, JuvenileEffects effects) {}
