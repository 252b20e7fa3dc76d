package org.fishlifecycle.juvenile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fishlifecycle.internal.likelihood.Maximum;
import org.fishlifecycle.likelihood.Fit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Fits many studies simulated from M5, and prints the figures that the manual quotes. */
@Tag("long")
class RecoveryTest {
    private static final JuvenileSimulation SIMULATION = JuvenileSimulation.example();

    static double coverage(List<Effect> estimates, List<Effect> truth) {
        assertThat(estimates).hasSameSizeAs(truth).isNotEmpty();
        return IntStream.range(0, truth.size())
                .mapToDouble(
                        i -> estimates.get(i).interval().contains(truth.get(i).estimate()) ? 1 : 0)
                .average()
                .orElseThrow();
    }

    /** Errors and coverage, by kind of parameter or effect. */
    private record Recovery(
            Map<String, DoubleSummaryStatistics> errors, Map<String, DoubleSummaryStatistics> covered) {}

    private static Recovery recover(JuvenileSimulation simulation, int studies) {
        Map<String, DoubleSummaryStatistics> errors = new TreeMap<>();
        Map<String, DoubleSummaryStatistics> covered = new TreeMap<>();
        for (int seed = 1; seed <= studies; seed++) {
            SimulatedSurveys truth = simulation.run(seed);
            JuvenileFit fit = JuvenileModel.M5.fit(truth.surveys());
            JuvenileEffects effects = fit.effects();
            assertThat(fit.converged()).as("seed " + seed).isTrue();
            simulation.parameters().forEach((name, value) -> {
                String group = name.replaceFirst("\\[.*", "");
                add(errors, group, fit.estimate(name).estimate() - value);
                add(covered, group, fit.estimate(name).interval().contains(value) ? 1 : 0);
            });
            add(
                    covered,
                    "cohort effects",
                    coverage(effects.cohort(), truth.effects().cohort()));
            add(
                    covered,
                    "mortality deviations",
                    coverage(effects.mortality(), truth.effects().mortality()));
            add(
                    covered,
                    "year effects",
                    coverage(effects.year(), truth.effects().year()));
        }
        errors.forEach((group, each) -> System.out.printf("%s: mean error %.3f%n", group, each.getAverage()));
        covered.forEach((group, each) -> System.out.printf("%s: coverage %.3f%n", group, each.getAverage()));
        return new Recovery(errors, covered);
    }

    /** In 23 years the estimates of φ are low, by about (1 + 3φ)/n or more, so the parameters are judged on 92. */
    @Test
    void estimatesRecoverTheTruthInALongStudy() {
        List<SurveyIndex> indices = SixSurveys.template().indices().stream()
                .flatMap(each -> IntStream.range(0, 4)
                        .mapToObj(period -> new SurveyIndex(
                                each.survey(), each.year() + 23 * period, each.age(), each.yearFraction(), 1)))
                .toList();
        Recovery recovery = recover(
                JuvenileSimulation.of(
                        new JuvenileSurveys(indices, List.of()), JuvenileModel.M5, SixSurveys.parameters()),
                25);
        recovery.errors()
                .forEach((group, each) -> assertThat(each.getAverage())
                        .as(group)
                        .isCloseTo(0, within(group.startsWith("phi") ? 0.1 : 0.05)));
        recovery.covered()
                .forEach(
                        (group, each) -> assertThat(each.getAverage()).as(group).isGreaterThan(0.85));
    }

    @Test
    void intervalsCoverTheEffectsInAStudyOfThePapersLength() {
        assertThat(recover(SIMULATION, 100).covered())
                .extractingByKeys("cohort effects", "mortality deviations", "year effects")
                .allMatch(each -> each.getAverage() > 0.85);
    }

    private static void add(Map<String, DoubleSummaryStatistics> sums, String group, double value) {
        sums.computeIfAbsent(group, key -> new DoubleSummaryStatistics()).accept(value);
    }

    @Test
    void theTrueModelIsUsuallySelected() {
        List<String> byAic = new ArrayList<>();
        List<String> byBic = new ArrayList<>();
        for (int seed = 1; seed <= 20; seed++) {
            JuvenileResult result = Juveniles.of(SIMULATION.run(seed).surveys()).run();
            List<JuvenileFit> fits = result.fits();
            System.out.println(fits);
            assertThat(fits).extracting(Fit::k).containsExactly(53, 58, 60, 60, 62, 62, 64, 65, 67, 65, 67, 80, 82);
            assertThat(fits).as("seed " + seed).allMatch(Fit::converged);
            assertNested(fits, 1, 2, 3, 5, 9, 13);
            assertNested(fits, 2, 4, 8, 12, 13);
            assertNested(fits, 2, 6, 7, 9);
            assertNested(fits, 2, 10, 11, 13);
            byAic.add(result.best().model());
            byBic.add(Maximum.best(fits, Fit::bic).model());
        }
        System.out.println("AIC selects " + byAic + "\nBIC selects " + byBic);
        assertThat(Collections.frequency(byAic, "M5")).isGreaterThanOrEqualTo(14);
    }

    /** A model that contains another can fit no worse, unless the search stopped on a lower peak. */
    private static void assertNested(List<JuvenileFit> fits, int... numbers) {
        for (int i = 1; i < numbers.length; i++) {
            assertThat(fits.get(numbers[i] - 1).nll())
                    .as("M%d within M%d", numbers[i - 1], numbers[i])
                    .isLessThan(fits.get(numbers[i - 1] - 1).nll() + 1e-4);
        }
    }
}
