package org.fishlifecycle.internal.observation;

import java.util.Arrays;
import java.util.List;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.parameter.Densities;
import org.fishlifecycle.internal.random.RandomStream;

/** Positive values, each its mean times a lognormal factor with mean 1. The variance is one number, or one each. */
record Lognormal(List<Datum> data, Vec logMean, Vec variance) implements Observation {

    @Override
    public Vec logLikelihood() {
        return Densities.normal(residuals(observed()), variance);
    }

    @Override
    public double[] expected() {
        return logMean.exp().values();
    }

    @Override
    public double[] replicate(RandomStream random) {
        double[] values = expected();
        Arrays.setAll(values, i -> values[i] * random.noise(variance(i)));
        return values;
    }

    @Override
    public double[] deviations(double[] values) {
        return residuals(values).values();
    }

    @Override
    public double[] deviationSds() {
        return Vec.constant(data.size(), this::variance).sqrt().values();
    }

    private Vec residuals(double[] values) {
        return Vec.constant(values).log().minus(logMean).plus(0.5, variance);
    }

    private double variance(int i) {
        return variance.get(variance.size() == 1 ? 0 : i);
    }
}
