package org.fishlifecycle.internal.lowestoft;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.fishlifecycle.internal.table.Findings;
import org.fishlifecycle.internal.table.Origin;
import org.fishlifecycle.internal.table.Words;

/** Reads a tuning file. Fleets are found by the shape of their headers, since the declared count is often wrong. */
final class TuningFile {
    private static final int HEADER_LINES = 4;
    private static final int MOST_VALUES = 500_000;

    private final Findings findings;
    private final Set<String> names = new HashSet<>();
    private final List<TuningValue> values = new ArrayList<>();

    private TuningFile(Findings findings) {
        this.findings = findings;
    }

    /** Returns the positions of the fleets' names. */
    static List<Integer> findFleets(List<TextLine> lines) {
        return IntStream.range(0, lines.size() - HEADER_LINES + 1)
                .filter(i -> startsFleet(lines.get(i), lines.get(i + 1), lines.get(i + 2)))
                .boxed()
                .toList();
    }

    private static boolean startsFleet(TextLine name, TextLine years, TextLine timing) {
        boolean named = name.isComment() || name.leadingValues() < name.words().size();
        return named
                && timing.leadingValues() >= 4
                && timing.peek(0) < 10
                && (years.leadingValues() == 2 || years.startsWithYears());
    }

    static List<TuningValue> read(String file, List<TextLine> lines, Findings findings) {
        List<Integer> starts = findFleets(lines);
        List<TextLine> top = lines.subList(0, starts.isEmpty() ? lines.size() : starts.get(0));
        List<TextLine> counts = top.stream()
                .filter(line -> line.origin().line() > 1 && line.leadingValues() > 0)
                .toList();
        if (counts.size() > 2
                || (starts.isEmpty() && (counts.size() != 1 || counts.get(0).peek(0) != 100))) {
            throw (counts.size() > 1 ? counts.get(1).origin() : Origin.of(file))
                    .refusal(
                            "a fleet's header is missing or incomplete",
                            "Give each fleet four lines: its name; first and last year; 1 1 start end; first and last age");
        }
        if (!counts.isEmpty() && counts.get(counts.size() - 1).peek(0) != 100 + starts.size()) {
            findings.note(file + " holds " + starts.size()
                    + " fleets, which is not the count that it declares: all are read.");
        }
        TuningFile tuning = new TuningFile(findings);
        for (int i = 0; i < starts.size(); i++) {
            List<TextLine> fleet =
                    lines.subList(starts.get(i), i + 1 < starts.size() ? starts.get(i + 1) : lines.size());
            findings.attempt(() -> tuning.fleet(fleet)).ifPresent(tuning.values::addAll);
            if (tuning.values.size() > MOST_VALUES) {
                throw Origin.of(file)
                        .refusal("the file passes the limit of 500,000 values", "Keep the fleets that are needed");
            }
        }
        return tuning.values;
    }

    private List<TuningValue> fleet(List<TextLine> lines) {
        String name = uniqueName(lines.get(0).name());
        if (lines.size() < HEADER_LINES) {
            throw lines.get(0).origin().refusal("the fleet's header has no line of ages", "Add the first and last age");
        }
        Range years = lines.get(1).range("year", Range.MOST_YEARS);
        double timing = timing(lines.get(2));
        boolean biomass = lines.get(3).peek(0) < 0;
        Range ages = biomass ? new Range(0, 0) : lines.get(3).range("age", Range.MOST_AGES);
        if (biomass) {
            findings.note(
                    "Fleet " + name
                            + " has a negative first age, which marks a biomass index. The file does not say of which biomass.");
        }
        List<Block.Values> rows = Block.read(
                "Fleet " + name,
                lines.get(1),
                lines.subList(HEADER_LINES, lines.size()),
                years,
                ages.size() + 1,
                findings);
        boolean yearForEffort = rows.size() > 1
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).values().get(0) == years.first() + i);
        if (yearForEffort) {
            findings.note("Fleet " + name + ": the first column holds the year, so the effort is taken as 1.");
        }
        findings.noteCount(
                "Fleet " + name + ", years with no effort above 0, taken as missing",
                rows.stream().filter(row -> !(row.values().get(0) > 0)).count());
        List<TuningValue> fleet = new ArrayList<>();
        for (int y = 0; y < rows.size(); y++) {
            Block.Values row = rows.get(y);
            double effort = yearForEffort ? 1 : row.values().get(0);
            for (int a = 0; a < ages.size(); a++) {
                OptionalInt age = biomass ? OptionalInt.empty() : OptionalInt.of(ages.first() + a);
                double value = effort > 0 ? row.values().get(a + 1) / effort : Double.NaN;
                fleet.add(new TuningValue(row.origin(), name, years.first() + y, age, value, timing));
            }
        }
        return fleet;
    }

    private static double timing(TextLine line) {
        double start = line.peek(2);
        double end = line.peek(3);
        if (!(start >= 0 && start <= 1 && end >= 0 && end <= 1)) {
            throw line.origin()
                    .refusal(
                            Words.quote(line.name()) + " does not end in a survey's start and end",
                            "Give both as fractions of the year, as in 1 1 0.5 0.75");
        }
        return (start + end) / 2;
    }

    private String uniqueName(String name) {
        String unique = name;
        for (int copy = 2; !names.add(unique.toLowerCase(Locale.ROOT)); copy++) {
            unique = name + " (" + copy + ")";
        }
        if (!unique.equals(name)) {
            findings.note("A further fleet named " + name + " is called " + unique + ".");
        }
        return unique;
    }
}
