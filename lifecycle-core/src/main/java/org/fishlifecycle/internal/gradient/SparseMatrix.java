package org.fishlifecycle.internal.gradient;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A constant matrix given entry by entry, for weighted sums of chosen elements. */
public final class SparseMatrix {
    private final int rowCount;
    private final IntStream.Builder rows = IntStream.builder();
    private final IntStream.Builder columns = IntStream.builder();
    private final DoubleStream.Builder weights = DoubleStream.builder();

    public SparseMatrix(int rowCount) {
        this.rowCount = rowCount;
    }

    /** Adds weight · x[column] to the result's element {@code row}. */
    public void add(int row, int column, double weight) {
        if (weight != 0) {
            rows.add(row);
            columns.add(column);
            weights.add(weight);
        }
    }

    /** Multiplies by x. A matrix can be used once. */
    public Vec times(Vec x) {
        int[] to = rows.build().toArray();
        int[] from = columns.build().toArray();
        double[] weight = weights.build().toArray();
        Operation operation = new Operation() {
            @Override
            public void forward(double[] out) {
                Arrays.fill(out, 0);
                accumulate(out, to, x.values(), from, weight);
            }

            @Override
            public void backward(double[] out, double[] adjoint) {
                accumulate(x.adjoint, from, adjoint, to, weight);
            }
        };
        return Vec.of(rowCount, operation, List.of(x));
    }

    private static void accumulate(double[] target, int[] to, double[] source, int[] from, double[] weight) {
        for (int k = 0; k < weight.length; k++) {
            target[to[k]] += weight[k] * source[from[k]];
        }
    }
}
