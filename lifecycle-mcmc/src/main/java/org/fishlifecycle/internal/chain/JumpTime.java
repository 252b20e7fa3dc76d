package org.fishlifecycle.internal.chain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fishlifecycle.density.LogDensity;
import org.fishlifecycle.internal.math.StructuredDensity;

/**
 * The time for which a large model's fixed-length trajectories run.
 *
 * <p>The many noises make their U-turn together, long before the few slow directions have gone anywhere. Those then
 * move as a random walk, and a jump twice as long is worth four. So warm-up lengthens the time until nine in ten of the
 * judged quantities have a lag-1 autocorrelation under 0.5. The very slowest, usually variances, gain less from longer
 * jumps and need only get under 0.8.
 */
final class JumpTime {
    private static final double USUAL_DECORRELATION = 0.5;
    private static final double LEAST_DECORRELATION = 0.2;
    private static final double SHORTEST = 2;
    private static final double MOST_GROWTH = 3;
    private static final double LONGEST = 25;
    private static final int FEWEST_DRAWS = 40;

    private final LogDensity density;
    private final RunningMoments values;
    private double[] previous;
    private double[] squaredJumps;
    private double timeSum;
    private double value;

    /** For a user's own density the time stays 0, and the U-turn alone decides. */
    JumpTime(LogDensity density) {
        this.density = density;
        int judged = density instanceof StructuredDensity structured ? structured.judgedCount() : 0;
        values = new RunningMoments(judged);
        previous = new double[judged];
        squaredJumps = new double[judged];
    }

    double value() {
        return value;
    }

    void observe(double[] position, Transition transition) {
        if (previous.length == 0) {
            return;
        }
        double[] now = Arrays.copyOf(density.report(position), previous.length);
        for (int k = 0; k < now.length && values.count() > 0; k++) {
            squaredJumps[k] += (now[k] - previous[k]) * (now[k] - previous[k]);
        }
        previous = now;
        values.add(now);
        // A tree grows both ways, so it jumps about half its length.
        timeSum += transition.steps() * transition.stepSize() / (transition.depth() > 1 ? 2 : 1);
    }

    /** Starts with the shortest jumps, if no time is known yet. They tune the metric as well as trees do, for less work. */
    void begin() {
        value = Math.max(value, SHORTEST);
    }

    /** Sets the time from what has been observed, and starts afresh. */
    void endWindow() {
        if (values.count() >= FEWEST_DRAWS) {
            double[] decorrelations = IntStream.range(0, previous.length)
                    .mapToDouble(k -> squaredJumps[k] / (values.count() - 1) / (2 * values.sd(k) * values.sd(k)))
                    .map(decorrelation -> Double.isFinite(decorrelation) ? decorrelation : 1)
                    .sorted()
                    .toArray();
            double shortfall = Math.max(
                    LEAST_DECORRELATION / decorrelations[0],
                    USUAL_DECORRELATION / decorrelations[decorrelations.length / 10]);
            double wanted = Math.min(MOST_GROWTH, Math.sqrt(shortfall)) * timeSum / values.count();
            value = Math.max(SHORTEST, Math.min(LONGEST, wanted));
        }
        values.clear();
        Arrays.fill(squaredJumps, 0);
        timeSum = 0;
    }

    void archive(Archive archive) {
        values.archive(archive);
        previous = archive.of(previous);
        squaredJumps = archive.of(squaredJumps);
        timeSum = archive.of(timeSum);
        value = archive.of(value);
    }
}
