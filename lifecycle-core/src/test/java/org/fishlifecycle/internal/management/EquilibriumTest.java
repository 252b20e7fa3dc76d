package org.fishlifecycle.internal.management;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.math.RandomStream;
import org.fishlifecycle.internal.model.LifeCycleModel;
import org.fishlifecycle.internal.model.StockDesign;
import org.fishlifecycle.internal.parameter.ParameterValues;
import org.fishlifecycle.internal.population.Demography;
import org.fishlifecycle.internal.population.Projection;
import org.fishlifecycle.internal.population.Region;
import org.fishlifecycle.internal.population.YearNoise;
import org.fishlifecycle.prior.Parameter;
import org.fishlifecycle.stock.Span;
import org.fishlifecycle.stock.Stock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EquilibriumTest {

    private static Regime regime(Stock stock) {
        LifeCycleModel model = new LifeCycleModel(stock);
        return Regime.of(model.newDensity().realise(model.mode()));
    }

    private static Region region(Regime regime, int position) {
        return regime.demography().regions().get(position);
    }

    /** The plain projection's mean outcome in one reported area, over the second half of the years. */
    private static Outcome plain(Regime regime, int area, double fbar, List<YearNoise> noise) {
        Demography demography = regime.demography();
        Region region = region(regime, area);
        Vec start = StochasticCurves.start(regime);
        Vec recruits = Vec.constant(
                demography.nurseries,
                i -> start.get(demography.home[i] * demography.ages)
                        / demography.nurseriesOf(demography.home[i]).length);
        Projection projection = new Projection(
                demography,
                regime.productivity(),
                regime.moves(),
                start,
                Collections.nCopies(demography.lag, recruits));
        Vec fishing = regime.fishing(regime.varying(region, fbar));
        double ssb = 0;
        double catchWeight = 0;
        for (int y = 0; y < noise.size(); y++) {
            Projection.Year year = projection.live(fishing, noise.get(y));
            if (y >= noise.size() / 2) {
                ssb += region.total(year.ssb()::get);
                catchWeight += region.total(year.catchWeight()::get);
            }
            projection = year.next();
        }
        return new Outcome(fbar, 2 * ssb / noise.size(), 2 * catchWeight / noise.size());
    }

    @ParameterizedTest
    @MethodSource("org.fishlifecycle.internal.model.Variants#all")
    void lanesGiveWhatThePlainProjectionDoes(Stock stock) {
        Regime regime = regime(stock);
        List<YearNoise> noise = StochasticCurves.noise(regime, new RandomStream(1, "test", 0));
        List<List<Outcome>> curves = new StochasticCurves(regime.demography()).run(regime, noise);
        for (int area = 0; area < curves.size(); area++) {
            Outcome fast = curves.get(area).get(17);
            Outcome expected = plain(regime, area, fast.fbar(), noise);
            assertThat(fast.ssb()).isCloseTo(expected.ssb(), withinPercentage(1e-9));
            assertThat(fast.catchWeight()).isCloseTo(expected.catchWeight(), withinPercentage(1e-9));
        }
    }

    @ParameterizedTest
    @MethodSource("org.fishlifecycle.internal.model.Variants#all")
    void theFixedPointIsWhereANoiseFreeProjectionEnds(Stock stock) {
        Regime regime = regime(stock);
        ParameterValues silent = ParameterValues.of(
                Stream.of(Parameter.VAR_BH, Parameter.VAR_AGE0, Parameter.VAR_SURVIVAL, Parameter.RHO_BH)
                        .map(Parameter::whole)
                        .toList(),
                i -> 0);
        YearNoise none = YearNoise.draw(regime.demography(), silent, new RandomStream(1, "test", 0));
        Outcome expected = plain(regime, 0, 0.15, Collections.nCopies(1000, none));
        Outcome found = new FixedPoint(regime)
                .outcomes(regime.varying(region(regime, 0), 0.15))
                .get(0);
        assertThat(found.ssb()).isCloseTo(expected.ssb(), withinPercentage(1e-5));
        assertThat(found.catchWeight()).isCloseTo(expected.catchWeight(), withinPercentage(1e-5));
    }

    @Test
    void theGridGivesThePeakOfThePapersStepsOfOneHundredth() {
        Regime regime = regime(Stock.example());
        List<YearNoise> noise = StochasticCurves.noise(regime, new RandomStream(2, "test", 0));
        List<List<Outcome>> curves = new StochasticCurves(regime.demography()).run(regime, noise);
        for (int area : new int[] {0, 3}) {
            Function<DoubleStream, Outcome> best = trials -> trials.mapToObj(fbar -> plain(regime, area, fbar, noise))
                    .max(Comparator.comparingDouble(Outcome::catchWeight))
                    .orElseThrow();
            double coarse = best.apply(IntStream.rangeClosed(0, 200).mapToDouble(k -> k / 100.0))
                    .fbar();
            Outcome expected = best.apply(IntStream.rangeClosed(-25, 25).mapToDouble(k -> coarse + k * 0.0002));
            Outcome found = StochasticCurves.peak(curves.get(area));
            assertThat(found.fbar()).isCloseTo(expected.fbar(), withinPercentage(0.3));
            assertThat(found.ssb()).isCloseTo(expected.ssb(), withinPercentage(0.3));
            assertThat(found.catchWeight()).isCloseTo(expected.catchWeight(), withinPercentage(0.02));
        }
    }

    static Stream<Stock> stocksOfThreeAreas() {
        return Stream.of(
                Stock.example(),
                StockDesign.spatial(8, 6, 3, 5).simulate(1).stock(),
                StockDesign.spatial(8, 6, 3, 5).moving().simulate(1).stock(),
                StockDesign.areas(8, new Span(1, 6), 3).moving().simulate(2).stock());
    }

    @ParameterizedTest
    @MethodSource("stocksOfThreeAreas")
    void noNearbyVectorOfFBeatsTheJointPeak(Stock stock) {
        Regime regime = regime(stock);
        List<Outcome> joint = new DeterministicMsy(regime).joint(area -> true);
        RandomStream random = new RandomStream(1, "test", 0);
        for (int trial = 0; trial < 200; trial++) {
            double[] fbar = IntStream.range(0, 3)
                    .mapToDouble(
                            r -> Math.min(Regime.MAX_F, Math.abs(joint.get(r).fbar() + random.nextDouble(-0.01, 0.01))))
                    .toArray();
            assertThat(new FixedPoint(regime).catchWeight(fbar, region(regime, 3)))
                    .isLessThan(joint.get(3).catchWeight());
        }
    }

    @ParameterizedTest
    @MethodSource("org.fishlifecycle.internal.model.Variants#all")
    void aFixedPointDoesNotDependOnThoseFoundBefore(Stock stock) {
        Regime regime = regime(stock);
        FixedPoint used = new FixedPoint(regime);
        RandomStream random = new RandomStream(1, "test", 0);
        double[] fbar = new double[regime.demography().areas];
        double scale = regime.collapsedSsb();
        for (int trial = 0; trial < 200; trial++) {
            // Small steps, and leaps into collapse and out of it.
            int area = random.nextInt(fbar.length);
            fbar[area] = trial % 4 == 0 ? Math.pow(random.nextDouble(2), 3) : fbar[area] + random.nextDouble(0.01);
            double afresh = new FixedPoint(regime).outcomes(fbar).get(area).ssb();

            assertThat(used.outcomes(fbar).get(area).ssb()).isCloseTo(afresh, offset(1e-9 * afresh + 1e-4 * scale));
        }
    }
}
