package org.fishlifecycle.internal.population;

import org.fishlifecycle.internal.fishery.Baranov;

/** Sums over the ages of one area in one year. Thousands of fish give tonnes. */
public final class Yields {
    private Yields() {}

    public static double ssb(Schedule schedule, double[] numbers, double[] fishing) {
        return atSpawning(schedule, schedule.spawningWeight, numbers, fishing);
    }

    static double atSpawning(Schedule schedule, double[] perFish, double[] numbers, double[] fishing) {
        double sum = 0;
        for (int a = 0; a < numbers.length; a++) {
            sum += numbers[a] * schedule.unfishedAtSpawning(a, fishing[a]) * perFish[a];
        }
        return sum;
    }

    public static double catchWeight(Schedule schedule, double[] numbers, double[] fishing) {
        double sum = 0;
        for (int a = 0; a < numbers.length; a++) {
            sum += numbers[a] * Baranov.caught(fishing[a], schedule.natural[a]) * schedule.catchWeight[a];
        }
        return sum;
    }
}
