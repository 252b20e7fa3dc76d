package org.fishlifecycle.internal.importance;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.fishlifecycle.internal.math.Order;

/**
 * Pareto-smoothed importance weights (Vehtari et al. 2024). The largest ratios are replaced by the quantiles of a
 * generalised Pareto distribution that is fitted to them. Its shape, k, tells whether the weights can be trusted.
 */
public final class SmoothedWeights {
    private static final int SHORTEST_TAIL = 5;

    private final double[] logWeights;
    private final double paretoK;

    /** Takes ln of the target density over the sampled one, up to a constant, for draws that are nearly independent. */
    public SmoothedWeights(double[] logRatios) {
        double largest = StatUtils.max(logRatios);
        double[] logs = Arrays.stream(logRatios).map(log -> log - largest).toArray();
        paretoK = smoothTail(logs);
        double total = GeneralisedPareto.logSumExp(logs);
        logWeights = Arrays.stream(logs).map(log -> log - total).toArray();
    }

    /** Takes logarithms whose largest is 0, and returns k. It is infinite where no tail can be fitted. */
    private static double smoothTail(double[] logs) {
        int length = (int) Math.ceil(Math.min(0.2 * logs.length, 3 * Math.sqrt(logs.length)));
        if (length < SHORTEST_TAIL) {
            return Double.POSITIVE_INFINITY;
        }
        int[] order = Order.ascending(logs);
        int start = logs.length - length;
        double threshold = Math.exp(logs[order[start - 1]]);
        double[] excesses = new double[length];
        Arrays.setAll(excesses, i -> Math.exp(logs[order[start + i]]) - threshold);
        GeneralisedPareto tail = GeneralisedPareto.fit(excesses);
        if (!Double.isFinite(tail.shape())) {
            return Double.POSITIVE_INFINITY;
        }
        for (int i = 0; i < length; i++) {
            logs[order[start + i]] = Math.min(0, Math.log(threshold + tail.quantile((i + 0.5) / length)));
        }
        return tail.shape();
    }

    /** Returns the highest k at which so many draws give a reliable estimate. It is 0.7 from 2,200 draws up. */
    public static double highestReliableK(int draws) {
        return Math.min(0.7, 1 - 1 / Math.log10(draws));
    }

    public double paretoK() {
        return paretoK;
    }

    public boolean reliable() {
        return paretoK <= highestReliableK(logWeights.length);
    }

    /** The weights sum to 1. */
    double weight(int draw) {
        return Math.exp(logWeights[draw]);
    }

    /** Returns ln of the weighted mean of values that are given as logarithms. */
    double logMean(double[] logs) {
        double[] terms = new double[logs.length];
        Arrays.setAll(terms, draw -> logs[draw] + logWeights[draw]);
        return GeneralisedPareto.logSumExp(terms);
    }
}
