package org.fishlifecycle.internal.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fishlifecycle.internal.table.CsvWriter;
import org.fishlifecycle.likelihood.Fit;
import org.fishlifecycle.likelihood.FittedValue;

/** The text of {@code estimates.csv} and {@code models.csv}, which every companion command writes. */
public final class FitTables {
    private FitTables() {}

    /** A further column of {@code models.csv}, such as QAIC. */
    public record Column(String name, ToDoubleFunction<Fit> value) {}

    /** A number that does not exist is an empty cell, as is an estimate that the data cannot identify. */
    public static String estimates(List<FittedValue> values) {
        CsvWriter table = new CsvWriter("parameter", "estimate", "se", "low", "high", "status");
        for (FittedValue value : values) {
            table.row(Stream.concat(Stream.of(value.name()), cells(value).stream())
                    .toArray());
        }
        return table.text();
    }

    /** Returns the cells that follow the name: estimate, se, low, high and status. */
    public static List<Object> cells(FittedValue value) {
        boolean known = value.status() != FittedValue.Status.NOT_IDENTIFIABLE;
        return List.of(
                cell(known ? value.estimate() : Double.NaN),
                cell(value.se()),
                cell(value.low()),
                cell(value.high()),
                value.status().name().toLowerCase(Locale.ROOT));
    }

    /** Keeps four decimals, since models are compared by small differences of large numbers. */
    public static String models(List<? extends Fit> fits, Column... more) {
        List<Column> columns = new ArrayList<>(
                List.of(new Column("nll", Fit::nll), new Column("aic", Fit::aic), new Column("bic", Fit::bic)));
        columns.addAll(List.of(more));
        List<String> header = new ArrayList<>(List.of("model", "k"));
        columns.forEach(column -> header.add(column.name()));
        header.addAll(List.of("converged", "identifiable"));
        CsvWriter table = new CsvWriter(header.toArray(String[]::new)).exact();
        for (Fit fit : fits) {
            List<Object> row = new ArrayList<>(List.of(fit.model(), fit.k()));
            columns.forEach(column -> row.add(cell(Math.rint(column.value().applyAsDouble(fit) * 1e4) / 1e4)));
            row.addAll(List.of(fit.converged(), fit.identifiable()));
            table.row(row.toArray());
        }
        return table.text();
    }

    private static OptionalDouble cell(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
