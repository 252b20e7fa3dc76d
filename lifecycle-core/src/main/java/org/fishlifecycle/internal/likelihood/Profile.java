package org.fishlifecycle.internal.likelihood;

import java.util.List;
import org.fishlifecycle.density.LogDensity;
import org.fishlifecycle.estimate.Interval;
import org.fishlifecycle.internal.gradient.Tape;
import org.fishlifecycle.likelihood.FittedValue;

/**
 * The profile likelihood of a parameter or a derived quantity. A spring pulls the quantity towards a target while the
 * rest adjust. Wherever it comes to rest is exactly on the profile, so the spring need not be very stiff.
 */
final class Profile {
    private static final int MOST_TRIALS = 40;
    private static final double CLOSE_ENOUGH = 1e-4;

    private final Summit summit;
    private final List<Coordinate> coordinates;
    private final Range range;
    private final Tape likelihood;
    private final Tape linked;
    private final double centre;
    private final double stride;

    /** A point of the profile, whose depth is the root of twice the fall in log likelihood. */
    private record Trial(double target, double reached, double depth, Summit rest) {}

    Profile(LikelihoodModel model, Summit summit, FittedValue value) {
        this.summit = summit;
        Estimands first = new Estimands(null);
        likelihood = first.tape(model.logLikelihood(first));
        coordinates = first.coordinates();
        Estimands second = new Estimands(null);
        model.logLikelihood(second);
        Estimands.Reported quantity = second.reported().stream()
                .filter(each -> each.name().equals(value.name()))
                .findFirst()
                .orElseThrow();
        range = quantity.range();
        linked = second.tape(range.link(quantity.values().slice(quantity.element(), 1)));
        centre = linked.logDensity(summit.position());
        double error = value.se() * range.slope(value.estimate());
        stride = error > 0 && (error < 1 || !range.hasFloor()) ? error : 1;
    }

    /** An end that the likelihood does not rule out is the end of the range. */
    Interval interval() {
        return Double.isFinite(centre) ? new Interval(end(-1), end(1)) : new Interval(Double.NaN, Double.NaN);
    }

    private double end(int side) {
        double bound = side < 0 ? range.low() : range.high();
        Trial inner = new Trial(centre, centre, 0, summit);
        Trial outer = null;
        double step = DeltaMethod.Z * stride;
        for (int count = 0; count < MOST_TRIALS; count++) {
            double target = inner.target() + side * step;
            if (outer != null) {
                double share = (DeltaMethod.Z - inner.depth()) / (outer.depth() - inner.depth());
                share = count % 4 == 3 || !(share > 0) ? 0.5 : share;
                target = inner.target() + share * (outer.target() - inner.target());
            }
            Trial trial = pull(target, inner.rest());
            if (Math.abs(trial.depth() - DeltaMethod.Z) < CLOSE_ENOUGH) {
                return range.unlink(trial.reached());
            }
            if (!(trial.depth() < DeltaMethod.Z)) {
                outer = trial;
                continue;
            }
            inner = trial;
            step = range.hasFloor() ? Math.min(2 * step, 3) : 2 * step;
            double origin = range.hasCeiling() ? 0 : centre;
            boolean beyond = side * (inner.target() - origin) > Coordinate.REACH / 2 && inner.depth() < DeltaMethod.Z;
            if (outer == null && beyond && (range.hasCeiling() || (range.hasFloor() && side < 0))) {
                return bound;
            }
        }
        return outer == null ? bound : range.unlink(inner.reached());
    }

    private Trial pull(double target, Summit from) {
        LogDensity pulled = new Pulled(target);
        double[] position = Climb.polish(pulled, from.position(), from.curvature());
        double[] gradient = new double[position.length];
        double value = pulled.logDensity(position, gradient);
        // Polishing leaves held coordinates alone, so one that now leans away from its bound needs the full climb.
        boolean leans = from.held().stream()
                .anyMatch(i -> gradient[i] * (coordinates.get(i).centre() - position[i]) > 0);
        Summit rest = leans || !(from.curvature().gain(gradient) < 100 * Climb.TOLERANCE)
                ? Climb.from(position, pulled, coordinates)
                : new Summit(position, value, from.curvature(), from.held(), true);
        double fall = summit.value() - likelihood.logDensity(rest.position());
        return new Trial(target, linked.logDensity(rest.position()), Math.sqrt(2 * Math.max(0, fall)), rest);
    }

    private final class Pulled implements LogDensity {
        private final double target;
        private final double stiffness = 100 / (stride * stride);

        Pulled(double target) {
            this.target = target;
        }

        @Override
        public int dimension() {
            return likelihood.dimension();
        }

        @Override
        public double logDensity(double[] position) {
            double stretch = linked.logDensity(position) - target;
            return likelihood.logDensity(position) - stiffness * stretch * stretch / 2;
        }

        @Override
        public double logDensity(double[] position, double[] gradient) {
            double[] slope = new double[position.length];
            double stretch = linked.logDensity(position, slope) - target;
            double value = likelihood.logDensity(position, gradient);
            for (int i = 0; i < slope.length; i++) {
                gradient[i] -= stiffness * stretch * slope[i];
            }
            return value - stiffness * stretch * stretch / 2;
        }
    }
}
