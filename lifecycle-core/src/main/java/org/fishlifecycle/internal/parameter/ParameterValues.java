package org.fishlifecycle.internal.parameter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.prior.Parameter;
import org.fishlifecycle.prior.ParameterName;

/** One value for each parameter, in the order of the result files. */
public record ParameterValues(Map<ParameterName, Double> byName) implements Parameters {

    public static ParameterValues of(List<ParameterName> names, IntToDoubleFunction value) {
        Map<ParameterName, Double> byName = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            byName.put(names.get(i), value.applyAsDouble(i));
        }
        return new ParameterValues(byName);
    }

    public double value(ParameterName name) {
        Double value = byName.get(name);
        if (value == null) {
            throw new IllegalArgumentException("there is no value for the parameter " + name);
        }
        return value;
    }

    public double value(Parameter parameter) {
        return value(parameter.whole());
    }

    @Override
    public Vec get(List<ParameterName> names) {
        return Vec.constant(names.size(), i -> value(names.get(i)));
    }
}
