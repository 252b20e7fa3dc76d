package org.fishlifecycle.progress;

/**
 * How far a run has come. Listeners are called on the thread that started it, a few times a second.
 *
 * @param phase what it is doing
 * @param done the steps finished in this phase
 * @param total the steps now expected in this phase, which rises while a run has not converged
 */
public record Progress(Phase phase, long done, long total) {

    /** The phases, in order. */
    public enum Phase {
        /** Tuning the sampler. */
        WARMUP,
        /** Drawing from the posterior. */
        SAMPLING,
        /** Computing further quantities from the draws. */
        DERIVING
    }
}
