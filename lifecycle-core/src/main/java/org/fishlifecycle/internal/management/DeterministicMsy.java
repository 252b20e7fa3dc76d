package org.fishlifecycle.internal.management;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.fishlifecycle.internal.population.Region;

/** The peaks of catch at the noise-free equilibrium of one regime. */
public final class DeterministicMsy {
    /** Catch can have two peaks, or be 0 over most of the range, so these are tried before one is refined. */
    private static final double[] TRIALS = {0, 0.003, 0.02, 0.06, 0.12, 0.2, 0.3, 0.45, 0.7, 1, 1.4, Regime.MAX_F};

    private static final double TOLERANCE = 1e-5;
    private static final double SETTLED = 20 * TOLERANCE;
    private static final double NUDGE = 1e-4;
    private static final int MAX_SWEEPS = 30;

    private final Regime regime;
    private final FixedPoint fixedPoint;
    private final double collapsedSsb;

    public DeterministicMsy(Regime regime) {
        this.regime = regime;
        fixedPoint = new FixedPoint(regime);
        collapsedSsb = regime.collapsedSsb();
    }

    /** Returns the peak for one region, with the others at their recent F. */
    Outcome of(Region area) {
        if (collapses(area)) {
            return Outcome.COLLAPSED;
        }
        double best = peak(fbar -> fixedPoint.catchWeight(regime.varying(area, fbar), area));
        return fixedPoint.outcomes(regime.varying(area, best)).get(area.position());
    }

    boolean collapses(Region area) {
        return fixedPoint.outcomes(regime.varying(area, 0)).get(area.position()).ssb() <= collapsedSsb;
    }

    /** Returns each reported area's outcome at the greatest total catch, improving one open area at a time. */
    public List<Outcome> joint(IntPredicate open) {
        int areas = regime.demography().areas;
        double[] fbar = new double[areas];
        int[] fished = IntStream.range(0, areas).filter(open).toArray();
        // Where fish move, the peak is a long ridge, along which one area at a time would only creep.
        boolean coupled = regime.demography().movement.any() && fished.length > 1;
        DoubleSupplier total = () -> fixedPoint.catchWeight(fbar, new Region(areas, areas));
        for (int round = 0; round < (coupled ? 1 : MAX_SWEEPS); round++) {
            if (sweep(fbar, fished, total, (catches, now) -> peak(catches)) <= SETTLED || fished.length == 1) {
                break;
            }
            // Cheap sweeps do the creeping. The next full one then shows whether any area has a higher peak elsewhere.
            double change = Double.POSITIVE_INFINITY;
            for (int k = 0; k < MAX_SWEEPS && !coupled && change > SETTLED / 4; k++) {
                change = sweep(fbar, fished, total, DeterministicMsy::nearer);
            }
        }
        if (coupled) {
            BoxClimb.toPeak(
                    fbar, fished, Regime.MAX_F, trial -> fixedPoint.catchWeight(trial, new Region(areas, areas)));
        }
        return fixedPoint.outcomes(fbar).stream()
                .map(outcome -> outcome.ssb() <= collapsedSsb && outcome.catchWeight() <= collapsedSsb
                        ? Outcome.COLLAPSED
                        : outcome)
                .toList();
    }

    /** Chooses one area's F, from the total catch against it and the F that it has now. */
    private interface Search {
        double best(DoubleUnaryOperator catchWeight, double now);
    }

    /** Sets each area's F in turn, and returns the largest change. */
    private static double sweep(double[] fbar, int[] fished, DoubleSupplier total, Search search) {
        double change = 0;
        for (int r : fished) {
            double before = fbar[r];
            fbar[r] = search.best(
                    trial -> {
                        fbar[r] = trial;
                        return total.getAsDouble();
                    },
                    before);
            change = Math.max(change, Math.abs(fbar[r] - before));
        }
        return change;
    }

    /** Takes one Newton step towards a peak that is close by, and otherwise searches afresh. */
    private static double nearer(DoubleUnaryOperator catchWeight, double now) {
        if (now < NUDGE || now > Regime.MAX_F - NUDGE) {
            return now;
        }
        double below = catchWeight.applyAsDouble(now - NUDGE);
        double middle = catchWeight.applyAsDouble(now);
        double above = catchWeight.applyAsDouble(now + NUDGE);
        double curvature = below - 2 * middle + above;
        double next = now + NUDGE * (below - above) / (2 * curvature);
        return curvature < 0 && Math.abs(next - now) < now / 4 && next < Regime.MAX_F ? next : peak(catchWeight);
    }

    private static double peak(DoubleUnaryOperator catchWeight) {
        double[] catches = Arrays.stream(TRIALS).map(catchWeight).toArray();
        int best = 0;
        for (int k = 1; k < TRIALS.length; k++) {
            best = catches[k] > catches[best] ? k : best;
        }
        SearchInterval bracket = new SearchInterval(
                TRIALS[Math.max(0, best - 1)], TRIALS[Math.min(TRIALS.length - 1, best + 1)], TRIALS[best]);
        return new BrentOptimizer(TOLERANCE, TOLERANCE)
                .optimize(
                        new UnivariateObjectiveFunction(catchWeight::applyAsDouble),
                        bracket,
                        GoalType.MAXIMIZE,
                        new MaxEval(200))
                .getPoint();
    }
}
