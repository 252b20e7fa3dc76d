package org.fishlifecycle.internal.gradient;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sums, products and quotients by element, where either side may be a single number. */
final class Arithmetic {
    private Arithmetic() {}

    /** Returns a · x + b · y. */
    static Vec linear(double a, Vec x, double b, Vec y) {
        if (x.size() == 1 && y.size() != 1) {
            return linear(b, y, a, x);
        }
        if (x.size() == 1) {
            return combine(new OneSum(a, x, b, y), x, y);
        }
        return combine(y.size() == 1 ? new Shifted(a, x, b, y) : new Linear(a, x, b, y), x, y);
    }

    static Vec product(Vec x, Vec y) {
        if (x.size() == 1 && y.size() != 1) {
            return product(y, x);
        }
        if (x.size() == 1) {
            return combine(new OneProduct(x, y), x, y);
        }
        return y.size() == 1 ? affine(x, y, Vec.constant(0)) : combine(new Product(x, y), x, y);
    }

    static Vec affine(Vec x, Vec factor, Vec shift) {
        if (x.size() > 1 && factor.size() == 1 && shift.size() == 1) {
            return Vec.of(x.size(), new Affine(x, factor, shift), List.of(x, factor, shift));
        }
        return product(x, factor).plus(shift);
    }

    /** Adds single numbers in one step, which takes in the sums and multiples that lead to them. */
    static Vec totalOfNumbers(List<Vec> numbers) {
        Map<Vec, Double> weights = new LinkedHashMap<>();
        numbers.forEach(number -> collect(1, number, weights));
        return Vec.of(1, new WeightedSum(weights), List.copyOf(weights.keySet()));
    }

    private static void collect(double weight, Vec number, Map<Vec, Double> weights) {
        if (number.operation instanceof OneSum sum) {
            collect(weight * sum.a(), sum.x(), weights);
            collect(weight * sum.b(), sum.y(), weights);
        } else if (number.varies() || number.get(0) != 0) {
            weights.merge(number, weight, Double::sum);
        }
    }

    static Vec quotient(Vec x, Vec y) {
        return x.size() == y.size() && y.varies() ? combine(new Quotient(x, y), x, y) : product(x, y.reciprocal());
    }

    private static Vec combine(Operation operation, Vec x, Vec y) {
        if (y.size() != 1 && y.size() != x.size()) {
            throw new IllegalArgumentException("sizes differ: " + x.size() + " and " + y.size());
        }
        return Vec.of(x.size(), operation, List.of(x, y));
    }

    /** Half a model's steps are on single numbers, where setting up a loop would cost more than the work. */
    private record OneSum(double a, Vec x, double b, Vec y) implements Operation {
        @Override
        public void forward(double[] out) {
            out[0] = a * x.get(0) + b * y.get(0);
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            x.adjoint[0] += a * adjoint[0];
            y.adjoint[0] += b * adjoint[0];
        }
    }

    private record OneProduct(Vec x, Vec y) implements Operation {
        @Override
        public void forward(double[] out) {
            out[0] = x.get(0) * y.get(0);
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            x.adjoint[0] += adjoint[0] * y.get(0);
            y.adjoint[0] += adjoint[0] * x.get(0);
        }
    }

    private static final class WeightedSum implements Operation {
        private final Vec[] terms;
        private final double[] weights;

        WeightedSum(Map<Vec, Double> weightByTerm) {
            terms = weightByTerm.keySet().toArray(Vec[]::new);
            weights = weightByTerm.values().stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
        }

        @Override
        public void forward(double[] out) {
            double sum = 0;
            for (int k = 0; k < terms.length; k++) {
                sum += weights[k] * terms[k].get(0);
            }
            out[0] = sum;
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            for (int k = 0; k < terms.length; k++) {
                terms[k].adjoint[0] += weights[k] * adjoint[0];
            }
        }
    }

    private record Linear(double a, Vec x, double b, Vec y) implements InPlace {
        @Override
        public void forward(double[] out) {
            double[] left = x.values();
            double[] right = y.values();
            for (int i = 0; i < out.length; i++) {
                out[i] = a * left[i] + b * right[i];
            }
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            if (x.adjoint == adjoint) {
                InPlace.pass(y, b, adjoint);
                InPlace.pass(x, a, adjoint);
            } else {
                InPlace.pass(x, a, adjoint);
                InPlace.pass(y, b, adjoint);
            }
        }
    }

    private record Shifted(double a, Vec x, double b, Vec shift) implements InPlace {
        @Override
        public void forward(double[] out) {
            Loops.affine(out, a, x.values(), b * shift.get(0));
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            if (shift.varies()) {
                shift.adjoint[0] += b * Loops.sum(adjoint);
            }
            InPlace.pass(x, a, adjoint);
        }
    }

    private record Product(Vec x, Vec y) implements InPlace {
        @Override
        public void forward(double[] out) {
            Loops.product(out, x.values(), y.values());
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            if (x.adjoint == adjoint) {
                InPlace.pass(y, x.values(), adjoint);
                InPlace.pass(x, y.values(), adjoint);
            } else {
                InPlace.pass(x, y.values(), adjoint);
                InPlace.pass(y, x.values(), adjoint);
            }
        }
    }

    private record Affine(Vec x, Vec factor, Vec shift) implements InPlace {
        @Override
        public void forward(double[] out) {
            Loops.affine(out, factor.get(0), x.values(), shift.get(0));
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            if (factor.varies()) {
                factor.adjoint[0] += Loops.dot(adjoint, x.values());
            }
            if (shift.varies()) {
                shift.adjoint[0] += Loops.sum(adjoint);
            }
            InPlace.pass(x, factor.get(0), adjoint);
        }
    }

    private record Quotient(Vec x, Vec y) implements Operation {
        @Override
        public void forward(double[] out) {
            Loops.quotient(out, x.values(), y.values());
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            double[] below = y.values();
            double[] aboveAdjoint = x.adjoint;
            double[] belowAdjoint = y.adjoint;
            for (int i = 0; i < out.length; i++) {
                double share = adjoint[i] / below[i];
                aboveAdjoint[i] += share;
                belowAdjoint[i] -= share * out[i];
            }
        }
    }
}
