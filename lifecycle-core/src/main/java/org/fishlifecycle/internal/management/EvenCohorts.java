package org.fishlifecycle.internal.management;

import java.util.Arrays;
import org.fishlifecycle.internal.gradient.Loops;

/**
 * The fish of an area that is fished alike in every lane of {@link SideBySide}. Its lanes differ only in their recruits,
 * so a cohort keeps the array that it began with, and one number says what share of it is left.
 */
final class EvenCohorts {
    /** By age and lane. */
    private final double[][] began;

    private final boolean plusGroup;
    private final double[] left;
    private final double[] factors;

    EvenCohorts(double[][] numbers, boolean plusGroup) {
        began = numbers;
        this.plusGroup = plusGroup;
        left = new double[numbers.length];
        factors = new double[numbers.length];
    }

    /** Takes the arrays as they stand to be the fish. */
    void start() {
        Arrays.fill(left, 1);
    }

    void spawn(double[] eggs, double[][] output) {
        for (int a = 0; a < factors.length; a++) {
            factors[a] = left[a] * output[a][0];
        }
        Loops.combine(eggs, 0, factors, 0, began);
    }

    /** Takes the noise on arriving at each age, which begins at a place in its array. The first age is left to be filled. */
    void age(double[][] survival, double[] noise, int from) {
        int oldest = began.length - 1;
        if (plusGroup) {
            double[] group = began[oldest];
            double luck = noise[from + oldest];
            Loops.affine(group, survival[oldest][0] * luck, group, 0);
            oldest--;
            Loops.addScaled(group, left[oldest] * survival[oldest][0] * luck, began[oldest]);
        }
        double[] spare = began[oldest];
        for (int a = oldest; a > 0; a--) {
            began[a] = began[a - 1];
            left[a] = left[a - 1] * survival[a - 1][0] * noise[from + a];
        }
        began[0] = spare;
    }
}
