package org.fishlifecycle.result;

/** How one data source compares with data simulated from the fit. Not for users to implement. */
public interface PredictiveCheck {

    /** Names the source, such as {@code Index UKBTS, East FR}. */
    String source();

    /** Counts its observations. */
    int count();

    /**
     * Returns the probability that a replicate's sum of squared deviations is at least that of the data (Archambault et
     * al. 2016, equations 1 and 2). Near 0 the data scatter more than the model allows, and near 1 less.
     */
    double pValue();

    /**
     * Returns the same for the correlation of deviations from one year to the next. Near 0 the source drifts away from
     * the fit, which a variance of its own would hide from {@link #pValue()}. It is NaN with no consecutive years.
     */
    double trendPValue();

    /** Tells whether {@link #pValue()} is outside 0.01 to 0.99, or {@link #trendPValue()} is under 0.01. */
    default boolean suspect() {
        return pValue() < 0.01 || pValue() > 0.99 || trendPValue() < 0.01;
    }
}
