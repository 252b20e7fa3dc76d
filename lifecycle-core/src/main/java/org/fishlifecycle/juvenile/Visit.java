package org.fishlifecycle.juvenile;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The indices of one survey in one year, which share a year effect, and how they depend on the survey's γ and δ. Only
 * the effects of the last few years matter, so the design covers just that stretch of {@link Design#effect} positions.
 */
final class Visit {
    final int survey;
    final int year;

    /** The position of the first index in the data. */
    final int firstIndex;

    /** The position of the effect that the first column of the design stands for. */
    final int firstEffect;

    /** X, with a row for each index. */
    final double[][] design;

    /** XᵀX. */
    final DMatrixRMaj crossProduct;

    /** Xᵀ1. */
    final double[] columnSums;

    Visit(int survey, int year, int firstIndex, int firstEffect, double[][] design) {
        this.survey = survey;
        this.year = year;
        this.firstIndex = firstIndex;
        this.firstEffect = firstEffect;
        this.design = design;
        DMatrixRMaj matrix = new DMatrixRMaj(design);
        crossProduct = CommonOps_DDRM.multTransA(matrix, matrix, null);
        columnSums = CommonOps_DDRM.sumCols(matrix, null).data;
    }

    int size() {
        return design.length;
    }

    /** Returns what the survey's γ and δ add to one of the log indices. */
    double signal(int row, double[] effects) {
        double sum = 0;
        for (int column = 0; column < columnSums.length; column++) {
            sum += design[row][column] * effects[firstEffect + column];
        }
        return sum;
    }
}
