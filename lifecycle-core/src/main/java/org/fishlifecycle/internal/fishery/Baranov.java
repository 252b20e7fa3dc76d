package org.fishlifecycle.internal.fishery;

import org.fishlifecycle.internal.gradient.ExpLog;
import org.fishlifecycle.internal.gradient.Vec;

/** The catch equation. F and M are annual rates, and M is above 0. */
public final class Baranov {
    private Baranov() {}

    /** Returns the share of the fish alive at the start of a year that is caught in it: F/Z · (1 − exp(−Z)). */
    public static double caught(double fishing, double natural) {
        double total = fishing + natural;
        return fishing / total * (1 - ExpLog.exp(-total));
    }

    /** The same for an array, in one step because it is in every gradient. */
    public static Vec caught(Vec fishing, double[] natural) {
        return fishing.map((f, out, slope) -> {
            for (int i = 0; i < f.length; i++) {
                slope[i] = -f[i] - natural[i];
            }
            ExpLog.exp(slope, slope);
            for (int i = 0; i < f.length; i++) {
                out[i] = 1 / (f[i] + natural[i]);
            }
            for (int i = 0; i < f.length; i++) {
                double inverseTotal = out[i];
                double deadPerRate = (1 - slope[i]) * inverseTotal;
                out[i] = f[i] * deadPerRate;
                slope[i] = deadPerRate + f[i] * inverseTotal * (slope[i] - deadPerRate);
            }
        });
    }
}
