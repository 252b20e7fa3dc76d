package org.fishlifecycle.internal.model;

import java.util.List;
import org.fishlifecycle.internal.density.Role;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.parameter.Densities;

/**
 * Random walks through the years, one to a column.
 *
 * <p>The data pin a walk's slow swings but not its yearly steps, so neither its levels nor its steps make good
 * coordinates. These are the shocks of the autoregression whose precision is the walk's plus a guess at the data's.
 * The guess affects efficiency only.
 */
final class RandomWalks {
    private RandomWalks() {}

    /**
     * Adds the walks, less their first values' prior, and returns them year by year.
     *
     * @param level the value that each walk starts at, and that its autoregression reverts to
     * @param stepSds one for each walk
     * @param dataPrecision a guess at what one year's data say about one walk
     */
    static Vec add(Assembly model, double level, Vec stepSds, double dataPrecision) {
        int walks = stepSds.size();
        int steps = (model.demography.years - 1) * walks;
        Vec variances = stepSds.square();
        Vec half = variances.times(dataPrecision / 2);
        Vec memory = half.plus(half.times(half.plus(2)).sqrt()).plus(1).reciprocal();
        Vec shockSds = stepSds.times(memory.sqrt());
        Vec first = model.unknown(Role.STATE, new double[walks]);
        Vec shocks = model.unknown(Role.STATE, new double[steps]).times(shockSds.gather(steps, at -> at % walks));
        Vec values = Vec.concat(List.of(first, shocks)).autoregression(memory);
        Vec changes = values.slice(walks, steps).minus(values.slice(0, steps));
        model.add(Densities.standardNormal(changes.times(stepSds.reciprocal().gather(steps, at -> at % walks))));
        // The Jacobian, ln shockSd, less the steps' own ln sd.
        model.add(memory.log().times(0.5 * (model.demography.years - 1)));
        return values.plus(level);
    }
}
