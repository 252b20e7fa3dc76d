package org.fishlifecycle.juvenile;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * A symmetric positive definite matrix H of square blocks, one row of them for each time, that is zero beyond a few
 * blocks from the diagonal. Its determinant, solutions and the band of its inverse all cost time in proportion to the
 * number of times.
 */
final class BlockBand {
    private final int times;
    private final int size;
    private final int width;
    private final int later;

    /** For each time, the blocks from the diagonal rightwards. Some rows of zeros follow the last time. */
    private final DMatrixRMaj[] rows;

    private final DMatrixRMaj[] inverseRows;

    /** H = Uᵀ D U. These are D⁻¹ and the part of U beyond its unit diagonal, for each time. */
    private final DMatrixRMaj[] inversePivots;

    private final DMatrixRMaj[] multipliers;
    private final DMatrixRMaj pivot;
    private final DMatrixRMaj strip;
    private final DMatrixRMaj window;
    private final CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);

    /** The span is the number of blocks in a row of the band, from the diagonal on. */
    BlockBand(int times, int size, int span) {
        this.times = times;
        this.size = size;
        width = span * size;
        later = width - size;
        rows = matrices(times + span, width);
        inverseRows = matrices(times + span, width);
        inversePivots = matrices(times, size);
        multipliers = matrices(times, later);
        pivot = new DMatrixRMaj(size, size);
        strip = new DMatrixRMaj(size, later);
        window = new DMatrixRMaj(later, later);
    }

    private DMatrixRMaj[] matrices(int count, int columns) {
        return Stream.generate(() -> new DMatrixRMaj(size, columns))
                .limit(count)
                .toArray(DMatrixRMaj[]::new);
    }

    void clear() {
        Arrays.stream(rows).forEach(DMatrixRMaj::zero);
    }

    /** Returns the live elements of one time's rows, to be filled in before {@link #factorise}. */
    double[] row(int time) {
        return rows[time].data;
    }

    /** Returns the same elements of the inverse, after {@link #invert}. */
    double[] inverseRow(int time) {
        return inverseRows[time].data;
    }

    /** Returns the position, in a time's rows, of an element of the block that lies {@code lag} times to the right. */
    int position(int row, int lag, int column) {
        return row * width + lag * size + column;
    }

    /** Eliminates one time after another, and returns ln det H, or NaN if H is not positive definite. */
    double factorise() {
        double logDeterminant = 0;
        for (int time = 0; time < times; time++) {
            CommonOps_DDRM.extract(rows[time], 0, size, 0, size, pivot, 0, 0);
            CommonOps_DDRM.extract(rows[time], 0, size, size, width, strip, 0, 0);
            if (!cholesky.decompose(pivot)) {
                return Double.NaN;
            }
            for (int i = 0; i < size; i++) {
                logDeterminant += 2 * Math.log(pivot.get(i, i));
            }
            TriangularSolver_DDRM.invertLower(pivot.data, size);
            CommonOps_DDRM.multTransA(pivot, pivot, inversePivots[time]);
            CommonOps_DDRM.mult(inversePivots[time], strip, multipliers[time]);
            CommonOps_DDRM.multTransA(strip, multipliers[time], window);
            for (int i = 0; i < later; i++) {
                double[] target = row(time + 1 + i / size);
                int diagonal = i - i % size;
                int shift = position(i % size, 0, -diagonal);
                for (int j = diagonal; j < later; j++) {
                    target[shift + j] -= window.data[i * later + j];
                }
            }
        }
        return logDeterminant;
    }

    /** Returns H⁻¹ b, where b and the result have a row for each time. */
    double[][] solve(double[][] right) {
        double[] flat = new double[times * size + later];
        DMatrixRMaj now = new DMatrixRMaj(size, 1);
        DMatrixRMaj ahead = new DMatrixRMaj(later, 1);
        DMatrixRMaj[] solution = new DMatrixRMaj[times];
        for (int time = 0; time < times; time++) {
            for (int i = 0; i < size; i++) {
                now.data[i] = right[time][i] + flat[time * size + i];
            }
            solution[time] = CommonOps_DDRM.mult(inversePivots[time], now, null);
            CommonOps_DDRM.multTransA(multipliers[time], now, ahead);
            for (int j = 0; j < later; j++) {
                flat[(time + 1) * size + j] -= ahead.data[j];
            }
        }
        for (int time = times - 1; time >= 0; time--) {
            System.arraycopy(flat, (time + 1) * size, ahead.data, 0, later);
            CommonOps_DDRM.multAdd(-1, multipliers[time], ahead, solution[time]);
            System.arraycopy(solution[time].data, 0, flat, time * size, size);
        }
        return Arrays.stream(solution).map(DMatrixRMaj::getData).toArray(double[][]::new);
    }

    /** Finds the elements of H⁻¹ inside the band, from the last time back (Takahashi's recursion). */
    void invert() {
        for (int time = times - 1; time >= 0; time--) {
            for (int i = 0; i < later; i++) {
                double[] source = inverseRow(time + 1 + i / size);
                int shift = position(i % size, 0, i % size - i);
                for (int j = i; j < later; j++) {
                    window.data[i * later + j] = source[shift + j];
                    window.data[j * later + i] = source[shift + j];
                }
            }
            CommonOps_DDRM.mult(-1, multipliers[time], window, strip);
            pivot.setTo(inversePivots[time]);
            CommonOps_DDRM.multAddTransB(-1, strip, multipliers[time], pivot);
            CommonOps_DDRM.insert(pivot, inverseRows[time], 0, 0);
            CommonOps_DDRM.insert(strip, inverseRows[time], 0, size);
        }
    }
}
