package org.fishlifecycle.internal.parameter;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.prior.Prior;

/** Log densities, each summed over an array. */
public final class Densities {
    private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

    private Densities() {}

    /** Normal about 0, with its constant. The variance is one number, or one for each residual. */
    public static Vec normal(Vec residuals, Vec variance) {
        return normal(residuals, Vec.constant(0), variance);
    }

    /** The same for residuals plus a shift, which is one number or one for each. */
    public static Vec normal(Vec residuals, Vec shift, Vec variance) {
        int count = residuals.size();
        Vec squares;
        if (variance.size() == 1) {
            squares = (shift.size() == 1
                            ? residuals.sumOfSquares(shift)
                            : residuals.plus(shift).sumOfSquares())
                    .over(variance);
        } else {
            Vec shifted = residuals.plus(shift);
            squares = shifted.dot(shifted.over(variance));
        }
        return squares.plus(count / (double) variance.size(), variance.sumOfLogs())
                .affine(-0.5, -0.5 * count * LOG_TWO_PI);
    }

    /** Standard normal, without its constant. */
    public static Vec standardNormal(Vec values) {
        return values.sumOfSquares().times(-0.5);
    }

    /** Returns ln Φ(z), the log probability that a standard normal is below z. */
    public static Vec logNormalCdf(Vec z) {
        DoubleUnaryOperator log = x -> Math.log(0.5 * Erf.erfc(-x / Math.sqrt(2)));
        return z.map((x, out, slope) -> {
            for (int i = 0; i < x.length; i++) {
                out[i] = Double.isFinite(x[i]) ? log.applyAsDouble(x[i]) : Double.NaN;
                slope[i] = Math.exp(-0.5 * (x[i] * x[i] + LOG_TWO_PI) - out[i]);
            }
        });
    }

    /** A prior's density on the parameter's own scale, up to a constant, inside its support. */
    public static Vec prior(Prior prior, Vec values) {
        if (prior instanceof Prior.Normal normal) {
            return standardNormal(values.affine(1 / normal.sd(), -normal.mean() / normal.sd()));
        }
        if (prior instanceof Prior.LogNormal logNormal) {
            Vec log = values.log();
            return prior(Prior.normal(Math.log(logNormal.median()), logNormal.sdLog()), log)
                    .minus(log.sum());
        }
        if (prior instanceof Prior.Gamma gamma) {
            double shape = 1 / (gamma.cv() * gamma.cv());
            return values.log()
                    .times(shape - 1)
                    .plus(-shape / gamma.mean(), values)
                    .sum();
        }
        if (prior instanceof Prior.LogUniform) {
            return values.sumOfLogs().negate();
        }
        if (prior instanceof Prior.Beta beta) {
            double[] shapes = betaShapes(beta);
            Vec fromLow = values.plus(-beta.low()).log();
            Vec toHigh = values.affine(-1, beta.high()).log();
            return fromLow.times(shapes[0] - 1).plus(shapes[1] - 1, toHigh).sum();
        }
        return Vec.constant(0);
    }

    /** Returns the two shape parameters that give a beta prior its mean and sd. */
    public static double[] betaShapes(Prior.Beta beta) {
        double size = (beta.mean() - beta.low()) * (beta.high() - beta.mean()) / (beta.sd() * beta.sd()) - 1;
        double share = (beta.mean() - beta.low()) / (beta.high() - beta.low());
        return new double[] {size * share, size * (1 - share)};
    }
}
