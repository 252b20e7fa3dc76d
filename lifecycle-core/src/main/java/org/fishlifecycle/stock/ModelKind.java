package org.fishlifecycle.stock;

/** A set of default options and priors for the life-cycle model. */
public enum ModelKind {
    /** Every {@link ModelOption} on, with unit-free priors. It suits any age-structured stock. */
    STANDARD,
    /** The model and priors of Archambault et al. 2016. It needs nurseries. */
    ARCHAMBAULT2016
}
