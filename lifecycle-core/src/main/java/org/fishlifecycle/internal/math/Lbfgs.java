package org.fishlifecycle.internal.math;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.fishlifecycle.density.LogDensity;
import org.fishlifecycle.internal.gradient.Loops;

/** Limited-memory BFGS with backtracking, which steps back from positions where the density is not finite. */
public final class Lbfgs {
    private static final int MEMORY = 12;
    private static final int MAX_HALVINGS = 50;
    private static final double SUFFICIENT_GAIN = 1e-4;

    private final LogDensity density;
    private final double[] scale;
    private final Deque<Pair> history = new ArrayDeque<>();

    /** A step, the fall in the gradient over it, and their inner product. */
    private static final class Pair {
        final double[] step;
        final double[] fall;
        final double curvature;
        double weight;

        Pair(double[] step, double[] fall) {
            this.step = step;
            this.fall = fall;
            this.curvature = dot(step, fall);
        }
    }

    private Lbfgs(LogDensity density, double[] scale) {
        this.density = density;
        this.scale = scale;
    }

    /**
     * Climbs until ten steps together gain less than the tolerance, and returns the position reached.
     *
     * @param scale a guess at each coordinate's variance; 0 holds that coordinate where it starts
     */
    public static double[] maximise(
            LogDensity density, double[] start, double[] scale, int maxSteps, double tolerance) {
        return new Lbfgs(density, scale).climb(start.clone(), maxSteps, tolerance);
    }

    private double[] climb(double[] start, int maxSteps, double tolerance) {
        double[] position = start;
        double[] gradient = new double[start.length];
        double value = density.logDensity(position, gradient);
        double earlier = value;
        for (int iteration = 1; iteration <= maxSteps && Double.isFinite(value); iteration++) {
            Workers.stopIfInterrupted();
            double[] direction = direction(gradient);
            double slope = dot(direction, gradient);
            double[] next = position;
            double[] nextGradient = new double[start.length];
            double nextValue = value;
            boolean gained = false;
            for (int halving = 0; halving < MAX_HALVINGS && !gained && slope > 0; halving++) {
                double length = Math.scalb(1.0, -halving);
                next = plus(position, length, direction);
                nextValue = density.logDensity(next, nextGradient);
                gained = nextValue >= value + SUFFICIENT_GAIN * length * slope
                        && Double.isFinite(nextValue + dot(nextGradient, nextGradient));
            }
            if (!gained) {
                if (history.isEmpty()) {
                    break;
                }
                history.clear();
                continue;
            }
            remember(new Pair(plus(next, -1, position), plus(gradient, -1, nextGradient)));
            position = next;
            gradient = nextGradient;
            value = nextValue;
            if (iteration % 10 == 0) {
                if (value - earlier < tolerance) {
                    break;
                }
                earlier = value;
            }
        }
        return position;
    }

    private void remember(Pair pair) {
        if (pair.curvature > 0) {
            history.addFirst(pair);
            if (history.size() > MEMORY) {
                history.removeLast();
            }
        }
    }

    private double[] direction(double[] gradient) {
        double[] direction = gradient.clone();
        for (Pair pair : history) {
            pair.weight = dot(pair.step, direction) / pair.curvature;
            Loops.addScaled(direction, -pair.weight, pair.fall);
        }
        Pair latest = history.peekFirst();
        double factor = latest == null
                ? 1 / Math.max(1, Math.sqrt(dot(gradient, scaled(gradient, 1))))
                : latest.curvature / dot(latest.fall, scaled(latest.fall, 1));
        direction = scaled(direction, factor);
        for (Iterator<Pair> older = history.descendingIterator(); older.hasNext(); ) {
            Pair pair = older.next();
            Loops.addScaled(direction, pair.weight - dot(pair.fall, direction) / pair.curvature, pair.step);
        }
        return direction;
    }

    private double[] scaled(double[] x, double factor) {
        double[] result = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            result[i] = factor * scale[i] * x[i];
        }
        return result;
    }

    private static double[] plus(double[] x, double factor, double[] y) {
        double[] result = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            result[i] = x[i] + factor * y[i];
        }
        return result;
    }

    private static double dot(double[] x, double[] y) {
        return Loops.dot(x, y);
    }
}
