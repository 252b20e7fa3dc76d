package org.fishlifecycle.refpoint;

import org.fishlifecycle.estimate.Estimate;

/** Maximum sustainable yield of one area, with one draw for each set of parameters. Not for users to implement. */
public interface Msy {

    /** Returns the Fbar that gives the greatest catch, per year. */
    Estimate fMsy();

    /** Returns the spawning biomass at that F, in tonnes. */
    Estimate ssbMsy();

    /** Returns the catch at that F, in tonnes a year. */
    Estimate msy();

    /** Counts the draws in which the stock dies out even with no fishing. They are kept, with all three values 0. */
    int collapsedDraws();

    /** Counts the draws in which catch is still rising at an Fbar of 2. They are kept, with that F. */
    int drawsAtLimit();
}
