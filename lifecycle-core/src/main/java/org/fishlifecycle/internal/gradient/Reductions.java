package org.fishlifecycle.internal.gradient;

import java.util.Arrays;
import java.util.List;

/** Sums over an array or over its rows. */
final class Reductions {
    private Reductions() {}

    static Vec sum(Vec x) {
        return Vec.of(1, new Sum(x), List.of(x));
    }

    static Vec dot(Vec x, Vec y) {
        if (x.size() != y.size()) {
            throw new IllegalArgumentException("sizes differ: " + x.size() + " and " + y.size());
        }
        return Vec.of(1, new Dot(x, y), List.of(x, y));
    }

    static Vec rowSums(Vec x, int columns) {
        return Vec.of(x.size() / columns, new RowSums(x, columns), List.of(x));
    }

    private record Sum(Vec x) implements Operation {
        @Override
        public void forward(double[] out) {
            out[0] = Loops.sum(x.values());
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            Loops.add(x.adjoint, adjoint[0]);
        }
    }

    private record Dot(Vec x, Vec y) implements Operation {
        @Override
        public void forward(double[] out) {
            out[0] = Loops.dot(x.values(), y.values());
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            if (x.varies()) {
                Loops.addScaled(x.adjoint, adjoint[0], y.values());
            }
            if (y.varies()) {
                Loops.addScaled(y.adjoint, adjoint[0], x.values());
            }
        }
    }

    private record RowSums(Vec x, int columns) implements Operation {
        @Override
        public void forward(double[] out) {
            double[] values = x.values();
            Arrays.fill(out, 0);
            // Column by column, so that no addition waits for the one before it.
            for (int column = 0; column < columns; column++) {
                for (int row = 0, at = column; row < out.length; row++, at += columns) {
                    out[row] += values[at];
                }
            }
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            double[] target = x.adjoint;
            for (int column = 0; column < columns; column++) {
                for (int row = 0, at = column; row < out.length; row++, at += columns) {
                    target[at] += adjoint[row];
                }
            }
        }
    }
}
