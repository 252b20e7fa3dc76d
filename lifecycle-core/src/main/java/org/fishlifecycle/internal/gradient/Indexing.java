package org.fishlifecycle.internal.gradient;

import java.util.List;

/** Operations that move elements without changing them. */
final class Indexing {
    private Indexing() {}

    static Vec gather(Vec x, int[] positions) {
        Operation operation = new Operation() {
            @Override
            public void forward(double[] out) {
                double[] values = x.values();
                for (int i = 0; i < positions.length; i++) {
                    out[i] = values[positions[i]];
                }
            }

            @Override
            public void backward(double[] out, double[] adjoint) {
                double[] target = x.adjoint;
                for (int i = 0; i < positions.length; i++) {
                    target[positions[i]] += adjoint[i];
                }
            }
        };
        return Vec.of(positions.length, operation, List.of(x));
    }

    static Vec slice(Vec x, int from, int size) {
        return Vec.of(size, new Slice(x, from), List.of(x));
    }

    static Vec concat(List<Vec> parts) {
        return Vec.of(parts.stream().mapToInt(Vec::size).sum(), new Concat(parts), parts);
    }

    private record Slice(Vec x, int from) implements Operation {
        @Override
        public void forward(double[] out) {
            System.arraycopy(x.values(), from, out, 0, out.length);
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            Loops.addScaled(x.adjoint, from, 1, adjoint, 0, adjoint.length);
        }
    }

    private static final class Concat implements Operation {
        private final Vec[] parts;

        Concat(List<Vec> parts) {
            this.parts = parts.toArray(Vec[]::new);
        }

        @Override
        public void forward(double[] out) {
            int from = 0;
            for (Vec part : parts) {
                double[] values = part.values();
                System.arraycopy(values, 0, out, from, values.length);
                from += values.length;
            }
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            int from = 0;
            for (Vec part : parts) {
                double[] target = part.adjoint;
                Loops.addScaled(target, 0, 1, adjoint, from, target.length);
                from += target.length;
            }
        }
    }
}
