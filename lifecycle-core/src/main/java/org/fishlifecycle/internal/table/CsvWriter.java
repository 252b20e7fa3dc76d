package org.fishlifecycle.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a table as CSV, the same in every locale. Text that a spreadsheet would run as a formula stays text. */
public final class CsvWriter {
    private static final MathContext SIX_FIGURES = new MathContext(6);
    private static final Pattern FORMULA = Pattern.compile("['\\s]*+[=+\\-@]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\\t\\r\\n]|^[# ]| $");

    private final StringBuilder text = new StringBuilder();
    private final int width;
    private boolean exact;

    /** Starts a table with the given column names. */
    public CsvWriter(String... header) {
        width = header.length;
        row((Object[]) header);
    }

    /** Writes later doubles so that they read back exactly, instead of to 6 significant figures. */
    public CsvWriter exact() {
        exact = true;
        return this;
    }

    /** Adds a row. An empty Optional is an empty cell; other objects are written as text. */
    public CsvWriter row(Object... cells) {
        if (cells.length != width) {
            throw new IllegalArgumentException(cells.length + " cells in a table of " + width + " columns");
        }
        text.append(Arrays.stream(cells).map(this::cell).collect(Collectors.joining(",")))
                .append('\n');
        return this;
    }

    /** Returns the table so far. */
    public String text() {
        return text.toString();
    }

    /** Formats a number to 6 significant figures; also {@code NaN}, {@code inf} and {@code -inf}. */
    public static String rounded(double value) {
        return Double.isFinite(value) ? format(new BigDecimal(value, SIX_FIGURES)) : exact(value);
    }

    /** Formats a number so that it reads back exactly. */
    public static String exact(double value) {
        if (Double.isFinite(value)) {
            return format(BigDecimal.valueOf(value));
        }
        return Double.isNaN(value) ? "NaN" : value > 0 ? "inf" : "-inf";
    }

    private static String format(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        return exponent >= -6 && exponent < 15
                ? bare.toPlainString()
                : bare.toString().replace('E', 'e');
    }

    private String cell(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(this::cell).orElse("");
        }
        if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? cell(optional.getAsInt()) : "";
        }
        if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? cell(optional.getAsDouble()) : "";
        }
        if (value instanceof Double number) {
            return exact ? exact(number) : rounded(number);
        }
        String cell = value.toString();
        if (!(value instanceof Number) && FORMULA.matcher(cell).lookingAt()) {
            cell = "'" + cell;
        }
        return NEEDS_QUOTES.matcher(cell).find() ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    /** Undoes the guard that keeps text from being run as a formula. */
    static String unguard(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
