package org.fishlifecycle.stock;

/**
 * One value of a nursery survey.
 *
 * @param year the year
 * @param nursery the nursery
 * @param age 0 or 1
 * @param value the index, which may be 0
 */
public record JuvenileIndex(int year, String nursery, int age, double value) {}
