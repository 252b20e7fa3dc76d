package org.fishlifecycle.internal.population;

import java.util.ArrayList;
import java.util.List;
import org.fishlifecycle.internal.gradient.ExpLog;
import org.fishlifecycle.internal.gradient.Loops;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.stock.Span;

/** The life cycle run forwards, one year at a time. It is immutable: living a year gives the next one's start. */
public final class Projection {
    private final Demography demography;
    private final Productivity productivity;
    private final double[][] numbers;
    private final List<double[]> recruits;

    /**
     * Starts a year.
     *
     * @param numbers by area and age; the first age is taken from the recruits instead
     * @param recruits by nursery: those of this year and the following years that have already been spawned, which is
     *     as many years as the first age
     */
    public Projection(Demography demography, Productivity productivity, double[][] numbers, List<double[]> recruits) {
        this.demography = demography;
        this.productivity = productivity;
        this.numbers = numbers;
        this.recruits = recruits;
    }

    /** Lives a year under the given biology, drift key and F by area and age. */
    public Year live(Schedule biology, double[][] drift, double[][] fishing, YearNoise noise) {
        return new Year(biology, drift, fishing, noise);
    }

    /** Lives the year of the data at position y, given each area's F by cell. */
    public Year liveHistory(int y, List<Vec> fishing, YearNoise noise) {
        int year = demography.stock.years().first() + y;
        double[][] byArea = fishing.stream()
                .map(area -> area.slice(y * demography.ages, demography.ages).values())
                .toArray(double[][]::new);
        return live(Schedule.of(demography.stock, new Span(year, year)), demography.drift(y), byArea, noise);
    }

    private double[][] withRecruits(double[] byNursery) {
        double[][] whole = new double[demography.areas][];
        for (int r = 0; r < whole.length; r++) {
            whole[r] = numbers[r].clone();
            whole[r][0] = 0;
        }
        for (int i = 0; i < byNursery.length; i++) {
            whole[demography.home[i]][0] += byNursery[i];
        }
        return whole;
    }

    /** What happened in one year. */
    public final class Year {
        private final Schedule biology;
        private final double[][] fishing;
        private final YearNoise noise;
        private final double[] expectedAge0 = new double[demography.nurseries];
        private final double[] age0 = new double[demography.nurseries];
        private final List<double[]> spawned = new ArrayList<>(recruits);
        private final double[][] present;

        private Year(Schedule biology, double[][] drift, double[][] fishing, YearNoise noise) {
            this.biology = biology;
            this.fishing = fishing;
            this.noise = noise;
            double[][] parents = withRecruits(recruits.isEmpty() ? new double[0] : recruits.get(0));
            double[] larvae = demography.inflow.clone();
            for (int r = 0; r < demography.areas; r++) {
                Loops.addScaled(larvae, Yields.atSpawning(biology, biology.output, parents[r], fishing[r]), drift[r]);
            }
            double[] offspring = new double[larvae.length];
            for (int i = 0; i < larvae.length; i++) {
                expectedAge0[i] = productivity.survivors(i, larvae[i]);
                age0[i] = expectedAge0[i] * noise.settlement[i];
                offspring[i] = age0[i] * demography.survivalToRecruitment * noise.age0[i];
            }
            spawned.add(offspring);
            present = withRecruits(spawned.get(0));
        }

        /** Returns the numbers at the start of the year, by area and age. */
        public double[][] numbers() {
            return present;
        }

        /** Returns the Beverton–Holt survivors of this year's larvae before any noise, by nursery. */
        public double[] expectedAge0() {
            return expectedAge0;
        }

        public double[] age0() {
            return age0;
        }

        /** Returns the fish of the first age, by nursery. */
        public double[] recruits() {
            return spawned.get(0);
        }

        public double ssb(int area) {
            return Yields.ssb(biology, present[area], fishing[area]);
        }

        public double catchWeight(int area) {
            return Yields.catchWeight(biology, present[area], fishing[area]);
        }

        /** Returns the start of the following year. */
        public Projection next() {
            int last = demography.ages - 1;
            double[][] next = new double[demography.areas][demography.ages];
            for (int i = 0; i < demography.nurseries; i++) {
                next[demography.home[i]][1] += recruits()[i] * survival(demography.home[i], 0) * noise.recruits[i];
            }
            for (int r = 0; r < demography.areas; r++) {
                for (int a = 1; a < (demography.plusGroup ? last + 1 : last); a++) {
                    int arrival = Math.min(a + 1, last);
                    next[r][arrival] += present[r][a] * survival(r, a) * noise.adults[r][arrival];
                }
            }
            return new Projection(demography, productivity, next, spawned.subList(1, spawned.size()));
        }

        private double survival(int area, int age) {
            return ExpLog.exp(-fishing[area][age] - biology.natural[age]);
        }
    }
}
