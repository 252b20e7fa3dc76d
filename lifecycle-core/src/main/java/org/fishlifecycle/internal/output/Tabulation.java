package org.fishlifecycle.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.fishlifecycle.estimate.Estimate;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Builds a table with a row for each item, one column at a time. It can be written without making a {@link Table},
 * whose first use scans the whole class path.
 */
public final class Tabulation<T> {
    private final String title;
    private final List<T> items;
    private final List<Column<?>> columns = new ArrayList<>();

    public Tabulation(String title, List<T> items) {
        this.title = title;
        this.items = items;
    }

    public Tabulation<T> text(String name, Function<T, String> value) {
        columns.add(StringColumn.create(name, items.stream().map(value)));
        return this;
    }

    public Tabulation<T> whole(String name, ToIntFunction<T> value) {
        columns.add(IntColumn.create(name, items.stream().mapToInt(value)));
        return this;
    }

    /** NaN becomes a missing value. */
    public Tabulation<T> number(String name, ToDoubleFunction<T> value) {
        columns.add(DoubleColumn.create(name, items.stream().mapToDouble(value)));
        return this;
    }

    /** Adds a median, and its 95% interval as {@code name_low} and {@code name_high}. */
    public Tabulation<T> estimate(String name, Function<T, Estimate> value) {
        return estimate(name, name + "_low", name + "_high", value);
    }

    public Tabulation<T> estimate(String median, String low, String high, Function<T, Estimate> value) {
        List<double[]> quantiles = items.stream()
                .map(value)
                .map(estimate -> DoubleStream.of(0.5, 0.025, 0.975)
                        .map(estimate::quantile)
                        .toArray())
                .toList();
        List<String> names = List.of(median, low, high);
        for (int k = 0; k < names.size(); k++) {
            int at = k;
            columns.add(DoubleColumn.create(names.get(k), quantiles.stream().mapToDouble(three -> three[at])));
        }
        return this;
    }

    public Table table() {
        return Table.create(title, columns);
    }

    String title() {
        return title;
    }

    List<Column<?>> columns() {
        return columns;
    }
}
