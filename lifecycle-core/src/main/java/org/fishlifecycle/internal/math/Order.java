package org.fishlifecycle.internal.math;

import java.util.Arrays;

/** Ranks draws by a radix sort of their bits, which for thousands is several times quicker than comparing them. */
public final class Order {
    private static final int BITS = 8;
    private static final int DIGITS = 1 << BITS;

    private Order() {}

    /** Returns the positions of the values from least to greatest, as {@link Double#compare} has it. Ties keep their order. */
    public static int[] ascending(double[] values) {
        long[] keys = new long[values.length];
        int[] order = new int[values.length];
        for (int i = 0; i < keys.length; i++) {
            long bits = Double.doubleToLongBits(values[i]);
            // So changed, the bits rise with the value when read without a sign.
            keys[i] = bits ^ (bits >> 63 | Long.MIN_VALUE);
            order[i] = i;
        }
        int[] spare = new int[order.length];
        int[] places = new int[DIGITS + 1];
        for (int shift = 0; shift < Long.SIZE; shift += 2 * BITS) {
            byDigit(keys, shift, order, spare, places);
            byDigit(keys, shift + BITS, spare, order, places);
        }
        return order;
    }

    private static void byDigit(long[] keys, int shift, int[] from, int[] to, int[] places) {
        Arrays.fill(places, 0);
        for (long key : keys) {
            places[digit(key, shift) + 1]++;
        }
        for (int digit = 1; digit < DIGITS; digit++) {
            places[digit] += places[digit - 1];
        }
        for (int position : from) {
            to[places[digit(keys[position], shift)]++] = position;
        }
    }

    private static int digit(long key, int shift) {
        return (int) (key >>> shift) & (DIGITS - 1);
    }

    /** Returns twice each value's rank, counted from 0, given their order. Ties share their mean rank, which may be a half. */
    public static int[] doubledRanks(double[] values, int[] order) {
        int[] ranks = new int[values.length];
        for (int from = 0, to = 1; from < order.length; from = to++) {
            while (to < order.length && values[order[to]] == values[order[from]]) {
                to++;
            }
            for (int rank = from; rank < to; rank++) {
                ranks[order[rank]] = from + to - 1;
            }
        }
        return ranks;
    }
}
