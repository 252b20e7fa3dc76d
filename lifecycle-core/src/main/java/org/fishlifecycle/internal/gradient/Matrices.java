package org.fishlifecycle.internal.gradient;

import java.util.Arrays;
import java.util.List;

/** Operations on matrices stored by row. */
final class Matrices {
    private Matrices() {}

    static Vec product(Vec left, Vec right, int inner) {
        if (left.size() % inner != 0 || right.size() % inner != 0) {
            throw new IllegalArgumentException("sizes are not multiples of " + inner);
        }
        int rows = left.size() / inner;
        int columns = right.size() / inner;
        Operation product = left.varies() && !right.varies() && columns >= 4
                ? new ByConstant(left, right.values(), inner)
                : new Product(left, right, rows, inner, columns);
        return Vec.of(rows * columns, product, List.of(left, right));
    }

    static Vec scaleRows(Vec x, Vec factors) {
        int columns = x.size() / factors.size();
        double[] sums = new double[factors.size()];
        Operation operation = new Operation() {
            @Override
            public void forward(double[] out) {
                Arrays.fill(out, 0);
                Loops.addScaledRows(out, factors.values(), x.values(), columns);
            }

            @Override
            public void backward(double[] out, double[] adjoint) {
                Loops.addScaledRows(x.adjoint, factors.values(), adjoint, columns);
                Loops.rowDots(sums, adjoint, x.values(), columns);
                Loops.addScaled(factors.adjoint, 1, sums);
            }
        };
        return Vec.of(x.size(), operation, List.of(x, factors));
    }

    private record Product(Vec left, Vec right, int rows, int inner, int columns) implements Operation {
        @Override
        public void forward(double[] out) {
            double[] a = left.values();
            double[] b = right.values();
            Arrays.fill(out, 0);
            for (int k = 0; k < inner; k++) {
                for (int j = 0; j < columns; j++) {
                    double factor = b[k * columns + j];
                    for (int i = 0, from = k, to = j; i < rows; i++, from += inner, to += columns) {
                        out[to] += a[from] * factor;
                    }
                }
            }
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            double[] a = left.values();
            double[] b = right.values();
            double[] leftAdjoint = left.adjoint;
            for (int k = 0; k < inner; k++) {
                for (int j = 0; j < columns; j++) {
                    double factor = b[k * columns + j];
                    double sum = 0;
                    for (int i = 0, from = k, to = j; i < rows; i++, from += inner, to += columns) {
                        leftAdjoint[from] += adjoint[to] * factor;
                        sum += adjoint[to] * a[from];
                    }
                    right.adjoint[k * columns + j] += sum;
                }
            }
        }
    }

    /** Holds the constant matrix as separate rows, and again as columns, each filled out to whole blocks for SIMD. */
    private static final class ByConstant implements Operation {
        private final Vec left;
        private final double[][] rows;
        private final double[][] columns;
        private final double[] row;
        private final double[] column;

        ByConstant(Vec left, double[] right, int inner) {
            this.left = left;
            int width = right.length / inner;
            row = new double[(width + Loops.BLOCK - 1) & -Loops.BLOCK];
            column = new double[(inner + Loops.BLOCK - 1) & -Loops.BLOCK];
            rows = new double[inner][row.length];
            columns = new double[width][column.length];
            for (int at = 0; at < right.length; at++) {
                rows[at / width][at % width] = right[at];
                columns[at % width][at / width] = right[at];
            }
        }

        @Override
        public void forward(double[] out) {
            for (int from = 0, to = 0; to < out.length; from += rows.length, to += columns.length) {
                Loops.combine(row, 0, left.values(), from, rows);
                System.arraycopy(row, 0, out, to, columns.length);
            }
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            for (int from = 0, to = 0; from < out.length; from += columns.length, to += rows.length) {
                Loops.combine(column, 0, adjoint, from, columns);
                Loops.addScaled(left.adjoint, to, 1, column, 0, rows.length);
            }
        }
    }
}
