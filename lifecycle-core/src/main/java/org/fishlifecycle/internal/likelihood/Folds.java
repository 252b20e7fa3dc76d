package org.fishlifecycle.internal.likelihood;

import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.fishlifecycle.density.LogDensity;

/**
 * Coordinates in which a bound is a fold, as 0 is for a square. A logit puts a bound infinitely far away, so a search
 * is slow to reach or leave it; here it is an ordinary point, and a profile can bring parameters on and off their
 * bounds as it goes. A probability becomes sin², and a positive parameter that rests on 0 becomes sinh².
 */
final class Folds {
    /** A search that starts exactly on a fold would stay there, so it starts this many standard errors off. */
    private static final double NUDGE = 0.2;

    private final List<Coordinate> coordinates;
    private final BitSet folded = new BitSet();
    private final double[] peak;
    private final double[] nudges;
    private final Curvature curvature;

    Folds(LogDensity likelihood, List<Coordinate> coordinates, Summit summit) {
        this.coordinates = coordinates;
        peak = summit.position().clone();
        for (int i = 0; i < peak.length; i++) {
            Coordinate coordinate = coordinates.get(i);
            folded.set(i, coordinate.range().hasCeiling() || summit.held().get(i));
            if (folded.get(i)) {
                double root = Math.exp((peak[i] - coordinate.centre()) / 2);
                peak[i] = coordinate.range().hasCeiling() ? Math.atan(root) : FastMath.asinh(root);
            }
        }
        curvature = curvatureOf(fold(likelihood), peak);
        nudges = new double[peak.length];
        folded.stream().forEach(i -> nudges[i] = NUDGE * Math.min(0.5, Math.sqrt(curvature.variance(i))));
    }

    /** Returns the maximum, in these coordinates. */
    double[] peak() {
        return peak;
    }

    /** Climbs a folded density that is much like the likelihood. */
    double[] climb(LogDensity density, double[] from, double tolerance) {
        double[] start = from.clone();
        folded.stream().forEach(i -> {
            double fold = coordinates.get(i).range().hasCeiling() ? Math.rint(start[i] * 2 / Math.PI) * Math.PI / 2 : 0;
            start[i] = fold + Math.max(Math.abs(start[i] - fold), nudges[i]);
        });
        double[] reached = Climb.polish(density, start, curvature.axes(), tolerance);
        // Far along a ridge the maximum's curvature is a poor guide, and in a small model a fresh one costs little.
        return start.length > 15
                ? reached
                : Climb.polish(density, reached, curvatureOf(density, reached).axes(), tolerance / 100);
    }

    private Curvature curvatureOf(LogDensity density, double[] position) {
        return new Curvature(Curvature.information(density, position, coordinates), coordinates, new BitSet());
    }

    /** Returns a function of the links as a function of these coordinates. */
    LogDensity fold(LogDensity linked) {
        return new LogDensity() {
            @Override
            public int dimension() {
                return linked.dimension();
            }

            @Override
            public double logDensity(double[] position) {
                return linked.logDensity(unfold(position));
            }

            @Override
            public double logDensity(double[] position, double[] gradient) {
                double value = linked.logDensity(unfold(position), gradient);
                for (int i = folded.nextSetBit(0); i >= 0; i = folded.nextSetBit(i + 1)) {
                    boolean ceiling = coordinates.get(i).range().hasCeiling();
                    gradient[i] *= ceiling ? 4 / Math.sin(2 * position[i]) : 2 / Math.tanh(position[i]);
                }
                return value;
            }
        };
    }

    private double[] unfold(double[] position) {
        double[] links = position.clone();
        for (int i = folded.nextSetBit(0); i >= 0; i = folded.nextSetBit(i + 1)) {
            Coordinate coordinate = coordinates.get(i);
            double root = coordinate.range().hasCeiling() ? Math.tan(position[i]) : Math.sinh(position[i]);
            links[i] = coordinate.centre() + Math.log(root * root);
        }
        return links;
    }
}
