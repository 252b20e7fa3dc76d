package org.fishlifecycle.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fishlifecycle.internal.density.Role;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.prior.Parameter;

/**
 * Coordinates for areas whose catches are known only as a sum. Survivors are non-centred. In each cell one coordinate
 * scales every area's F together, towards the catch, and the others tilt F between areas.
 */
final class SharedCatch {
    private SharedCatch() {}

    static List<Cohorts.Run> add(Assembly model, List<Vec> expected, CatchSignal signal) {
        int cells = model.demography.cells;
        int count = expected.size();
        Vec cv = model.get(Parameter.CV_F);
        Vec meanFishing = Vec.total(expected).times(1.0 / count);
        // The sd that F noise gives ln(exp(F) − 1) in one area, and the variance that it gives their sum.
        Vec spread = meanFishing.affine(0.5, 1).times(cv);
        Vec process = spread.square().times(1.0 / count);
        Vec pull = process.over(process.plus(signal.error()));
        Vec sd = pull.times(signal.error()).sqrt();
        Vec shift = cv.square().times(-0.5);
        Vec offset = pull.times(signal.logTarget(meanFishing).minus(shift))
                .plus(shift)
                .plus(sd.times(model.unknown(Role.NOISE, new double[cells])));
        model.add(sd.sumOfLogs().plus(count - 1, spread.sumOfLogs()));

        List<Vec> tilts = Contrasts.add(model, count, spread);
        List<Vec> odds = new ArrayList<>();
        List<Survivors> survivors = new ArrayList<>();
        for (int r = 0; r < count; r++) {
            odds.add(expected.get(r).expm1().times(tilts.get(r).exp()));
            survivors.add(new Survivors(
                    model, expected.get(r), signal.scaled().times(1.0 / count).values()));
        }
        Vec result = BackwardCohorts.run(model.demography, survivors, odds, offset, pull);
        Vec multiplier = result.slice(count * cells, cells);
        return IntStream.range(0, count)
                .mapToObj(r -> new Cohorts.Run(
                        result.slice(r * cells, cells), odds.get(r).times(multiplier), survivors.get(r).recruitNoise))
                .toList();
    }
}
