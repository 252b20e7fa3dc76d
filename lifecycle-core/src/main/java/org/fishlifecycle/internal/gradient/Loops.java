package org.fishlifecycle.internal.gradient;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The inner loops. Each runs one index over whole arrays, which is the form that the JIT compiler turns into SIMD. */
public final class Loops {
    /** The numbers that {@link #combine} keeps in registers. */
    static final int BLOCK = 16;

    private static final @Nullable Simd SIMD = Simd.AVAILABLE;

    private Loops() {}

    /** target += factor · x. */
    public static void addScaled(double[] target, double factor, double[] x) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * x[i];
        }
    }

    /** The same for parts of arrays that start at different places. */
    static void addScaled(double[] target, int to, double factor, double[] x, int from, int length) {
        int i = 0;
        if (SIMD != null) {
            i = length & -4;
            SIMD.addScaled(target, to, factor, x, from, i);
        }
        for (; i < length; i++) {
            target[to + i] += factor * x[from + i];
        }
    }

    /** target = base + Σ factors[from + k] · rows[k], added in that order. It is quickest for lengths in whole {@link #BLOCK}s. */
    public static void combine(double[] target, double base, double[] factors, int from, double[][] rows) {
        if (SIMD != null && target.length % BLOCK == 0) {
            SIMD.combine(target, base, factors, from, rows);
            return;
        }
        Arrays.fill(target, base);
        int k = 0;
        for (; k < rows.length - 1; k += 2) {
            addScaled(target, factors[from + k], rows[k], factors[from + k + 1], rows[k + 1]);
        }
        if (k < rows.length) {
            addScaled(target, factors[from + k], rows[k]);
        }
    }

    /** target += a · x + b · y. */
    static void addScaled(double[] target, double a, double[] x, double b, double[] y) {
        for (int i = 0; i < target.length; i++) {
            target[i] = target[i] + a * x[i] + b * y[i];
        }
    }

    /** target += x · y. */
    public static void addProduct(double[] target, double[] x, double[] y) {
        for (int i = 0; i < target.length; i++) {
            target[i] += x[i] * y[i];
        }
    }

    /** target = x · y. */
    public static void product(double[] target, double[] x, double[] y) {
        for (int i = 0; i < target.length; i++) {
            target[i] = x[i] * y[i];
        }
    }

    /** target = x / y. */
    public static void quotient(double[] target, double[] x, double[] y) {
        for (int i = 0; i < target.length; i++) {
            target[i] = x[i] / y[i];
        }
    }

    /** Multiplies elements together, and takes a logarithm only when the product nears the end of the range. */
    public static double sumOfLogs(double[] x) {
        double sum = 0;
        double product = 1;
        int i = 0;
        for (; i < x.length - 7; i += 8) {
            double eight =
                    ((x[i] * x[i + 1]) * (x[i + 2] * x[i + 3])) * ((x[i + 4] * x[i + 5]) * (x[i + 6] * x[i + 7]));
            if (!(eight > 1e-100 && eight < 1e100)) {
                break;
            }
            product *= eight;
            if (product < 1e-200 || product > 1e200) {
                sum += ExpLog.log(product);
                product = 1;
            }
        }
        for (; i < x.length; i++) {
            sum += ExpLog.log(x[i]);
        }
        return product == 1 ? sum : sum + ExpLog.log(product);
    }

    /** target += shift. */
    static void add(double[] target, double shift) {
        for (int i = 0; i < target.length; i++) {
            target[i] += shift;
        }
    }

    /** target = factor · x + shift. */
    public static void affine(double[] target, double factor, double[] x, double shift) {
        for (int i = 0; i < target.length; i++) {
            target[i] = factor * x[i] + shift;
        }
    }

    /** target[row] = Σ x · y over each row. */
    static void rowDots(double[] target, double[] x, double[] y, int columns) {
        for (int row = 0, from = 0; row < target.length; row++, from += columns) {
            double sum = 0;
            for (int at = from; at < from + columns; at++) {
                sum += x[at] * y[at];
            }
            target[row] = sum;
        }
    }

    /** target += factors[row] · x, for matrices stored by row. */
    static void addScaledRows(double[] target, double[] factors, double[] x, int columns) {
        for (int row = 0, from = 0; row < factors.length; row++, from += columns) {
            addScaled(target, from, factors[row], x, from, columns);
        }
    }

    /** Eight running sums overlap in the processor, and their fixed order keeps runs repeatable. */
    public static double sum(double[] x) {
        int end = x.length & -8;
        double sum = SIMD == null || end == 0
                ? (pair(x, 0, end) + pair(x, 1, end)) + (pair(x, 2, end) + pair(x, 3, end))
                : SIMD.sum(x, end);
        for (int i = end; i < x.length; i++) {
            sum += x[i];
        }
        return sum;
    }

    public static double dot(double[] x, double[] y) {
        int end = x.length & -8;
        double sum = SIMD == null || end == 0
                ? (pair(x, y, 0, end) + pair(x, y, 1, end)) + (pair(x, y, 2, end) + pair(x, y, 3, end))
                : SIMD.dot(x, y, end);
        for (int i = end; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    /** Two of the eight running sums. */
    private static double pair(double[] x, int lane, int end) {
        double low = 0;
        double high = 0;
        for (int i = lane; i < end; i += 8) {
            low += x[i];
            high += x[i + 4];
        }
        return low + high;
    }

    private static double pair(double[] x, double[] y, int lane, int end) {
        double low = 0;
        double high = 0;
        for (int i = lane; i < end; i += 8) {
            low += x[i] * y[i];
            high += x[i + 4] * y[i + 4];
        }
        return low + high;
    }
}
