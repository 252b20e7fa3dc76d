package org.fishlifecycle.internal.parameter;

import java.util.List;
import java.util.function.Supplier;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.prior.Parameter;
import org.fishlifecycle.prior.ParameterName;

/** Where equations get their parameters: from the unknowns of a fit, or from the fixed values of one draw. */
public interface Parameters {

    /** Returns one element for each name. Names may repeat. */
    Vec get(List<ParameterName> names);

    /**
     * The same for distinct, positive parameters whose logarithms the states nearly decide. A fit measures them from
     * that guess, so that they need not move when the states do.
     */
    default Vec getNear(List<ParameterName> names, Supplier<Vec> logGuess) {
        return get(names);
    }

    default Vec get(ParameterName name) {
        return get(List.of(name));
    }

    default Vec get(Parameter parameter) {
        return get(parameter.whole());
    }
}
