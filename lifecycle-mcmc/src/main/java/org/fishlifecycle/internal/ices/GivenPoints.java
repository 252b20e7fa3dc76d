package org.fishlifecycle.internal.ices;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.internal.fit.FittedStock;
import org.fishlifecycle.internal.fit.PlaceNames;
import org.fishlifecycle.internal.output.Tabulation;
import org.fishlifecycle.internal.table.Columns;
import org.fishlifecycle.internal.table.Findings;
import org.fishlifecycle.internal.table.InputFile;
import org.fishlifecycle.internal.table.InputTable;
import org.fishlifecycle.internal.table.Row;
import org.fishlifecycle.internal.table.Words;
import org.fishlifecycle.refpoint.IcesPoint;
import org.fishlifecycle.refpoint.IcesPoints;

/** Some reference points of some areas. Of two for the same point and area, the later holds. */
public record GivenPoints(List<Value> values) {
    public static final GivenPoints NONE = new GivenPoints(List.of());
    public static final String NAME = "ices_points";

    /** The highest F that may be given. */
    public static final double MAX_F = 5;

    /** One point, of an area or of {@code all}. */
    public record Value(String area, IcesPoint point, double value) {}

    /** Throws {@link InputException} if the fit has no such area, or the point cannot have the value. */
    public GivenPoints with(FittedStock fit, String area, IcesPoint point, double value) {
        String name = PlaceNames.area(fit, area);
        if (!(value >= 0 && value <= (PointNames.isBiomass(point) ? Double.MAX_VALUE : MAX_F))) {
            throw InputException.of(
                    value + " is out of range",
                    PointNames.isBiomass(point) ? "Give tonnes of 0 or more." : "Give an Fbar from 0 to 5.");
        }
        return plus(new GivenPoints(List.of(new Value(name, point, value))));
    }

    public GivenPoints plus(GivenPoints later) {
        return new GivenPoints(
                Stream.concat(values.stream(), later.values.stream()).toList());
    }

    public Optional<Double> get(String area, IcesPoint point) {
        return values.stream()
                .filter(one -> one.point() == point && one.area().equals(area))
                .map(Value::value)
                .reduce((earlier, later) -> later);
    }

    /** Returns an area's F, or else the whole stock's. */
    public Optional<Double> orWhole(String area, IcesPoint point) {
        return get(area, point).or(() -> get(PlaceNames.ALL, point));
    }

    /** Lays some values of one point over these. */
    public GivenPoints plus(IcesPoint point, Map<String, Double> byArea) {
        return plus(new GivenPoints(byArea.entrySet().stream()
                .map(entry -> new Value(entry.getKey(), point, entry.getValue()))
                .toList()));
    }

    /** Takes every point of every area of a fit. */
    public static GivenPoints of(FittedStock fit, IcesPoints points) {
        return new GivenPoints(fit.areas().stream()
                .flatMap(area ->
                        Stream.of(IcesPoint.values()).map(point -> new Value(area, point, points.value(area, point))))
                .toList());
    }

    public Tabulation<Value> table() {
        return new Tabulation<>(NAME, values)
                .text("area", Value::area)
                .text("quantity", one -> PointNames.key(one.point()))
                .number("value", Value::value);
    }

    /** Reads a table like {@link #table}, or the one in a folder. It need not have every point, or a column of areas. */
    public static GivenPoints read(Path path, FittedStock fit, Findings findings) {
        InputFile file = InputFile.read(Files.isDirectory(path) ? path.resolve(NAME + ".csv") : path);
        InputTable table = InputTable.read(file, Columns.of("quantity", "value").withOptional("area"), findings);
        GivenPoints points = NONE;
        for (Row row : table.rows()) {
            points = points.with(row, fit);
        }
        if (points.values.isEmpty() && !findings.hasProblems()) {
            findings.add(table, "there are no points here", "Add rows such as all,blim,50000.");
        }
        findings.throwIfAny();
        return points;
    }

    private GivenPoints with(Row row, FittedStock fit) {
        String quantity = row.text("quantity");
        double value = row.number("value");
        Optional<IcesPoint> point = Stream.of(IcesPoint.values())
                .filter(one -> Stream.of(PointNames.key(one), PointNames.title(one))
                        .map(Words::key)
                        .anyMatch(Words.key(quantity)::equals))
                .findFirst();
        if (point.isEmpty() && !row.isMissing("quantity")) {
            List<String> known =
                    Stream.of(IcesPoint.values()).map(PointNames::key).toList();
            row.reject("quantity", Words.quote(quantity) + " is not a reference point", Words.suggest(quantity, known));
        }
        String column = "area";
        try {
            String typed = row.optionalText("area").orElse(PlaceNames.ALL);
            String area = PlaceNames.area(
                    fit,
                    fit.areas().stream()
                            .filter(typed::equalsIgnoreCase)
                            .findFirst()
                            .orElse(typed));
            if (point.isEmpty() || !row.isSound()) {
                return this;
            }
            if (get(area, point.get()).isPresent()) {
                row.reject(
                        "quantity",
                        PointNames.key(point.get()) + " is given twice for " + area,
                        "Remove one of the rows.");
            }
            column = "value";
            return with(fit, area, point.get(), value);
        } catch (InputException wrong) {
            row.reject(
                    column,
                    wrong.problems().get(0).what(),
                    wrong.problems().get(0).remedy());
            return this;
        }
    }
}
