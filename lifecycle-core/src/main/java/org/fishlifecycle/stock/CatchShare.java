package org.fishlifecycle.stock;

/**
 * One area's share of a year's catch by weight.
 *
 * @param year the year
 * @param area the area
 * @param share the share; those of a year sum to 1
 */
public record CatchShare(int year, String area, double share) {}
