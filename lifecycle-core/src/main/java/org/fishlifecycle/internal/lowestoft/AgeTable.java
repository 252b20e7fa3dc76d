package org.fishlifecycle.internal.lowestoft;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fishlifecycle.internal.table.Findings;
import org.fishlifecycle.internal.table.Origin;
import org.fishlifecycle.internal.table.Words;

/** One quantity by year and age, from a Lowestoft data file or worked out from several. */
public final class AgeTable {
    private static final int TITLE_LINES = 8;

    /** A value for each year and age. */
    interface Cells {
        double at(int year, int age);
    }

    private final Range years;
    private final Range ages;
    private final Cells cells;
    private final IntFunction<Origin> origins;

    private AgeTable(Range years, Range ages, Cells cells, IntFunction<Origin> origins) {
        this.years = years;
        this.ages = ages;
        this.cells = cells;
        this.origins = origins;
    }

    /** Returns the position of the line of years among lines without comments, if they have a data file's header. */
    static OptionalInt findYears(List<TextLine> lines) {
        IntPredicate header = i -> i + 2 < lines.size()
                && lines.get(i).origin().line() > 1
                && lines.get(i).leadingValues() >= 2
                && lines.get(i + 1).peek(1) >= 0
                && lines.get(i + 2).leadingValues() >= 1;
        // Years of fewer than four digits look like the two codes, so they must be on the third line.
        return IntStream.concat(
                        IntStream.range(0, TITLE_LINES)
                                .filter(header)
                                .filter(i -> lines.get(i).startsWithYears()),
                        IntStream.range(0, TITLE_LINES)
                                .filter(header)
                                .filter(i -> lines.get(i).origin().line() == 3))
                .findFirst();
    }

    static AgeTable read(String file, List<TextLine> all, Findings findings) {
        List<TextLine> lines = all.stream().filter(line -> !line.isComment()).toList();
        int at = findYears(lines)
                .orElseThrow(
                        () -> Origin.of(file)
                                .refusal(
                                        "the file lacks a Lowestoft header",
                                        "Start it with five lines: a title; two codes; first and last year; first and last age; the layout"));
        Range years = lines.get(at).range("year", Range.MOST_YEARS);
        Range ages = lines.get(at + 1).range("age", Range.MOST_AGES);
        TextLine layoutLine = lines.get(at + 2);
        double layout = layoutLine.peek(0);
        if (layout != 1 && layout != 2 && layout != 3 && layout != 5) {
            throw layoutLine
                    .origin()
                    .refusal(
                            Words.quote(layoutLine.name()) + " is not a layout",
                            "Write 1 for a year by age matrix, 2 for one row, 3 for one number or 5 for one value a year");
        }
        List<TextLine> body = lines.subList(at + 3, lines.size());
        boolean byYear = layout == 1 || layout == 5;
        boolean byAge = layout == 1 || layout == 2;
        // Taking only the first of such values would flatten a real series.
        if (!byYear
                && years.size() > 1
                && body.stream().filter(row -> row.leadingValues() > 0).count() == years.size()
                && body.get(0).leadingValues() >= (byAge ? ages.size() : 1)) {
            findings.note(file + " has a row for every year, though its layout code says one: all are read.");
            byYear = true;
        }
        if (!byAge
                && ages.size() > 1
                && !body.isEmpty()
                && body.stream().allMatch(row -> row.leadingValues() >= ages.size())) {
            findings.note(file + " has a value for every age, though its layout code says one: all are read.");
            byAge = true;
        }
        Range rows = byYear ? years : new Range(years.first(), years.first());
        List<Block.Values> block = Block.read(file, lines.get(at), body, rows, byAge ? ages.size() : 1, findings);
        IntFunction<Block.Values> row =
                year -> block.get(Math.max(0, Math.min(year - years.first(), block.size() - 1)));
        return new AgeTable(
                years,
                ages,
                (year, age) -> {
                    List<Double> values = row.apply(year).values();
                    return values.get(Math.min(age - ages.first(), values.size() - 1));
                },
                year -> row.apply(year).origin());
    }

    /** Returns other values over these years and ages, whose faults are blamed on this table's lines. */
    AgeTable with(Cells values) {
        return new AgeTable(years, ages, values, origins);
    }

    /** Returns the years that the header declares. */
    public Range years() {
        return years;
    }

    /** Returns the ages that the header declares. */
    public Range ages() {
        return ages;
    }

    /** Returns a value, or NaN where it is missing or outside the table. */
    public double at(int year, int age) {
        return years.contains(year) && ages.contains(age) ? cells.at(year, age) : Double.NaN;
    }

    /** Returns the line that holds a year's values. */
    public Origin origin(int year) {
        return origins.apply(year);
    }

    long count(Cells values, DoublePredicate test) {
        return IntStream.range(0, years.size() * ages.size())
                .mapToDouble(i -> values.at(years.first() + i / ages.size(), ages.first() + i % ages.size()))
                .filter(test)
                .count();
    }
}
