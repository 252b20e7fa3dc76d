package org.fishlifecycle.stock;

import java.util.OptionalInt;

/** One row of biology as given: for one year or for all, with NaN for what is missing. */
record BiologyRow(OptionalInt year, int age, Biology biology) {}
