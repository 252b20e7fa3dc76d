package org.fishlifecycle.sampling;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fishlifecycle.density.LogDensity;
import org.fishlifecycle.diagnostics.Diagnostics;
import org.fishlifecycle.internal.math.Workers;
import org.fishlifecycle.internal.run.Execution;
import org.fishlifecycle.internal.run.Run;
import org.fishlifecycle.internal.run.RunPlan;
import org.fishlifecycle.internal.run.SamplingMethod;
import org.fishlifecycle.progress.Progress;
import org.fishlifecycle.progress.TimeLimitException;

/**
 * Samples any log density. It is immutable: each setting returns a new sampler. By default four chains run on all
 * cores from seed 1 until they have {@linkplain Diagnostics converged}, or for an hour. One seed gives the same draws
 * on any number of threads.
 *
 * <pre>{@code Draws draws = Sampler.nuts().seed(7).sample(MyDensity::new);}</pre>
 */
public final class Sampler {
    /** Longer than an assessment's, whose coordinates are known to be near normal. */
    private static final int NUTS_WARMUP = 300;

    private final RunPlan plan;
    private final Execution execution;

    private Sampler(RunPlan plan, Execution execution) {
        this.plan = plan;
        this.execution = execution;
    }

    /** Returns the No-U-Turn sampler, which is much the faster where there is a gradient. */
    public static Sampler nuts() {
        return new Sampler(RunPlan.defaults(SamplingMethod.NUTS).withWarmup(NUTS_WARMUP), Execution.defaults());
    }

    /** Returns adaptive Metropolis-within-Gibbs, which never asks for a gradient. */
    public static Sampler gibbs() {
        return new Sampler(RunPlan.defaults(SamplingMethod.GIBBS), Execution.defaults());
    }

    /** Sets the seed. */
    public Sampler seed(long seed) {
        return new Sampler(plan.withSeed(seed), execution);
    }

    /**
     * Sets the number of chains.
     *
     * @throws IllegalArgumentException unless it is from 1 to 64
     */
    public Sampler chains(int chains) {
        return new Sampler(plan.withChains(chains), execution);
    }

    /**
     * Sets the steps of warm-up in each chain. The default is 300 for NUTS and 1,500 for Gibbs.
     *
     * @throws IllegalArgumentException if they are negative
     */
    public Sampler warmup(int steps) {
        return new Sampler(plan.withWarmup(steps), execution);
    }

    /**
     * Takes a fixed number of draws in each chain, converged or not.
     *
     * @throws IllegalArgumentException if they are fewer than 12
     */
    public Sampler draws(int draws) {
        return new Sampler(plan.withDraws(draws), execution);
    }

    /**
     * Goes on until converged with at least this bulk effective sample size, in place of a fixed number of draws. A
     * target under 400 is raised to 400, with a warning in the log.
     *
     * @throws IllegalArgumentException if it is below 1
     */
    public Sampler targetEss(int ess) {
        return new Sampler(plan.withTargetEss(ess), execution);
    }

    /**
     * Sets the number of threads.
     *
     * @throws IllegalArgumentException if it is below 1
     */
    public Sampler threads(int threads) {
        return new Sampler(plan, execution.withThreads(threads));
    }

    /**
     * Sets the time after which sampling stops, converged or not.
     *
     * @throws IllegalArgumentException unless it is above 0
     */
    public Sampler maxTime(Duration limit) {
        return new Sampler(plan, execution.withMaxTime(limit));
    }

    /** Reports progress to a listener. */
    public Sampler onProgress(Consumer<Progress> listener) {
        return new Sampler(plan, execution.withListener(listener));
    }

    /**
     * Samples, asking for one density for each chain.
     *
     * @throws IllegalStateException before sampling, if the draws could not fit in memory
     * @throws CancellationException if the thread is interrupted
     * @throws TimeLimitException if time runs out before there are draws
     * @throws IllegalArgumentException if the log density is not finite at any of 100 random starts
     */
    public Draws sample(Supplier<? extends LogDensity> densities) {
        try (Workers workers = new Workers(execution.threads())) {
            return new Draws(new Run(densities, plan, execution, workers).finish(() -> {}));
        }
    }
}
