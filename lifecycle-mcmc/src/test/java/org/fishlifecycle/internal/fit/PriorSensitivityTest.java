package org.fishlifecycle.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fishlifecycle.assessment.Assessment;
import org.fishlifecycle.assessment.Fits;
import org.fishlifecycle.estimate.Estimate;
import org.fishlifecycle.internal.fit.PriorSensitivity.Effect;
import org.fishlifecycle.internal.fit.PriorSensitivity.Finding;
import org.fishlifecycle.internal.fit.PriorSensitivity.Judged;
import org.fishlifecycle.internal.importance.PowerScaling;
import org.fishlifecycle.prior.Parameter;
import org.fishlifecycle.prior.Prior;
import org.fishlifecycle.result.AssessmentResult;
import org.fishlifecycle.stock.Settings;
import org.fishlifecycle.stock.Stock;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PriorSensitivityTest {
    private static Finding finding(AssessmentResult fit, Judged quantity) {
        return FittedStock.of(fit).priorSensitivity().findings(true).stream()
                .filter(one -> one.area().equals("all") && one.quantity() == quantity)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void surveyedSsbAndFFollowTheData() {
        AssessmentResult fit = Fits.of(Fits.PLAIN);

        assertThat(FittedStock.of(fit).priorSensitivity().findings(false))
                .hasSize(2)
                .noneMatch(Finding::followsPrior);
        Estimate ssb = fit.ssb("all").in(fit.stock().years().last());
        assertThat(finding(fit, Judged.SSB).median()).isCloseTo(ssb.median(), within(0.2 * ssb.sd()));
        assertThat(String.join(",", fit.priorSensitivityTable().columnNames())).isEqualTo(PriorSensitivity.HEADER);
    }

    @Test
    @Tag("long")
    void theExamplesBiomassTargetRestsOnAlphaAndK() {
        AssessmentResult fit = Assessment.of(Stock.example()).run();

        for (Judged quantity : List.of(Judged.SSB_MSY, Judged.SSB_OVER_SSB_MSY)) {
            assertThat(finding(fit, quantity).followsPrior()).isTrue();
            assertThat(finding(fit, quantity).toBlame())
                    .extracting(effect -> effect.family().orElseThrow())
                    .isSubsetOf(Parameter.ALPHA, Parameter.K);
        }
        assertThat(finding(fit, Judged.SSB).followsPrior()).isFalse();
        assertThat(finding(fit, Judged.FBAR).followsPrior()).isFalse();
    }

    /** A beta at a power has both its shapes multiplied by it. */
    @Test
    @Tag("long")
    void matchesRefitsWithThePriorOfSteepnessScaled() {
        matchesRefits(Fits.PLAIN.stock(), Parameter.STEEPNESS, power -> settings -> {
            double sd = 0.8 * Math.sqrt(0.375 * 0.625 / (60 * power + 1));
            return settings.withPrior(Parameter.STEEPNESS.whole(), Prior.beta(0.5, sd, 0.2, 1));
        });
    }

    /**
     * At a power a, n normal values with an sd s are normal with an sd s / √a, times s^−n(a − 1). A lognormal prior of s
     * takes in that factor as a lower median. The truncation at α = 1 is far enough off to ignore.
     */
    @Test
    @Tag("long")
    void matchesRefitsWithTheHierarchyOfAlphaScaled() {
        Stock stock = Fits.SPATIAL.stock();
        int count = stock.nurseries().size();
        matchesRefits(stock, Parameter.ALPHA, power -> settings -> {
            double root = Math.sqrt(power);
            double median = 0.4 * Math.exp(-count * (power - 1) * 0.3 * 0.3 / power) / root;
            return settings.withPrior(Parameter.MU_LOG_ALPHA.whole(), Prior.normal(-3, 0.3 / root))
                    .withPrior(Parameter.SD_LOG_ALPHA.whole(), Prior.logNormal(median, 0.3 / root));
        });
    }

    /** The slopes of ln F_MSY by refits, and from the draws of one fit. */
    private record Slopes(double shift, double share, PowerScaling.Response response, double shiftOfMedians) {}

    /** Takes the mean of four seeds, as the slope between two reweighted medians has an error of about 0.1 in one. */
    private static void matchesRefits(Stock stock, Parameter family, Function<Double, UnaryOperator<Settings>> scaled) {
        List<Slopes> runs = IntStream.rangeClosed(1, 4)
                .mapToObj(seed -> slopes(stock, family, scaled, seed))
                .toList();
        Function<ToDoubleFunction<Slopes>, Double> mean =
                value -> runs.stream().mapToDouble(value).average().orElseThrow();
        double shift = mean.apply(Slopes::shift);
        double share = mean.apply(Slopes::share);

        assertThat(Math.hypot(shift, share)).as("an effect worth measuring").isGreaterThan(0.3);
        assertThat(mean.apply(run -> run.response().shift())).isCloseTo(shift, within(0.15));
        assertThat(mean.apply(run -> run.response().share())).isCloseTo(share, within(0.2));
        assertThat(mean.apply(Slopes::shiftOfMedians)).isCloseTo(shift, within(0.2));
    }

    /** Refits at powers of 0.5 and 2, which are far enough apart to measure the slopes. */
    private static Slopes slopes(
            Stock stock, Parameter family, Function<Double, UnaryOperator<Settings>> scaled, int seed) {
        List<AssessmentResult> fits = Stream.of(0.5, 1.0, 2.0)
                .map(power -> Assessment.of(stock.with(scaled.apply(power).apply(stock.settings())))
                        .seed(seed)
                        .targetEss(1000)
                        .run())
                .toList();
        List<Estimate> logs = fits.stream()
                .map(fit -> Estimate.of(
                        Arrays.stream(fit.referencePoints().area("all").fMsy().draws())
                                .map(Math::log)
                                .toArray()))
                .toList();
        double sd = spread(logs.get(1));
        double shift = (logs.get(2).median() - logs.get(0).median()) / sd / Math.log(4);
        double share = 2 * Math.log(spread(logs.get(0)) / spread(logs.get(2))) / Math.log(4);
        Effect effect = finding(fits.get(1), Judged.F_MSY).effects().stream()
                .filter(one -> one.family().equals(Optional.of(family)))
                .findFirst()
                .orElseThrow();
        return new Slopes(
                shift,
                share,
                effect.response(),
                Math.log(effect.stronger() / effect.weaker()) / sd / Math.log(1.25 / 0.8));
    }

    private static double spread(Estimate value) {
        return (value.quantile(0.84) - value.quantile(0.16)) / 2;
    }
}
