package org.fishlifecycle.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fishlifecycle.assessment.Fits;
import org.fishlifecycle.harvest.HarvestRule;
import org.fishlifecycle.harvest.HarvestRule.Quotas;
import org.fishlifecycle.harvest.RulePerformance;
import org.fishlifecycle.harvest.RulePerformance.Outcome;
import org.fishlifecycle.harvest.RulePerformance.Period;
import org.fishlifecycle.internal.ices.SolvedPoints;
import org.fishlifecycle.refpoint.IcesPoints;
import org.fishlifecycle.refpoint.ReferencePoints.CurvePoint;
import org.fishlifecycle.result.AssessmentResult;
import org.fishlifecycle.stock.ModelKind;
import org.fishlifecycle.stock.Span;
import org.fishlifecycle.stock.StockRecruit;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class EvaluationTest {
    private final AssessmentResult plain = Fits.of(Fits.PLAIN);
    private final AssessmentResult spatial = Fits.of(Fits.SPATIAL);

    private record Seen(double ssb, double lastQuota) implements HarvestRule.Perceived {
        @Override
        public String area() {
            return "all";
        }

        @Override
        public int year() {
            return 2000;
        }

        @Override
        public double catchAt(double fbar) {
            return 1000 * fbar;
        }
    }

    private static Evaluation exact(AssessmentResult result) {
        Evaluation evaluation =
                Evaluation.of(result).fittedCurve().assessmentError(0, 0).implementationError(0);
        for (String area : result.areas()) {
            evaluation = evaluation.blim(
                    area, result.ssb(area).in(result.stock().years().last()).median());
        }
        return evaluation;
    }

    @Test
    void theRuleLowersFBelowItsTriggerWhereTheLimitOnChangeLapses() {
        HarvestRule rule = HarvestRule.of(0.3, 500).limitingChange(0.2, 500);
        assertThat(Stream.of(
                                new Seen(600, 290),
                                new Seen(600, 100),
                                new Seen(600, 500),
                                new Seen(250, 500),
                                new Seen(600, 0))
                        .map(rule::quota))
                .containsExactly(300.0, 120.0, 400.0, 150.0, 300.0);
    }

    @Test
    void withNoErrorAConstantFGivesTheStochasticEquilibrium() {
        for (AssessmentResult result : List.of(plain, spatial)) {
            CurvePoint point = result.referencePoints().curve("all").get(20);
            Outcome outcome = exact(result)
                    .years(200)
                    .add("Constant", Quotas.BY_AREA, HarvestRule.of(point.fbar(), 0))
                    .run()
                    .outcome("Constant", "all", Period.LONG);
            assertThat(outcome.fbar().median()).isCloseTo(point.fbar(), within(1e-5));
            assertThat(outcome.catchWeight().median())
                    .isCloseTo(point.catchWeight().median(), withinPercentage(3));
            assertThat(outcome.ssb().median()).isCloseTo(point.ssb().median(), withinPercentage(3));
        }
    }

    /** The two engines share only their curves: this one lives year by year, and the other in lanes. */
    @Test
    void withTheMixOfCurvesItGivesTheLongRunOfTheIcesPoints() {
        Span years = new Span(1960, 1975);
        List<StockRecruit> stick = List.of(StockRecruit.HOCKEY_STICK);
        IcesPoints points = IcesAnalysis.of(plain)
                .curves(stick)
                .recruitmentYears(years)
                .adviceError(0, 0)
                .run();
        Table lived = exact(plain)
                .curves(stick)
                .recruitmentYears(years)
                .add("F", Quotas.ONE, HarvestRule.of(0.2, 0))
                .run()
                .yearTable();
        assertThat(lived.doubleColumn("ssb").inRange(20, 30).mean())
                .isCloseTo(SolvedPoints.of(points).area("all").ssb().median().at(0.2), withinPercentage(3));
    }

    /** The mean of |e1 − e2| for two small normal errors is 2 sd / √π. */
    @Test
    void aFixedQuotaIsTakenAndVariesOnlyByItsError() {
        Evaluation fixed = exact(plain).replicates(200).add("Fixed", Quotas.ONE, stock -> 100);
        Outcome outcome = fixed.run().outcome("Fixed", "all", Period.ALL);
        assertThat(outcome.catchWeight().quantile(0)).isCloseTo(100, within(1e-3));
        assertThat(outcome.variability().quantile(1)).isCloseTo(0, within(1e-5));
        Outcome rough = fixed.implementationError(0.1).run().outcome("Fixed", "all", Period.ALL);
        assertThat(rough.catchWeight().mean()).isCloseTo(100, within(0.5));
        assertThat(rough.variability().mean()).isCloseTo(0.2 / Math.sqrt(Math.PI), withinPercentage(4));
    }

    @Test
    void theAssessmentErrorHasItsStationarySpread() {
        Table year = exact(plain)
                .assessmentError(0.3, 0.6)
                .years(2)
                .add("F", Quotas.ONE, HarvestRule.of(0.02, 0))
                .run()
                .yearTable();
        double spread = Math.log(year.doubleColumn("fbar_high").get(1)
                        / year.doubleColumn("fbar_low").get(1))
                / 3.92;
        assertThat(spread).isCloseTo(0.3 / 0.8, withinPercentage(8));
    }

    @Test
    void oneQuotaKeepsTheAreasRecentProportionsAndTheRisksAreInOrder() {
        RulePerformance tested = exact(spatial)
                .replicates(200)
                .add("One", Quotas.ONE, HarvestRule.of(0.35, 0))
                .run();
        ToDoubleFunction<String> future =
                area -> tested.outcome("One", area, Period.ALL).fbar().median();
        ToDoubleFunction<String> recent = area -> IntStream.rangeClosed(1962, 1964)
                .mapToDouble(year -> spatial.fbar(area).in(year).median())
                .sum();
        assertThat(future.applyAsDouble("Area 1") / future.applyAsDouble("Area 2"))
                .isCloseTo(recent.applyAsDouble("Area 1") / recent.applyAsDouble("Area 2"), withinPercentage(5));
        Outcome outcome = tested.outcome("One", "all", Period.ALL);
        assertThat(List.of(0.01, outcome.risk1(), outcome.risk3(), outcome.risk2()))
                .isSorted()
                .doesNotHaveDuplicates();
        Table years = tested.yearTable();
        assertThat(years.where(years.stringColumn("area").isEqualTo("all"))
                        .doubleColumn("risk")
                        .max())
                .isEqualTo(outcome.risk3());
    }

    @Test
    void aQuotaOutOfReachIsSaidAndOneThatIsNoNumberIsRefused() {
        Evaluation few = exact(plain).replicates(5);
        assertThat(few.add("Greedy", Quotas.ONE, stock -> 1e9).run().notes())
                .anyMatch(note -> note.contains("in 100% of years"));
        assertThatThrownBy(few.add("Broken", Quotas.ONE, stock -> Double.NaN)::run)
                .hasMessageContaining("Broken");
        assertThatThrownBy(few::run).hasMessageContaining("no rule");
    }

    /** The fishery closes for two years and opens again, which the refits must take in their stride. */
    @Test
    void refitsFollowTheTrueStockThroughAClosure() {
        RulePerformance tested = exact(plain)
                .refit(plain.stock().settings().withModel(ModelKind.STANDARD_1))
                .years(5)
                .replicates(8)
                .add("Pause", Quotas.ONE, stock -> stock.year() < 1979 ? 0 : stock.catchAt(0.3))
                .run();
        assertThat(tested.notes()).noneMatch(note -> note.contains("failed"));
        Table years = tested.yearTable();
        for (int row = 0; row < years.rowCount(); row++) {
            assertThat(Math.log(years.doubleColumn("perceived_ssb").get(row)
                            / years.doubleColumn("ssb").get(row)))
                    .isCloseTo(0, within(0.5));
        }
        assertThat(years.doubleColumn("catch").get(1)).isZero();
    }
}
