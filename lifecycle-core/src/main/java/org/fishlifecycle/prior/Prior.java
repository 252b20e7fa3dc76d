package org.fishlifecycle.prior;

/**
 * A prior distribution on a parameter's own scale, as it is named in {@code parameters.csv}. It is truncated to the
 * values that the parameter can take.
 */
public sealed interface Prior {

    /** Returns a prior that holds the parameter at one value, so that it is not estimated. */
    static Prior fixed(double value) {
        return new Fixed(value);
    }

    /** Returns a normal prior. */
    static Prior normal(double mean, double sd) {
        return new Normal(mean, sd);
    }

    /** Returns a prior under which the logarithm is normal, with mean ln(median) and sd {@code sdLog}. */
    static Prior logNormal(double median, double sdLog) {
        return new LogNormal(median, sdLog);
    }

    /** Returns a gamma prior, with shape 1/cv² and rate shape/mean. */
    static Prior gamma(double mean, double cv) {
        return new Gamma(mean, cv);
    }

    /** Returns a uniform prior. */
    static Prior uniform(double low, double high) {
        return new Uniform(low, high);
    }

    /** Returns a prior under which the logarithm is uniform between ln(low) and ln(high). */
    static Prior logUniform(double low, double high) {
        return new LogUniform(low, high);
    }

    /** Returns a beta prior with the given mean and sd, stretched over the interval from low to high. */
    static Prior beta(double mean, double sd, double low, double high) {
        return new Beta(mean, sd, low, high);
    }

    /** See {@link Prior#fixed}. */
    record Fixed(double value) implements Prior {
        public Fixed {
            require(Double.isFinite(value), "a fixed value must be a finite number");
        }
    }

    /** See {@link Prior#normal}. */
    record Normal(double mean, double sd) implements Prior {
        public Normal {
            require(Double.isFinite(mean) && positive(sd), "a normal prior needs a finite mean and an sd above 0");
        }
    }

    /** See {@link Prior#logNormal}. */
    record LogNormal(double median, double sdLog) implements Prior {
        public LogNormal {
            require(positive(median) && positive(sdLog), "a lognormal prior needs a median and an sd_log above 0");
        }
    }

    /** See {@link Prior#gamma}. */
    record Gamma(double mean, double cv) implements Prior {
        public Gamma {
            require(positive(mean) && positive(cv), "a gamma prior needs a mean and a cv above 0");
        }
    }

    /** See {@link Prior#uniform}. */
    record Uniform(double low, double high) implements Prior {
        public Uniform {
            require(positive(high - low), "a uniform prior needs finite bounds with low below high");
        }
    }

    /** See {@link Prior#logUniform}. */
    record LogUniform(double low, double high) implements Prior {
        public LogUniform {
            require(positive(low) && positive(high - low), "a log-uniform prior needs 0 < low < high");
        }
    }

    /** See {@link Prior#beta}. */
    record Beta(double mean, double sd, double low, double high) implements Prior {
        public Beta {
            require(positive(mean - low) && positive(high - mean), "a beta prior needs low < mean < high");
            require(
                    positive(sd) && sd * sd < (mean - low) * (high - mean),
                    "a beta prior needs an sd above 0 and below the square root of (mean - low) * (high - mean)");
        }
    }

    private static boolean positive(double value) {
        return value > 0 && Double.isFinite(value);
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
