package org.fishlifecycle.internal.observation;

import java.util.OptionalInt;

/** One observed value. The age is the youngest that it covers, and is absent for biomass and shares. */
public record Datum(Source source, int year, OptionalInt age, double value) {}
