package org.fishlifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.fishlifecycle.estimate.Estimate;
import org.fishlifecycle.internal.chart.Axis;
import org.fishlifecycle.internal.chart.Chart;
import org.fishlifecycle.internal.chart.Ink;
import org.fishlifecycle.internal.fit.FittedStock;
import org.fishlifecycle.internal.fit.Fitting;
import org.fishlifecycle.internal.lifecycle.Priors;
import org.fishlifecycle.internal.lifecycle.RoughNumbers;
import org.fishlifecycle.internal.math.RandomStream;
import org.fishlifecycle.internal.math.Workers;
import org.fishlifecycle.internal.model.LifeCycleModel;
import org.fishlifecycle.internal.model.Simulated;
import org.fishlifecycle.internal.model.StockDesign;
import org.fishlifecycle.internal.page.Figure;
import org.fishlifecycle.internal.page.Page;
import org.fishlifecycle.internal.population.Demography;
import org.fishlifecycle.internal.population.Quantity;
import org.fishlifecycle.internal.run.Execution;
import org.fishlifecycle.internal.run.RunPlan;
import org.fishlifecycle.internal.run.SamplingMethod;
import org.fishlifecycle.prior.Parameter;
import org.fishlifecycle.prior.Prior;
import org.fishlifecycle.stock.CatchAtAge;
import org.fishlifecycle.stock.ModelOption;
import org.fishlifecycle.stock.Settings;
import org.fishlifecycle.stock.Span;
import org.fishlifecycle.stock.Stock;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Simulation-based calibration (Talts et al. 2018). Parameters are drawn from their priors, data from the model, and
 * the posterior is sampled. If all of that is right, the rank of each true value among its draws is uniform.
 */
@Tag("long")
class CalibrationTest {
    private static final int RANKS = 50;
    private static final int THIN = 3;
    private static final int BINS = 10;
    private static final double FIRST_NUMBERS_SD = 0.5;

    /** The paper's priors with both their funnels, but kept to stocks that are fished, can be surveyed, and vary in recruitment. */
    private static final UnaryOperator<Settings> PRIORS = settings -> settings.withFirstNumbersSd(FIRST_NUMBERS_SD)
            .withPrior(Parameter.FIRST_LOG_EFFORT.whole(), Prior.normal(Math.log(0.5), 0.2))
            .withPrior(Parameter.A50.whole(), Prior.gamma(2, 0.1))
            .withPrior(Parameter.CV_F.whole(), Prior.uniform(0, 0.5))
            .withPrior(Parameter.SD_EFFORT.whole(), Prior.uniform(0.01, 0.25))
            .withPrior(Parameter.VAR_BH.whole(), Prior.logUniform(0.1, 0.6))
            .withPrior(Parameter.VAR_AGE0.whole(), Prior.logUniform(Math.exp(-10), 0.3))
            .withPrior(Parameter.VAR_CATCH.whole(), Prior.logUniform(Math.exp(-10), 0.2))
            .withPrior(Parameter.VAR_JUVENILE_INDEX.whole(), Prior.logUniform(0.2, 1))
            .withPrior(Parameter.VAR_ADULT_INDEX.whole(), Prior.logUniform(0.1, 1))
            .withPrior(Parameter.Q.whole(), Prior.logUniform(1e-4, 1e-2));

    private static final StockDesign DESIGN = StockDesign.spatial(10, 6, 2, 3).with(PRIORS);

    @Test
    void noRanksDepartFromUniform() throws IOException {
        new Design(DESIGN, 1000, "calibration").check();
    }

    /** From twenty years on, the nurseries' curves are sampled in other coordinates. */
    @Test
    void noneDepartOverTwentyYears() throws IOException {
        new Design(StockDesign.spatial(20, 4, 2, 3).with(PRIORS), 400, "calibration-long").check();
    }

    @Test
    void noneDepartWithMovementTagsAndCorrelatedNurseries() throws IOException {
        StockDesign moving = DESIGN.moving()
                .with(settings -> settings.withOption(ModelOption.TAG_OVERDISPERSION, true)
                        .withOption(ModelOption.CORRELATED_NURSERIES, true)
                        .withPrior(Parameter.RHO_BH.whole(), Prior.uniform(0, 0.8)));
        new Design(moving, 400, "calibration-moving").check();
    }

    /** The model's own prior for catchability is centred on the indices, so this one has its width and a fixed centre. */
    @Test
    void noneDepartUnderTheStandardModel() throws IOException {
        StockDesign standard = StockDesign.standard(12, new Span(1, 5))
                .with(settings -> settings.withPrior(Parameter.Q.whole(), Prior.logNormal(0.002, 4)));
        new Design(standard, 300, "calibration-standard", CalibrationTest::isCaughtThroughout).check();
    }

    /** The standard priors are wide enough to fish a year class down to nothing, which leaves no stock to assess. */
    private static boolean isCaughtThroughout(Stock stock) {
        DoubleSummaryStatistics caught =
                stock.catches().stream().mapToDouble(CatchAtAge::number).summaryStatistics();
        return caught.getMin() > 1e-4 * caught.getMax();
    }

    private static final class Design {
        private final StockDesign design;
        private final int count;
        private final String name;
        private final Predicate<Stock> kept;
        private final LifeCycleModel template;
        private final RoughNumbers rough;

        Design(StockDesign design, int count, String name) {
            this(design, count, name, stock -> true);
        }

        /** Choosing stocks by their data leaves the ranks uniform, as choosing them by their truth would not. */
        Design(StockDesign design, int count, String name, Predicate<Stock> kept) {
            this.kept = kept;
            this.design = design;
            this.count = count;
            this.name = name;
            template = new LifeCycleModel(design.template());
            rough = template.priors().rough();
        }

        void check() throws IOException {
            List<Map<String, Integer>> replicates;
            try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
                replicates = workers.map(count, this::ranks);
            }
            Map<String, long[]> counts = new LinkedHashMap<>();
            replicates.forEach(ranks -> ranks.forEach(
                    (name, rank) -> counts.computeIfAbsent(name, key -> new long[BINS])[rank * BINS / RANKS]++));
            double[] uniform = DoubleStream.generate(() -> 1).limit(BINS).toArray();
            Map<String, Double> pValues = new LinkedHashMap<>();
            counts.forEach((name, bins) -> pValues.put(name, new ChiSquareTest().chiSquareTest(uniform, bins)));
            plot(counts, pValues);
            assertThat(pValues)
                    .allSatisfy((name, pValue) -> assertThat(pValue).as(name).isGreaterThan(0.05 / counts.size()));
        }

        private Map<String, Integer> ranks(int replicate) {
            RandomStream random = new RandomStream(1, "calibration", replicate);
            Simulated simulated = Stream.generate(
                            () -> Simulated.by(new PriorDraws(template).simulator(random), random))
                    .filter(drawn -> kept.test(drawn.stock()))
                    .findFirst()
                    .orElseThrow();
            // The template's numbers centre the prior of the first year, which must not follow the data here.
            LifeCycleModel model = new LifeCycleModel(new Priors(new Demography(simulated.stock()), rough));
            RunPlan plan = RunPlan.defaults(SamplingMethod.NUTS)
                    .withSeed(replicate)
                    .withChains(1)
                    .withDraws(THIN * (RANKS - 1));
            FittedStock fit = Fitting.sample(model, plan, Execution.defaults().withThreads(1));
            Map<String, Integer> ranks = new LinkedHashMap<>();
            fit.parameters()
                    .forEach(name -> ranks.put(
                            name.toString(), rank(simulated.truth().parameters().value(name), fit.parameter(name))));
            int last = design.years() - 1;
            for (Quantity quantity : List.of(Quantity.SSB, Quantity.FBAR, Quantity.RECRUITMENT)) {
                for (int r = 0; r < design.areas(); r++) {
                    Estimate draws = fit.series(quantity, fit.areas().get(r)).in(StockDesign.FIRST_YEAR + last);
                    ranks.put(
                            "last " + quantity.key() + ", " + fit.areas().get(r),
                            rank(simulated.truth().series(quantity)[r][last], draws));
                }
            }
            return ranks;
        }

        private static int rank(double truth, Estimate estimate) {
            double[] draws = estimate.draws();
            return (int) IntStream.range(0, RANKS - 1)
                    .filter(k -> draws[THIN * k] < truth)
                    .count();
        }

        /** Writes the rank plots to the build folder. */
        private void plot(Map<String, long[]> counts, Map<String, Double> pValues) throws IOException {
            double expected = count / (double) BINS;
            double reach = 2.576 * Math.sqrt(expected * (1 - 1.0 / BINS));
            List<Chart> charts = new ArrayList<>();
            counts.forEach((name, bins) -> {
                Chart chart = new Chart(
                                name + String.format(Locale.ROOT, " (p %.3f)", pValues.get(name)),
                                Axis.linear("Rank"),
                                Axis.fromZero("Count").including(1.7 * expected))
                        .box(0, expected - reach, RANKS, expected + reach, Ink.GREY.faint());
                double width = RANKS / (double) BINS;
                for (int bin = 0; bin < BINS; bin++) {
                    chart.box(width * bin + 0.5, 0, width * (bin + 1) - 0.5, bins[bin], Ink.BLUE.opacity(0.7));
                }
                charts.add(chart);
            });
            Page page = new Page("Calibration", count + " simulated stocks")
                    .figure(Figure.of("Ranks of the true values. Grey: where 99% of uniform counts fall.", charts)
                            .columns(4)
                            .height(150));
            Path target = Files.createDirectories(SharedData.root().resolve("lifecycle-examples/target"));
            Files.writeString(target.resolve(this.name + ".html"), page.html());
        }
    }
}
