package org.fishlifecycle.stock;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.fishlifecycle.internal.table.CsvWriter;
import org.fishlifecycle.internal.table.Located;

/** Looks for weights in the wrong unit. It refuses only what no fish could weigh; {@link StockNotes} warns of the rest. */
final class UnitChecks {
    static final double HEAVIEST_KG = 1000;
    private static final double HEAVIEST_YEARLING_KG = 40;
    private static final double LIGHTEST_ADULT_KG = 0.001;
    /** Well above real variation in weight at one age, and well below the factor 1000 between units. */
    static final double UNIT_JUMP = 200;

    private static final String GRAMS_REMEDY =
            "Give weights in kg, or if all are in grams set weight_unit = \"g\" in assessment.toml";

    private UnitChecks() {}

    static void run(Draft draft) {
        Map<Integer, Double> stock = check(draft, Trait.WEIGHT);
        Map<Integer, Double> caught = check(draft, Trait.CATCH_WEIGHT);
        CatchWeightChecks.run(draft, caught.isEmpty() ? stock : caught);
        double[] ratios = stock.entrySet().stream()
                .filter(entry -> caught.containsKey(entry.getKey()))
                .mapToDouble(entry -> caught.getOrDefault(entry.getKey(), 0.0) / entry.getValue())
                .toArray();
        if (ratios.length > 0 && Math.abs(Math.log(median(ratios))) > Math.log(UNIT_JUMP)) {
            Trait heavier = median(ratios) > 1 ? Trait.CATCH_WEIGHT : Trait.WEIGHT;
            draft.refuse(
                    heavier,
                    draft.biology.get(0),
                    "catch weights are about " + CsvWriter.rounded(median(ratios)) + " times the stock weights",
                    "Give both in kg");
        }
    }

    /** Returns the median weight at each age, or nothing if a slip was found. */
    private static Map<Integer, Double> check(Draft draft, Trait trait) {
        ToDoubleFunction<Located<BiologyRow>> weight =
                row -> trait.of(row.value().biology());
        List<Located<BiologyRow>> rows = draft.biology.stream()
                .filter(row -> weight.applyAsDouble(row) > 0)
                .toList();
        Map<Integer, Double> medians = new HashMap<>();
        rows.stream()
                .collect(Collectors.groupingBy(row -> row.value().age()))
                .forEach((age, group) -> medians.put(
                        age, median(group.stream().mapToDouble(weight).toArray())));
        double heaviest =
                medians.values().stream().mapToDouble(median -> median).max().orElse(1);
        for (Located<BiologyRow> row : rows) {
            int age = row.value().age();
            double value = weight.applyAsDouble(row);
            double usual = medians.getOrDefault(age, value);
            Supplier<String> what = () -> CsvWriter.rounded(value) + " kg at age " + age;

            if (heaviest < LIGHTEST_ADULT_KG) {
                draft.refuse(
                        trait,
                        row,
                        what.get() + " looks like tonnes, as no age reaches a gram",
                        "Give weights in kg, and remove any weight_unit");
                return Map.of();
            }
            if (value > HEAVIEST_KG || (age <= 1 && value > HEAVIEST_YEARLING_KG)) {
                draft.refuse(trait, row, what.get() + " looks like grams", GRAMS_REMEDY);
                return Map.of();
            }
            if (value > usual * UNIT_JUMP && value > heaviest * 2) {
                draft.refuse(
                        trait,
                        row,
                        what.get() + " looks like grams, as other "
                                + (row.value().area().isPresent() ? "rows" : "years") + " have about "
                                + CsvWriter.rounded(usual),
                        "Give every weight in kg");
            } else if (value > usual * UNIT_JUMP || value < usual / UNIT_JUMP) {
                draft.findings.note(
                        "Some values of " + trait.column() + " at age " + age + " are over 200 times from the usual "
                                + CsvWriter.rounded(usual) + " kg. They are used as given: check their unit.");
            }
        }
        return medians;
    }

    static double median(double[] values) {
        return StatUtils.percentile(values, 50);
    }
}
