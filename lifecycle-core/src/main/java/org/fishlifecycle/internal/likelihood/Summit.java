package org.fishlifecycle.internal.likelihood;

import java.util.BitSet;

/**
 * Where a climb ended.
 *
 * @param held the coordinates that rest on a bound
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Summit(double[] position, double value, Curvature curvature, BitSet held, boolean converged) {}
