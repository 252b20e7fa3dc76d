package org.fishlifecycle.internal.parameter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.prior.Parameter;
import org.fishlifecycle.prior.Prior;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PriorShapeTest {
    static List<Prior> priors() {
        return List.of(
                Prior.normal(0.5, 0.4),
                Prior.logNormal(0.6, 0.8),
                Prior.gamma(0.7, 0.5),
                Prior.uniform(0.3, 0.9),
                Prior.logUniform(0.25, 0.95),
                Prior.beta(0.75, 0.12, 0.2, 1));
    }

    @ParameterizedTest
    @MethodSource("priors")
    void isTheDensityThatTheModelUses(Prior prior) {
        PriorShape shape = PriorShape.of(Parameter.STEEPNESS, prior);
        double logRatio = Densities.prior(prior, Vec.constant(0.8)).get(0)
                - Densities.prior(prior, Vec.constant(0.4)).get(0);
        assertThat(Math.log(shape.density(0.8) / shape.density(0.4))).isCloseTo(logRatio, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("priors")
    void isTruncatedToTheParametersRange(Prior prior) {
        PriorShape shape = PriorShape.of(Parameter.STEEPNESS, prior);
        assertThat(shape.density(0.19) + shape.density(1.01)).isZero();
        assertThat(integral(shape, 1)).isCloseTo(1, within(1e-3));
        assertThat(integral(shape, shape.quantile(0.3))).isCloseTo(0.3, within(1e-3));
    }

    private static double integral(PriorShape shape, double to) {
        int steps = 10_000;
        return IntStream.range(0, steps)
                        .mapToDouble(i -> shape.density(to * (i + 0.5) / steps))
                        .sum()
                * to
                / steps;
    }
}
