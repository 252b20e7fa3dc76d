package org.fishlifecycle.internal.run;

import java.util.Locale;
import org.fishlifecycle.density.LogDensity;
import org.fishlifecycle.internal.chain.Gibbs;
import org.fishlifecycle.internal.chain.Kernel;
import org.fishlifecycle.internal.chain.Nuts;
import org.fishlifecycle.internal.math.RandomStream;

/** The samplers. */
public enum SamplingMethod {
    NUTS(200, 250),
    GIBBS(1500, 1000);

    final int defaultWarmup;

    /** Draws in each chain before convergence is first judged. */
    final int firstDraws;

    SamplingMethod(int defaultWarmup, int firstDraws) {
        this.defaultWarmup = defaultWarmup;
        this.firstDraws = firstDraws;
    }

    /** Returns the name used in files. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    Kernel kernel(LogDensity density, RandomStream random, int warmup) {
        return this == NUTS ? new Nuts(density, random, warmup) : new Gibbs(density, random, warmup);
    }
}
