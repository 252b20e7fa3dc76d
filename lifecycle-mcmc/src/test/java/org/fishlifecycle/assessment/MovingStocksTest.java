package org.fishlifecycle.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fishlifecycle.SharedData;
import org.fishlifecycle.estimate.Estimate;
import org.fishlifecycle.internal.fit.FittedStock;
import org.fishlifecycle.internal.math.RandomStream;
import org.fishlifecycle.internal.math.Workers;
import org.fishlifecycle.internal.model.LifeCycleModel;
import org.fishlifecycle.internal.model.Simulated;
import org.fishlifecycle.internal.model.StockDesign;
import org.fishlifecycle.internal.population.Quantity;
import org.fishlifecycle.internal.population.Simulator;
import org.fishlifecycle.prior.Parameter;
import org.fishlifecycle.result.AssessmentResult;
import org.fishlifecycle.stock.Algorithm;
import org.fishlifecycle.stock.Span;
import org.fishlifecycle.stock.Stock;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole fits of simulated stocks whose adults move. */
@Tag("long")
class MovingStocksTest {
    /** The shares of the true values that lie in their 95% intervals. */
    private record Coverage(double ssb, double fbar, double movement) {}

    /** A stock's rates of movement err together, so over 20 replicates their coverage is known only to 3 points. */
    @ParameterizedTest
    @CsvSource({"channel-moving-simulated, 20", "areas-simulated, 60"})
    void intervalsCoverTheTruth(String design, int replicates) {
        LifeCycleModel template = new LifeCycleModel(Stock.read(SharedData.path(design)));
        Simulator simulator = Simulator.like(template.newDensity().realise(template.mode()));
        List<Coverage> all;
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            all = workers.map(replicates, k -> coverage(Simulated.by(simulator, new RandomStream(1, "coverage", k))));
        }
        double[] means = Stream.<ToDoubleFunction<Coverage>>of(Coverage::ssb, Coverage::fbar, Coverage::movement)
                .mapToDouble(part -> all.stream().mapToDouble(part).average().orElseThrow())
                .toArray();
        System.out.println("Coverage of SSB, Fbar and movement in " + design + ": " + Arrays.toString(means));
        assertThat(DoubleStream.of(means)).allSatisfy(mean -> assertThat(mean).isBetween(0.90, 0.99));
    }

    private static Coverage coverage(Simulated simulated) {
        AssessmentResult result =
                Assessment.of(simulated.stock()).chains(1).draws(400).threads(1).run();
        double movement = result.parameters().stream()
                .filter(name -> name.parameter() == Parameter.MOVE)
                .mapToInt(name -> result.parameter(name)
                                .interval(0.95)
                                .contains(simulated.truth().parameters().value(name))
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
        return new Coverage(
                byArea(result, simulated, Quantity.SSB), byArea(result, simulated, Quantity.FBAR), movement);
    }

    private static double byArea(AssessmentResult result, Simulated simulated, Quantity quantity) {
        double[][] truth = simulated.truth().series(quantity);
        Span years = result.stock().years();
        return IntStream.range(0, result.stock().areas().size())
                .flatMap(r -> IntStream.range(0, years.size())
                        .map(y -> FittedStock.of(result)
                                        .series(quantity, result.areas().get(r))
                                        .in(years.first() + y)
                                        .interval(0.95)
                                        .contains(truth[r][y])
                                ? 1
                                : 0))
                .average()
                .orElseThrow();
    }

    @Test
    void gibbsAgreesWithNuts() {
        Stock stock = StockDesign.spatial(10, 6, 2, 3).moving().simulate(1).stock();
        AssessmentResult nuts = Assessment.of(stock).targetEss(800).run();
        AssessmentResult gibbs = Assessment.of(stock)
                .sampler(Algorithm.GIBBS)
                .chains(2)
                .draws(4000)
                .run();

        assertThat(nuts.diagnostics().converged()).as("%s", nuts.diagnostics()).isTrue();
        nuts.parameters().forEach(name -> assertAgree(name.toString(), gibbs.parameter(name), nuts.parameter(name)));
        for (String area : nuts.areas()) {
            for (int year = stock.years().first(); year <= stock.years().last(); year++) {
                assertAgree("SSB", gibbs.ssb(area).in(year), nuts.ssb(area).in(year));
                assertAgree("Fbar", gibbs.fbar(area).in(year), nuts.fbar(area).in(year));
            }
        }
    }

    private static void assertAgree(String name, Estimate found, Estimate expected) {
        assertThat(found.median()).as(name).isCloseTo(expected.median(), within(0.5 * expected.sd()));
    }
}
