package org.fishlifecycle.refpoint;

/** The ways of finding maximum sustainable yield. */
public enum MsyMethod {
    /**
     * The peak of mean catch over years 101 to 200 of a run with process noise. For one area the others stay at their
     * recent F; for {@code all}, every area has the same Fbar.
     */
    STOCHASTIC,
    /** The same at the noise-free equilibrium. */
    DETERMINISTIC,
    /** The F of each area that together give the greatest total catch at the noise-free equilibrium. */
    JOINT
}
