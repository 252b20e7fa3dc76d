package org.fishlifecycle.stock;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fishlifecycle.internal.table.CsvWriter;
import org.fishlifecycle.internal.table.NewFiles;

/** Writes a stock folder that reads back to an equal stock. */
final class StockWriter {
    private StockWriter() {}

    static void write(StockData data, Path folder) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put(SettingsText.FILE, data.settings().toToml());
        for (StockTable table : StockTable.values()) {
            String text = table(data, table).text();
            if (text.lines().count() > 1 || table == StockTable.INDICES) {
                files.put(table.fileName(), text);
            }
        }
        // A table left over from another stock would be read along with these.
        NewFiles.write(
                folder,
                files,
                Arrays.stream(StockTable.values()).map(StockTable::baseName).toList());
    }

    private static CsvWriter table(StockData data, StockTable table) {
        return switch (table) {
            case CATCH ->
                csv(
                        "year,age,area,number",
                        data.catches(),
                        row -> List.of(row.year(), row.age(), row.area(), row.number()));
            case BIOLOGY ->
                csv(
                        Arrays.stream(Trait.values())
                                .map(Trait::column)
                                .collect(Collectors.joining(",", "year,age,", "")),
                        data.biology().rows(),
                        row -> Stream.<Object>concat(
                                        Stream.of(row.year(), row.age()),
                                        Arrays.stream(Trait.values()).map(trait -> trait.of(row.biology())))
                                .toList());
            case INDICES ->
                csv(
                        "year,fleet,area,age,value,timing",
                        data.indices(),
                        row -> List.of(
                                row.year(),
                                row.fleet(),
                                row.area(),
                                row.ages().map(ages -> ages.first() + (ages.size() > 1 ? "+" : "")),
                                row.value(),
                                row.timing()));
            case NURSERIES ->
                csv(
                        "nursery,area,surface_km2,larval_inflow",
                        data.nurseries(),
                        row -> List.of(row.name(), row.area(), row.surfaceKm2(), row.larvalInflow()));
            case DRIFT ->
                csv(
                        "year,area,nursery,probability",
                        data.drift().rows(),
                        row -> List.of(row.year(), row.area(), row.nursery(), row.probability()));
            case JUVENILES ->
                csv(
                        "year,nursery,age,value",
                        data.juveniles(),
                        row -> List.of(row.year(), row.nursery(), row.age(), row.value()));
            case CATCH_SHARES ->
                csv("year,area,share", data.catchShares(), row -> List.of(row.year(), row.area(), row.share()));
        };
    }

    private static <T> CsvWriter csv(String header, List<T> rows, Function<T, List<?>> cells) {
        CsvWriter csv = new CsvWriter(header.split(",", -1)).exact();
        rows.forEach(row -> csv.row(cells.apply(row).toArray()));
        return csv;
    }
}
