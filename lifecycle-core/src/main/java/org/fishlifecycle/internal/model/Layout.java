package org.fishlifecycle.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.population.Demography;
import org.fishlifecycle.internal.population.Quantity;
import org.fishlifecycle.internal.population.Realisation;
import org.fishlifecycle.prior.ParameterName;

/**
 * The order of the quantities reported from each draw: the estimated parameters, then each {@link Quantity} year by
 * year within area by area.
 *
 * @param parameters every parameter, fixed ones too, in the order of a packed {@link Realisation}
 * @param estimated those that are not fixed
 */
public record Layout(Demography demography, List<ParameterName> parameters, List<ParameterName> estimated) {

    /** Returns the column of a quantity, for positions among the reported areas and the years. */
    public int column(Quantity quantity, int area, int year) {
        int earlier = List.of(Quantity.values()).indexOf(quantity);
        return estimated.size() + (earlier * demography.reportedAreas().size() + area) * demography.years + year;
    }

    /** Names every column, as in {@code q[BECBT]} and {@code ssb[UK,1982]}. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        estimated.forEach(name -> names.add(name.toString()));
        for (Quantity quantity : Quantity.values()) {
            for (String area : demography.reportedAreas()) {
                for (int y = 0; y < demography.years; y++) {
                    names.add(quantity.key() + "[" + area + ","
                            + (demography.stock.years().first() + y) + "]");
                }
            }
        }
        return names;
    }

    /** Counts the leading columns, which decide convergence: the parameters, SSB and Fbar. */
    public int judgedCount() {
        return column(Quantity.RECRUITMENT, 0, 0);
    }

    public Realisation unpack(float[] packed) {
        return Realisation.unpack(demography, parameters, Vec.constant(packed.length, i -> packed[i]));
    }

    double[] report(Realisation draw) {
        DoubleStream.Builder values = DoubleStream.builder();
        estimated.forEach(name -> values.add(draw.parameters().value(name)));
        for (Quantity quantity : Quantity.values()) {
            for (double[] series : draw.series(quantity)) {
                Arrays.stream(series).forEach(values);
            }
        }
        return values.build().toArray();
    }
}
