package org.fishlifecycle.internal.parameter;

import org.fishlifecycle.estimate.Interval;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.prior.Parameter;
import org.fishlifecycle.prior.Prior;

/** A rising map from all real numbers onto the values that a parameter can take. */
@FunctionalInterface
public interface Transform {

    /** The values, and the log Jacobian of the map up to a constant. */
    record Mapped(Vec values, Vec logJacobian) {}

    Mapped apply(Vec free);

    /** Returns the coordinate that maps to a value, or 0 for a value that is not well inside the range. */
    default double inverse(double value) {
        double reach = 200;
        double low = -reach;
        double high = reach;
        for (int halving = 0; halving < 40; halving++) {
            double middle = (low + high) / 2;
            if (apply(Vec.constant(middle)).values().get(0) < value) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return apply(Vec.constant(high)).logJacobian().get(0) > -30 && Math.abs(high) < reach - 1 ? high : 0;
    }

    /** Chooses the map onto the values that both the parameter and its prior allow. */
    static Transform onto(Parameter parameter, Prior prior) {
        Interval support = support(prior);
        double low = Math.max(parameter.lowest(), support.low());
        double high = Math.min(parameter.highest(), support.high());
        if (prior instanceof Prior.LogUniform) {
            return parameter.isVariance() ? variance(low, high) : logBetween(low, high);
        }
        if (Double.isFinite(high)) {
            return parameter == Parameter.CV_F ? sd(low, high) : between(low, high);
        }
        if (Double.isFinite(low)) {
            return free -> new Mapped(free.exp().plus(low), free.sum());
        }
        Prior.Normal normal = (Prior.Normal) prior;
        return free -> new Mapped(free.affine(normal.sd(), normal.mean()), Vec.constant(0));
    }

    /** Returns the range in which a prior has any density. */
    static Interval support(Prior prior) {
        if (prior instanceof Prior.Uniform uniform) {
            return new Interval(uniform.low(), uniform.high());
        }
        if (prior instanceof Prior.LogUniform logUniform) {
            return new Interval(logUniform.low(), logUniform.high());
        }
        if (prior instanceof Prior.Beta beta) {
            return new Interval(beta.low(), beta.high());
        }
        return new Interval(prior instanceof Prior.Normal ? Double.NEGATIVE_INFINITY : 0, Double.POSITIVE_INFINITY);
    }

    private static Transform between(double low, double high) {
        return free -> {
            Vec logShare = free.logLogistic();
            return new Mapped(
                    logShare.exp().affine(high - low, low),
                    logShare.times(2).minus(free).sum());
        };
    }

    private static Transform logBetween(double low, double high) {
        return free -> {
            Mapped log = between(Math.log(low), Math.log(high)).apply(free);
            return new Mapped(
                    log.values().exp(), log.logJacobian().plus(log.values().sum()));
        };
    }

    private static Transform variance(double low, double high) {
        return free -> {
            Mapped sd = sd(Math.sqrt(low), Math.sqrt(high)).apply(free);
            return new Mapped(
                    sd.values().square(), sd.logJacobian().plus(sd.values().sumOfLogs()));
        };
    }

    /**
     * The logarithm of an sd has a long flat tail wherever another noise can stand in for this one. The coordinate here
     * is linear in the sd from about 0.03 to 0.3, which shortens that tail, and logarithmic above.
     */
    private static Transform sd(double low, double high) {
        return free -> {
            Vec rising = free.times(0.1).exp();
            Vec falling = rising.reciprocal();
            Vec stretched = rising.minus(falling).times(5);
            Vec uncapped = stretched.softplus().times(0.03);
            Vec cap = uncapped.affine(1 / (high - low), 1).reciprocal();
            Vec slope = rising.plus(falling).times(cap.square());
            return new Mapped(
                    uncapped.times(cap).plus(low),
                    slope.log().plus(stretched.logLogistic()).sum());
        };
    }
}
