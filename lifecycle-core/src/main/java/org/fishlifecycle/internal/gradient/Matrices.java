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
        return Vec.of(rows * columns, new Product(left, right, rows, inner, columns), List.of(left, right));
    }

    static Vec autoregression(Vec shocks, Vec coefficients) {
        return Vec.of(shocks.size(), new Autoregression(shocks, coefficients), List.of(shocks, coefficients));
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

    private record Autoregression(Vec shocks, Vec coefficients) implements Operation {
        @Override
        public void forward(double[] out) {
            double[] in = shocks.values();
            int columns = coefficients.size();
            for (int column = 0; column < columns; column++) {
                double coefficient = coefficients.get(column);
                double level = 0;
                for (int at = column; at < out.length; at += columns) {
                    level = coefficient * level + in[at];
                    out[at] = level;
                }
            }
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            int columns = coefficients.size();
            for (int column = 0; column < columns; column++) {
                double coefficient = coefficients.get(column);
                double carried = 0;
                double sum = 0;
                for (int at = out.length - columns + column; at >= 0; at -= columns) {
                    sum += carried * out[at];
                    carried = coefficient * carried + adjoint[at];
                    shocks.adjoint[at] += carried;
                }
                coefficients.adjoint[column] += sum;
            }
        }
    }
}
