package org.fishlifecycle.internal.management;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fishlifecycle.internal.gradient.Loops;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.population.Demography;
import org.fishlifecycle.internal.population.Grid;
import org.fishlifecycle.internal.population.Projection;
import org.fishlifecycle.internal.population.YearNoise;
import org.fishlifecycle.internal.population.YearStep;
import org.fishlifecycle.internal.recruitment.Settlement;

/**
 * {@link Projection} for many vectors of F at once. Each is a lane of every array,
 * so that the loops become SIMD, and all lanes meet the same noise. A test ties this form to the plain one.
 */
final class SideBySide {
    private final Demography demography;
    private final Grid grid;
    private final int ages;

    // By area, age and lane.
    final double[][][] numbers;
    final double[][][] survival;
    final double[][][] output;

    /** The areas whose survival and output are the same in every lane. Their {@link #numbers} are not to be read. */
    private final boolean[] even;

    private final EvenCohorts[] cohorts;

    /** Recruits by nursery and lane, in a ring over the years from spawning to recruitment. */
    private final double[][][] recruits;

    private final double[][] eggs;
    private final double[] work;
    private final double[][] leaving;
    private final int[] matrices;

    /** By nursery: the eggs that reach it. */
    private final Sum[] drift;

    /** By place in the ring and area: its nurseries' recruits. */
    private final Sum[][] arrivals;

    private final Sum movers;
    private final int[][] nurseriesOf;

    /** Arrays of lanes, and a factor for each. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Sum(double[] factors, double[][] rows) {
        static Sum of(int[] chosen, double[][] from) {
            return new Sum(
                    new double[chosen.length],
                    Arrays.stream(chosen).mapToObj(k -> from[k]).toArray(double[][]::new));
        }

        void into(double[] target, double base) {
            Loops.combine(target, base, factors, 0, rows);
        }
    }

    SideBySide(Demography demography, int lanes) {
        this.demography = demography;
        grid = demography.yearGrid;
        ages = demography.ages;
        int areas = demography.areas;
        numbers = new double[areas][ages][lanes];
        survival = new double[areas][ages][lanes];
        output = new double[areas][ages][lanes];
        even = new boolean[areas];
        cohorts = Arrays.stream(numbers)
                .map(area -> new EvenCohorts(area, demography.plusGroup))
                .toArray(EvenCohorts[]::new);
        recruits = new double[demography.lag + 1][demography.nurseries][lanes];
        eggs = new double[areas][lanes];
        work = new double[lanes];
        leaving = new double[areas][lanes];
        matrices = IntStream.range(0, ages).map(demography.movement::matrixOf).toArray();
        nurseriesOf =
                IntStream.range(0, areas).mapToObj(demography::nurseriesOf).toArray(int[][]::new);
        drift = IntStream.range(0, demography.nurseries)
                .mapToObj(this::eggsReaching)
                .toArray(Sum[]::new);
        arrivals = Arrays.stream(recruits)
                .map(year ->
                        Arrays.stream(nurseriesOf).map(own -> Sum.of(own, year)).toArray(Sum[]::new))
                .toArray(Sum[][]::new);
        movers = new Sum(new double[areas], leaving);
    }

    private Sum eggsReaching(int nursery) {
        double[][] key = demography.meanDrift.firstKey();
        int[] senders =
                IntStream.range(0, key.length).filter(r -> key[r][nursery] != 0).toArray();
        Sum sum = Sum.of(senders, eggs);
        Arrays.setAll(sum.factors(), k -> key[senders[k]][nursery]);
        return sum;
    }

    /** Says whether an area is fished alike in every lane, which saves most of its work unless fish move. */
    void setEven(int area, boolean alike) {
        even[area] = alike && ages > 1 && !demography.movement.any();
    }

    /** Puts the same numbers, by area and age, in every lane. */
    void start(Vec start) {
        for (int cell = 0; cell < start.size(); cell++) {
            Arrays.fill(numbers[cell / ages][cell % ages], start.get(cell));
        }
        Arrays.stream(cohorts).forEach(EvenCohorts::start);
        for (int i = 0; i < demography.nurseries; i++) {
            int home = demography.home[i];
            for (double[][] year : recruits) {
                Arrays.fill(year[i], start.get(grid.cell(0, 0, home)) / nurseriesOf[home].length);
            }
        }
    }

    /** Brings in the first age. A year then goes on with {@link #spawn} and {@link #age}. */
    void arrive(int year) {
        for (int r = 0; r < demography.areas; r++) {
            Sum young = arrivals[year % recruits.length][r];
            Arrays.fill(young.factors(), 1);
            young.into(numbers[r][0], 0);
        }
    }

    void spawn(int year, Settlement curves, YearNoise noise) {
        double[][] offspring = recruits[(year + demography.lag) % recruits.length];
        for (int r = 0; r < demography.areas; r++) {
            if (even[r]) {
                cohorts[r].spawn(eggs[r], output[r]);
            } else {
                Arrays.fill(eggs[r], 0);
                for (int a = 0; a < ages; a++) {
                    Loops.addProduct(eggs[r], numbers[r][a], output[r][a]);
                }
            }
        }
        for (int i = 0; i < demography.nurseries; i++) {
            drift[i].into(work, demography.meanDrift.inflow().get(i));
            double factor = noise.settlement().get(i)
                    * demography.survivalToRecruitment
                    * noise.age0().get(i);
            curves.settle(i, work, factor, offspring[i]);
        }
        // With no lag the first age laid no eggs, and is now filled in from this year's own spawning.
        if (demography.lag == 0) {
            arrive(year);
        }
    }

    /** The oldest go first, so that each age is free by the time that the next younger arrives. */
    void age(int year, YearNoise noise, double[] moves) {
        for (int r = 0; r < demography.areas; r++) {
            Sum young = arrivals[year % recruits.length][r];
            for (int k = 0; k < nurseriesOf[r].length; k++) {
                young.factors()[k] = noise.recruits().get(nurseriesOf[r][k]);
            }
            young.into(numbers[r][0], 0);
            if (even[r]) {
                cohorts[r].age(survival[r], noise.adults().values(), grid.cell(0, 0, r));
            }
        }
        int last = ages - 1;
        if (demography.plusGroup) {
            carry(last, last, false, noise, moves);
        }
        for (int a = last; a > 0; a--) {
            carry(a - 1, a, demography.plusGroup && a == last, noise, moves);
        }
    }

    /** Takes the survivors of one age to another, in place of the fish there or beside them. */
    private void carry(int from, int to, boolean beside, YearNoise noise, double[] moves) {
        int areas = demography.areas;
        boolean stay = matrices[from] == YearStep.STAY;
        for (int r = 0; r < areas && !stay; r++) {
            Loops.product(leaving[r], numbers[r][from], survival[r][from]);
        }
        for (int s = 0; s < areas; s++) {
            if (even[s]) {
                continue;
            }
            double[] target = beside ? work : numbers[s][to];
            double factor = noise.adults().get(grid.cell(0, to, s));
            if (stay) {
                survive(target, numbers[s][from], survival[s][from], factor);
            } else {
                for (int r = 0; r < areas; r++) {
                    movers.factors()[r] = factor * moves[(matrices[from] * areas + r) * areas + s];
                }
                movers.into(target, 0);
            }
            if (beside) {
                Loops.addScaled(numbers[s][to], 1, work);
            }
        }
    }

    private static void survive(double[] target, double[] numbers, double[] survival, double noise) {
        for (int lane = 0; lane < target.length; lane++) {
            target[lane] = numbers[lane] * survival[lane] * noise;
        }
    }
}
