package org.fishlifecycle.estimate;

import java.util.Arrays;

/**
 * Finds the values of given ranks, which for a few quantiles is several times quicker than sorting. The values are dealt
 * into bins of equal width, and a bin is sorted when a rank falls in it. NaN ranks last.
 */
final class OrderStatistics {
    private static final int USUAL_BIN = 4;

    private final double[] numbers;
    private final double lowest;
    private final double binsPerUnit;

    /** Where each bin starts among the numbers, and then where the last ends. */
    private final int[] starts;

    private final boolean[] sorted;

    OrderStatistics(double[] values) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        sorted = new boolean[values.length / USUAL_BIN + 1];
        lowest = low;
        binsPerUnit = sorted.length / (high - low);
        starts = new int[sorted.length + 1];
        count(values);
        numbers = new double[starts[sorted.length]];
        deal(values);
    }

    /** With an infinite range, or none, every value falls in the first bin. */
    private int bin(double value) {
        return Math.min(sorted.length - 1, (int) ((value - lowest) * binsPerUnit));
    }

    /** Leaves each of the starts at its bin's end, from where the bin is filled backwards. */
    private void count(double[] values) {
        for (double value : values) {
            starts[bin(value)] += Double.isNaN(value) ? 0 : 1;
        }
        for (int bin = 1; bin < starts.length; bin++) {
            starts[bin] += starts[bin - 1];
        }
    }

    private void deal(double[] values) {
        for (double value : values) {
            if (!Double.isNaN(value)) {
                numbers[--starts[bin(value)]] = value;
            }
        }
    }

    /** Ranks count from 0. */
    double at(int rank) {
        if (rank >= numbers.length) {
            return Double.NaN;
        }
        int bin = bin(numbers[rank]);
        if (!sorted[bin]) {
            Arrays.sort(numbers, starts[bin], starts[bin + 1]);
            sorted[bin] = true;
        }
        return numbers[rank];
    }
}
