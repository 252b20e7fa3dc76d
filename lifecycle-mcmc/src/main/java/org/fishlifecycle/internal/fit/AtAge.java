package org.fishlifecycle.internal.fit;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fishlifecycle.estimate.Estimate;
import org.fishlifecycle.internal.population.Demography;
import org.fishlifecycle.internal.population.Region;
import org.fishlifecycle.stock.Span;

/** Numbers and F in each year, age and area. They are read from the packed draws, which saves a copy of them all. */
final class AtAge {
    private final FittedStock fit;
    private final Demography demography;
    private final int parameters;
    private final float[][] draws;

    AtAge(FittedStock fit) {
        this.fit = fit;
        demography = fit.model().demography();
        parameters = fit.model().layout().parameters().size();
        draws = IntStream.range(0, fit.drawCount()).mapToObj(fit::packed).toArray(float[][]::new);
    }

    Estimate number(String area, int year, int age) {
        Region region = demography.regions().get(fit.indexOf(area));
        int cell = cell(year, demography.stock.modelledYears(), age);
        return over(draw -> region.total(r -> numberIn(draw, r, cell)));
    }

    Estimate fishing(String area, int year, int age) {
        Region region = demography.regions().get(fit.indexOf(area));
        int cell = cell(year, demography.stock.years(), age);
        return over(draw -> meanFishing(draw, region, cell));
    }

    /** Areas are weighted by their numbers, as in the whole stock's Fbar, and equally where no fish are left. */
    private double meanFishing(float[] draw, Region region, int cell) {
        double total = region.total(r -> numberIn(draw, r, cell));
        return total > 0
                ? region.total(r -> numberIn(draw, r, cell) / total * fishingIn(draw, r, cell))
                : region.total(r -> fishingIn(draw, r, cell)) / region.total(r -> 1);
    }

    /** A packed draw holds the parameters, and then the numbers and the F of each area in turn. */
    private double numberIn(float[] draw, int area, int cell) {
        return draw[parameters + 2 * area * demography.cells + cell];
    }

    private double fishingIn(float[] draw, int area, int cell) {
        return draw[parameters + (2 * area + 1) * demography.cells + cell];
    }

    private Estimate over(ToDoubleFunction<float[]> value) {
        double[] values = new double[draws.length];
        for (int index = 0; index < values.length; index++) {
            values[index] = value.applyAsDouble(draws[index]);
        }
        return Estimate.of(values);
    }

    private int cell(int year, Span years, int age) {
        return position("year", year, years) * demography.ages + position("age", age, demography.stock.ages());
    }

    /** Returns the position of a year or an age, or throws {@link IllegalArgumentException} with the choices. */
    static int position(String noun, int value, Span span) {
        if (!span.contains(value)) {
            throw new IllegalArgumentException("there is no " + noun + " " + value + "; the " + noun + "s are " + span);
        }
        return value - span.first();
    }
}
