package org.fishlifecycle.internal.gradient;

import org.jspecify.annotations.Nullable;

/**
 * Exponentials and logarithms of arrays, with a relative error under 4e-15.
 *
 * <p>They use {@link Simd} where they can. The Vector API's own EXP and LOG would not give repeatable runs: they may
 * round differently before and after compilation.
 */
public final class ExpLog {
    /** Beyond this the result may not be a normal number, and the plain library takes over. */
    static final double EXP_LIMIT = 700;

    static final double LN2 = 0.6931471805599453;
    static final double INVERSE_LN2 = 1.4426950408889634;

    /** Ln 2 in two parts. The first has few enough bits that its product with an exponent is exact. */
    static final double LN2_HIGH = 0x1.62e42feep-1;

    static final double LN2_LOW = 0x1.a39ef35793c76p-33;

    /** Adding this rounds a number to an integer, and leaves that integer in the low bits. */
    static final double ROUNDER = 0x1.8p52;

    static final long ROUNDER_BITS = 0x4338000000000000L;
    static final long ONE_BITS = 0x3ff0000000000000L;
    static final long ROOT_HALF_BITS = 0x3fe6a09e667f3bcdL;

    static final long FRACTION_BITS = 0xfffffffffffffL;

    /** The coefficients of 2 · atanh(s), by power: near 2/3, 2/5 and so on, but interpolated at Chebyshev points. */
    static final double ATANH_3 = 0.6666666666666208;

    static final double ATANH_5 = 0.40000000011206505;
    static final double ATANH_7 = 0.2857142413832416;
    static final double ATANH_9 = 0.22222862280108716;
    static final double ATANH_11 = 0.18140193802865992;
    static final double ATANH_13 = 0.16621817152858928;

    private static final @Nullable Simd SIMD = Simd.AVAILABLE;

    private ExpLog() {}

    /** Tells whether SIMD is in use. */
    public static boolean vectorised() {
        return SIMD != null;
    }

    /** Rounds a length up to whole SIMD registers, for a short work array that is used often. */
    public static int padded(int length) {
        return (length + 3) / 4 * 4;
    }

    /** Writes exp(x) to {@code out}, which may be x itself. */
    public static void exp(double[] x, double[] out) {
        for (int i = SIMD == null ? 0 : SIMD.exp(x, out); i < x.length; i++) {
            out[i] = exp(x[i]);
        }
    }

    /** Writes ln(x) to {@code out}, which must be another array. */
    public static void log(double[] x, double[] out) {
        for (int i = SIMD == null ? 0 : SIMD.log(x, out); i < x.length; i++) {
            out[i] = log(x[i]);
        }
    }

    /** Writes ln(1 + x), accurate near zero, and its slope. */
    public static void log1p(double[] x, double[] out, double[] slope) {
        Loops.affine(slope, 1, x, 1);
        log(slope, out);
        for (int i = 0; i < x.length; i++) {
            double rounded = slope[i];
            double inverse = 1 / rounded;
            out[i] += (x[i] - (rounded - 1)) * inverse;
            slope[i] = inverse;
        }
    }

    /** Returns ln(1 + x), putting back what is lost in rounding 1 + x. */
    public static double log1p(double x) {
        double rounded = 1 + x;
        return log(rounded) + (x - (rounded - 1)) / rounded;
    }

    /** With x = k · ln 2 + r, takes a Padé approximant of exp(r) and adds k to its exponent. */
    public static double exp(double x) {
        if (!(Math.abs(x) < EXP_LIMIT)) {
            return StrictMath.exp(x);
        }
        double rounded = x * INVERSE_LN2 + ROUNDER;
        double k = rounded - ROUNDER;
        double r = x - k * LN2_HIGH - k * LN2_LOW;
        double r2 = r * r;
        double even = (r2 * 30 + 3360) * r2 + 30240;
        double odd = ((r2 + 420) * r2 + 15120) * r;
        double fraction = (even + odd) / (even - odd);
        return Double.longBitsToDouble(
                Double.doubleToRawLongBits(fraction) + (Double.doubleToRawLongBits(rounded) << 52));
    }

    /** With x = 2^k · m and m near 1, takes a polynomial for 2 · atanh((m − 1) / (m + 1)). */
    public static double log(double x) {
        if (!(x > Double.MIN_NORMAL && x < Double.MAX_VALUE)) {
            return StrictMath.log(x);
        }
        long shifted = Double.doubleToRawLongBits(x) + (ONE_BITS - ROOT_HALF_BITS);
        double m = Double.longBitsToDouble((shifted & FRACTION_BITS) + ROOT_HALF_BITS);
        double k = (int) (shifted >>> 52) - 1023;
        double s = (m - 1) / (m + 1);
        double z = s * s;
        double z2 = z * z;
        double low = (z * ATANH_3 + 2) + (z * ATANH_7 + ATANH_5) * z2;
        double high = (z * ATANH_11 + ATANH_9) + z2 * ATANH_13;
        return k * LN2 + s * (low + high * (z2 * z2));
    }
}
