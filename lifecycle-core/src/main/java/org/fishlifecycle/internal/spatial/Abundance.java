package org.fishlifecycle.internal.spatial;

import java.util.Arrays;
import java.util.List;
import org.fishlifecycle.internal.gradient.Operation;
import org.fishlifecycle.internal.gradient.Vec;

/** Equation 1, in one step because a step for each year would take most of a gradient's time. */
final class Abundance implements Operation {
    private final Metapopulation.Drivers drivers;
    private final Vec survival;
    private final int areas;
    private final int ages;
    private final int strata;
    private final double[] carried;

    private Abundance(Frame frame, Metapopulation.Drivers drivers, Vec survival) {
        this.drivers = drivers;
        this.survival = survival;
        this.areas = frame.areas().size();
        this.ages = frame.ages().size();
        this.strata = frame.strata();
        this.carried = new double[frame.cells()];
    }

    /** Returns the numbers in each cell at the start of its year. Fish survive a year, and then move. */
    static Vec of(Frame frame, Metapopulation.Drivers drivers, Vec survival) {
        return Vec.of(
                frame.cells(),
                new Abundance(frame, drivers, survival),
                List.of(drivers.recruits(), drivers.firstNumbers(), drivers.moves(), survival));
    }

    @Override
    public void forward(double[] out) {
        double[] moves = drivers.moves().values();
        double[] surviving = survival.values();
        Arrays.fill(out, 0);
        for (int area = 0; area < areas; area++) {
            System.arraycopy(drivers.firstNumbers().values(), area * (ages - 1), out, area * ages + 1, ages - 1);
        }
        for (int stratum = 0; stratum < strata; stratum++) {
            out[stratum * ages] = drivers.recruits().get(stratum);
        }
        for (int from = 0; from < strata - areas; from++) {
            int nextYear = (from / areas + 1) * areas * ages;
            int row = (from + areas) * areas;
            for (int age = 0, cell = from * ages; age < ages; age++, cell++) {
                double survivors = out[cell] * surviving[cell];
                for (int to = 0, target = nextYear + Math.min(age + 1, ages - 1); to < areas; to++, target += ages) {
                    out[target] += moves[row + to] * survivors;
                }
            }
        }
    }

    @Override
    public void backward(double[] out, double[] adjoint) {
        double[] moves = drivers.moves().values();
        double[] movesAdjoint = drivers.moves().adjoint();
        double[] surviving = survival.values();
        System.arraycopy(adjoint, 0, carried, 0, carried.length);
        for (int from = strata - areas - 1; from >= 0; from--) {
            int nextYear = (from / areas + 1) * areas * ages;
            int row = (from + areas) * areas;
            for (int age = 0, cell = from * ages; age < ages; age++, cell++) {
                double survivors = out[cell] * surviving[cell];
                double sum = 0;
                for (int to = 0, target = nextYear + Math.min(age + 1, ages - 1); to < areas; to++, target += ages) {
                    movesAdjoint[row + to] += carried[target] * survivors;
                    sum += carried[target] * moves[row + to];
                }
                carried[cell] += sum * surviving[cell];
                survival.adjoint()[cell] += sum * out[cell];
            }
        }
        for (int stratum = 0; stratum < strata; stratum++) {
            drivers.recruits().adjoint()[stratum] += carried[stratum * ages];
        }
        for (int at = 0; at < areas * (ages - 1); at++) {
            drivers.firstNumbers().adjoint()[at] += carried[at + at / (ages - 1) + 1];
        }
    }
}
