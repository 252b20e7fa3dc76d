package org.fishlifecycle.diagnostics;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.fishlifecycle.internal.gradient.Loops;

/** The calculation behind {@link HeidelbergerWelch}. */
final class Stationarity {
    private static final double LEVEL = 0.05;

    private Stationarity() {}

    static HeidelbergerWelch test(double[] chain) {
        int length = chain.length;
        double spectrum = spectrumAtZero(Arrays.copyOfRange(chain, (length + 1) / 2 - 1, length));
        for (int tenths = 0; ; tenths++) {
            int discarded = (tenths * length + 9) / 10;
            double[] kept = Arrays.copyOfRange(chain, discarded, length);
            double mean = StatUtils.mean(kept);
            double bridge = 0;
            double squares = 0;
            for (double draw : kept) {
                bridge += draw - mean;
                squares += bridge * bridge;
            }
            double pValue = 1 - cramerVonMises(squares / kept.length / kept.length / spectrum);
            if (pValue > LEVEL || tenths == 4) {
                double halfWidth = 1.96 * Math.sqrt(spectrumAtZero(kept) / kept.length);
                return new HeidelbergerWelch(pValue > LEVEL, discarded, pValue, mean, halfWidth);
            }
        }
    }

    static double laggedProducts(double[] centred, int lag) {
        double sum = 0;
        for (int i = lag; i < centred.length; i++) {
            sum += centred[i] * centred[i - lag];
        }
        return sum;
    }

    /** From the autoregression that AIC prefers, fitted by the Durbin–Levinson recursion. */
    private static double spectrumAtZero(double[] draws) {
        int n = draws.length;
        double[] centred = new double[n];
        Loops.affine(centred, 1, draws, -StatUtils.mean(draws));
        double[] covariances = new double[Math.min(n - 1, (int) (10 * Math.log10(n))) + 1];
        Arrays.setAll(covariances, lag -> laggedProducts(centred, lag) / n);
        double[] coefficients = {};
        double variance = covariances[0];
        double bestAic = n * Math.log(variance);
        double best = variance * n / (n - 1);
        for (int order = 1; order < covariances.length; order++) {
            double unexplained = covariances[order];
            for (int j = 1; j < order; j++) {
                unexplained -= coefficients[j - 1] * covariances[order - j];
            }
            double partial = unexplained / variance;
            double[] previous = coefficients;
            coefficients = new double[order];
            Arrays.setAll(
                    coefficients,
                    j -> j < previous.length ? previous[j] - partial * previous[previous.length - 1 - j] : partial);
            variance *= 1 - partial * partial;
            double aic = n * Math.log(variance) + 2 * order;
            if (aic < bestAic) {
                bestAic = aic;
                best = variance * n / (n - order - 1) / Math.pow(1 - StatUtils.sum(coefficients), 2);
            }
        }
        return best;
    }

    /** The limiting distribution function of the statistic, by the series of Anderson and Darling 1952. */
    private static double cramerVonMises(double statistic) {
        if (!(statistic < 10)) {
            return Double.isNaN(statistic) ? Double.NaN : 1;
        }
        double sum = 0;
        double binomial = 1;
        for (int k = 0; k < 20; k++) {
            double u = (4 * k + 1) * (4 * k + 1) / (16 * statistic);
            sum += binomial * Math.sqrt(4 * k + 1) * dampedBessel(u);
            binomial *= (k + 0.5) / (k + 1);
        }
        return Math.min(1, sum / (Math.PI * Math.sqrt(statistic)));
    }

    /** Returns exp(−u) · K(u) for order 1/4. The trapezoid rule converges geometrically on this integral. */
    private static double dampedBessel(double u) {
        double step = 0.1;
        double sum = Math.exp(-2 * u) / 2;
        for (int i = 1; i < 120; i++) {
            sum += Math.exp(-u * (1 + Math.cosh(i * step))) * Math.cosh(i * step / 4);
        }
        return sum * step;
    }
}
