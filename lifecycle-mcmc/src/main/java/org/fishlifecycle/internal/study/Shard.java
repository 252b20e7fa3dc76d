package org.fishlifecycle.internal.study;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.internal.table.Words;

/** One of {@code count} parts of a study, counted from 1. It has every {@code count}th replicate. */
public record Shard(int number, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern TEXT = Pattern.compile("\\s*(\\d{1,5})\\s*/\\s*(\\d{1,5})\\s*");
    private static final String REMEDY = "Write K/N with K from 1 to N, such as 3/10";

    public Shard {
        if (number < 1 || number > count || !Study.REPLICATES.contains(count)) {
            throw InputException.of("there can be no shard " + number + "/" + count, REMEDY);
        }
    }

    public static Shard parse(String text) {
        Matcher parts = TEXT.matcher(text);
        if (!parts.matches()) {
            throw InputException.of(Words.quote(text) + " is not a shard", REMEDY);
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }
}
