package org.fishlifecycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fishlifecycle.stock.AdultIndex;
import org.fishlifecycle.stock.CatchAtAge;
import org.fishlifecycle.stock.CatchShare;
import org.fishlifecycle.stock.JuvenileIndex;
import org.fishlifecycle.stock.Nursery;
import org.fishlifecycle.stock.Span;
import org.fishlifecycle.stock.Stock;
import org.fishlifecycle.stock.StockBuilder;

/** Spatial stocks of any size, with made-up data of every kind and names that look like markup and formulas. */
public final class MadeUpStocks {
    public static final String MARKUP = "<b>x</b>";
    public static final String FORMULA = "=1+1";

    private MadeUpStocks() {}

    /** Two areas, three nurseries, eight years and four ages. */
    public static Stock small() {
        return spatial(2, 3, 8, 4).build();
    }

    /** Years start in 1961, and ages at 1. Each fish weighs a tenth of its age in kg. */
    public static StockBuilder spatial(int areaCount, int nurseryCount, int years, int ages) {
        Random random = new Random(1);
        DoubleSupplier noise = () -> Math.exp(0.2 * random.nextGaussian());
        List<String> areas = names("Area", areaCount);
        List<String> places = names("Nursery", nurseryCount);
        StockBuilder builder = Stock.builder().name(MARKUP);
        List<Nursery> nurseries = new ArrayList<>();
        for (int i = 0; i < nurseryCount; i++) {
            nurseries.add(new Nursery(places.get(i), areas.get(i % areaCount), 100 + i, 0));
            for (int r = 0; r < areaCount; r++) {
                builder.addDrift(areas.get(r), places.get(i), r == i % areaCount ? 1e-3 : 1e-5);
            }
        }
        List<CatchAtAge> catches = new ArrayList<>();
        List<AdultIndex> indices = new ArrayList<>();
        List<JuvenileIndex> juveniles = new ArrayList<>();
        List<CatchShare> shares = new ArrayList<>();
        for (int year = 1961; year < 1961 + years; year++) {
            for (int age = 1; age <= ages; age++) {
                double level = Math.exp(-0.5 * age);
                catches.add(new CatchAtAge(year, age, Optional.empty(), 5000 * level * noise.getAsDouble()));
                for (String area : areas) {
                    Optional<Span> one = Optional.of(new Span(age, age));
                    indices.add(new AdultIndex(year, MARKUP, Optional.of(area), one, level * noise.getAsDouble(), 0));
                }
            }
            indices.add(new AdultIndex(year, FORMULA, Optional.empty(), Optional.empty(), noise.getAsDouble(), 0));
            for (String place : places) {
                juveniles.add(new JuvenileIndex(year, place, 0, 100 * noise.getAsDouble()));
                juveniles.add(new JuvenileIndex(year, place, 1, 50 * noise.getAsDouble()));
            }
            for (String area : areas) {
                shares.add(new CatchShare(year, area, 1.0 / areaCount));
            }
        }
        return builder.nurseries(nurseries)
                .catches(catches)
                .indices(indices)
                .juveniles(juveniles)
                .catchShares(shares)
                .biology(
                        1, byAge(ages, age -> 0.1 * age), byAge(ages, age -> 0.2), byAge(ages, age -> age > 1 ? 1 : 0));
    }

    /** One population with no nurseries and no indices, whose catch is the same every year. */
    public static StockBuilder catchOnly(int years, int firstAge, int ages) {
        double[][] catches = new double[years][];
        Arrays.setAll(catches, y -> byAge(ages, age -> 1000.0 / age));
        return Stock.builder()
                .name(FORMULA)
                .catches(1961, firstAge, catches)
                .biology(firstAge, byAge(ages, age -> 0.1 * age), byAge(ages, age -> 0.2), byAge(ages, age -> 1));
    }

    private static double[] byAge(int ages, IntToDoubleFunction value) {
        return IntStream.rangeClosed(1, ages).mapToDouble(value).toArray();
    }

    private static List<String> names(String kind, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> i == 0 ? MARKUP : i == 1 ? FORMULA : kind + " " + (i + 1))
                .toList();
    }
}
