package org.fishlifecycle.internal.coordinates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.lifecycle.Fishing;
import org.fishlifecycle.internal.lifecycle.Posterior;
import org.fishlifecycle.internal.lifecycle.Priors;
import org.fishlifecycle.internal.lifecycle.States;
import org.fishlifecycle.internal.population.Area;
import org.fishlifecycle.internal.population.Demography;
import org.fishlifecycle.internal.population.Grid;
import org.fishlifecycle.internal.population.History;

/**
 * Numbers and F at age, in coordinates that leave no funnel between catch error, F noise and survival noise.
 *
 * <p>The data see little more than the sum of those noises, and any of them may be near zero. So the cohorts run
 * backwards, and each state is written as its approximate conditional mean plus its approximate sd times a coordinate.
 * The Jacobian is exact, so the approximations affect efficiency only.
 */
record Backward(Edition edition) implements Coordinates {
    /**
     * The share of its usual F that a closed cell keeps here. That is too little to change any number of fish, and lets
     * the cell keep its coordinate, which then follows its prior and touches nothing else.
     */
    private static final double TRACE = 1e-18;

    /**
     * One area's cohorts.
     *
     * @param odds exp(F) − 1, by cell
     * @param survivalNoise as in {@link Posterior#survivalNoise}, where it is known without that work
     */
    record Run(Vec numbers, Vec odds, Optional<Vec> survivalNoise) {}

    @Override
    public boolean suits(Priors model) {
        return true;
    }

    @Override
    public States map(Mapping mapping) {
        Demography demography = mapping.demography;
        Fishing fishing = FishingWalks.add(mapping);
        MoveShares.add(mapping);
        FishingWalks.addSurveys(mapping);
        List<Vec> expected = IntStream.range(0, demography.areas)
                .mapToObj(r -> demography.open.apply(r, fishing.expected().get(r), TRACE))
                .toList();
        List<Run> runs = runs(mapping, fishing, expected);
        List<Area> areas = new ArrayList<>();
        List<Vec> unclosed = new ArrayList<>();
        for (int r = 0; r < runs.size(); r++) {
            Odds.Rates rates = Odds.toRates(mapping, runs.get(r).odds());
            areas.add(new Area(
                    demography, r, runs.get(r).numbers(), demography.open.apply(r, rates.fishing()), rates::spared));
            unclosed.add(demography.open.apply(r, rates.fishing(), 1 / TRACE));
        }
        List<Vec> known =
                runs.stream().flatMap(run -> run.survivalNoise().stream()).toList();
        List<Vec> survivalNoise = known.isEmpty() ? Posterior.survivalNoise(demography, mapping, areas) : known;
        YoungFish young = YoungFish.add(mapping, edition, areas, survivalNoise);
        History history =
                new History(areas, fishing.pattern(), young.logAge0(), young.logAge1(), SurveyWalks.add(mapping));
        return new States(
                history, fishing, unclosed, young.nurserySurvival(), young.logSettled(), Optional.of(survivalNoise));
    }

    private List<Run> runs(Mapping mapping, Fishing fishing, List<Vec> expected) {
        Demography demography = mapping.demography;
        CatchSignals signals = new CatchSignals(mapping, fishing.pattern());
        if (demography.movement.any()) {
            return MovingCohorts.add(mapping, signals, fishing.expected(), expected);
        }
        if (demography.areas == 1) {
            return List.of(OwnCatch.add(mapping, expected.get(0), signals.ofAll(1), 1));
        }
        if (!signals.areByArea()) {
            return SharedCatch.add(mapping, edition, fishing.expected(), expected, signals.ofAll(1));
        }
        return IntStream.range(0, demography.areas)
                .mapToObj(r -> OwnCatch.add(mapping, expected.get(r), signals.ofArea(r), 1))
                .toList();
    }

    /** Appends the values of some cells to a list of parts, and records where they lie once the parts are joined. */
    static void place(List<Vec> parts, int[] positions, int[] cells, Vec values) {
        int from = parts.stream().mapToInt(Vec::size).sum();
        for (int i = 0; i < cells.length; i++) {
            positions[cells[i]] = from + i;
        }
        parts.add(values);
    }

    /** Returns for each cell the one that its survivors reach, or −1 if they leave the data. */
    static int[] next(Demography demography) {
        Grid grid = demography.grid.oneArea();
        int[] next = new int[grid.cells()];
        Arrays.fill(next, -1);
        for (int cell : grid.where((y, a) -> y < grid.years() - 1 && (demography.plusGroup || a < grid.ages() - 1))) {
            next[cell] = grid.cell(grid.year(cell) + 1, Math.min(grid.age(cell) + 1, grid.ages() - 1));
        }
        return next;
    }
}
