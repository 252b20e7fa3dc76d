package org.fishlifecycle.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.fishlifecycle.internal.gradient.Vec;

/** Spearman's rank correlations, which do not depend on the scale that a parameter is given on. */
public final class Correlations {
    private static final int MOST_DRAWS = 2000;

    private Correlations() {}

    /** Takes the paired draws of each quantity, thinned to 2,000. A quantity that never varies gives NaN. */
    public static double[][] of(List<double[]> draws) {
        NaturalRanking ranking = new NaturalRanking();
        List<Vec> scores = new ArrayList<>();
        for (double[] all : draws) {
            int count = Math.min(all.length, MOST_DRAWS);
            double[] kept = new double[count];
            Arrays.setAll(kept, i -> all[(int) ((long) i * all.length / count)]);
            Vec centred = Vec.constant(ranking.rank(kept)).plus(-(count + 1) / 2.0);
            scores.add(centred.over(centred.sumOfSquares().sqrt()));
        }
        double[][] matrix = new double[draws.size()][draws.size()];
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column <= row; column++) {
                matrix[row][column] = scores.get(row).dot(scores.get(column)).get(0);
                matrix[column][row] = matrix[row][column];
            }
        }
        return matrix;
    }
}
