package org.fishlifecycle.refpoint;

/** A reference point of ICES advice. Biomasses are SSB in tonnes, and the rest are Fbar per year. */
public enum IcesPoint {
    /** The SSB below which recruitment is impaired. */
    BLIM,
    /** The estimated SSB at which the true one is above Blim with 95% probability. */
    BPA,
    /** The SSB below which the advice rule lowers F. */
    MSY_BTRIGGER,
    /** The constant F that leaves SSB below Blim in half the years. */
    F_LIM,
    /** The target F that, with the advice rule, leaves SSB below Blim in 5% of years. It serves as Fpa. */
    F_P05,
    /** The unconstrained F_MSY, or Fp.05 if that is less. */
    F_MSY,
    /** The least F that gives 95% of the landings at F_MSY. */
    F_MSY_LOWER,
    /** The greatest F that does, or Fp.05 if that is less. */
    F_MSY_UPPER,
    /** The constant target F with the greatest median landings, whatever the risk. */
    F_MSY_UNCONSTRAINED
}
