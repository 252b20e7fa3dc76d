package org.fishlifecycle.internal.gradient;

import java.util.List;

/** Functions of one array, by element. */
final class Functions {
    private static final double HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    /** From here up, the terms of Stirling's series used below leave an error under 1e-13. */
    private static final double STIRLING_FROM = 10;

    private Functions() {}

    static Vec exp(Vec x) {
        return Vec.of(x.size(), new Exp(x), List.of(x));
    }

    static Vec log(Vec x) {
        return Vec.of(x.size(), new Log(x), List.of(x));
    }

    static Vec map(Vec x, Vec.ByElement function) {
        return Vec.of(x.size(), new Mapping(x, function), List.of(x));
    }

    static Vec reciprocal(Vec input) {
        return map(input, (x, out, slope) -> {
            for (int i = 0; i < x.length; i++) {
                double inverse = 1 / x[i];
                out[i] = inverse;
                slope[i] = -inverse * inverse;
            }
        });
    }

    static Vec sqrt(Vec input) {
        return map(input, (x, out, slope) -> {
            for (int i = 0; i < x.length; i++) {
                double root = Math.sqrt(x[i]);
                out[i] = root;
                slope[i] = 0.5 / root;
            }
        });
    }

    static Vec expm1(Vec input) {
        return map(input, (x, out, slope) -> {
            ExpLog.exp(x, slope);
            for (int i = 0; i < x.length; i++) {
                double v = x[i];
                out[i] = Math.abs(v) < 1e-3 ? v + v * v * (1. / 2 + v * (1. / 6 + v * (1. / 24))) : slope[i] - 1;
            }
        });
    }

    /** Returns sign · ln(1 + exp(sign · x)), for a sign of 1 or −1. */
    static Vec softplus(Vec input, double sign) {
        double[] small = new double[input.size()];
        return map(input, (x, out, slope) -> {
            for (int i = 0; i < x.length; i++) {
                small[i] = -Math.abs(x[i]);
            }
            ExpLog.exp(small, small);
            ExpLog.log1p(small, out, slope);
            for (int i = 0; i < x.length; i++) {
                double signed = sign * x[i];
                out[i] = sign * (Math.max(signed, 0) + out[i]);
                slope[i] *= signed > 0 ? 1 : small[i];
            }
        });
    }

    /** Commons Math's digamma is good to 1e-8 only, and costs more than the rest of a gradient. */
    static Vec logGamma(Vec input) {
        return map(input, (x, out, slope) -> {
            for (int i = 0; i < x.length; i++) {
                double z = x[i] > 0 ? x[i] : Double.NaN;
                double product = 1;
                double inverses = 0;
                for (; z < STIRLING_FROM; z++) {
                    product *= z;
                    inverses += 1 / z;
                }
                double log = ExpLog.log(z);
                double r = 1 / z;
                double s = r * r;
                double series = r * (1. / 12 - s * (1. / 360 - s * (1. / 1260 - s * (1. / 1680 - s * (1. / 1188)))));
                double seriesSlope = s * (1. / 12 - s * (1. / 120 - s * (1. / 252 - s * (1. / 240 - s * (1. / 132)))));
                out[i] = (z - 0.5) * log - z + HALF_LOG_TWO_PI + series - (product == 1 ? 0 : ExpLog.log(product));
                slope[i] = log - 0.5 * r - seriesSlope - inverses;
            }
        });
    }

    private static final class Mapping implements InPlace {
        private final Vec x;
        private final Vec.ByElement function;
        private final double[] slope;

        Mapping(Vec x, Vec.ByElement function) {
            this.x = x;
            this.function = function;
            slope = new double[x.size()];
        }

        @Override
        public void forward(double[] out) {
            function.apply(x.values(), out, slope);
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            InPlace.pass(x, slope, adjoint);
        }
    }

    private record Exp(Vec x) implements InPlace {
        @Override
        public void forward(double[] out) {
            ExpLog.exp(x.values(), out);
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            InPlace.pass(x, out, adjoint);
        }
    }

    private record Log(Vec x) implements InPlace {
        @Override
        public void forward(double[] out) {
            ExpLog.log(x.values(), out);
        }

        @Override
        public void backward(double[] out, double[] adjoint) {
            InPlace.passOver(x, x.values(), adjoint);
        }
    }
}
