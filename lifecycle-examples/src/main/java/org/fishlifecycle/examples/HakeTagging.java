package org.fishlifecycle.examples;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import org.fishlifecycle.growth.Growth;
import org.fishlifecycle.growth.GrowthCurve;
import org.fishlifecycle.growth.GrowthData;
import org.fishlifecycle.growth.GrowthResult;
import org.fishlifecycle.growth.GrowthSimulator;
import org.fishlifecycle.growth.Sex;
import org.fishlifecycle.likelihood.Fit;
import org.fishlifecycle.stock.Span;
import org.fishlifecycle.tagging.Attrition;
import org.fishlifecycle.tagging.AttritionModel;
import org.fishlifecycle.tagging.AttritionResult;
import org.fishlifecycle.tagging.AttritionSimulator;
import org.fishlifecycle.tagging.TagData;

/**
 * Estimates growth and mortality from simulated tags shaped like those of de Pontual et al. 2013. The nine releases,
 * the 413 recaptures, the growth curve and M are the paper's; the scatter, the outliers and the course of F are invented.
 */
public final class HakeTagging {
    static final GrowthCurve CURVE = new GrowthCurve(125.2, 0.17, 0);
    static final double NATURAL_MORTALITY = 0.26 * 12;
    static final double ALPHA = 0.5;

    private static final int RECAPTURES = 413;

    /** Year, month and number of each release. */
    private static final int[][] RELEASES = {
        {2002, 7, 1307},
        {2004, 6, 1369},
        {2004, 7, 1759},
        {2005, 6, 3730},
        {2005, 7, 3631},
        {2006, 6, 2838},
        {2006, 7, 3685},
        {2007, 6, 2616},
        {2007, 7, 6496}
    };

    private HakeTagging() {}

    /**
     * Fits both analyses. With a folder as its argument, it also writes the data there for {@code lifecycle growth} and
     * {@code lifecycle attrition}.
     */
    public static void main(String[] arguments) {
        GrowthData lengths = recaptures().outliers(0.05, 15).simulate(1);
        TagData tags = tags(1);
        if (arguments.length > 0) {
            lengths.write(Path.of(arguments[0], "growth.csv"));
            tags.write(Path.of(arguments[0]));
        }
        System.out.println("Simulated growth with outliers; truly Linf " + CURVE.linf() + " and K " + CURVE.k());
        GrowthResult growth = Growth.of(lengths).minDays(60).run();
        for (Fit fit : growth.fits()) {
            GrowthResult.Curve curve = growth.curves(fit).get(0);
            System.out.println(fit.model() + ": Linf " + curve.linf() + ", K " + curve.k());
        }
        System.out.println("Simulated returns; truly M " + NATURAL_MORTALITY + " a year");
        AttritionResult attrition =
                Attrition.of(tags).alpha(ALPHA).model(AttritionModel.YEARLY).run();
        System.out.println("M " + attrition.naturalMortality());
    }

    /** Lengths at release and times at liberty are lognormal, near the means and medians of the paper's Table 2. */
    static GrowthSimulator recaptures() {
        Random design = new Random(1);
        GrowthSimulator simulator = GrowthSimulator.withSd(2);
        for (int fish = 0; fish < RECAPTURES; fish++) {
            double length = 27.3 * Math.exp(0.16 * design.nextGaussian());
            double days = Math.min(1555, 61 + 53 * Math.exp(1.17 * design.nextGaussian()));
            simulator.fish(CURVE, length, days / 365.25, design.nextBoolean() ? Sex.FEMALE : Sex.MALE, 2005 + fish % 3);
        }
        return simulator;
    }

    static double trueFishing(int year) {
        return year == 2004 ? 0.12 : year == 2006 ? 0.42 : 0.3;
    }

    static TagData tags(long seed) {
        AttritionSimulator simulator = AttritionSimulator.of(
                        new Span(2002, 2008), NATURAL_MORTALITY, month -> trueFishing(month.getYear()))
                .alpha(ALPHA)
                .datedShare(0.995);
        for (int[] release : RELEASES) {
            simulator.release(LocalDate.of(release[0], release[1], 1), release[2]);
        }
        return simulator.simulate(seed);
    }
}
