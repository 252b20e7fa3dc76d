package org.fishlifecycle.estimate;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/** Finds the values of given ranks, which for a few quantiles is several times quicker than sorting. NaN ranks last. */
final class OrderStatistics {
    /** Each search narrows the later ones, through a heap of the pivots of its first ten partitions. */
    private static final int PIVOTS = 1023;

    private final double[] numbers;
    private final int[] pivots = new int[PIVOTS];

    OrderStatistics(double[] values) {
        double[] kept = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                kept[count++] = value;
            }
        }
        numbers = count == kept.length ? kept : Arrays.copyOf(kept, count);
        Arrays.fill(pivots, -1);
    }

    /** Ranks count from 0. */
    double at(int rank) {
        return rank < numbers.length ? new KthSelector().select(numbers, pivots, rank) : Double.NaN;
    }
}
