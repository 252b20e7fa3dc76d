package org.fishlifecycle.internal.fitreport;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fishlifecycle.internal.likelihood.Maximum;
import org.fishlifecycle.juvenile.Cluster;
import org.fishlifecycle.juvenile.Effect;
import org.fishlifecycle.juvenile.JuvenileEffects;
import org.fishlifecycle.juvenile.JuvenileFit;
import org.fishlifecycle.juvenile.JuvenileResult;
import org.fishlifecycle.juvenile.Survey;
import org.fishlifecycle.likelihood.Fit;
import org.fishlifecycle.likelihood.FittedValue;
import org.fishlifecycle.sampling.Draws;

/** What the terminal, the tables and the page show of a juvenile analysis: the maximum, or else the posterior. */
public record JuvenileFindings(JuvenileResult result, FitOutcome outcome, JuvenileEffects effects) {
    /** Effects are averaged over the draws rather than drawn, so a thousand are plenty. */
    private static final int MOST_DRAWS = 1000;

    public static JuvenileFindings of(JuvenileResult result, FitOutcome outcome) {
        JuvenileFit best = result.best();
        return new JuvenileFindings(
                result,
                outcome,
                outcome.draws().map(draws -> best.effects(byName(draws))).orElseGet(best::effects));
    }

    private static List<Map<String, Double>> byName(Draws draws) {
        List<Map<String, Double>> rows = new ArrayList<>();
        for (int parameter = 0; parameter < draws.names().size(); parameter++) {
            double[] column = draws.estimate(parameter).draws();
            int count = Math.min(MOST_DRAWS, column.length);
            for (int row = 0; row < count; row++) {
                if (parameter == 0) {
                    rows.add(new HashMap<>());
                }
                rows.get(row).put(draws.names().get(parameter), column[(int) ((long) row * column.length / count)]);
            }
        }
        return rows;
    }

    FittedValue correlation(Survey first, Survey second) {
        return outcome.shown(result.best().correlation(first, second));
    }

    public Cluster dendrogram() {
        return Cluster.of(
                result.best().data().surveys(),
                (first, second) -> 1 - correlation(first, second).estimate());
    }

    /** Says what the best model found. */
    public List<String> sentences() {
        JuvenileFit best = result.best();
        List<String> sentences = new ArrayList<>();
        sentences.add(best.model() + " has " + best.juvenileModel().description() + ".");
        if (result.fits().size() > 1) {
            sentences.add("By BIC the best is "
                    + Maximum.best(result.fits(), Fit::bic).model() + ".");
        }
        bySeries(effects.mortality()).forEach((series, deviations) -> sentences.add(mortality(series, deviations)));
        if (outcome.draws().isEmpty()) {
            sentences.addAll(best.notes());
        }
        return sentences;
    }

    private String mortality(String series, List<Effect> deviations) {
        String subject =
                "Natural mortality" + (deviations.size() < effects.mortality().size() ? " in " + series : "");
        String findings = Stream.of(
                        years("below", deviations, each -> each.interval().high() < 0),
                        years("above", deviations, each -> each.interval().low() > 0))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", and "));
        return subject
                + (findings.isEmpty() ? " did not clearly differ from its usual level in any year" : " was " + findings)
                + ".";
    }

    private static Optional<String> years(String side, List<Effect> deviations, Predicate<Effect> clear) {
        List<String> years = deviations.stream()
                .filter(clear)
                .map(each -> Integer.toString(each.year()))
                .toList();
        return years.isEmpty()
                ? Optional.empty()
                : Optional.of("clearly " + side + " its usual level in " + String.join(", ", years));
    }

    static Map<String, List<Effect>> bySeries(List<Effect> effects) {
        return effects.stream().collect(Collectors.groupingBy(Effect::series, LinkedHashMap::new, Collectors.toList()));
    }
}
