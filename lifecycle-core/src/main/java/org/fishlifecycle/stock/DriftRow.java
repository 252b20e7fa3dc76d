package org.fishlifecycle.stock;

import java.util.OptionalInt;

/** The probability that an egg laid in an area settles in a nursery, in one year or in all. */
record DriftRow(OptionalInt year, String area, String nursery, double probability) {}
