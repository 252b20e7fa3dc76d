package org.fishlifecycle.stock;

/** A sampling algorithm. */
public enum Algorithm {
    /** The No-U-Turn sampler. */
    NUTS,
    /** Adaptive Metropolis-within-Gibbs. */
    GIBBS
}
