package org.fishlifecycle.internal.tagging;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fishlifecycle.internal.gradient.Operation;

/** Works back from the end of the study, so that one pass serves every release. */
final class EverCaught implements Operation {
    private final TagCohorts cohorts;
    private final int areas;
    private final int[] matrixStarts;
    private final int[] next;
    private final double[] carried;

    EverCaught(TagCohorts cohorts) {
        this.cohorts = cohorts;
        this.areas = cohorts.route().areas();
        this.matrixStarts = cohorts.matrixStarts();
        this.next = IntStream.range(0, cohorts.route().stages())
                .map(cohorts.route().next())
                .toArray();
        this.carried = new double[next.length * areas];
    }

    private double later(double[] out, int stage, int area) {
        return next[stage] < 0 ? 0 : out[next[stage] * areas + area];
    }

    private double afterMove(double[] out, int stage, int area) {
        int cell = stage * areas + area;
        return cohorts.caught().get(cell) + cohorts.survival().get(cell) * later(out, stage, area);
    }

    @Override
    public void forward(double[] out) {
        double[] moves = cohorts.moves().values();
        Arrays.fill(out, 0);
        for (int stage = next.length - 1; stage >= 0; stage--) {
            for (int to = 0; to < areas; to++) {
                double chance = afterMove(out, stage, to);
                for (int from = 0; from < areas; from++) {
                    out[stage * areas + from] += moves[matrixStarts[stage] + from * areas + to] * chance;
                }
            }
        }
    }

    @Override
    public void backward(double[] out, double[] adjoint) {
        double[] moves = cohorts.moves().values();
        double[] movesAdjoint = cohorts.moves().adjoint();
        System.arraycopy(adjoint, 0, carried, 0, carried.length);
        for (int stage = 0; stage < next.length; stage++) {
            for (int to = 0, cell = stage * areas; to < areas; to++, cell++) {
                double chance = afterMove(out, stage, to);
                double sum = 0;
                for (int from = 0; from < areas; from++) {
                    int move = matrixStarts[stage] + from * areas + to;
                    movesAdjoint[move] += carried[stage * areas + from] * chance;
                    sum += carried[stage * areas + from] * moves[move];
                }
                cohorts.caught().adjoint()[cell] += sum;
                cohorts.survival().adjoint()[cell] += sum * later(out, stage, to);
                if (next[stage] >= 0) {
                    carried[next[stage] * areas + to] +=
                            sum * cohorts.survival().get(cell);
                }
            }
        }
    }
}
