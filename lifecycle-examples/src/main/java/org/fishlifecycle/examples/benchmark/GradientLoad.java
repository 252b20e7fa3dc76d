package org.fishlifecycle.examples.benchmark;

import java.time.Duration;
import java.util.Arrays;
import org.fishlifecycle.density.LogDensity;
import org.fishlifecycle.estimate.Estimate;
import org.fishlifecycle.internal.model.LifeCycleModel;
import org.fishlifecycle.internal.random.RandomStream;
import org.fishlifecycle.stock.Stock;

/** Gradients of a stock's posterior at two positions in turn, so that nothing can be reused from the last one. */
final class GradientLoad {
    private static final Duration BATCH = Duration.ofSeconds(1);

    private final LogDensity density;
    private final double[][] positions;
    private final double[] gradient;
    private int turn;

    GradientLoad(Stock stock) {
        density = new LifeCycleModel(stock).newDensity();
        RandomStream random = new RandomStream(1, "benchmark", 0);
        positions = new double[][] {density.start(random), density.start(random)};
        gradient = new double[density.dimension()];
    }

    double evaluate() {
        turn = 1 - turn;
        return density.logDensity(positions[turn], gradient);
    }

    /** Returns the median of five one-second batches, after four to let the compiler finish. */
    double microseconds() {
        double[] batches = new double[9];
        for (int batch = 0; batch < batches.length; batch++) {
            long began = System.nanoTime();
            int count = 0;
            for (; System.nanoTime() - began < BATCH.toNanos(); count++) {
                evaluate();
            }
            batches[batch] = (System.nanoTime() - began) / 1e3 / count;
        }
        return Estimate.of(Arrays.copyOfRange(batches, 4, batches.length)).median();
    }
}
