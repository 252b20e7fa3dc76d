package org.fishlifecycle.stock;

import java.util.Optional;

/**
 * The catch of one age in one year.
 *
 * @param year the year
 * @param age the age
 * @param area the area, or empty for the whole stock
 * @param number the catch in thousands of fish, which may be 0
 */
public record CatchAtAge(int year, int age, Optional<String> area, double number) {}
