package org.fishlifecycle.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.fishlifecycle.advice.ScenarioEffects.Measure;
import org.fishlifecycle.assessment.Assessment;
import org.fishlifecycle.assessment.Fits;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.internal.fit.FittedStock;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.lifecycle.ProcessNoise;
import org.fishlifecycle.internal.model.StockDesign;
import org.fishlifecycle.internal.population.Area;
import org.fishlifecycle.prior.Parameter;
import org.fishlifecycle.prior.Prior;
import org.fishlifecycle.result.AssessmentResult;
import org.fishlifecycle.stock.AdultIndex;
import org.fishlifecycle.stock.Biology;
import org.fishlifecycle.stock.CatchAtAge;
import org.fishlifecycle.stock.Span;
import org.fishlifecycle.stock.Stock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdviceTest {
    private final AssessmentResult plain = Fits.of(Fits.PLAIN);
    private final AssessmentResult spatial = Fits.of(Fits.SPATIAL);

    private static CatchOption last(Forecast forecast) {
        List<CatchOption> options = forecast.run().options();
        return options.get(options.size() - 1);
    }

    /** The first age is immature, so next year's SSB needs no new recruits and can be worked out by hand. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3})
    void theFirstYearsSsbIsThatOfTheSurvivors(int firstAge) {
        Stock stock = StockDesign.standard(10, new Span(firstAge, firstAge + 4))
                .simulate(1)
                .stock();
        FittedStock fit = FittedStock.of(
                Assessment.of(stock).chains(1).warmup(100).draws(1200).run());
        double expected = 0;
        for (int index = 0; index < fit.drawCount(); index++) {
            Area area = fit.draw(index).history().areas().get(0);
            Vec luck = ProcessNoise.lastSurvival(fit.draw(index));
            double phi = fit.draw(index).parameters().value(Parameter.PHI_SURVIVAL);
            double fresh = (1 - phi * phi) * fit.draw(index).parameters().value(Parameter.VAR_SURVIVAL);
            for (int age = firstAge; age <= stock.ages().last(); age++) {
                int cell = fit.model().demography().grid.cellOf(1960, age);
                Biology next = stock.biology(1960, Math.min(stock.ages().last(), age + 1));
                double mortality =
                        area.fishing().get(cell) + stock.biology(1960, age).naturalMortality();
                expected += area.numbers().get(cell)
                        * Math.exp(-mortality + fresh / 2)
                        * Math.pow(luck.get(Math.min(4, age + 1 - firstAge)), phi)
                        * next.maturity()
                        * next.weightKg()
                        / fit.drawCount();
            }
        }
        CatchOptions options = Forecast.of(fit)
                .fMsy("all", 0.2)
                .btrigger("all", 1)
                .withoutInterimYear()
                .run();
        assertThat(options.adviceYear()).isEqualTo(1961);
        assertThat(options.options().get(0).ssb("all").mean()).isCloseTo(expected, withinPercentage(1));
    }

    @Test
    void aRunOfPoorRecruitmentCarriesIntoTheForecast() {
        Stock stock = Fits.PLAIN.stock();
        // The last ten year classes are cut to a quarter, in the catch and the survey alike.
        ToDoubleBiFunction<Integer, Integer> cut =
                (year, age) -> year - age >= 1965 && (age < 6 || year > 1972) ? 0.25 : 1;
        AssessmentResult poor = Assessment.of(stock.toBuilder()
                        .catches(stock.catches().stream()
                                .map(row -> new CatchAtAge(
                                        row.year(),
                                        row.age(),
                                        row.area(),
                                        row.number() * cut.applyAsDouble(row.year(), row.age())))
                                .toList())
                        .indices(stock.indices().stream()
                                .map(row -> new AdultIndex(
                                        row.year(),
                                        row.fleet(),
                                        row.area(),
                                        row.ages(),
                                        row.value()
                                                * cut.applyAsDouble(
                                                        row.year(),
                                                        row.ages().orElseThrow().first()),
                                        0))
                                .toList())
                        .settings(stock.settings().withPrior(Parameter.STEEPNESS.whole(), Prior.fixed(0.99)))
                        .build())
                .chains(1)
                .draws(200)
                .run();
        CatchOption statusQuo = Forecast.of(poor)
                .fMsy("all", 0.2)
                .btrigger("all", 1)
                .run()
                .options()
                .get(2);
        // Recruitment on the curve would be over twice the recent level, and SSB would double by then.
        assertThat(statusQuo.nextSsb("all").median() / poor.ssb("all").in(1975).median())
                .isBetween(0.6, 1.5);
    }

    @Test
    void moreFishingGivesMoreCatchLessSsbAndMoreRisk() {
        double blim = plain.ssb("all").in(1975).median();
        List<CatchOption> options = Forecast.of(plain)
                .blim("all", blim)
                .addF(Map.of("all", 0.2))
                .addF(Map.of("all", 0.9))
                .run()
                .options();
        List<CatchOption> rising = List.of(options.get(3), options.get(4), options.get(5));
        assertThat(rising.get(0).catchWeight("all").quantile(1)).isZero();
        assertThat(rising)
                .extracting(option -> option.catchWeight("all").median())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(rising)
                .extracting(option -> -option.nextSsb("all").median())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(rising)
                .extracting(option -> option.risk("all").orElseThrow())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aGivenCatchIsTakenInEveryDrawOrCountedAsOutOfReach() {
        CatchOption byArea = last(Forecast.of(spatial).addCatch(Map.of("Area 2", 300.0)));
        assertThat(byArea.catchWeight("Area 2").draws()).containsOnly(new double[] {300}, within(1e-3));
        assertThat(byArea.fbar("Area 1").draws())
                .isEqualTo(Forecast.of(spatial)
                        .run()
                        .options()
                        .get(2)
                        .fbar("Area 1")
                        .draws());
        assertThat(last(Forecast.of(spatial).addCatch(Map.of("all", 900.0)))
                        .catchWeight("all")
                        .median())
                .isCloseTo(900, within(1e-3));
        assertThat(last(Forecast.of(spatial).addCatch(Map.of("all", 1e9))).drawsOutOfReach())
                .isEqualTo(FittedStock.of(spatial).drawCount());
    }

    @Test
    void theAdviceRuleLowersFBelowTheTriggerAndStopsItBelowBlim() {
        Forecast forecast = Forecast.of(plain).fMsy("all", 0.3);
        Function<Forecast, CatchOption> rule = given -> given.run().options().get(1);
        double ssb = rule.apply(forecast).ssb("all").median();
        assertThat(rule.apply(forecast.btrigger("all", ssb / 2)).fbar("all").median())
                .isEqualTo(0.3);
        assertThat(rule.apply(forecast.btrigger("all", ssb * 3)).fbar("all").median())
                .isCloseTo(0.1, within(1e-12));
        assertThat(rule.apply(forecast.blim("all", ssb * 50)).catchWeight("all").median())
                .isZero();
        double reachable =
                last(forecast.addF(Map.of("all", 0.05))).nextSsb("all").median();
        assertThat(rule.apply(forecast.blim("all", reachable)).fbar("all").median())
                .isCloseTo(0.05, within(1e-6));
    }

    @Test
    void aLargerInterimCatchLeavesLessToAdviseOn() {
        DoubleUnaryOperator advice = tonnes -> Forecast.of(plain)
                .interimCatch("all", tonnes)
                .run()
                .options()
                .get(0)
                .catchWeight("all")
                .median();
        assertThat(advice.applyAsDouble(3000)).isLessThan(advice.applyAsDouble(500));
    }

    @Test
    void noChangeHasNoEffect() {
        ScenarioEffects effects = Scenario.of(spatial)
                .surface("Nursery 1", 2)
                .surface("Nursery 1", 0.5)
                .run();
        assertThat(effects.percentChange("all", Measure.MSY).draws()).containsOnly(0);
    }

    @Test
    void habitatLossFallsMostOnItsOwnAreaAndAClosureEndsItsCatch() {
        ScenarioEffects halved = Scenario.of(spatial).surface("Nursery 2", 0.5).run();
        assertThat(halved.percentChange("Area 2", Measure.SSB).median()).isBetween(-50.5, -25.0);
        assertThat(halved.percentChange("Area 1", Measure.SSB).median()).isBetween(-5.0, 0.0);
        assertThat(Scenario.of(spatial)
                        .quality("Nursery 2", 0.5)
                        .run()
                        .percentChange("Area 2", Measure.SSB)
                        .quantile(1))
                .isLessThan(-50);
        assertThat(Scenario.of(spatial)
                        .surface("Nursery 2", 0)
                        .run()
                        .changed("Area 2", Measure.MSY)
                        .quantile(1))
                .isZero();
        ScenarioEffects closed = Scenario.of(spatial).close("Area 1").run();
        assertThat(closed.changed("Area 1", Measure.CATCH).quantile(1)).isZero();
        assertThat(closed.percentChange("Area 2", Measure.CATCH).quantile(0)).isPositive();
    }

    @Test
    void wrongNamesAndValuesAreRefusedWithARemedy() {
        assertThatThrownBy(() -> Scenario.of(spatial).close("Aera 1"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Area 1");
        assertThatThrownBy(() -> Scenario.of(plain).surface("Seine", 0.5)).hasMessageContaining("no nursery");
        assertThatThrownBy(() -> Forecast.of(spatial).addF(Map.of("all", -0.1))).hasMessageContaining("out of range");
        assertThatThrownBy(() -> Forecast.of(spatial).addF(Map.of("all", 0.1, "Area 1", 0.2)))
                .hasMessageContaining("both");
    }
}
