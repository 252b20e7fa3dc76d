package org.fishlifecycle.diagnostics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.fishlifecycle.internal.gradient.Loops;
import org.fishlifecycle.internal.math.Order;

/** Chains cut in half, so that a trend within one shows as disagreement between two. */
final class SplitChains {
    /** All the quantities of a run have as many draws, and so share their scores. */
    private static volatile double[] latestScores = {};

    private final double[][] halves;
    private final int length;

    private SplitChains(double[][] halves) {
        this.halves = halves;
        length = halves[0].length;
    }

    /** Splits a function of the draws. The middle draw of an odd number is left out. */
    static SplitChains of(double[][] chains, DoubleUnaryOperator function) {
        int length = chains[0].length / 2;
        double[][] halves = new double[2 * chains.length][length];
        for (int k = 0; k < halves.length; k++) {
            double[] chain = chains[k / 2];
            int from = k % 2 == 0 ? 0 : chain.length - length;
            Arrays.setAll(halves[k], i -> function.applyAsDouble(chain[from + i]));
        }
        return new SplitChains(halves);
    }

    /** Replaces each draw by the normal quantile of its rank among all. Ties share their mean rank. */
    SplitChains rankNormalised() {
        double[] all = new double[halves.length * length];
        for (int k = 0; k < halves.length; k++) {
            System.arraycopy(halves[k], 0, all, k * length, length);
        }
        int[] ranks = Order.doubledRanks(all, Order.ascending(all));
        double[] byRank = scoresByHalfRank(all.length);
        double[] scores = new double[all.length];
        Arrays.setAll(scores, draw -> byRank[ranks[draw]]);
        double[][] normalised = new double[halves.length][];
        Arrays.setAll(normalised, k -> Arrays.copyOfRange(scores, k * length, (k + 1) * length));
        return new SplitChains(normalised);
    }

    /** Returns the normal scores of the ranks 1, 1.5, 2 and so on. */
    private static double[] scoresByHalfRank(int count) {
        double[] scores = latestScores;
        if (scores.length != 2 * count - 1) {
            scores = new double[2 * count - 1];
            Arrays.setAll(scores, k -> Math.sqrt(2) * Erf.erfInv(2 * (((k + 2) / 2.0 - 3.0 / 8) / (count + 0.25)) - 1));
            latestScores = scores;
        }
        return scores;
    }

    double rhat() {
        Moments moments = new Moments();
        return Math.sqrt(moments.total / moments.within);
    }

    /** Sums autocorrelations in pairs while those are positive, and never lets a pair rise (Geyer 1992). */
    double ess() {
        Moments moments = new Moments();
        double even = 1;
        double pair = even + moments.autocorrelation(1);
        double ceiling = pair;
        double sum = 0;
        for (int lag = 2; lag < length - 3 && pair > 0; lag += 2) {
            ceiling = Math.min(ceiling, pair);
            sum += ceiling;
            even = moments.autocorrelation(lag);
            pair = even + moments.autocorrelation(lag + 1);
        }
        double time = 2 * sum - 1 + (pair >= 0 ? even : Math.max(0, even));
        double draws = (double) halves.length * length;
        return draws / Math.max(time, 1 / Math.log10(draws));
    }

    private final class Moments {
        private final double[][] centred = new double[halves.length][length];
        private final double within;
        private final double total;

        Moments() {
            double[] means = new double[halves.length];
            for (int k = 0; k < halves.length; k++) {
                means[k] = Loops.sum(halves[k]) / length;
                Loops.affine(centred[k], 1, halves[k], -means[k]);
            }
            double biased = autocovariance(0);
            within = biased * length / (length - 1);
            total = biased + StatUtils.variance(means);
        }

        double autocorrelation(int lag) {
            return 1 - (within - autocovariance(lag)) / total;
        }

        /** Lag by lag rather than by Fourier transform, since chains that mix need only the first few. */
        private double autocovariance(int lag) {
            double sum = 0;
            for (double[] chain : centred) {
                sum += Stationarity.laggedProducts(chain, lag);
            }
            return sum / length / halves.length;
        }
    }
}
