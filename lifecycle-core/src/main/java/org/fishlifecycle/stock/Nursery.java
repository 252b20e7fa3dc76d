package org.fishlifecycle.stock;

/**
 * A nursery ground.
 *
 * @param name its name
 * @param area the area that its young fish join
 * @param surfaceKm2 its surface in km²
 * @param larvalInflow the larvae, in thousands, that arrive each year from outside the stock
 */
public record Nursery(String name, String area, double surfaceKm2, double larvalInflow) {}
