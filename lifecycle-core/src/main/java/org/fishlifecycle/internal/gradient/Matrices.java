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

    /** Holds the constant matrix as separate rows, and again as columns, so that the inner loops become SIMD. */
    private static final class ByConstant implements Operation {
        private final Vec left;
        private final double[][] rows;
        private final double[][] columns;
        private final double[] row;
        private final double[] column;

        ByConstant(Vec left, double[] right, int inner) {
            this.left = left;
            row = new double[right.length / inner];
            column = new double[inner];
            rows = new double[inner][row.length];
            columns = new double[row.length][inner];
            for (int at = 0; at < right.length; at++) {
                rows[at / row.length][at % row.length] = right[at];
                columns[at % row.length][at / row.length] = right[at];
            }
        }

        @Override
        public void forward(double[] out) {
            Arrays.fill(out, 0);
            addProduct(out, left.values(), rows, row);
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            addProduct(left.adjoint, adjoint, columns, column);
        }

        private static void addProduct(double[] target, double[] factors, double[][] matrix, double[] sum) {
            for (int from = 0, to = 0; to < target.length; from += matrix.length, to += sum.length) {
                System.arraycopy(target, to, sum, 0, sum.length);
                int k = 0;
                for (; k < matrix.length - 1; k += 2) {
                    Loops.addScaled(sum, factors[from + k], matrix[k], factors[from + k + 1], matrix[k + 1]);
                }
                if (k < matrix.length) {
                    Loops.addScaled(sum, factors[from + k], matrix[k]);
                }
                System.arraycopy(sum, 0, target, to, sum.length);
            }
        }
    }
}
