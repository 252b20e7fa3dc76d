package org.fishlifecycle.internal.gradient;

import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Exponentials and logarithms of arrays, good to about two units in the last place.
 *
 * <p>They use SIMD where the JVM runs with {@code --add-modules jdk.incubator.vector}. Both forms do the same additions
 * and multiplications in the same order, so a seed gives the same draws with or without it. The Vector API's own EXP
 * and LOG would not: they may round differently before and after compilation.
 */
public final class ExpLog {
    /** Beyond this the result may not be a normal number, and the plain library takes over. */
    static final double EXP_LIMIT = 700;

    static final double INVERSE_LN2 = 1.4426950408889634;

    /** Ln 2 in two parts. The first has few enough bits that its product with an exponent is exact. */
    static final double LN2_HIGH = 0x1.62e42feep-1;

    static final double LN2_LOW = 0x1.a39ef35793c76p-33;

    /** Adding this rounds a number to an integer, and leaves that integer in the low bits. */
    static final double ROUNDER = 0x1.8p52;

    static final long ROUNDER_BITS = 0x4338000000000000L;
    static final long ONE_BITS = 0x3ff0000000000000L;
    static final long ROOT_HALF_BITS = 0x3fe6a09e667f3bcdL;

    private static final Logger LOG = LoggerFactory.getLogger(ExpLog.class);
    private static final @Nullable Lanes LANES = findLanes();

    private ExpLog() {}

    /** Works through a leading part of an array in SIMD lanes, and returns the length of that part. */
    interface Lanes {
        int exp(double[] x, double[] out);

        int log(double[] x, double[] out);
    }

    private static @Nullable Lanes findLanes() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return null;
        }
        try {
            return Class.forName(ExpLog.class.getPackageName() + ".VectorLanes")
                    .asSubclass(Lanes.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            LOG.warn("This JVM's Vector API cannot be used; the results are the same, but slower", e);
            return null;
        }
    }

    /** Tells whether SIMD is in use. */
    public static boolean vectorised() {
        return LANES != null;
    }

    /** Rounds a length up to whole SIMD registers, for a short work array that is used often. */
    public static int padded(int length) {
        return (length + 3) / 4 * 4;
    }

    /** Writes exp(x) to {@code out}, which may be x itself. */
    public static void exp(double[] x, double[] out) {
        for (int i = LANES == null ? 0 : LANES.exp(x, out); i < x.length; i++) {
            out[i] = exp(x[i]);
        }
    }

    /** Writes ln(x) to {@code out}, which may be x itself. */
    public static void log(double[] x, double[] out) {
        for (int i = LANES == null ? 0 : LANES.log(x, out); i < x.length; i++) {
            out[i] = log(x[i]);
        }
    }

    /** With x = k · ln 2 + r, sums the Taylor series of exp(r) and adds k to its exponent. */
    public static double exp(double x) {
        if (!(Math.abs(x) < EXP_LIMIT)) {
            return StrictMath.exp(x);
        }
        double rounded = x * INVERSE_LN2 + ROUNDER;
        double k = rounded - ROUNDER;
        double r = x - k * LN2_HIGH - k * LN2_LOW;
        double r2 = r * r;
        double r4 = r2 * r2;
        double low = (r * (1. / 6) + 1. / 2) + r2 * (r * (1. / 120) + 1. / 24);
        double middle = (r * (1. / 5040) + 1. / 720) + r2 * (r * (1. / 362880) + 1. / 40320);
        double high = (r * (1. / 39916800) + 1. / 3628800) + r2 * (1. / 479001600);
        double series = ((high * r4 + middle) * r4 + low) * r2 + r + 1;
        return Double.longBitsToDouble(
                Double.doubleToRawLongBits(series) + (Double.doubleToRawLongBits(rounded) << 52));
    }

    /** With x = 2^k · m and m near 1, sums the series of 2 · atanh((m − 1) / (m + 1)). */
    public static double log(double x) {
        if (!(x > Double.MIN_NORMAL && x < Double.MAX_VALUE)) {
            return StrictMath.log(x);
        }
        long bits = Double.doubleToRawLongBits(x);
        long biased = (bits + (ONE_BITS - ROOT_HALF_BITS)) >>> 52;
        double m = Double.longBitsToDouble(bits - (biased << 52) + ONE_BITS);
        double k = Double.longBitsToDouble(biased + ROUNDER_BITS) - (ROUNDER + 1023);
        double s = (m - 1) / (m + 1);
        double s2 = s * s;
        double s4 = s2 * s2;
        double s8 = s4 * s4;
        double low = (s2 * (2. / 5) + 2. / 3) + s4 * (s2 * (2. / 9) + 2. / 7);
        double middle = (s2 * (2. / 13) + 2. / 11) + s4 * (s2 * (2. / 17) + 2. / 15);
        double series = (s8 * (2. / 19) + middle) * s8 + low;
        return k * LN2_HIGH + ((series * s2 + 2) * s + k * LN2_LOW);
    }
}
