package org.fishlifecycle.internal.coordinates;

import java.util.Arrays;
import java.util.List;
import org.fishlifecycle.internal.gradient.ExpLog;
import org.fishlifecycle.internal.gradient.Loops;
import org.fishlifecycle.internal.gradient.Operation;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.population.Demography;

/**
 * Recursions along cohorts, where {@code next} gives the later cell that each one leads to, or −1. Their derivatives
 * are written out, because a year's cells are too few for separate array operations to pay.
 */
final class Recursions {
    private Recursions() {}

    /** Returns x, where x[j] = base[j] + Σ weight · (a · x + b) / (x + c) over the cells that lead to j. */
    static Vec fractional(int[] next, double[] weight, Vec base, Vec a, Vec b, Vec c) {
        double[] inverse = new double[next.length];
        double[] fraction = new double[next.length];
        Operation operation = new Operation() {
            @Override
            public void forward(double[] out) {
                System.arraycopy(base.values(), 0, out, 0, out.length);
                for (int cell = 0; cell < out.length; cell++) {
                    if (next[cell] >= 0) {
                        inverse[cell] = 1 / (out[cell] + c.get(cell));
                        fraction[cell] = (a.get(cell) * out[cell] + b.get(cell)) * inverse[cell];
                        out[next[cell]] += weight[cell] * fraction[cell];
                    }
                }
            }

            @Override
            public void backward(double[] out, double[] adjoint) {
                for (int cell = out.length - 1; cell >= 0; cell--) {
                    double later = next[cell] < 0 ? 0 : adjoint[next[cell]] * weight[cell] * inverse[cell];
                    adjoint[cell] += later * (a.get(cell) - fraction[cell]);
                    a.adjoint()[cell] += later * out[cell];
                    b.adjoint()[cell] += later;
                    c.adjoint()[cell] -= later * fraction[cell];
                }
                Loops.addScaled(base.adjoint(), 1, adjoint);
            }
        };
        return Vec.of(next.length, operation, List.of(base, a, b, c));
    }

    /** Returns x, where x[j] = base[j] + Σ (shift + factor · x) over the cells that lead to j. */
    static Vec linear(int[] next, Vec base, Vec factor, Vec shift) {
        Operation operation = new Operation() {
            @Override
            public void forward(double[] out) {
                System.arraycopy(base.values(), 0, out, 0, out.length);
                for (int cell = 0; cell < out.length; cell++) {
                    if (next[cell] >= 0) {
                        out[next[cell]] += shift.get(cell) + factor.get(cell) * out[cell];
                    }
                }
            }

            @Override
            public void backward(double[] out, double[] adjoint) {
                for (int cell = out.length - 1; cell >= 0; cell--) {
                    double later = next[cell] < 0 ? 0 : adjoint[next[cell]];
                    adjoint[cell] += later * factor.get(cell);
                    factor.adjoint()[cell] += later * out[cell];
                    shift.adjoint()[cell] += later;
                }
                Loops.addScaled(base.adjoint(), 1, adjoint);
            }
        };
        return Vec.of(next.length, operation, List.of(base, factor, shift));
    }

    /**
     * Runs one area's cohorts backwards, and returns ln N for every cell and then the odds, exp(F) − 1:
     *
     * <pre>
     * ln S = base + carry · next year's ln N
     * odds = exp(offset − pull · ln S)
     * ln N = ln S + M + ln(1 + odds)
     * </pre>
     */
    static Vec backwards(Demography demography, Vec natural, Vec base, Vec carry, Vec offset, Vec pull) {
        Operation operation = new Backwards(demography, natural, base, carry, offset, pull);
        return Vec.of(2 * demography.cells, operation, List.of(natural, base, carry, offset, pull));
    }

    private static final class Backwards implements Operation {
        private final int ages;
        private final int[] next;
        private final Vec natural;
        private final Vec base;
        private final Vec carry;
        private final Vec offset;
        private final Vec pull;
        private final double[] logSurvivors;

        /** One age's odds in every year, and its F. */
        private final double[] odds;

        private final double[] fishing;

        Backwards(Demography demography, Vec natural, Vec base, Vec carry, Vec offset, Vec pull) {
            ages = demography.ages;
            next = Backward.next(demography);
            this.natural = natural;
            this.base = base;
            this.carry = carry;
            this.offset = offset;
            this.pull = pull;
            logSurvivors = new double[next.length];
            odds = new double[ExpLog.padded(demography.years)];
            fishing = new double[odds.length];
        }

        /** A younger age needs only the one above it, so all its years go at once. A plus group needs its own next year. */
        @Override
        public void forward(double[] out) {
            for (int cell = next.length - 1; cell >= 0; cell -= ages) {
                double oldest = ExpLog.exp(logOdds(cell, out));
                out[next.length + cell] = oldest;
                out[cell] = logSurvivors[cell] + natural.get(cell) + ExpLog.log(1 + oldest);
            }
            for (int a = ages - 2; a >= 0; a--) {
                stepBack(a, out);
            }
        }

        private void stepBack(int a, double[] out) {
            Arrays.fill(odds, 0);
            for (int cell = a, y = 0; cell < next.length; cell += ages, y++) {
                odds[y] = logOdds(cell, out);
            }
            ExpLog.exp(odds, odds);
            for (int cell = a, y = 0; cell < next.length; cell += ages, y++) {
                out[next.length + cell] = odds[y];
            }
            Loops.affine(odds, 1, odds, 1);
            ExpLog.log(odds, fishing);
            for (int cell = a, y = 0; cell < next.length; cell += ages, y++) {
                out[cell] = logSurvivors[cell] + natural.get(cell) + fishing[y];
            }
        }

        private double logOdds(int cell, double[] logNumbers) {
            logSurvivors[cell] = base.get(cell) + (next[cell] < 0 ? 0 : carry.get(cell) * logNumbers[next[cell]]);
            return offset.get(cell) - pull.get(cell) * logSurvivors[cell];
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            int cells = next.length;
            for (int cell = 0; cell < cells; cell++) {
                double odds = out[cells + cell];
                double ofLogOdds = odds * (adjoint[cells + cell] + adjoint[cell] / (1 + odds));
                double ofLogSurvivors = adjoint[cell] - ofLogOdds * pull.get(cell);
                offset.adjoint()[cell] += ofLogOdds;
                pull.adjoint()[cell] -= ofLogOdds * logSurvivors[cell];
                base.adjoint()[cell] += ofLogSurvivors;
                if (next[cell] >= 0) {
                    carry.adjoint()[cell] += ofLogSurvivors * out[next[cell]];
                    adjoint[next[cell]] += ofLogSurvivors * carry.get(cell);
                }
            }
            for (int cell = 0; cell < cells && natural.varies(); cell++) {
                natural.adjoint()[cell] += adjoint[cell];
            }
        }
    }
}
