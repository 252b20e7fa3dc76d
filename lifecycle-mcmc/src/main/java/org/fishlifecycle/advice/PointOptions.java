package org.fishlifecycle.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.fishlifecycle.internal.fit.AmountWords;
import org.fishlifecycle.internal.fit.FittedStock;
import org.fishlifecycle.internal.fit.PlaceNames;
import org.fishlifecycle.internal.fit.Remarks;
import org.fishlifecycle.internal.forecast.MonotoneRoot;
import org.fishlifecycle.internal.forecast.Outlook;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.ices.GivenPoints;
import org.fishlifecycle.internal.ices.PointNames;
import org.fishlifecycle.refpoint.IcesPoint;

/**
 * The F of each catch option that an ICES point asks for. It is the same in every draw.
 *
 * @param statusQuo each area's median
 * @param project takes every draw through the advice year, under an Fbar by area
 */
record PointOptions(
        FittedStock fit,
        GivenPoints points,
        Vec statusQuo,
        Function<double[], List<Outlook.Result>> project,
        Remarks remarks) {
    private static final int MOST_SWEEPS = 8;
    private static final double SETTLED = 1e-4;

    /** An SSB that is further than this share from its aim gets a note. */
    private static final double MISSED = 0.005;

    record Fished(String name, Vec fbar) {}

    /** Takes the advice rule's lowering of a target F. */
    List<Fished> all(UnaryOperator<double[]> rule) {
        List<Fished> options = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (IcesPoint point : List.of(
                IcesPoint.F_MSY_LOWER,
                IcesPoint.F_MSY_UPPER,
                IcesPoint.F_P05,
                IcesPoint.F_LIM,
                IcesPoint.BLIM,
                IcesPoint.BPA,
                IcesPoint.MSY_BTRIGGER)) {
            if (fit.areas().stream().allMatch(area -> points.get(area, point).isEmpty())) {
                missing.add(PointNames.title(point));
                continue;
            }
            Fished option = PointNames.isBiomass(point) ? leaving(point) : fishing(point);
            options.add(option);
            double[] lowered = rule.apply(option.fbar().values());
            if (point == IcesPoint.F_MSY_LOWER
                    && !Arrays.equals(lowered, option.fbar().values())) {
                options.add(new Fished("F_MSY lower x SSB / Btrigger", Vec.constant(lowered)));
            }
        }
        if (!missing.isEmpty()) {
            remarks.assume("There is no option for " + String.join(", ", missing) + ", as no value is given.");
        }
        return options;
    }

    private List<String> areas() {
        return fit.areas().subList(0, statusQuo.size());
    }

    private Fished fishing(IcesPoint point) {
        explainOthers(
                PointNames.title(point), area -> points.orWhole(area, point).isEmpty());
        return new Fished(
                PointNames.title(point),
                Vec.constant(
                        statusQuo.size(),
                        r -> points.orWhole(areas().get(r), point).orElse(statusQuo.get(r))));
    }

    private void explainOthers(String name, Predicate<String> hasNone) {
        List<String> others = areas().stream().filter(hasNone).toList();
        if (!others.isEmpty()) {
            remarks.assume("Under \"" + name + "\" F stays at status quo in " + String.join(" and ", others) + ".");
        }
    }

    /** The areas' own points go before the whole stock's, which scales their status quo F alike. */
    private Fished leaving(IcesPoint point) {
        String name = "Next SSB = " + PointNames.title(point);
        List<String> own = areas().stream()
                .filter(area -> points.get(area, point).isPresent())
                .toList();
        List<String> aimed = own.isEmpty() ? List.of(PlaceNames.ALL) : own;
        explainOthers(name, area -> !own.isEmpty() && !own.contains(area));
        Vec fbar = statusQuo;
        // Fishing in one area can change another's SSB, so they are solved in turn until they settle.
        for (int sweep = 0; sweep < (aimed.size() == 1 ? 1 : MOST_SWEEPS); sweep++) {
            Vec before = fbar;
            for (String area : aimed) {
                fbar = solved(fbar, area, points.get(area, point).orElseThrow());
            }
            if (fbar.minus(before).sumOfSquares().get(0) < SETTLED * SETTLED) {
                break;
            }
        }
        for (String area : aimed) {
            double left = nextSsb(fbar.values(), area);
            if (Math.abs(left / points.get(area, point).orElseThrow() - 1) > MISSED) {
                remarks.note("\"" + name + "\" is out of reach" + AmountWords.in(area)
                        + ": with F from 0 to 5, the nearest median SSB is " + AmountWords.tonnes(left) + ".");
            }
        }
        return new Fished(name, fbar);
    }

    private Vec solved(Vec fbar, String area, double aim) {
        DoubleFunction<double[]> at = Outlook.levels(PlaceNames.region(fit, area), fbar.values());
        return Vec.constant(at.apply(MonotoneRoot.solve(level -> aim - nextSsb(at.apply(level), area), Outlook.MAX_F)));
    }

    private double nextSsb(double[] fbar, String area) {
        return CatchOption.estimate(project.apply(fbar), Outlook.Result::nextSsb, fit.indexOf(area))
                .median();
    }
}
