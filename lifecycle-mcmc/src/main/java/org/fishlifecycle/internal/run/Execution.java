package org.fishlifecycle.internal.run;

import java.time.Duration;
import java.util.function.Consumer;
import org.fishlifecycle.progress.Progress;

/**
 * How a run is carried out. None of this changes a draw, though the limits may cut the run short.
 *
 * @param mostDraws in each chain, for a run that goes on until converged
 */
public record Execution(int threads, Duration maxTime, int mostDraws, Consumer<Progress> listener) {

    public Execution {
        RunPlan.require(threads >= 1, "threads must be 1 or more");
        RunPlan.require(!maxTime.isNegative() && !maxTime.isZero(), "the time limit must be above 0");
    }

    public static Execution defaults() {
        return new Execution(
                Runtime.getRuntime().availableProcessors(), Duration.ofHours(1), Integer.MAX_VALUE, progress -> {});
    }

    public Execution withThreads(int value) {
        return new Execution(value, maxTime, mostDraws, listener);
    }

    public Execution withMaxTime(Duration value) {
        return new Execution(threads, value, mostDraws, listener);
    }

    public Execution withMostDraws(int value) {
        return new Execution(threads, maxTime, value, listener);
    }

    public Execution withListener(Consumer<Progress> value) {
        return new Execution(threads, maxTime, mostDraws, value);
    }
}
