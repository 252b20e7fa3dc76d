package org.fishlifecycle.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.fishlifecycle.internal.density.Role;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.observation.Catches;
import org.fishlifecycle.internal.parameter.Densities;
import org.fishlifecycle.internal.population.Area;
import org.fishlifecycle.internal.population.Demography;
import org.fishlifecycle.prior.Parameter;
import org.fishlifecycle.stock.CatchAtAge;

/**
 * Numbers and F at age, in coordinates that leave no funnel between catch error and F noise.
 *
 * <p>The data see only the sum of those two noises, and either may be near zero. So each cell's ln F is written as
 * its approximate mean given the survivors, the expected F and the catch, plus its approximate sd times a coordinate.
 * The exact densities and the Jacobian are then added, so the approximations affect efficiency only.
 *
 * @param areas the fish of each area
 * @param recruitNoise for each area, {@link Survivors#recruitNoise}
 */
record Cohorts(List<Area> areas, List<Vec> recruitNoise) {

    static Cohorts add(Assembly model, FishingPattern pattern) {
        Demography demography = model.demography;
        Cohorts cohorts = new Cohorts(new ArrayList<>(), new ArrayList<>());
        List<CatchAtAge> rows = demography.stock.catches();
        if (2 * rows.stream().filter(row -> row.area().isPresent()).count() > rows.size()) {
            for (int r = 0; r < demography.areas; r++) {
                cohorts.addGroup(model, pattern.expected().subList(r, r + 1), areaCatches(demography, r));
            }
        } else {
            cohorts.addGroup(model, pattern.expected(), RoughNumbers.totalCatches(demography));
        }
        Vec logRough = Vec.constant(demography.ages - 1, a -> model.rough.inArea(a + 1))
                .log();
        for (Area area : cohorts.areas) {
            Vec first = area.numbers().slice(1, demography.ages - 1).log();
            model.add(Densities.standardNormal(
                    first.minus(logRough).times(1 / demography.stock.settings().firstNumbersSd())));
        }
        return cohorts;
    }

    private static double[] areaCatches(Demography demography, int area) {
        double[] catches = new double[demography.cells];
        Optional<String> name = Optional.of(demography.stock.areas().get(area));
        demography.stock.catches().stream()
                .filter(row -> row.area().equals(name))
                .forEach(row -> catches[demography.cell(row.year(), row.age())] = row.number());
        return catches;
    }

    /** Adds areas that share one catch. A catch that is not above 0 is unknown. */
    private void addGroup(Assembly model, List<Vec> expected, double[] catches) {
        Demography demography = model.demography;
        int cells = demography.cells;
        int count = expected.size();
        Vec natural = Vec.constant(demography.history.natural);
        Vec known = Vec.constant(cells, cell -> catches[cell] > 0 ? 1 : 0);
        // Baranov's catch is close to κ · survivors · (exp(F) − 1) · exp(M · F / 12).
        Vec kappa = natural.exp().plus(-1).over(natural);
        Vec scaledCatch = Vec.constant(
                        cells, cell -> catches[cell] > 0 ? catches[cell] : typicalCatch(model, catches, cell))
                .over(kappa);

        Vec cv = model.get(Parameter.CV_F);
        Vec meanFishing = Vec.total(expected).times(1.0 / count);
        // The sd that F noise gives ln(exp(F) − 1) in one area, and the variance that it gives their sum.
        Vec spread = meanFishing.affine(0.5, 1).times(cv);
        Vec process = spread.square().times(1.0 / count);
        Vec byAge = Catches.varianceByAge(demography.stock, model);
        Vec error = byAge.size() == 1 ? byAge : byAge.gather(cells, cell -> cell % demography.ages);
        Vec pull = process.over(process.plus(error)).times(known);
        Vec sd = process.times(pull.affine(-1, 1)).sqrt();
        Vec priorShift = cv.square().times(-0.5);
        Vec target = scaledCatch
                .log()
                .minus(meanFishing.times(natural.times(1. / 12)))
                .plus(error.times(0.5).minus(priorShift));
        Vec offset = pull.times(target).plus(priorShift).plus(sd.times(model.unknown(Role.NOISE, new double[cells])));
        model.add(sd.log());

        List<Vec> contrasts = new ArrayList<>();
        for (int r = 1; r < count; r++) {
            contrasts.add(model.unknown(Role.NOISE, new double[cells]).times(spread));
        }
        if (count > 1) {
            model.add(spread.log().sum().times(count - 1));
        }
        List<Vec> tilts = Contrasts.spread(contrasts);
        List<Vec> odds = new ArrayList<>();
        List<Survivors> survivors = new ArrayList<>();
        for (int r = 0; r < count; r++) {
            odds.add(
                    count == 1
                            ? expected.get(r).expm1()
                            : expected.get(r).expm1().times(tilts.get(r).exp()));
            survivors.add(new Survivors(
                    model, expected.get(r), scaledCatch.times(1.0 / count).values()));
        }
        Vec result = BackwardCohorts.run(demography, survivors, odds, offset, pull);
        Vec multiplier = result.slice(count * cells, cells);
        for (int r = 0; r < count; r++) {
            Vec realised = odds.get(r).times(multiplier);
            Vec fishing = realised.log1p();
            model.add(Densities.logOfGamma(fishing.over(expected.get(r)), cv));
            // The Jacobian from ln(exp(F) − 1) to ln F.
            model.add(realised.over(fishing).log().sum().minus(fishing.sum()));
            areas.add(new Area(demography, result.slice(r * cells, cells), fishing));
            recruitNoise.add(survivors.get(r).recruitNoise);
        }
    }

    /** Stands in for an unknown catch at the start of the search: the geometric mean at that age. */
    private static double typicalCatch(Assembly model, double[] catches, int cell) {
        int ages = model.demography.ages;
        double[] atAge = IntStream.range(0, model.demography.years)
                .mapToDouble(y -> catches[y * ages + cell % ages])
                .filter(value -> value > 0)
                .toArray();
        return atAge.length == 0 ? model.rough.caught(cell % ages) : StatUtils.geometricMean(atAge);
    }
}
