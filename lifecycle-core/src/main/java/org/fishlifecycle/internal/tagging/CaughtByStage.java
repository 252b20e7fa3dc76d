package org.fishlifecycle.internal.tagging;

import java.util.Arrays;
import org.fishlifecycle.internal.gradient.Operation;

/** Follows releases forwards through their stages. All releases lie end to end, one visit to a stage after another. */
final class CaughtByStage implements Operation {
    private final TagCohorts cohorts;
    private final int areas;
    private final int[] matrixStarts;
    private final int[] stages;

    /** The area of release where a visit is a release's first, and otherwise −1. */
    private final int[] entered;

    /** Visit × area: the share of the release that is alive there after the move. */
    private final double[] present;

    private final double[] presentAdjoint;
    private final double[] survivorAdjoint;

    CaughtByStage(TagCohorts cohorts, int[] stages, int[] entered) {
        this.cohorts = cohorts;
        this.areas = cohorts.route().areas();
        this.matrixStarts = cohorts.matrixStarts();
        this.stages = stages;
        this.entered = entered;
        this.present = new double[stages.length * areas];
        this.presentAdjoint = new double[areas];
        this.survivorAdjoint = new double[areas];
    }

    private double beforeMove(int visit, int area, double[] survival) {
        if (entered[visit] >= 0) {
            return entered[visit] == area ? 1 : 0;
        }
        return present[(visit - 1) * areas + area] * survival[stages[visit - 1] * areas + area];
    }

    @Override
    public void forward(double[] out) {
        double[] moves = cohorts.moves().values();
        double[] survival = cohorts.survival().values();
        double[] caught = cohorts.caught().values();
        Arrays.fill(present, 0);
        for (int visit = 0, at = 0; visit < stages.length; visit++, at += areas) {
            for (int from = 0, row = matrixStarts[stages[visit]]; from < areas; from++, row += areas) {
                double share = beforeMove(visit, from, survival);
                for (int to = 0; to < areas; to++) {
                    present[at + to] += share * moves[row + to];
                }
            }
            for (int area = 0; area < areas; area++) {
                out[at + area] = present[at + area] * caught[stages[visit] * areas + area];
            }
        }
    }

    @Override
    public void backward(double[] out, double[] adjoint) {
        double[] moves = cohorts.moves().values();
        double[] survival = cohorts.survival().values();
        double[] caught = cohorts.caught().values();
        double[] movesAdjoint = cohorts.moves().adjoint();
        double[] survivalAdjoint = cohorts.survival().adjoint();
        double[] caughtAdjoint = cohorts.caught().adjoint();
        Arrays.fill(survivorAdjoint, 0);
        for (int visit = stages.length - 1, at = visit * areas; visit >= 0; visit--, at -= areas) {
            for (int area = 0, cell = stages[visit] * areas; area < areas; area++, cell++) {
                caughtAdjoint[cell] += adjoint[at + area] * present[at + area];
                survivalAdjoint[cell] += survivorAdjoint[area] * present[at + area];
                presentAdjoint[area] = adjoint[at + area] * caught[cell] + survivorAdjoint[area] * survival[cell];
            }
            for (int from = 0, row = matrixStarts[stages[visit]]; from < areas; from++, row += areas) {
                double share = beforeMove(visit, from, survival);
                double sum = 0;
                for (int to = 0; to < areas; to++) {
                    movesAdjoint[row + to] += share * presentAdjoint[to];
                    sum += moves[row + to] * presentAdjoint[to];
                }
                survivorAdjoint[from] = entered[visit] >= 0 ? 0 : sum;
            }
        }
    }
}
