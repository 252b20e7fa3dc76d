package org.fishlifecycle.juvenile;

import java.util.List;
import org.fishlifecycle.internal.gradient.Vec;

/** Supplies parameters by name, so that one declaration of the model serves searching, fitting and simulating. */
interface ParameterSource {
    /** At ±1 a stationary series has no density, so estimates stop just short. */
    double LARGEST_COEFFICIENT = 0.999;

    /** Returns parameters on the scale of the log indices. */
    Vec locations(List<String> names);

    /** Returns standard deviations, whose sign does not matter. */
    Vec sds(List<String> names);

    /** Returns the coefficient of an AR(1) series. */
    Vec coefficient(String name);

    /** Returns a lower triangular square root, by row, of the covariance between the series of an effect. */
    Vec covarianceRoot(SeriesNames names);
}
