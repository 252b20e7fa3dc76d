package org.fishlifecycle.stock;

/** How the stock's areas are modelled. */
public enum Structure {
    /** One population, which all nurseries feed. */
    SINGLE,
    /** One subpopulation in each area. */
    SPATIAL
}
