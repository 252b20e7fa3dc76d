package org.fishlifecycle.internal.fit;

import java.util.List;
import org.fishlifecycle.estimate.Estimate;
import org.fishlifecycle.estimate.Interval;
import org.fishlifecycle.internal.observation.Datum;
import org.fishlifecycle.internal.observation.Source;
import org.fishlifecycle.result.PredictiveCheck;

/**
 * How one data source is fitted.
 *
 * @param deviance −2 times the log likelihood in each draw, taking each deviation as normal
 */
public record SourceFit(Source source, List<Fitted> values, PredictiveCheck check, Estimate deviance) {

    /**
     * One observation against the fit.
     *
     * @param expected the median of its expected value
     * @param predictive the 90% interval of its replicates
     * @param residual the median of its deviation over that deviation's sd
     */
    public record Fitted(Datum datum, double expected, Interval predictive, double residual) {}
}
