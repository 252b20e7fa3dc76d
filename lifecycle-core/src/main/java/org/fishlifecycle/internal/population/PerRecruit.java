package org.fishlifecycle.internal.population;

import org.fishlifecycle.internal.gradient.ExpLog;

/** What one recruit gives over its life under constant fishing. Weights are in kg. */
public final class PerRecruit {
    private final Schedule schedule;
    private final double[] fishing;
    private final double[] alive;

    private PerRecruit(Schedule schedule, double[] fishing, double[] alive) {
        this.schedule = schedule;
        this.fishing = fishing;
        this.alive = alive;
    }

    public static PerRecruit of(Schedule schedule, double[] fishing, boolean plusGroup) {
        int last = fishing.length - 1;
        double[] alive = new double[fishing.length];
        alive[0] = 1;
        for (int a = 0; a < last; a++) {
            alive[a + 1] = alive[a] * ExpLog.exp(-fishing[a] - schedule.natural[a]);
        }
        if (plusGroup) {
            alive[last] /= 1 - ExpLog.exp(-fishing[last] - schedule.natural[last]);
        }
        return new PerRecruit(schedule, fishing, alive);
    }

    /** Returns the numbers at age. */
    public double[] alive() {
        return alive;
    }

    public double output() {
        return Yields.atSpawning(schedule, schedule.output, alive, fishing);
    }

    public double ssb() {
        return Yields.ssb(schedule, alive, fishing);
    }

    public double catchWeight() {
        return Yields.catchWeight(schedule, alive, fishing);
    }
}
