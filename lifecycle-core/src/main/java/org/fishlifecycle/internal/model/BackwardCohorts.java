package org.fishlifecycle.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fishlifecycle.internal.gradient.ExpLog;
import org.fishlifecycle.internal.gradient.Operation;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.population.Demography;

/**
 * Runs the cohorts of areas that share one catch backwards, as virtual population analysis does. For each cell:
 *
 * <pre>
 * S[r] = factor[r] · (next year's N[r], or 1 where the cohort ends)
 * m    = exp(offset − pull · ln Σ S[r] · odds[r])
 * N[r] = S[r] · exp(M) · (1 + odds[r] · m)
 * </pre>
 *
 * so that exp(F) − 1 is odds · m. The result is each area's N, followed by m. The derivative is written out, because
 * a year's cells are too few for separate array operations to pay.
 */
final class BackwardCohorts implements Operation {
    private final int ages;
    private final int cells;
    private final int[] next;
    private final int[] positions;
    private final double[] growth;
    private final Vec[] factors;
    private final Vec[] odds;
    private final Vec offset;
    private final Vec pull;

    private final double[][] survivors;
    private final double[] totals;
    private final double[] logTotals;
    private final double[] row;

    private BackwardCohorts(Demography demography, List<Survivors> ends, List<Vec> odds, Vec offset, Vec pull) {
        ages = demography.ages;
        cells = demography.cells;
        next = Cohorts.next(demography);
        positions = ends.get(0).positions;
        growth = Vec.constant(demography.history.natural).exp().values();
        factors = ends.stream().map(area -> area.factors).toArray(Vec[]::new);
        this.odds = odds.toArray(Vec[]::new);
        this.offset = offset;
        this.pull = pull;
        survivors = new double[odds.size()][cells];
        totals = new double[cells];
        logTotals = new double[cells];
        row = new double[ExpLog.padded(ages)];
    }

    static Vec run(Demography demography, List<Survivors> ends, List<Vec> odds, Vec offset, Vec pull) {
        List<Vec> inputs = new ArrayList<>(List.of(offset, pull));
        inputs.addAll(odds);
        ends.forEach(area -> inputs.add(area.factors));
        return Vec.of(
                (odds.size() + 1) * demography.cells,
                new BackwardCohorts(demography, ends, odds, offset, pull),
                inputs);
    }

    @Override
    public void forward(double[] out) {
        Arrays.fill(totals, 0);
        for (int from = cells - ages; from >= 0; from -= ages) {
            for (int r = 0; r < odds.length; r++) {
                survive(out, r, from);
            }
            multipliers(out, from);
            for (int r = 0; r < odds.length; r++) {
                numbers(out, r, from);
            }
        }
    }

    private void survive(double[] out, int area, int from) {
        double[] factor = factors[area].values();
        double[] odd = odds[area].values();
        double[] alive = survivors[area];
        int base = area * cells;
        for (int cell = from; cell < from + ages; cell++) {
            double s = factor[positions[cell]] * (next[cell] < 0 ? 1 : out[base + next[cell]]);
            alive[cell] = s;
            totals[cell] += s * odd[cell];
        }
    }

    private void multipliers(double[] out, int from) {
        double[] offsets = offset.values();
        double[] pulls = pull.values();
        System.arraycopy(totals, from, row, 0, ages);
        Arrays.fill(row, ages, row.length, 1);
        ExpLog.log(row, row);
        for (int a = 0; a < ages; a++) {
            logTotals[from + a] = row[a];
            row[a] = offsets[from + a] - pulls[from + a] * row[a];
        }
        ExpLog.exp(row, row);
        System.arraycopy(row, 0, out, odds.length * cells + from, ages);
    }

    private void numbers(double[] out, int area, int from) {
        double[] odd = odds[area].values();
        double[] alive = survivors[area];
        int base = area * cells;
        int multipliers = odds.length * cells;
        for (int cell = from; cell < from + ages; cell++) {
            out[base + cell] = alive[cell] * growth[cell] * (1 + odd[cell] * out[multipliers + cell]);
        }
    }

    /** Goes forwards in time, adding what each cell passes on to the adjoint of next year's N. */
    @Override
    public void backward(double[] out, double[] adjoint) {
        int multipliers = odds.length * cells;
        for (int from = 0; from < cells; from += ages) {
            for (int r = 0; r < odds.length; r++) {
                double[] odd = odds[r].values();
                double[] alive = survivors[r];
                for (int cell = from; cell < from + ages; cell++) {
                    adjoint[multipliers + cell] += adjoint[r * cells + cell] * growth[cell] * alive[cell] * odd[cell];
                }
            }
            for (int a = 0, cell = from; a < ages; a++, cell++) {
                double logAdjoint = adjoint[multipliers + cell] * out[multipliers + cell];
                offset.adjoint()[cell] += logAdjoint;
                pull.adjoint()[cell] -= logAdjoint * logTotals[cell];
                row[a] = -logAdjoint * pull.get(cell) / totals[cell];
            }
            for (int r = 0; r < odds.length; r++) {
                passBack(out, adjoint, r, from);
            }
        }
    }

    /** On entry {@code row} holds the adjoints of this year's totals. */
    private void passBack(double[] out, double[] adjoint, int area, int from) {
        double[] factor = factors[area].values();
        double[] factorAdjoint = factors[area].adjoint();
        double[] odd = odds[area].values();
        double[] oddAdjoint = odds[area].adjoint();
        double[] alive = survivors[area];
        int base = area * cells;
        int multipliers = odds.length * cells;
        for (int cell = from; cell < from + ages; cell++) {
            double grown = adjoint[base + cell] * growth[cell];
            double perOdd = grown * out[multipliers + cell] + row[cell - from];
            oddAdjoint[cell] += perOdd * alive[cell];
            double aliveAdjoint = grown + perOdd * odd[cell];
            if (next[cell] < 0) {
                factorAdjoint[positions[cell]] += aliveAdjoint;
            } else {
                factorAdjoint[positions[cell]] += aliveAdjoint * out[base + next[cell]];
                adjoint[base + next[cell]] += aliveAdjoint * factor[positions[cell]];
            }
        }
    }
}
