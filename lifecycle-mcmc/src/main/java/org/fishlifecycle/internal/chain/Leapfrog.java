package org.fishlifecycle.internal.chain;

import java.util.Arrays;
import org.fishlifecycle.density.LogDensity;

/**
 * The leapfrog integrator, with a diagonal metric.
 *
 * <p>Given a centre, it is split as in Shahbaba et al. 2014. Between kicks the point swings exactly as it would under a
 * normal density about that centre, and the kicks supply only what the true density adds. The nearer that is to normal,
 * the longer the steps can be.
 */
final class Leapfrog {
    private final LogDensity density;

    /** The square root of each coordinate's inverse mass. */
    double[] scale;

    /** Empty for the plain leapfrog. */
    double[] centre = {};

    long gradients;

    Leapfrog(LogDensity density) {
        this.density = density;
        scale = new double[density.dimension()];
        Arrays.fill(scale, 1);
    }

    void evaluate(PhasePoint point) {
        point.logDensity = density.logDensity(point.position, point.gradient);
        gradients++;
    }

    /** Moves a point, backwards if the step size is negative. It stops where the density is not finite. */
    void advance(PhasePoint point, double stepSize, int steps) {
        for (int step = 0; step < steps && Double.isFinite(point.logDensity); step++) {
            kickAndMove(point, step == 0 ? stepSize / 2 : stepSize, stepSize);
            evaluate(point);
        }
        kickAndMove(point, stepSize / 2, 0);
    }

    private void kickAndMove(PhasePoint point, double kick, double time) {
        if (centre.length == 0) {
            kickAndDrift(point.position, point.momentum, point.gradient, kick, time);
        } else {
            kickAndSwing(point.position, point.momentum, point.gradient, kick, time);
        }
    }

    private void kickAndDrift(double[] position, double[] momentum, double[] gradient, double kick, double time) {
        double[] scales = scale;
        for (int i = 0; i < position.length; i++) {
            double moved = momentum[i] + kick * scales[i] * gradient[i];
            momentum[i] = moved;
            position[i] += time * scales[i] * moved;
        }
    }

    private void kickAndSwing(double[] position, double[] momentum, double[] gradient, double kick, double time) {
        double[] scales = scale;
        double[] middle = centre;
        double cos = StrictMath.cos(time);
        double sin = StrictMath.sin(time);
        double fall = cos - 1;
        for (int i = 0; i < position.length; i++) {
            double offset = (position[i] - middle[i]) / scales[i];
            double moved = momentum[i] + kick * (scales[i] * gradient[i] + offset);
            momentum[i] = cos * moved - sin * offset;
            position[i] += scales[i] * (fall * offset + sin * moved);
        }
    }
}
