package org.fishlifecycle.internal.coordinates;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.math.Role;
import org.fishlifecycle.prior.Parameter;

/**
 * Coordinates for areas whose catches are known only as a sum. Survivors are non-centred. In each cell one coordinate
 * scales every area's F together, towards the catch, and the others tilt F between areas.
 */
final class SharedCatch {
    private SharedCatch() {}

    /** Takes each area's expected F as it would be with no closure, and as it is. */
    static List<Backward.Run> add(
            Mapping mapping, Edition edition, List<Vec> usual, List<Vec> expected, CatchSignal signal) {
        int cells = mapping.demography.cells;
        int count = expected.size();
        // F enters only small corrections here, so its starting value will do.
        Vec roughFishing = Vec.total(usual).frozen().times(1.0 / count);
        Vec cv = mapping.get(Parameter.CV_F);
        // The sd that F noise gives ln(exp(F) − 1) in one area, and the variance that it gives their sum.
        Vec spread = cv.times(roughFishing.sum().affine(0.5 / cells, 1));
        Vec process = spread.square().times(1.0 / count);
        Vec kept = signal.error().over(process.plus(signal.error()));
        Vec sd = kept.times(process).sqrt();
        mapping.addLogJacobian(sd.sumOfLogs().times(cells / (double) sd.size()));

        // The odds follow a weighted mean of what effort and the catch point to. An arithmetic mean does as well as the
        // geometric one of normal theory, and leaves no logarithm inside the recursion.
        Vec logKept = kept.log().plus(-0.5, cv.square());
        Vec level = mapping.unknown(Role.NOISE, new double[cells])
                .affine(sd, logKept)
                .exp();
        Vec weight = kept.affine(-1, 1).times(signal.bias().minus(logKept).exp());
        Vec draw = signal.logTarget(roughFishing)
                .plus(signal.natural())
                .exp()
                .times(mapping.demography.open.anywhere())
                .times(weight);

        List<Vec> tilts = Contrasts.add(mapping, count, cells, spread);
        Vec logRough = signal.scaled().times(1.0 / count).frozen().log();
        IntFunction<Vec> ends = edition == Edition.FIRST
                ? r -> CohortEnds.addAlone(mapping, usual.get(r), logRough)
                : CohortEnds.add(
                        mapping,
                        IntStream.range(0, count)
                                .mapToObj(r -> new CohortEnds.Fished(usual.get(r), expected.get(r), tilts.get(r)))
                                .toList(),
                        logRough)::get;
        List<BackwardCohorts.Input> areas = IntStream.range(0, count)
                .mapToObj(r -> new BackwardCohorts.Input(
                        expected.get(r),
                        tilts.get(r),
                        mapping.demography.biology(r).natural,
                        new Survivors(mapping, () -> ends.apply(r), logRough)))
                .toList();
        return BackwardCohorts.run(mapping.demography, areas, level, draw);
    }
}
