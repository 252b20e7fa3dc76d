package org.fishlifecycle.internal.coordinates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.lifecycle.Posterior;
import org.fishlifecycle.internal.math.Role;
import org.fishlifecycle.internal.population.Demography;
import org.fishlifecycle.prior.Parameter;

/**
 * The coordinates that say how many of one area's fish are alive at the end of each year. Where a cohort leaves the
 * data, that number is free. Elsewhere it is next year's number with its survival noise removed.
 */
final class Survivors {
    /** The ln of the survivors where a cohort ends, and elsewhere of their ratio to next year's number; see {@link #positions}. */
    final Vec logFactors;

    /** As in {@link Posterior#survivalNoise}. */
    final Vec noise;

    /**
     * Adds the coordinates.
     *
     * @param logAtEnds gives the ln survivors of the {@link CohortEnds#cells}, and may add coordinates for them
     * @param logRough a guess at the ln of the area's catch over κ, by cell, for the start
     */
    Survivors(Mapping mapping, Supplier<Vec> logAtEnds, Vec logRough) {
        Demography demography = mapping.demography;
        int ages = demography.ages;
        int steps = demography.years - 1;
        int[] positions = positions(demography);

        Vec variance = mapping.get(Parameter.VAR_SURVIVAL);
        noise = mapping.likeSurvival(mapping.unknown(Role.NOISE, new double[steps * (ages - 1)]));
        mapping.addLogJacobian(variance.log().times(0.5 * noise.size()));
        Vec removed = noise.affine(variance.sqrt().negate(), variance.times(-demography.survivalShift));

        List<Vec> logs = new ArrayList<>(List.of(removed));
        Backward.place(logs, positions, CohortEnds.cells(demography), logAtEnds.get());
        if (demography.plusGroup) {
            // Two groups enter the plus group, and their ratio is free.
            int[] older =
                    demography.grid.oneArea().where((y, a) -> y < demography.years - 1 && a == demography.ages - 1);
            int[] younger = Arrays.stream(older).map(cell -> cell - 1).toArray();
            Vec logRatio = mapping.unknown(
                    Role.STATE,
                    logRough.gather(younger).minus(logRough.gather(older)).values());
            Vec entering = removed.gather(steps, y -> positions[younger[y]]).plus(logRatio.logLogistic());
            Backward.place(logs, positions, younger, entering);
            Backward.place(logs, positions, older, entering.minus(logRatio));
        }
        int[] usual = positions(demography);
        int[] order = new int[demography.cells];
        for (int cell = 0; cell < order.length; cell++) {
            order[usual[cell]] = positions[cell];
        }
        logFactors = Vec.concat(logs).gather(order);
    }

    /** Returns each cell's place among the factors: first those whose fish go on to the next age, in order, then the rest. */
    static int[] positions(Demography demography) {
        int ages = demography.ages;
        int[] positions = new int[demography.cells];
        int going = 0;
        int rest = (demography.years - 1) * (ages - 1);
        for (int cell = 0; cell < positions.length; cell++) {
            positions[cell] = cell % ages < ages - 1 && cell < positions.length - ages ? going++ : rest++;
        }
        return positions;
    }
}
