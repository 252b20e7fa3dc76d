package org.fishlifecycle.internal.study;

import java.util.List;
import java.util.Objects;

/**
 * One estimator's attempt at one replicate.
 *
 * @param setting the name of the case
 */
public record Trial(String setting, String estimator, boolean converged, List<Value> values) {
    /** One quantity of the last year, with the standard error that the estimator claims. */
    public record Value(String area, String quantity, double truth, double estimate, double se) {
        public Value {
            Objects.requireNonNull(area);
            Objects.requireNonNull(quantity);
        }
    }

    public Trial {
        Objects.requireNonNull(setting);
        Objects.requireNonNull(estimator);
        values = List.copyOf(values);
    }
}
