package org.fishlifecycle.internal.saved;

import java.util.stream.IntStream;
import org.fishlifecycle.internal.table.CsvWriter;

/** Writes millions of numbers to nine significant figures, several times faster than the JDK's own formatting. */
final class Digits {
    private static final int FIGURES = 9;
    private static final double[] POWERS =
            IntStream.rangeClosed(0, 18).mapToDouble(k -> Math.pow(10, k)).toArray();

    private Digits() {}

    static void append(StringBuilder text, double value) {
        double size = Math.abs(value);
        if (!(size >= 1e-9 && size < 1e15)) {
            text.append(CsvWriter.exact(value));
            return;
        }
        int decimals = 0;
        while (size * POWERS[decimals] < POWERS[FIGURES - 1]) {
            decimals++;
        }
        long digits = Math.round(size * POWERS[decimals]);
        for (; decimals > 0 && digits % 10 == 0; decimals--) {
            digits /= 10;
        }
        long unit = (long) POWERS[decimals];
        text.append(value < 0 ? "-" : "").append(digits / unit);
        if (decimals > 0) {
            // The leading 1 holds the fraction's zeros in place, and then becomes the point.
            int point = text.length();
            text.append(unit + digits % unit).setCharAt(point, '.');
        }
    }
}
