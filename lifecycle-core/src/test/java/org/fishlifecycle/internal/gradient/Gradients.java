package org.fishlifecycle.internal.gradient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fishlifecycle.density.LogDensity;

/** Compares a density's gradient with finite differences. */
public final class Gradients {
    private Gradients() {}

    /** Asserts agreement in every coordinate, relative to the larger of 1 and the derivative. */
    public static void assertMatchesDifferences(LogDensity density, double[] position, double tolerance) {
        double[] gradient = new double[position.length];
        double value = density.logDensity(position, gradient);
        assertThat(value).isFinite().isEqualTo(density.logDensity(position));
        for (int i = 0; i < position.length; i++) {
            double step = 1e-4;
            double near = difference(density, position, i, step);
            double expected = (4 * near - difference(density, position, i, 2 * step)) / 3;
            assertThat(gradient[i])
                    .as("coordinate %d", i)
                    .isCloseTo(expected, within(tolerance * Math.max(1, Math.abs(expected))));
        }
    }

    private static double difference(LogDensity density, double[] position, int coordinate, double step) {
        double[] moved = position.clone();
        moved[coordinate] += step;
        double above = density.logDensity(moved);
        moved[coordinate] -= 2 * step;
        return (above - density.logDensity(moved)) / (2 * step);
    }
}
