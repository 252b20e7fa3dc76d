package org.fishlifecycle.internal.chain;

/** Dual averaging of the step size towards a target acceptance (Hoffman and Gelman 2014). */
final class StepSize {
    private static final double TARGET_ACCEPTANCE = 0.8;
    private static final double SHRINKAGE = 0.15;
    private static final double DELAY = 10;
    private static final double FORGETTING = 0.75;

    private double logAnchor;
    private double logCurrent;
    private double logAverage;
    private double meanError;
    private int count;

    void restart(double stepSize) {
        logAnchor = Math.log(stepSize);
        logCurrent = logAnchor;
        logAverage = logAnchor;
        meanError = 0;
        count = 0;
    }

    void learn(double acceptance) {
        count++;
        meanError += (TARGET_ACCEPTANCE - acceptance - meanError) / (count + DELAY);
        logCurrent = logAnchor - Math.sqrt(count) / SHRINKAGE * meanError;
        logAverage += (logCurrent - logAverage) * Math.pow(count, -FORGETTING);
    }

    /** Returns the size to try next during warm-up. */
    double current() {
        return Math.exp(logCurrent);
    }

    /** Returns the size to keep. */
    double settled() {
        return Math.exp(logAverage);
    }

    void archive(Archive archive) {
        logAnchor = archive.of(logAnchor);
        logCurrent = archive.of(logCurrent);
        logAverage = archive.of(logAverage);
        meanError = archive.of(meanError);
        count = archive.of(count);
    }
}
