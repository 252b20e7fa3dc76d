package org.fishlifecycle.internal.chain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fishlifecycle.density.LogDensity;
import org.fishlifecycle.internal.density.StructuredDensity;

/**
 * The least time that a trajectory of a large model runs for.
 *
 * <p>The many noises make their U-turn together, long before the few slow directions have gone anywhere. Those then
 * move as a random walk, and a trajectory twice as long is worth four. So warm-up lengthens the time until the slowest
 * judged quantity's lag-1 autocorrelation is about 0.5.
 */
final class LeastTime {
    private static final double TARGET_DECORRELATION = 0.5;
    private static final double MOST_GROWTH = 3;
    private static final double LONGEST = 40;
    private static final int FEWEST_DRAWS = 40;

    private final LogDensity density;
    private final Spread values;
    private double[] previous;
    private double[] squaredJumps;
    private double timeSum;
    private double value;

    /** For a user's own density the time stays 0, and the U-turn alone decides. */
    LeastTime(LogDensity density) {
        this.density = density;
        int judged = density instanceof StructuredDensity structured ? structured.judgedCount() : 0;
        values = new Spread(judged);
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
        timeSum += transition.steps() * transition.stepSize();
    }

    /** Sets the time from what has been observed, and starts afresh. */
    void endWindow() {
        if (values.count() >= FEWEST_DRAWS) {
            double slowest = IntStream.range(0, previous.length)
                    .mapToDouble(k -> squaredJumps[k] / (values.count() - 1) / (2 * values.sd(k) * values.sd(k)))
                    .filter(Double::isFinite)
                    .min()
                    .orElse(TARGET_DECORRELATION);
            double growth = Math.min(MOST_GROWTH, Math.sqrt(TARGET_DECORRELATION / slowest));
            value = Math.min(LONGEST, growth * timeSum / values.count());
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
