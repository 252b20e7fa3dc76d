package org.fishlifecycle.internal.population;

import java.util.function.IntToDoubleFunction;

/**
 * One area, or all together.
 *
 * @param position among those that results are given for: each area in turn, then the whole if there are several
 * @param areas how many the stock has
 */
public record Region(int position, int areas) {
    public boolean isWhole() {
        return areas == 1 || position == areas;
    }

    public boolean covers(int area) {
        return isWhole() || area == position;
    }

    /** Sums a value over the areas that this covers. */
    public double total(IntToDoubleFunction byArea) {
        double sum = 0;
        for (int area = isWhole() ? 0 : position, end = isWhole() ? areas : position + 1; area < end; area++) {
            sum += byArea.applyAsDouble(area);
        }
        return sum;
    }
}
