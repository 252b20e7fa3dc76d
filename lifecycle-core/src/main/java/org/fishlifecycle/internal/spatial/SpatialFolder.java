package org.fishlifecycle.internal.spatial;

import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fishlifecycle.input.DateOrder;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.table.Bounds;
import org.fishlifecycle.internal.table.Columns;
import org.fishlifecycle.internal.table.Findings;
import org.fishlifecycle.internal.table.InputFile;
import org.fishlifecycle.internal.table.InputTable;
import org.fishlifecycle.internal.table.Origin;
import org.fishlifecycle.internal.table.Row;
import org.fishlifecycle.internal.table.TomlSection;
import org.fishlifecycle.internal.table.Words;
import org.fishlifecycle.internal.tagging.TagFile;
import org.fishlifecycle.stock.Span;

/** Reads and checks a folder of yield, biology, surveys, age compositions, tags and settings. */
public final class SpatialFolder {
    private static final Bounds YEARS = new Bounds(1000, 2999);
    private static final Bounds TONNES = new Bounds(0, 1e12);
    private static final Bounds AGES = new Bounds(0, 200);
    private static final double LEAST_YIELD = 1e-6;

    private final Path folder;
    private final Findings findings;

    private record Yield(Origin origin, int year, String area, double tonnes, double sd) {}

    private SpatialFolder(Path folder, Findings findings) {
        this.folder = folder;
        this.findings = findings;
    }

    /** Throws an {@link InputException} for what cannot be used, and leaves its notes in the findings. */
    public static Dataset read(Path folder, DateOrder order, Findings findings) {
        return new SpatialFolder(folder, findings).dataset(order);
    }

    private Dataset dataset(DateOrder order) {
        TomlSection settings = TomlSection.read(
                        InputFile.find(folder, "spatial", List.of(".toml"))
                                .orElseGet(() -> InputFile.of("spatial.toml", new byte[0])),
                        findings)
                .allowing(Weights.KEYS, "spawning_time");
        Weights weights = Weights.read(settings);
        InputTable yieldTable =
                table("yield", Columns.of("year", "area", "tonnes").withOptional("sd"));
        InputTable biologyTable = table(
                "biology",
                Columns.of("age", "weight_kg", "maturity", "natural_mortality").withOptional("year", "area"));
        List<Yield> yields = yieldTable.map(row -> yieldOf(row, weights));
        IntSummaryStatistics ages = biologyTable.map(SpatialFolder::age).stream()
                .mapToInt(Integer::intValue)
                .summaryStatistics();
        findings.throwIfAny();

        IntSummaryStatistics years = yields.stream().mapToInt(Yield::year).summaryStatistics();
        Frame frame = new Frame(
                        new Span(years.getMin(), years.getMax()),
                        yields.stream().map(Yield::area).distinct().sorted().toList(),
                        Frame.checkedAges(new Span(ages.getMin(), ages.getMax()), Origin.of(biologyTable.name())))
                .checked(Origin.of(yieldTable.name()));
        List<Dataset.Total> totals = totals(yields, frame, Origin.of(yieldTable.name()));
        LifeHistory biology = biology(biologyTable, frame, settings.number("spawning_time", Bounds.SHARE, 0));
        findings.throwIfAny();

        FleetTables fleets = new FleetTables(frame, weights, totals, findings);
        fleets.readSurveys(table("surveys", FleetTables.SURVEYS));
        fleets.readCompositions(table("compositions", FleetTables.COMPOSITIONS));
        List<Dataset.Cohort> tags = InputFile.findTable(folder, "tags")
                .map(file -> new TagTable(frame, totals, findings).read(file, order))
                .orElse(List.of());
        findings.throwIfAny();
        if (!settings.has("spawning_time")) {
            findings.note("SSB is taken on 1 January, since spatial.toml gives no spawning_time.");
        }
        return new Dataset(biology, fleets.fishery(), fleets.surveys(), tags, weights);
    }

    private InputTable table(String name, Columns columns) {
        InputTable table = InputTable.read(TagFile.find(folder, name), columns, findings);
        if (table.rows().isEmpty()) {
            findings.throwIfAny();
            throw Origin.of(table.name()).refusal("the table has no rows", "Add them below the header");
        }
        return table;
    }

    private static Yield yieldOf(Row row, Weights weights) {
        double tonnes = TONNES.read(row, "tonnes");
        if (tonnes > 0 && tonnes < LEAST_YIELD) {
            row.reject("tonnes", "the yield is under a gram", "Write 0 if nothing was caught");
        }
        return new Yield(
                row.origin(), year(row), row.text("area"), tonnes, Weights.SD.read(row, "sd", weights.yieldSd()));
    }

    static int year(Row row) {
        int year = row.integer("year");
        if (row.isSound() && !YEARS.contains(year)) {
            row.reject("year", year + " is not a year", "Write it with four digits");
        }
        return year;
    }

    static int age(Row row) {
        int age = row.integerBeforePlus("age");
        if (!AGES.contains(age)) {
            row.reject("age", age + " is not an age", "Give a whole number " + AGES);
        }
        return age;
    }

    /** Returns the position of a row's area, or rejects the row. */
    static int area(Row row, Frame frame) {
        String area = row.text("area");
        if (row.isSound() && !frame.areas().contains(area)) {
            row.reject(
                    "area", "the table of yield has no area " + Words.quote(area), Words.suggest(area, frame.areas()));
        }
        return frame.areas().indexOf(area);
    }

    private List<Dataset.Total> totals(List<Yield> yields, Frame frame, Origin file) {
        Map<Integer, Yield> byStratum = new TreeMap<>();
        for (Yield row : yields) {
            Yield earlier = byStratum.putIfAbsent(
                    frame.stratum(row.year(), frame.areas().indexOf(row.area())), row);
            if (earlier != null) {
                findings.add(
                        row.origin(),
                        "year",
                        "line " + earlier.origin().line() + " has the same year and area",
                        "Remove one, or add them up");
            }
        }
        for (String area : frame.areas()) {
            List<Integer> missing = IntStream.range(0, frame.strata())
                    .filter(stratum -> frame.area(stratum).equals(area) && !byStratum.containsKey(stratum))
                    .mapToObj(frame::year)
                    .toList();
            if (!missing.isEmpty()) {
                findings.add(
                        file,
                        "",
                        "area " + Words.quote(area) + " has no row for " + missing.size() + " of the years "
                                + frame.years() + ", first in " + missing.get(0),
                        "Check the name, or add the rows, with 0 where nothing was caught");
            }
        }
        return byStratum.entrySet().stream()
                .filter(entry -> entry.getValue().tonnes() > 0)
                .map(entry -> new Dataset.Total(
                        entry.getKey(),
                        entry.getValue().tonnes(),
                        entry.getValue().sd()))
                .toList();
    }

    /** A row with no year or no area stands for all of them. */
    private LifeHistory biology(InputTable table, Frame frame, double spawningTime) {
        int ages = frame.ages().size();
        int[] lines = new int[frame.cells()];
        double[][] traits = new double[3][frame.cells()];
        for (Row row : table.rows()) {
            double[] values = {
                LifeHistory.WEIGHT.read(row, "weight_kg"),
                Bounds.SHARE.read(row, "maturity"),
                LifeHistory.MORTALITY.read(row, "natural_mortality")
            };
            int year = row.isMissing("year") ? -1 : year(row);
            int area = row.isMissing("area") ? -1 : area(row, frame);
            for (int stratum = 0; stratum < frame.strata() && row.isSound(); stratum++) {
                if ((year < 0 || year == frame.year(stratum))
                        && (area < 0 || area == stratum % frame.areas().size())) {
                    int cell = stratum * ages + age(row) - frame.ages().first();
                    if (lines[cell] > 0) {
                        row.reject(
                                "age",
                                "line " + lines[cell] + " already covers this age, year and area",
                                "Remove one of the rows");
                    }
                    lines[cell] = row.origin().line();
                    for (int trait = 0; trait < values.length; trait++) {
                        traits[trait][cell] = values[trait];
                    }
                }
            }
        }
        findings.throwIfAny();
        IntStream.range(0, lines.length)
                .filter(cell -> lines[cell] == 0)
                .findFirst()
                .ifPresent(cell -> findings.add(
                        Origin.of(table.name()),
                        "",
                        "no row covers age " + (frame.ages().first() + cell % ages) + " in " + frame.area(cell / ages)
                                + " in " + frame.year(cell / ages),
                        "Give every age from " + frame.ages().first() + " to "
                                + frame.ages().last() + " for every year and area"));
        return new LifeHistory(
                frame, Vec.constant(traits[0]), Vec.constant(traits[1]), Vec.constant(traits[2]), spawningTime);
    }
}
