package org.fishlifecycle.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fishlifecycle.internal.density.Role;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.parameter.Densities;
import org.fishlifecycle.internal.population.Demography;
import org.fishlifecycle.prior.Parameter;

/**
 * The coordinates that say how many of one area's fish are alive at the end of each year. Where a cohort leaves the
 * data, that number is free. Elsewhere it is next year's number with its survival noise removed.
 */
final class Survivors {
    /** The survivors themselves where a cohort ends, and elsewhere their ratio to next year's number. */
    final Vec factors;

    /** Each cell's position in the factors. */
    final int[] positions;

    /** The standardised survival noise through the first age, for each year but the last. */
    final Vec recruitNoise;

    /**
     * Adds the coordinates and their density.
     *
     * @param expectedFishing the area's expected F, by cell
     * @param roughCatch a guess at the area's catch over κ, by cell, for the start
     */
    Survivors(Assembly model, Vec expectedFishing, double[] roughCatch) {
        Demography demography = model.demography;
        int ages = demography.ages;
        int steps = demography.years - 1;
        positions = new int[demography.cells];

        Vec variance = model.get(Parameter.VAR_SURVIVAL);
        Vec noise = model.unknown(Role.NOISE, new double[steps * (ages - 1)]);
        model.add(Densities.standardNormal(noise));
        recruitNoise = noise.gather(steps, y -> y * (ages - 1));
        Vec removed = noise.times(variance.sqrt().negate()).plus(0.5, variance);
        for (int at = 0; at < noise.size(); at++) {
            positions[at / (ages - 1) * ages + at % (ages - 1)] = at;
        }

        int[] ends = IntStream.range(0, demography.cells)
                .filter(cell -> next(demography, cell) < 0)
                .toArray();
        for (int i = 0; i < ends.length; i++) {
            positions[ends[i]] = noise.size() + i;
        }
        // Measured by the catch they would give, so that they need not move when effort does.
        Vec logCatch = model.unknown(
                Role.STATE, Vec.constant(roughCatch).gather(ends).log().values());
        Vec fishing = expectedFishing.gather(ends);
        List<Vec> logs =
                new ArrayList<>(List.of(removed, logCatch.minus(fishing.log()).plus(-0.5, fishing)));

        if (demography.plusGroup) {
            // Two groups enter the plus group, and the log odds between them is free.
            Vec odds = model.unknown(
                    Role.STATE,
                    Vec.constant(steps, y -> Math.log(roughCatch[(y + 1) * ages - 2] / roughCatch[(y + 1) * ages - 1]))
                            .values());
            Vec entering = removed.gather(steps, y -> (y + 1) * (ages - 1) - 1).plus(odds.logLogistic());
            logs.addAll(List.of(entering, entering.minus(odds)));
            for (int y = 0; y < steps; y++) {
                positions[(y + 1) * ages - 2] = noise.size() + ends.length + y;
                positions[(y + 1) * ages - 1] = noise.size() + ends.length + steps + y;
            }
        }
        factors = Vec.concat(logs).exp();
    }

    /** Returns the cell that a cell's survivors reach, or −1 if they leave the data. */
    static int next(Demography demography, int cell) {
        if (cell + demography.ages >= demography.cells) {
            return -1;
        }
        if ((cell + 1) % demography.ages != 0) {
            return cell + demography.ages + 1;
        }
        return demography.plusGroup ? cell + demography.ages : -1;
    }
}
