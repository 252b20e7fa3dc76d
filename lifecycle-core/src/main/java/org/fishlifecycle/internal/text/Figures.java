package org.fishlifecycle.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Rounds numbers for messages and pages, the same way in every locale. */
public final class Figures {
    private Figures() {}

    /** Writes three significant figures, with commas between thousands. */
    public static String of(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "n/a" : value > 0 ? "inf" : "-inf";
        }
        if (value != 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e12)) {
            return String.format(Locale.ROOT, "%.2e", value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3));
        int decimals = value == 0 ? 0 : Math.max(0, 3 - rounded.precision() + rounded.scale());
        return String.format(Locale.ROOT, "%,." + decimals + "f", rounded);
    }

    /** Writes a probability as a whole percentage. */
    public static String percent(double probability) {
        return Math.round(100 * probability) + "%";
    }
}
