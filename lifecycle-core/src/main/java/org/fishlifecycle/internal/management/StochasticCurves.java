package org.fishlifecycle.internal.management;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fishlifecycle.internal.gradient.Loops;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.math.RandomStream;
import org.fishlifecycle.internal.population.Demography;
import org.fishlifecycle.internal.population.Region;
import org.fishlifecycle.internal.population.Schedule;
import org.fishlifecycle.internal.population.YearNoise;

/**
 * Mean SSB and catch against F, over years 101 to 200 of a run with process noise (Archambault et al. 2016, appendix
 * B). It keeps work arrays, so it is for one thread.
 */
final class StochasticCurves {
    static final int YEARS = 200;

    /** The grid is even in √F, so it is finest where peaks are sharpest. A test ties its peak to that of steps of 0.01. */
    static final int POINTS = 64;

    private final Demography demography;
    private final SideBySide fish;

    /** With each lane's F, and with the recent F in every lane. */
    private final Rates varied;

    private final Rates recent;

    /** Mean numbers by area, age and lane. */
    private final double[][][] means;

    /** A fish's survival and spawning output, by area, age and lane. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Rates(double[][][] survival, double[][][] output) {
        Rates(Demography demography) {
            this(byLane(demography), byLane(demography));
        }

        void set(Schedule biology, Vec fishing, int fromLane, int toLane) {
            Vec surviving = biology.survival(fishing);
            Vec perFish = biology.unfishedAtSpawning(Vec.constant(biology.output), fishing);
            for (int r = 0, cell = 0; r < survival.length; r++) {
                for (int a = 0; a < survival[r].length; a++, cell++) {
                    Arrays.fill(survival[r][a], fromLane, toLane, surviving.get(cell));
                    Arrays.fill(output[r][a], fromLane, toLane, perFish.get(cell));
                }
            }
        }
    }

    StochasticCurves(Demography demography) {
        this.demography = demography;
        fish = new SideBySide(demography, POINTS);
        varied = new Rates(demography);
        recent = new Rates(demography);
        means = byLane(demography);
    }

    private static double[][][] byLane(Demography demography) {
        return new double[demography.areas][demography.ages][POINTS];
    }

    /** Returns the Fbar at a position on the grid, which may lie between two points. */
    static double fbar(double position) {
        return Regime.MAX_F * Math.pow(position / (POINTS - 1), 2);
    }

    static List<YearNoise> noise(Regime regime, RandomStream random) {
        return Stream.generate(YearNoise.series(regime.demography(), regime.parameters(), random))
                .limit(YEARS)
                .toList();
    }

    /** Starts from the unfished equilibrium: a stock is quick to fall to its level, but may be slow to rise to it. */
    static Vec start(Regime regime) {
        return new FixedPoint(regime).numbers(regime.fishing(new double[regime.demography().areas]));
    }

    /** Returns the curve of each reported area. */
    List<List<Outcome>> run(Regime regime, List<YearNoise> years) {
        Vec start = start(regime);
        Schedule biology = regime.demography().recent;
        List<Region> regions = demography.regions();
        Region whole = regions.get(regions.size() - 1);
        Vec[] fishing = new Vec[POINTS];
        for (int lane = 0; lane < POINTS; lane++) {
            fishing[lane] = regime.fishing(regime.varying(whole, fbar(lane)));
            varied.set(biology, fishing[lane], lane, lane + 1);
        }
        recent.set(biology, regime.fishing(regime.recentF().values()), 0, POINTS);

        // An area's SSB and catch follow from its own fish and F, so those of all the areas' runs are found together.
        List<List<Outcome>> curves = new ArrayList<>();
        for (List<Region> group : List.of(regions.subList(0, regions.size() - 1), List.of(whole))) {
            group.forEach(region -> live(regime, region, start, years));
            curves.addAll(group.isEmpty() ? List.of() : curves(group, biology, fishing));
        }
        return curves;
    }

    /** Varies a region's F, and sets the means of its areas over the second half of the years. */
    private void live(Regime regime, Region region, Vec start, List<YearNoise> years) {
        int[] wanted =
                IntStream.range(0, demography.areas).filter(region::covers).toArray();
        for (int r = 0; r < demography.areas; r++) {
            Rates rates = region.covers(r) ? varied : recent;
            fish.survival[r] = rates.survival()[r];
            fish.output[r] = rates.output()[r];
            fish.setEven(r, !region.covers(r));
        }
        Arrays.stream(wanted).forEach(r -> Arrays.stream(means[r]).forEach(lanes -> Arrays.fill(lanes, 0)));
        fish.start(start);
        double[] moves = regime.moves().values();
        int skipped = years.size() / 2;
        for (int year = 0; year < years.size(); year++) {
            fish.arrive(year);
            fish.spawn(year, regime.productivity(), years.get(year));
            for (int k = 0; k < wanted.length && year >= skipped; k++) {
                for (int a = 0; a < demography.ages; a++) {
                    Loops.addScaled(means[wanted[k]][a], 1.0 / (years.size() - skipped), fish.numbers[wanted[k]][a]);
                }
            }
            fish.age(year, years.get(year), moves);
        }
    }

    private List<List<Outcome>> curves(List<Region> regions, Schedule biology, Vec[] fishing) {
        List<Vec> ssb = new ArrayList<>();
        List<Vec> caught = new ArrayList<>();
        for (int point = 0; point < POINTS; point++) {
            int lane = point;
            Vec numbers = demography.yearGrid.fill((y, a, r) -> means[r][a][lane]);
            ssb.add(biology.ssb(numbers, fishing[lane]));
            caught.add(biology.catchWeight(numbers, fishing[lane]));
        }
        return regions.stream()
                .map(region -> IntStream.range(0, POINTS)
                        .mapToObj(lane -> new Outcome(
                                fbar(lane), region.total(ssb.get(lane)::get), region.total(caught.get(lane)::get)))
                        .toList())
                .toList();
    }

    /** Returns the peak of catch, from the parabola through the highest point and its neighbours. */
    static Outcome peak(List<Outcome> curve) {
        int best = 0;
        for (int point = 1; point < POINTS; point++) {
            best = curve.get(point).catchWeight() > curve.get(best).catchWeight() ? point : best;
        }
        if (best == 0 || best == POINTS - 1) {
            return curve.get(best);
        }
        List<Outcome> near = curve.subList(best - 1, best + 2);
        double[] catches = near.stream().mapToDouble(Outcome::catchWeight).toArray();
        double offset = (catches[0] - catches[2]) / (2 * (catches[0] - 2 * catches[1] + catches[2]));
        return new Outcome(
                fbar(best + offset),
                parabola(near.stream().mapToDouble(Outcome::ssb).toArray(), offset),
                parabola(catches, offset));
    }

    private static double parabola(double[] values, double offset) {
        return values[1]
                + offset * (values[2] - values[0]) / 2
                + offset * offset * (values[0] - 2 * values[1] + values[2]) / 2;
    }
}
