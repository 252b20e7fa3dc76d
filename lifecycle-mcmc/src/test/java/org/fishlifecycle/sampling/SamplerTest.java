package org.fishlifecycle.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fishlifecycle.SharedData;
import org.fishlifecycle.density.LogDensity;
import org.fishlifecycle.diagnostics.Diagnostics;
import org.fishlifecycle.progress.TimeLimitException;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tech.tablesaw.api.Table;

class SamplerTest {

    static Stream<Named<Sampler>> samplers() {
        return Stream.of(Named.of("NUTS", Sampler.nuts()), Named.of("Gibbs", Sampler.gibbs()));
    }

    /** A density as a user would write it: no gradient. */
    private record Plain(int dimension, ToDoubleFunction<double[]> value, UnaryOperator<double[]> reported)
            implements LogDensity {
        @Override
        public double logDensity(double[] position) {
            return value.applyAsDouble(position);
        }

        @Override
        public double[] report(double[] position) {
            return reported.apply(position.clone());
        }
    }

    private static LogDensity normal() {
        return new Plain(2, x -> -0.5 * (x[0] * x[0] + Math.pow((x[1] - 300) / 50, 2)), x -> x);
    }

    private static Table table(String name) {
        return Table.read().csv(SharedData.path("mcmc/" + name).toFile());
    }

    private static void assertMatches(Draws draws, Table reference) {
        assertThat(draws.diagnostics().converged())
                .as("%s", draws.diagnostics())
                .isTrue();
        for (int i = 0; i < reference.rowCount(); i++) {
            double error = Math.hypot(
                    draws.chains(i).mcseMean(),
                    reference.doubleColumn("stored_mcse_mean").getDouble(i));
            assertThat(draws.estimate(i).mean())
                    .isCloseTo(reference.doubleColumn("stored_mean").getDouble(i), within(4 * error));
            assertThat(draws.estimate(i).sd())
                    .isCloseTo(reference.doubleColumn("draws_sd").getDouble(i), withinPercentage(8));
        }
    }

    @ParameterizedTest
    @MethodSource("samplers")
    void eightSchoolsMatchesItsReference(Sampler sampler) {
        Table data = table("eight_schools/data.csv");
        double[] y = data.numberColumn("y").asDoubleArray();
        double[] sigma = data.numberColumn("sigma").asDoubleArray();
        ToDoubleFunction<double[]> density = x -> {
            double tau = Math.exp(x[9]);
            double sum = x[9] - Math.log1p(tau * tau / 25) - x[8] * x[8] / 50;
            for (int j = 0; j < 8; j++) {
                sum -= 0.5 * (x[j] * x[j] + Math.pow((y[j] - x[8] - tau * x[j]) / sigma[j], 2));
            }
            return sum;
        };
        UnaryOperator<double[]> natural = x -> IntStream.range(0, 10)
                .mapToDouble(j -> j < 8 ? x[8] + Math.exp(x[9]) * x[j] : j == 8 ? x[8] : Math.exp(x[9]))
                .toArray();
        assertMatches(
                sampler.targetEss(4000).sample(() -> new Plain(10, density, natural)),
                table("eight_schools/reference_posterior.csv"));
    }

    @ParameterizedTest
    @MethodSource("samplers")
    void kilpisjarviMatchesItsReferenceDespiteItsRidge(Sampler sampler) {
        Table data = table("kilpisjarvi/data.csv");
        double[] year = data.numberColumn("x").asDoubleArray();
        double[] y = data.numberColumn("y").asDoubleArray();
        ToDoubleFunction<double[]> density = x -> {
            double squares = 0;
            for (int i = 0; i < y.length; i++) {
                squares += Math.pow(y[i] - x[0] - x[1] * year[i], 2);
            }
            return (1 - y.length) * x[2]
                    - 0.5
                            * (squares * Math.exp(-2 * x[2])
                                    + Math.pow((x[0] - 9.3129) / 100, 2)
                                    + Math.pow(30 * x[1], 2));
        };
        Draws draws = sampler.targetEss(1000)
                .sample(() -> new Plain(3, density, x -> new double[] {x[0], x[1], Math.exp(x[2])}));
        assertMatches(draws, table("kilpisjarvi/reference_posterior.csv"));
    }

    @ParameterizedTest
    @MethodSource("samplers")
    void aNormalOfUnevenScalesIsRecovered(Sampler sampler) {
        Draws draws = sampler.targetEss(3000).sample(SamplerTest::normal);
        assertThat(draws.diagnostics().minEssBulk()).isGreaterThanOrEqualTo(3000);
        assertThat(draws.estimate(1).mean())
                .isCloseTo(300, within(4 * draws.chains(1).mcseMean()));
        assertThat(draws.estimate(0).quantile(0.975)).isCloseTo(1.96, within(0.15));
    }

    @ParameterizedTest
    @MethodSource("samplers")
    void aSeedGivesTheSameDrawsOnAnyNumberOfThreads(Sampler sampler) {
        double[] one = sampler.seed(7)
                .threads(1)
                .sample(SamplerTest::normal)
                .estimate(0)
                .draws();
        assertThat(sampler.seed(7)
                        .threads(3)
                        .sample(SamplerTest::normal)
                        .estimate(0)
                        .draws())
                .isEqualTo(one);
        assertThat(sampler.seed(8)
                        .threads(3)
                        .sample(SamplerTest::normal)
                        .estimate(0)
                        .draws())
                .isNotEqualTo(one);
    }

    @Test
    void aFunnelIsReportedAsNotConverged() {
        ToDoubleFunction<double[]> funnel = x -> -x[0] * x[0] / 50
                - 2 * x[0]
                - 0.5 * Math.exp(-x[0]) * (x[1] * x[1] + x[2] * x[2] + x[3] * x[3] + x[4] * x[4]);
        Diagnostics diagnostics = Sampler.nuts()
                .draws(300)
                .sample(() -> new Plain(5, funnel, x -> x))
                .diagnostics();
        assertThat(diagnostics.converged()).isFalse();
        assertThat(diagnostics.toString()).contains("x[1]");
    }

    @Test
    void anInterruptStopsTheRun() {
        Sampler endless = Sampler.nuts()
                .draws(50_000_000)
                .onProgress(progress -> Thread.currentThread().interrupt());
        assertThatThrownBy(() -> endless.sample(SamplerTest::normal)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void failuresOfTheDensityAreExplained() {
        assertThatThrownBy(() -> Sampler.gibbs().sample(() -> new Plain(1, x -> Double.NaN, x -> x)))
                .hasMessageContaining("not finite");
        assertThatThrownBy(() -> Sampler.nuts().maxTime(Duration.ofNanos(1)).sample(SamplerTest::normal))
                .isInstanceOf(TimeLimitException.class);
    }
}
