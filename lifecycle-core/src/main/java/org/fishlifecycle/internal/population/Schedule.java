package org.fishlifecycle.internal.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.fishlifecycle.internal.gradient.ExpLog;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.stock.Biology;
import org.fishlifecycle.stock.Settings;
import org.fishlifecycle.stock.Span;
import org.fishlifecycle.stock.Stock;

/** Biology as the equations use it, for a run of cells: the ages of one year, or of every year in turn. */
public final class Schedule {
    /** Natural mortality, per year. */
    public final double[] natural;

    /** Weight in the stock, in kg. */
    public final double[] weight;

    /** Weight in the catch, in kg. */
    public final double[] catchWeight;

    /** The kg of SSB from a fish alive at the start of the year, before allowing for fishing. */
    public final double[] spawningWeight;

    /** Likewise its spawning output: eggs where there are nurseries, and kg of SSB where there are none. */
    public final double[] output;

    /** The share of the year's F that falls before spawning. */
    public final double[] fishingBeforeSpawning;

    private Schedule(Stock stock, List<Biology> cells) {
        natural = column(cells, Biology::naturalMortality);
        weight = column(cells, Biology::weightKg);
        catchWeight = column(cells, Biology::catchWeightKg);
        fishingBeforeSpawning = column(cells, Biology::fishingBeforeSpawning);
        spawningWeight = column(cells, cell -> spawners(cell) * cell.weightKg());
        if (stock.nurseries().isEmpty()) {
            output = spawningWeight.clone();
            // Fish of age 0 cannot be their own parents.
            for (int at = 0;
                    at < output.length && stock.ages().first() == 0;
                    at += stock.ages().size()) {
                output[at] = 0;
            }
        } else {
            output = column(cells, cell -> spawners(cell) * eggs(cell, stock.settings()));
        }
    }

    /** Returns the biology of each year in a span, year after year. */
    public static Schedule of(Stock stock, Span years) {
        List<Biology> cells = new ArrayList<>();
        for (int year = years.first(); year <= years.last(); year++) {
            for (int age = stock.ages().first(); age <= stock.ages().last(); age++) {
                cells.add(stock.biology(year, age));
            }
        }
        return new Schedule(stock, cells);
    }

    /** Returns the mean biology at age over a span of years. */
    public static Schedule mean(Stock stock, Span years) {
        List<Biology> cells = new ArrayList<>();
        for (int a = 0; a < stock.ages().size(); a++) {
            int age = stock.ages().first() + a;
            List<Biology> all = IntStream.rangeClosed(years.first(), years.last())
                    .mapToObj(year -> stock.biology(year, age))
                    .toList();
            cells.add(new Biology(
                    meanWeight(column(all, Biology::weightKg)),
                    meanWeight(column(all, Biology::catchWeightKg)),
                    StatUtils.mean(column(all, Biology::naturalMortality)),
                    StatUtils.mean(column(all, Biology::maturity)),
                    StatUtils.mean(column(all, Biology::proportionFemale)),
                    StatUtils.mean(column(all, Biology::fishingBeforeSpawning)),
                    StatUtils.mean(column(all, Biology::naturalBeforeSpawning))));
        }
        return new Schedule(stock, cells);
    }

    /** Returns the share of a cell's fish that fishing leaves alive until spawning. */
    public double unfishedAtSpawning(int cell, double fishing) {
        return fishingBeforeSpawning[cell] == 0 ? 1 : ExpLog.exp(-fishingBeforeSpawning[cell] * fishing);
    }

    /** Returns the numbers that fishing leaves alive until spawning. */
    public Vec unfishedAtSpawning(Vec numbers, Vec fishing) {
        return StatUtils.max(fishingBeforeSpawning) == 0
                ? numbers
                : numbers.times(
                        fishing.times(Vec.constant(fishingBeforeSpawning).negate())
                                .exp());
    }

    /** A weight of 0 says that nothing was weighed. */
    private static double meanWeight(double[] weights) {
        return Arrays.stream(weights).filter(weight -> weight > 0).average().orElse(0);
    }

    private static double spawners(Biology cell) {
        return cell.maturity() * Math.exp(-cell.naturalBeforeSpawning() * cell.naturalMortality());
    }

    private static double eggs(Biology cell, Settings settings) {
        double grams = 1000 * cell.weightKg();
        return cell.proportionFemale()
                * Math.exp(settings.fecundityIntercept())
                * Math.pow(grams, settings.fecundityExponent());
    }

    private static double[] column(List<Biology> cells, ToDoubleFunction<Biology> value) {
        return cells.stream().mapToDouble(value).toArray();
    }
}
