package org.fishlifecycle.internal.likelihood;

import org.fishlifecycle.internal.gradient.Vec;

/** A model's equations. They are built anew for each tape, so an implementation keeps no {@link Vec} that varies. */
@FunctionalInterface
public interface LikelihoodModel {

    /** Declares the parameters and derived quantities, alike on every call, and returns the log likelihood. */
    Vec logLikelihood(Estimands estimands);
}
