package org.fishlifecycle.internal.management;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.fishlifecycle.internal.gradient.Loops;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.population.Demography;
import org.fishlifecycle.internal.population.Region;
import org.fishlifecycle.internal.recruitment.Curve;
import org.fishlifecycle.internal.recruitment.LarvalDrift;

/** The noise-free equilibrium of one regime. It keeps work arrays, so it is for one thread. */
public final class FixedPoint {
    private static final int MAX_STEPS = 100;
    private static final double TOLERANCE = 1e-11;
    private static final int MOST_ADJUSTMENTS = 6;
    private static final double SMALL_ADJUSTMENT = 1e-6;

    /** The share of its most recruits under which an area may be dying out. */
    private static final double STOCKED = 1e-3;

    private final Regime regime;
    private final Demography demography;
    private final int areas;
    private final double[] ceiling;
    private final Vec moves;
    private final boolean mixed;

    /** One recruit in each area in turn; or, where no fish move and so none can be confused, in all at once. */
    private final List<Vec> origins;

    private final DMatrixRMaj jacobian;
    private final DMatrixRMaj excess;
    private final DMatrixRMaj step;
    private final LinearSolverDense<DMatrixRMaj> solver;
    private double[] latest;

    public FixedPoint(Regime regime) {
        this.regime = regime;
        demography = regime.demography();
        areas = demography.areas;
        ceiling = demography
                .placed(regime.mostRecruits())
                .rowSums(demography.ages)
                .values();
        latest = new double[areas];
        moves = regime.moves();
        mixed = demography.movement.any();
        origins = IntStream.range(0, mixed ? areas : 1)
                .mapToObj(origin -> demography.yearGrid.fill((y, a, r) -> a == 0 && (r == origin || !mixed) ? 1 : 0))
                .toList();
        jacobian = new DMatrixRMaj(areas, areas);
        excess = new DMatrixRMaj(areas, 1);
        step = new DMatrixRMaj(areas, 1);
        solver = LinearSolverFactory_DDRM.lu(areas);
    }

    /** Returns the outcome in each reported area. */
    public List<Outcome> outcomes(double[] fbar) {
        Vec fishing = regime.fishing(fbar);
        Vec numbers = numbers(fishing);
        Vec ssb = demography.recent.ssb(numbers, fishing);
        Vec caught = demography.recent.catchWeight(numbers, fishing);
        return demography.regions().stream()
                .map(region -> new Outcome(
                        region.position() < areas
                                ? fbar[region.position()]
                                : demography.overallFbar(demography.yearGrid, numbers, fishing, 0),
                        region.total(ssb::get),
                        region.total(caught::get)))
                .toList();
    }

    double catchWeight(double[] fbar, Region region) {
        Vec fishing = regime.fishing(fbar);
        return region.total(demography.recent.catchWeight(numbers(fishing), fishing)::get);
    }

    /** Returns the numbers by area and age. */
    Vec numbers(Vec fishing) {
        Vec survival = demography.recent.survival(fishing);
        double[][] key = demography.meanDrift.firstKey();
        double[][] larvaePerRecruit = new double[areas][demography.nurseries];
        List<Vec> lives = new ArrayList<>();
        for (int origin = 0; origin < origins.size(); origin++) {
            lives.add(demography.step.steady(origins.get(origin), survival, moves));
            Vec output = demography.recent.output(lives.get(origin), fishing);
            for (int r = 0; r < areas; r++) {
                Loops.addScaled(larvaePerRecruit[mixed ? origin : r], output.get(r), key[r]);
            }
        }
        double[] recruits = recruits(larvaePerRecruit);
        if (!mixed) {
            return lives.get(0).scaleRows(Vec.constant(recruits));
        }
        double[] numbers = new double[fishing.size()];
        for (int origin = 0; origin < areas; origin++) {
            Loops.addScaled(numbers, recruits[origin], lives.get(origin).values());
        }
        return Vec.constant(numbers);
    }

    private double[] recruits(double[][] larvaePerRecruit) {
        if (regime.productivity().curve() == Curve.RICKER || !adjust(latest, larvaePerRecruit)) {
            latest = fromAbove(larvaePerRecruit);
        }
        return latest.clone();
    }

    /**
     * A search for a peak asks for one F after another nearby, so this goes on from the latest recruits. A rising, concave
     * curve has one fixed point at most with fish in every area. Returns false unless Newton's method soon settles there.
     */
    private boolean adjust(double[] recruits, double[][] larvaePerRecruit) {
        for (int iteration = 0; iteration < MOST_ADJUSTMENTS && isStocked(recruits); iteration++) {
            solveForStep(recruits, larvaePerRecruit);
            double change = 0;
            for (int r = 0; r < areas; r++) {
                recruits[r] -= step.get(r);
                change = Math.max(change, Math.abs(step.get(r) / recruits[r]));
            }
            // The error that is left is about the square of this.
            if (change < SMALL_ADJUSTMENT) {
                return isStocked(recruits);
            }
        }
        return false;
    }

    private boolean isStocked(double[] recruits) {
        for (int r = 0; r < areas; r++) {
            if (!(recruits[r] > STOCKED * ceiling[r])) {
                return false;
            }
        }
        return true;
    }

    /**
     * Where recruitment is rising and concave in itself, Newton's method falls from above to the largest fixed point. From
     * the far side of a Ricker curve it could leap past that to 0, so there a step may only halve the recruits.
     */
    private double[] fromAbove(double[][] larvaePerRecruit) {
        double[] recruits = ceiling.clone();
        double kept = regime.productivity().curve() == Curve.RICKER ? 0.5 : 0;
        double change = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MAX_STEPS && change > TOLERANCE * Loops.sum(ceiling); iteration++) {
            solveForStep(recruits, larvaePerRecruit);
            change = 0;
            for (int r = 0; r < areas; r++) {
                recruits[r] = Math.max(kept * recruits[r], recruits[r] - step.get(r));
                change += Math.abs(step.get(r));
            }
        }
        return recruits;
    }

    private void solveForStep(double[] recruits, double[][] larvaePerRecruit) {
        linearise(recruits, larvaePerRecruit);
        solver.setA(jacobian);
        solver.solve(excess, step);
    }

    private void linearise(double[] recruits, double[][] larvaePerRecruit) {
        CommonOps_DDRM.setIdentity(jacobian);
        System.arraycopy(recruits, 0, excess.data, 0, areas);
        LarvalDrift drift = demography.meanDrift;
        for (int i = 0; i < demography.nurseries; i++) {
            double larvae = drift.inflow().get(i);
            for (int r = 0; r < areas; r++) {
                larvae += recruits[r] * larvaePerRecruit[r][i];
            }
            int home = demography.home[i];
            excess.data[home] -=
                    demography.survivalToRecruitment * regime.productivity().survivors(i, larvae);
            double slope =
                    demography.survivalToRecruitment * regime.productivity().slope(i, larvae);
            for (int r = 0; r < areas; r++) {
                jacobian.data[home * areas + r] -= slope * larvaePerRecruit[r][i];
            }
        }
    }
}
