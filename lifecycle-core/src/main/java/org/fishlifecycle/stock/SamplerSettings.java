package org.fishlifecycle.stock;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * What a stock's settings ask of the sampler. An empty value leaves the choice to the sampler.
 *
 * @param algorithm the algorithm
 * @param seed the seed of all random numbers
 * @param chains the number of chains
 * @param warmup the warm-up iterations of each chain
 * @param draws a fixed number of draws for each chain
 * @param targetEss the effective sample size at which to stop
 * @param maxTime the time after which to stop
 */
public record SamplerSettings(
        Optional<Algorithm> algorithm,
        OptionalLong seed,
        OptionalInt chains,
        OptionalInt warmup,
        OptionalInt draws,
        OptionalInt targetEss,
        Optional<Duration> maxTime) {}
