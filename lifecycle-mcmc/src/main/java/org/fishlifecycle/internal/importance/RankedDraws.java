package org.fishlifecycle.internal.importance;

import java.util.Arrays;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.fishlifecycle.internal.math.Order;

/**
 * The draws of a quantity as normal scores of their ranks. What is measured on those is the same for the quantity and
 * its logarithm, and is not upset by the zeros and infinities of a stock that collapses.
 */
public final class RankedDraws {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private final double[] values;
    private final int[] order;
    private final double[] scores;

    public RankedDraws(double[] values) {
        this.values = values.clone();
        order = Order.ascending(values);
        double[] raw = Arrays.stream(Order.doubledRanks(values, order))
                .mapToDouble(rank -> NORMAL.inverseCumulativeProbability((rank + 1) / (2.0 * order.length)))
                .toArray();
        scores = StatUtils.variance(raw) > 0 ? StatUtils.normalize(raw) : new double[raw.length];
    }

    /** The scores have a mean of 0 and an sd of 1, or are all 0 if the draws agree. */
    double score(int draw) {
        return scores[draw];
    }

    /** Returns the value that lies so many sds above the median. */
    public double atScore(double score) {
        int rank = (int) (NORMAL.cumulativeProbability(score) * order.length);
        return values[order[Math.min(rank, order.length - 1)]];
    }

    public double median(SmoothedWeights weights) {
        double below = 0;
        int rank = -1;
        while (below <= 0.5 && rank < order.length - 1) {
            below += weights.weight(order[++rank]);
        }
        return values[order[rank]];
    }
}
