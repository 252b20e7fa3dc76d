package org.fishlifecycle.internal.cli;

import java.util.List;
import java.util.stream.Stream;
import org.fishlifecycle.input.DateOrder;
import org.fishlifecycle.input.Exclusion;
import org.fishlifecycle.internal.table.CsvWriter;
import org.fishlifecycle.internal.table.Words;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** What the three commands for tagging studies share: dates in their files, and rules that exclude records. */
abstract class TagTask extends FitTask {
    static final String EXCLUSIONS = "exclusions.csv";

    @Option(
            names = "--date-order",
            paramLabel = "day-first|month-first",
            converter = Orders.class,
            description = "How to read 01/02/2020. Default: as the file's other dates show.")
    private DateOrder order = DateOrder.DETECT;

    static final class Orders implements picocli.CommandLine.ITypeConverter<DateOrder> {
        @Override
        public DateOrder convert(String text) {
            return switch (Words.key(text)) {
                case "dayfirst", "dmy" -> DateOrder.DAY_FIRST;
                case "monthfirst", "mdy" -> DateOrder.MONTH_FIRST;
                default -> throw new TypeConversionException("'" + text + "' is neither day-first nor month-first");
            };
        }
    }

    final DateOrder dateOrder() {
        return order;
    }

    /** Returns the notes from reading, followed by a sentence for each exclusion. */
    static List<String> notes(List<String> fromReading, List<Exclusion> exclusions) {
        return Stream.concat(fromReading.stream(), exclusions.stream().map(Exclusion::toString))
                .toList();
    }

    static String table(List<Exclusion> exclusions) {
        CsvWriter table = new CsvWriter("rule", "records", "fish");
        exclusions.forEach(exclusion -> table.row(exclusion.rule(), exclusion.records(), exclusion.fish()));
        return table.text();
    }
}
