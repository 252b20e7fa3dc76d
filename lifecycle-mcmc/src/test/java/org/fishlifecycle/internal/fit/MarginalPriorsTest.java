package org.fishlifecycle.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fishlifecycle.MadeUpStocks;
import org.fishlifecycle.estimate.Estimate;
import org.fishlifecycle.internal.model.LifeCycleModel;
import org.fishlifecycle.prior.Parameter;
import org.fishlifecycle.prior.ParameterName;
import org.fishlifecycle.prior.Prior;
import org.fishlifecycle.stock.ModelKind;
import org.fishlifecycle.stock.Settings;
import org.fishlifecycle.stock.Stock;
import org.junit.jupiter.api.Test;

class MarginalPriorsTest {
    private static final int DRAWS = 40_000;

    private final Random random = new Random(1);

    private static MarginalPriors priors(Settings settings) {
        Stock stock = MadeUpStocks.small().with(settings.withModel(ModelKind.ARCHAMBAULT2016));
        return new MarginalPriors(new LifeCycleModel(stock).priors());
    }

    /** Simulates the paper's hierarchy by rejection. */
    private double positive(double mean, double sd) {
        while (true) {
            double value = mean + sd * random.nextGaussian();
            if (value > 0) {
                return value;
            }
        }
    }

    private static double between(DoubleUnaryOperator density, double from, double to) {
        return IntStream.range(0, 400)
                        .mapToDouble(i -> density.applyAsDouble(from + (to - from) * (i + 0.5) / 400))
                        .sum()
                * (to - from)
                / 400;
    }

    @Test
    void alphaMatchesASimulationOfItsHierarchy() {
        Estimate simulated = Estimate.of(DoubleStream.generate(() ->
                        Math.exp(-positive(3 + Math.sqrt(0.1) * random.nextGaussian(), 2.5 * random.nextDouble())))
                .limit(DRAWS)
                .toArray());
        DoubleUnaryOperator density = priors(Settings.defaults()).density(Parameter.ALPHA.of("Nursery 3"));
        assertThat(between(density, simulated.quantile(0.2), simulated.median()))
                .isCloseTo(0.3, within(0.01));
        assertThat(between(density, simulated.median(), 1)).isCloseTo(0.5, within(0.01));
        assertThat(density.applyAsDouble(1.1)).isZero();
    }

    @Test
    void capacityWithFixedHyperparametersIsAHalfNormal() {
        Settings settings = Settings.defaults()
                .withPrior(Parameter.MU_K.whole(), Prior.fixed(0))
                .withPrior(Parameter.SD_K.whole(), Prior.fixed(50));
        assertThat(between(priors(settings).density(Parameter.K.of("Nursery 3")), 0, 50))
                .isCloseTo(0.682689, within(1e-5));
    }

    @Test
    void aUsersPriorTakesThePlaceOfTheHierarchy() {
        ParameterName own = Parameter.K.of("Nursery 3");
        MarginalPriors priors = priors(Settings.defaults().withPrior(own, Prior.uniform(10, 30)));
        assertThat(priors.density(own).applyAsDouble(12)).isCloseTo(0.05, within(1e-12));
        assertThat(priors.describe(own)).isEqualTo("uniform, 10.0 to 30.0");
        assertThat(priors.describe(Parameter.K.of(MadeUpStocks.FORMULA))).isEqualTo("hierarchical");
        assertThat(priors.conflict(own, 12)).isEmpty();
        assertThat(priors.conflict(own, 10.1)).hasValue(20);
    }
}
