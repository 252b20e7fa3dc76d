package org.fishlifecycle.report;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fishlifecycle.internal.fit.FittedStock;
import org.fishlifecycle.internal.fit.Provenance;
import org.fishlifecycle.internal.page.Page;
import org.fishlifecycle.internal.run.RunPlan;
import org.fishlifecycle.result.AssessmentResult;
import org.fishlifecycle.stock.ModelOption;
import org.fishlifecycle.stock.Settings;
import org.fishlifecycle.stock.Stock;

/** What a page's figures came from: settings, inputs and version. */
final class SettingsSection {
    private SettingsSection() {}

    static void add(Page page, AssessmentResult result) {
        FittedStock fit = FittedStock.of(result);
        Provenance provenance = fit.provenance();
        RunPlan plan = provenance.plan();
        Stock stock = fit.stock();
        Settings settings = stock.settings();
        page.section("Settings and inputs");
        page.table(
                "The model and its sampling.",
                List.of("Setting", "Value"),
                List.of(
                        List.of("Program", "Lifecycle " + provenance.version()),
                        List.of("Model", key(settings.model())),
                        List.of(
                                "Options that are on",
                                listed(Stream.of(ModelOption.values())
                                        .filter(settings::has)
                                        .map(SettingsSection::key))),
                        List.of("Years", Wording.span(stock.years())),
                        List.of(
                                "Ages",
                                Wording.span(stock.ages()) + (settings.plusGroup() ? ", the last a plus group" : "")),
                        List.of("Ages in the mean F", Wording.span(stock.fbarAges())),
                        List.of("Fleets", listed(stock.fleets().stream())),
                        List.of("Sampler", plan.method().key() + ", seed " + plan.seed()),
                        List.of(
                                "Draws",
                                Wording.count(plan.chains(), "chain") + " of "
                                        + Wording.count(fit.kept().drawsPerChain(), "draw") + ", after "
                                        + Wording.count(plan.warmupSteps(), "warm-up step"))));
        if (!settings.toString().isBlank()) {
            page.subsection("Settings as given").verbatim(settings.toString());
        }
        page.table(
                "The files read" + (provenance.source().isEmpty() ? "." : ", from " + provenance.source()),
                List.of("File", "SHA-256"),
                new TreeMap<>(provenance.inputHashes())
                        .entrySet().stream()
                                .map(file -> List.of(file.getKey(), file.getValue()))
                                .toList());
        if (!provenance.notes().isEmpty()) {
            page.subsection("Assumed in reading the data").list(provenance.notes());
        }
    }

    private static String key(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    private static String listed(Stream<String> names) {
        String text = names.collect(Collectors.joining(", "));
        return text.isEmpty() ? "none" : text;
    }
}
