package org.fishlifecycle.internal.gradient;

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

    static Vec sumOfLogs(Vec x) {
        return Vec.of(1, new SumOfLogs(x), List.of(x));
    }

    static Vec rowSums(Vec x, int columns, double[] weights) {
        return Vec.of(x.size() / columns, new RowSums(x, columns, weights), List.of(x));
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
            if (x == y) {
                Loops.addScaled(x.adjoint, 2 * adjoint[0], x.values());
                return;
            }
            if (x.varies()) {
                Loops.addScaled(x.adjoint, adjoint[0], y.values());
            }
            if (y.varies()) {
                Loops.addScaled(y.adjoint, adjoint[0], x.values());
            }
        }
    }

    private record SumOfLogs(Vec x) implements Operation {
        @Override
        public void forward(double[] out) {
            out[0] = Loops.sumOfLogs(x.values());
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            double[] values = x.values();
            double[] target = x.adjoint;
            double factor = adjoint[0];
            for (int i = 0; i < target.length; i++) {
                target[i] += factor / values[i];
            }
        }
    }

    private static final class RowSums implements Operation {
        private final Vec x;
        private final int columns;
        private final double[] weights;

        RowSums(Vec x, int columns, double[] weights) {
            this.x = x;
            this.columns = columns;
            this.weights = weights;
        }

        @Override
        public void forward(double[] out) {
            Loops.rowDots(out, x.values(), weights, columns);
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            Loops.addScaledRows(x.adjoint, adjoint, weights, columns);
        }
    }
}
