package org.fishlifecycle.internal.coordinates;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fishlifecycle.internal.gradient.Cosines;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.math.Role;
import org.fishlifecycle.internal.population.Demography;
import org.fishlifecycle.internal.population.Grid;
import org.fishlifecycle.prior.Parameter;

/**
 * Coordinates for areas that exchange fish. Undoing a move could give negative fish, so only the total of all areas runs
 * backwards, as one area with its {@link OwnCatch}. The areas' shares of that total run forwards. Each list here has one
 * array of cells for each area.
 */
final class MovingCohorts {
    /** Roughly what the data say about one area's ln share of a year class. It affects efficiency only. */
    private static final double RECRUIT_PRECISION = 4;

    private final Mapping mapping;
    private final CatchSignals signals;
    private final Demography demography;
    private final Grid cells;
    private final int areas;
    private final Vec moves;

    /** 1 where a cohort enters the data, and 0 where it arrives from the year before. */
    private final Vec entering;

    private MovingCohorts(Mapping mapping, CatchSignals signals) {
        this.signals = signals;
        this.mapping = mapping;
        demography = mapping.demography;
        cells = demography.grid.oneArea();
        areas = demography.areas;
        moves = demography.movement.matrices(mapping);
        entering = cells.fill((y, a, r) -> y == 0 || a == 0 ? 1 : 0);
    }

    /** Takes each area's expected F as it would be with no closure, and as it is. */
    static List<Backward.Run> add(Mapping mapping, CatchSignals signals, List<Vec> usual, List<Vec> expected) {
        return new MovingCohorts(mapping, signals).runs(usual, expected);
    }

    private List<Backward.Run> runs(List<Vec> usual, List<Vec> expected) {
        List<Vec> natural = each(r -> demography.biology(r).natural);
        List<Vec> usualOdds = each(r -> expected.get(r).expm1());
        List<Vec> firstShares = firstShares(usual);

        // With no noise, the shares say roughly what F the total meets.
        Vec roughTotal = cells.fill((y, a, r) -> mapping.rough.total(a));
        List<Vec> rough = survivors(
                each(r -> firstShares.get(r).times(roughTotal)), r -> survival(natural.get(r), usualOdds.get(r)));
        Vec roughSum = Vec.total(rough);
        List<Vec> roughDeaths = each(r -> rough.get(r).times(usualOdds.get(r)));
        double left = IntStream.range(0, areas)
                .mapToDouble(r -> Math.pow(mapping.rough.share(r), 2))
                .sum();
        CatchSignal signal = signals.ofAll(signals.areByArea() ? left : 1);
        Backward.Run total =
                OwnCatch.add(mapping, Vec.total(roughDeaths).over(roughSum).log1p(), signal, left);
        Vec totalSurvivors = total.numbers()
                .times(signal.natural().negate().exp())
                .over(total.odds().plus(1));

        // The noise in F tilts the odds between areas, and that in survival tilts the shares.
        List<Vec> tilts = tilts(expected, roughDeaths);
        List<Vec> odds = each(r -> usualOdds.get(r).times(tilts.get(r).exp()));
        Vec roughLevel = level(total.odds(), roughSum, rough, odds);
        int[] arrivals = cells.where((y, a) -> y > 0 && a > 0);
        List<Vec> luck = Contrasts.add(
                mapping,
                areas,
                arrivals.length,
                mapping.get(Parameter.VAR_SURVIVAL).sqrt(),
                () -> mapping.likeSurvival(mapping.unknown(Role.NOISE, new double[arrivals.length])));
        List<Vec> shares = survivors(
                each(r -> firstShares.get(r).times(totalSurvivors)),
                r -> survival(natural.get(r), odds.get(r).times(roughLevel))
                        .times(cells.scatter(arrivals, luck.get(r).exp())));

        Vec sum = Vec.total(shares);
        Vec level = level(total.odds(), sum, shares, odds);
        Vec scale = totalSurvivors.over(sum);
        return IntStream.range(0, areas)
                .mapToObj(r -> {
                    Vec own = odds.get(r).times(level);
                    Vec numbers = shares.get(r)
                            .times(scale)
                            .times(own.affine(
                                    natural.get(r).exp(), natural.get(r).exp()));
                    return new Backward.Run(numbers, own, Optional.empty());
                })
                .toList();
    }

    /**
     * Returns the areas' shares of the survivors where a cohort enters the data, which are free, and 0 elsewhere. Where
     * each area's catch is known they are measured by the catch they would give, so that they need not move when effort does.
     */
    private List<Vec> firstShares(List<Vec> usual) {
        // Correlated recruits that only compositions tell of follow their prior more than their catch.
        boolean byPrior = demography.correlated() && !demography.hasNurseries && !demography.fleets.isPlain();
        int[] entries = cells.where((y, a) -> y == 0 || (a == 0 && !byPrior));
        List<Vec> contrasts = Contrasts.add(mapping, Role.STATE, areas, entries.length, Vec.constant(1));
        List<Vec> first = shares(
                entries,
                r -> contrasts
                        .get(r)
                        .exp()
                        .over(signals.areByArea() ? usual.get(r).gather(entries).expm1() : Vec.constant(1)));
        if (!byPrior) {
            return first;
        }
        List<Vec> recruits = recruitShares();
        return each(r -> first.get(r).plus(recruits.get(r)));
    }

    /** The areas' mean shares are free. The yearly swings about them are scaled by the noise that areas do not share. */
    private List<Vec> recruitShares() {
        int years = demography.years - 1;
        Vec apart = mapping.get(Parameter.VAR_BH)
                .times(mapping.get(Parameter.RHO_BH).affine(-1, 1));
        Vec sd = apart.reciprocal().plus(RECRUIT_PRECISION).reciprocal().sqrt();
        Vec sds = Vec.concat(List.of(Vec.constant(1), sd)).gather(years, k -> Math.min(k, 1));
        List<Vec> weights = Contrasts.add(mapping, Role.STATE, areas, years, sds);
        return shares(
                cells.where((y, a) -> y > 0 && a == 0),
                r -> Cosines.series(weights.get(r), years).exp());
    }

    /** Turns each area's departure from its rough share into shares of some cells, with 0 in the others. */
    private List<Vec> shares(int[] at, IntFunction<Vec> departure) {
        List<Vec> weights = each(r -> departure.apply(r).times(mapping.rough.share(r)));
        Vec sum = Vec.total(weights);
        return each(r -> cells.scatter(at, weights.get(r).over(sum)));
    }

    /** Returns the survival of the fish that arrive in each cell, and 0 where a cohort enters. */
    private Vec survival(Vec natural, Vec odds) {
        return natural.negate().exp().times(entering.affine(-1, 1)).over(odds.plus(1));
    }

    /** Runs the cohorts forwards from their first survivors, and returns the survivors of every cell. */
    private List<Vec> survivors(List<Vec> first, IntFunction<Vec> survival) {
        Vec surviving = Vec.concat(each(r -> survival.apply(r).plus(entering)));
        Vec all = demography.steps.run(Vec.concat(first), surviving, moves).times(surviving);
        return each(r -> demography.grid.inArea(all, r));
    }

    /** Returns the factor on every area's odds at which they give those of the total. */
    private Vec level(Vec totalOdds, Vec sum, List<Vec> survivors, List<Vec> odds) {
        return totalOdds.times(sum).over(Vec.total(each(r -> survivors.get(r).times(odds.get(r)))));
    }

    /** Returns how each area's ln odds depart from the others'. Catches by area draw them towards what they imply. */
    private List<Vec> tilts(List<Vec> expected, List<Vec> roughDeaths) {
        // F enters only a small correction here, so its starting value will do.
        Vec slope = Vec.total(expected).frozen().sum().affine(0.5 / areas / cells.cells(), 1);
        Vec spread = mapping.get(Parameter.CV_F).times(slope);
        if (!signals.areByArea()) {
            return Contrasts.add(mapping, areas, cells.cells(), spread);
        }

        Vec count = Vec.total(each(r -> signals.ofArea(r).known()));
        Vec prior = spread.square();
        // The rough shares miss the noise in survival, which so adds to the error of the catch.
        Vec error = signals.ofArea(0).usualError().plus(mapping.get(Parameter.VAR_SURVIVAL));
        Vec weight =
                prior.over(error.plus(prior)).times(Vec.constant(count.size(), cell -> count.get(cell) > 1 ? 1 : 0));
        List<Vec> implied = each(r -> signals.ofArea(r)
                .scaled()
                .over(roughDeaths.get(r))
                .log()
                .times(signals.ofArea(r).known()));
        Vec mean = Vec.total(implied).times(Vec.constant(count.size(), cell -> 1 / Math.max(1, count.get(cell))));
        List<Vec> free = Contrasts.add(
                mapping,
                areas,
                cells.cells(),
                weight.affine(prior.negate(), prior).sqrt());
        return each(r -> implied.get(r)
                .minus(mean.times(signals.ofArea(r).known()))
                .times(weight)
                .plus(free.get(r)));
    }

    private List<Vec> each(IntFunction<Vec> inArea) {
        return IntStream.range(0, areas).mapToObj(inArea).toList();
    }
}
