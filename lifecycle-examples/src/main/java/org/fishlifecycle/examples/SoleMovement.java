package org.fishlifecycle.examples;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fishlifecycle.estimate.Interval;
import org.fishlifecycle.likelihood.Fit;
import org.fishlifecycle.likelihood.FittedValue;
import org.fishlifecycle.stock.Span;
import org.fishlifecycle.tagging.Mortality;
import org.fishlifecycle.tagging.Movement;
import org.fishlifecycle.tagging.MovementData;
import org.fishlifecycle.tagging.MovementResult;
import org.fishlifecycle.tagging.MovementSimulator;

/**
 * Estimates movement from simulated tags shaped like those of Lecomte et al. 2020: 32,739 sole in five areas, three
 * seasons and four experiments. The releases by area and period are the paper's; all the rates are invented.
 */
public final class SoleMovement {
    private static final List<String> AREAS = List.of("WC", "UK", "FrW", "FrE", "NS");
    private static final int[] EARLY_RELEASES = {5025, 6897, 1448, 1143, 12_509};
    private static final int[] LATE_RELEASES = {250, 1861, 1048, 2148, 410};
    private static final double[] MEAN_FISHING = {0.3, 0.45, 0.45, 0.45, 0.6};

    /** From × to, in the first two seasons. */
    private static final double[][] MOVES = {
        {0, 0.01, 0.005, 0.005, 0},
        {0.02, 0, 0.01, 0.02, 0.03},
        {0.05, 0.01, 0, 0.02, 0.005},
        {0.01, 0.02, 0.02, 0, 0.03},
        {0, 0.005, 0.003, 0.007, 0}
    };

    /** After the winter, more fish leave the English and eastern French coasts. */
    private static final double[] WINTER_FACTOR = {1, 3, 1, 3, 1};

    static final Map<String, Double> REPORTING = Map.of("A1970", 0.2, "B1976", 0.12, "A2002", 0.03, "B2016", 0.08);

    private SoleMovement() {}

    /** Fits the seven models. With a folder as its argument, it also writes the data there for {@code lifecycle movement}. */
    public static void main(String[] arguments) {
        MovementData data = simulate(1, 1);
        if (arguments.length > 0) {
            data.write(Path.of(arguments[0]));
        }
        MovementResult result = Movement.of(data).profiles(false).run();
        System.out.println("Simulated tags; c-hat " + Math.round(100 * result.overdispersion()) / 100.0);
        for (Fit fit : result.fits()) {
            System.out.printf(Locale.ROOT, "%-26s QAIC %.1f%n", fit.model(), fit.qaic(result.overdispersion()));
        }
        for (int season = 1; season <= 3; season++) {
            FittedValue rate = result.move("UK", "NS", season);
            Interval interval = result.best().profile(rate.name());
            System.out.printf(
                    Locale.ROOT,
                    "UK to NS after season %d: %.3f (%.3f to %.3f), truly %.3f%n",
                    season,
                    rate.estimate(),
                    interval.low(),
                    interval.high(),
                    trueMove("UK", "NS", season));
        }
    }

    /** Returns simulated data with a multiple of the paper's number of tags. */
    public static MovementData simulate(long seed, int multiple) {
        Mortality mortality = Mortality.of(
                new Span(1970, 2018),
                AREAS,
                (area, year) ->
                        MEAN_FISHING[AREAS.indexOf(area)] * (1 + 0.3 * Math.sin(year / 5.0 + AREAS.indexOf(area))),
                (area, year) -> 0.1);
        MovementSimulator simulator = MovementSimulator.of(mortality, 2, 6, 10);
        REPORTING.forEach(simulator::reporting);
        for (String from : AREAS) {
            for (String to : AREAS) {
                if (!to.equals(from)) {
                    simulator.move(from, to, trueMove(from, to, 1), trueMove(from, to, 2), trueMove(from, to, 3));
                }
            }
            int early = multiple * EARLY_RELEASES[AREAS.indexOf(from)];
            int late = multiple * LATE_RELEASES[AREAS.indexOf(from)];
            release(simulator, "A1970", new Span(1970, 1985), from, early - early / 10);
            release(simulator, "B1976", new Span(1976, 1980), from, early / 10);
            release(simulator, "A2002", new Span(2002, 2007), from, late / 2);
            release(simulator, "B2016", new Span(2016, 2017), from, late - late / 2);
        }
        return simulator.simulate(seed).forbidding("WC", "NS").forbidding("NS", "WC");
    }

    /** Spreads fish evenly over the seasons of some years. */
    private static void release(MovementSimulator simulator, String experiment, Span years, String area, int fish) {
        int batches = 3 * years.size();
        for (int batch = 0; batch < batches; batch++) {
            LocalDate date = LocalDate.of(years.first(), 3, 15).plusMonths(4L * batch);
            simulator.release(experiment, date, area, (fish + batch) / batches);
        }
    }

    static double trueMove(String from, String to, int season) {
        int row = AREAS.indexOf(from);
        double factor = season == 3 ? WINTER_FACTOR[row] : 1;
        return from.equals(to) ? 1 - factor * Arrays.stream(MOVES[row]).sum() : factor * MOVES[row][AREAS.indexOf(to)];
    }
}
