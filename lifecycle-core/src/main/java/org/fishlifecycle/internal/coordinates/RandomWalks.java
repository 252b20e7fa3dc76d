package org.fishlifecycle.internal.coordinates;

import org.fishlifecycle.internal.gradient.Cosines;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.math.Role;

/**
 * Random walks through the years.
 *
 * <p>The data pin a walk's slow swings but not its yearly steps, so neither its levels nor its steps make good
 * coordinates. These are the weights of cosines, which are independent under the walk. Each is scaled by the walk's
 * precision plus a guess at the data's. The guess affects efficiency only, and the sampler's metric corrects it
 * frequency by frequency.
 */
final class RandomWalks {
    private RandomWalks() {}

    /**
     * Adds the walks, and returns them year by year within walk by walk. They start at 0.
     *
     * @param stepSds one for each walk
     * @param dataPrecision a guess at what one year's data say about one walk
     */
    static Vec add(Mapping mapping, int years, Vec stepSds, double dataPrecision) {
        Vec precision = stepSds.square().reciprocal().outer(Cosines.squaredSteps(years));
        Vec scale = precision.plus(dataPrecision).reciprocal().sqrt();
        Vec weights = mapping.unknown(Role.STATE, new double[scale.size()]).times(scale);
        mapping.addLogJacobian(scale.sumOfLogs());
        return Cosines.series(weights, years);
    }
}
