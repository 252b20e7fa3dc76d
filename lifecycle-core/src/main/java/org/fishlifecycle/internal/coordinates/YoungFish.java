package org.fishlifecycle.internal.coordinates;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.lifecycle.Posterior;
import org.fishlifecycle.internal.lifecycle.States;
import org.fishlifecycle.internal.math.Role;
import org.fishlifecycle.internal.population.Area;
import org.fishlifecycle.internal.population.Demography;
import org.fishlifecycle.internal.population.Grid;
import org.fishlifecycle.internal.population.History;
import org.fishlifecycle.prior.Parameter;

/**
 * Coordinates for the first year of life, once the cohorts have given each area's recruits: the curves, and where there
 * are nurseries the recruits' split among them and their numbers at age 0. Each part is as in {@link States}.
 */
record YoungFish(Vec logAge0, Vec logAge1, Vec nurserySurvival, Vec logSettled) {

    /** Takes each area's noise as {@link Posterior#survivalNoise} gives it. */
    static YoungFish add(Mapping mapping, Edition edition, List<Area> areas, List<Vec> survivalNoise) {
        Demography demography = mapping.demography;
        if (!demography.hasNurseries) {
            StockRecruitCurve.add(mapping, areas);
            return new YoungFish(
                    Vec.constant(), Vec.constant(), Vec.constant(), Posterior.logSettled(demography, mapping, areas));
        }
        Vec larvae = History.larvae(demography, areas);
        if (edition == Edition.CURRENT && NurseryHeights.suits(mapping)) {
            NurseryHeights.add(mapping, areas, larvae);
        } else {
            NurseryCurves.add(mapping);
        }
        Grid young = demography.young;
        Vec logSettled = Posterior.logSettled(demography, mapping, larvae);
        Vec settlement = mapping.get(Parameter.VAR_BH);
        Vec total = settlement.plus(mapping.get(Parameter.VAR_AGE0));
        // Nurseries differ only by the noise that they do not share.
        Vec apart = demography.correlated() ? total.minus(settlement.times(mapping.get(Parameter.RHO_BH))) : total;
        // What is expected of the recruits: in the first year a rough guess, and then what their parents would give.
        Vec first = young.fill((y, a, i) -> y == 0 ? 1 : 0);
        Vec mean = young.earlier(logSettled.plus(total.affine(-0.5, Math.log(demography.survivalToRecruitment))), 1)
                .affine(
                        first.affine(-1, 1),
                        first.times(young.fill((y, a, i) -> mapping.rough.inNursery(i))
                                .log()));
        Vec sd = Vec.concat(List.of(
                        apart.sqrt(), Vec.constant(demography.stock.settings().firstNumbersSd())))
                .gather(young.years(), y -> y == 0 ? 1 : 0);
        Vec[] logRecruits = new Vec[demography.nurseries];
        Vec[] noises = new Vec[demography.nurseries];
        Vec variance = mapping.get(Parameter.VAR_SURVIVAL);
        for (int r = 0; r < demography.areas; r++) {
            int[] members = demography.nurseriesOf(r);
            Vec logTotal = areas.get(r).recruits().log();
            Vec logNoise = survivalNoise
                    .get(r)
                    .gather(young.years() - 1, y -> y * (demography.ages - 1))
                    .affine(variance.sqrt(), variance.times(demography.survivalShift));
            if (members.length == 1) {
                logRecruits[members[0]] = logTotal;
                noises[members[0]] = logNoise;
                continue;
            }
            List<Vec> means =
                    Arrays.stream(members).mapToObj(i -> young.inArea(mean, i)).toList();
            List<Vec> departures = Contrasts.add(mapping, members.length, sd.size(), sd);
            Vec logScale = logTotal.minus(logSum(means, departures));
            List<Vec> own = IntStream.range(0, members.length)
                    .mapToObj(k -> means.get(k).plus(departures.get(k)).plus(logScale))
                    .toList();
            // The nurseries' survival noises differ by contrasts, about the level at which they combine to the area's.
            List<Vec> luck = Contrasts.add(mapping, members.length, logNoise.size(), variance.sqrt());
            List<Vec> leaving =
                    own.stream().map(each -> each.slice(0, logNoise.size())).toList();
            Vec level = logNoise.plus(logTotal.slice(0, logNoise.size())).minus(logSum(leaving, luck));
            for (int k = 0; k < members.length; k++) {
                logRecruits[members[k]] = own.get(k);
                noises[members[k]] = level.plus(luck.get(k));
            }
        }
        Vec logAge1 = Vec.concat(List.of(logRecruits));
        Vec logAge0 = logAge0(mapping, logSettled, logAge1.minus(mean));
        return new YoungFish(logAge0, logAge1, Vec.concat(List.of(noises)), logSettled);
    }

    /** Returns ln Σ exp(log + shift). */
    private static Vec logSum(List<Vec> logs, List<Vec> shifts) {
        return Vec.total(IntStream.range(0, logs.size())
                        .mapToObj(k -> logs.get(k).plus(shifts.get(k)).exp())
                        .toList())
                .log();
    }

    /**
     * Given its larvae and next year's recruits, ln N at age 0 is exactly normal. Writing it as that mean plus that sd
     * times a coordinate removes the funnel between the two noises on either side of it.
     *
     * @param surprise how far ln recruits lie from their expectation
     */
    private static Vec logAge0(Mapping mapping, Vec logSettled, Vec surprise) {
        int size = logSettled.size();
        int count = mapping.demography.nurseries;
        Vec settlement = mapping.get(Parameter.VAR_BH);
        Vec expected = logSettled.plus(-0.5, settlement);
        Vec later = surprise.gather(size, at -> Math.min(at + 1, size - 1));
        Vec free = mapping.unknown(Role.NOISE, new double[size]);
        if (!mapping.demography.correlated()) {
            return expected.plus(settlementNoise(mapping, settlement, later, free, 1));
        }
        // Under a correlation, each year's mean and the departures from it are independent, with variances of their
        // own.
        Vec rho = mapping.get(Parameter.RHO_BH);
        int years = size / count;
        UnaryOperator<Vec> mean = values ->
                Vec.constant(count, i -> 1.0 / count).matrixTimes(values, count).gather(size, at -> at % years);
        Vec meanLater = mean.apply(later);
        Vec meanFree = mean.apply(free);
        Vec common = settlementNoise(
                mapping, settlement.times(rho.affine(count - 1.0, 1)), meanLater, meanFree, 1.0 / count);
        Vec own = settlementNoise(
                mapping,
                settlement.times(rho.affine(-1, 1)),
                later.minus(meanLater),
                free.minus(meanFree),
                1 - 1.0 / count);
        return expected.plus(common).plus(own);
    }

    /** Returns a noise, given its sum with the later noise at age 0. It takes up the given share of the coordinates. */
    private static Vec settlementNoise(Mapping mapping, Vec variance, Vec sum, Vec free, double share) {
        Grid young = mapping.demography.young;
        Vec weight = young.fill((y, a, i) -> y == young.years() - 1 ? 0 : 1)
                .times(variance.over(variance.plus(mapping.get(Parameter.VAR_AGE0))));
        Vec sd = weight.affine(-1, 1).times(variance).sqrt();
        mapping.addLogJacobian(sd.sumOfLogs().times(share));
        return weight.times(sum).plus(sd.times(free));
    }
}
