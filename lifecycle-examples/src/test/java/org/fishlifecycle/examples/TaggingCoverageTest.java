package org.fishlifecycle.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.fishlifecycle.growth.Growth;
import org.fishlifecycle.growth.GrowthResult;
import org.fishlifecycle.likelihood.Fit;
import org.fishlifecycle.likelihood.FittedValue;
import org.fishlifecycle.stock.Span;
import org.fishlifecycle.tagging.Attrition;
import org.fishlifecycle.tagging.AttritionModel;
import org.fishlifecycle.tagging.Movement;
import org.fishlifecycle.tagging.MovementModel;
import org.fishlifecycle.tagging.MovementResult;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** On data shaped like each paper's, 95% intervals hold the truth about 95% of the time. Each test prints its shares. */
@Tag("long")
class TaggingCoverageTest {
    private final Map<String, List<Boolean>> covered = new TreeMap<>();

    private void record(String group, FittedValue value, double truth) {
        covered.computeIfAbsent(group, key -> new ArrayList<>())
                .add(value.interval().contains(truth));
    }

    /** Allows three binomial standard errors below 95%. Intervals that reach a bound are right to cover more. */
    private void assertCoverage(double most) {
        covered.forEach((group, trials) -> {
            double share = Collections.frequency(trials, true) / (double) trials.size();
            System.out.printf(Locale.ROOT, "%s: %.1f%% of %d%n", group, 100 * share, trials.size());
        });
        assertThat(covered).isNotEmpty().allSatisfy((group, trials) -> {
            double slack = 3 * Math.sqrt(0.95 * 0.05 / trials.size());
            assertThat(Collections.frequency(trials, true) / (double) trials.size())
                    .as(group)
                    .isBetween(0.95 - slack, most + slack);
        });
    }

    @Test
    void movement() {
        for (int seed = 1; seed <= 20; seed++) {
            MovementResult result = Movement.of(SoleMovement.simulate(seed, 1))
                    .model(MovementModel.SEASONAL)
                    .threads(1)
                    .run();
            assertThat(result.best().converged() && result.best().identifiable())
                    .isTrue();
            SoleMovement.REPORTING.forEach(
                    (experiment, truth) -> record("reporting", result.reporting(experiment), truth));
            for (String from : result.mortality().areas()) {
                for (String to : result.mortality().areas()) {
                    for (int season = 1; season <= 3 && SoleMovement.trueMove(from, to, 1) > 0; season++) {
                        record(
                                from.equals(to) ? "staying" : "moving",
                                result.move(from, to, season),
                                SoleMovement.trueMove(from, to, season));
                    }
                }
            }
        }
        assertCoverage(0.975);
    }

    @Test
    void attrition() {
        for (int seed = 1; seed <= 300; seed++) {
            Fit fit = Attrition.of(HakeTagging.tags(seed))
                    .alpha(HakeTagging.ALPHA)
                    .years(new Span(2002, 2008))
                    .model(AttritionModel.YEARLY)
                    .run()
                    .best();
            record("M", fit.estimate("M"), HakeTagging.NATURAL_MORTALITY);
            for (int year = 2002; year <= 2008; year++) {
                record("F", fit.estimate("F[" + year + "]"), HakeTagging.trueFishing(year));
            }
        }
        assertCoverage(0.95);
    }

    @Test
    void growth() {
        for (int seed = 1; seed <= 200; seed++) {
            for (Fit fit :
                    Growth.of(HakeTagging.recaptures().simulate(seed)).run().fits()) {
                recordGrowth(fit.model(), fit);
            }
        }
        assertCoverage(0.95);
    }

    @Test
    void onlyTheRobustFitResistsOutliers() {
        int standardMisses = 0;
        double[] errors = new double[2];
        double truth = HakeTagging.CURVE.increment(27, 0.5);
        for (int seed = 1; seed <= 200; seed++) {
            GrowthResult result = Growth.of(
                            HakeTagging.recaptures().outliers(0.05, 15).simulate(seed))
                    .run();
            recordGrowth("robust with outliers", result.fits().get(1));
            standardMisses += result.fits().get(0).estimate("k").interval().contains(HakeTagging.CURVE.k()) ? 0 : 1;
            for (int model = 0; model < 2; model++) {
                errors[model] +=
                        (result.curves(result.fits().get(model)).get(0).shape().increment(27, 0.5) / truth - 1) / 2;
            }
        }
        System.out.printf(
                Locale.ROOT,
                "bias: standard %.1f%%, robust %.1f%%; standard k missed %d of 200%n",
                errors[0],
                errors[1],
                standardMisses);
        assertCoverage(0.95);
        assertThat(errors[0]).isGreaterThan(5);
        assertThat(errors[1]).isCloseTo(0, within(1.0));
    }

    private void recordGrowth(String group, Fit fit) {
        record(group + " linf", fit.estimate("linf"), HakeTagging.CURVE.linf());
        record(group + " k", fit.estimate("k"), HakeTagging.CURVE.k());
    }
}
