package org.fishlifecycle.refpoint;

import org.fishlifecycle.estimate.Estimate;

/** An area's mean state over the last four years, against its reference points. Not for users to implement. */
public interface StockStatus {

    /** Returns F / F_MSY. It is infinite in a draw where the stock collapses. */
    Estimate fOverFMsy();

    /** Returns SSB / SSB_MSY. It is 0 in a draw where the stock collapses. */
    Estimate ssbOverSsbMsy();

    /** Returns the probability that F is above F_MSY. */
    default double probabilityOverfishing() {
        return fOverFMsy().probabilityAbove(1);
    }

    /** Returns the probability that SSB is below SSB_MSY. */
    default double probabilityOverfished() {
        return ssbOverSsbMsy().probabilityBelow(1);
    }
}
