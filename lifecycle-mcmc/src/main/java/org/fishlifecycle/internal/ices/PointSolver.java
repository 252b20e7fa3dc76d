package org.fishlifecycle.internal.ices;

import static org.fishlifecycle.refpoint.IcesPoint.BLIM;
import static org.fishlifecycle.refpoint.IcesPoint.BPA;
import static org.fishlifecycle.refpoint.IcesPoint.F_LIM;
import static org.fishlifecycle.refpoint.IcesPoint.F_MSY;
import static org.fishlifecycle.refpoint.IcesPoint.F_MSY_LOWER;
import static org.fishlifecycle.refpoint.IcesPoint.F_MSY_UNCONSTRAINED;
import static org.fishlifecycle.refpoint.IcesPoint.F_MSY_UPPER;
import static org.fishlifecycle.refpoint.IcesPoint.F_P05;
import static org.fishlifecycle.refpoint.IcesPoint.MSY_BTRIGGER;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fishlifecycle.estimate.Estimate;
import org.fishlifecycle.estimate.Interval;
import org.fishlifecycle.internal.fit.AmountWords;
import org.fishlifecycle.internal.fit.FittedStock;
import org.fishlifecycle.internal.fit.Lazy;
import org.fishlifecycle.internal.fit.Remarks;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.management.AdviceScan;
import org.fishlifecycle.internal.management.AgainstF;
import org.fishlifecycle.internal.management.Future;
import org.fishlifecycle.internal.management.Regime;
import org.fishlifecycle.internal.math.Workers;
import org.fishlifecycle.internal.population.Demography;
import org.fishlifecycle.internal.population.Region;
import org.fishlifecycle.internal.text.Figures;
import org.fishlifecycle.refpoint.IcesPoint;
import org.fishlifecycle.stock.Span;

/**
 * Follows the ICES rules from Blim to F_MSY. The areas are solved together, each under its own trigger, and then the whole
 * stock under one. It serves one request.
 */
final class PointSolver {
    private static final double ACCEPTED_RISK = 0.05;
    private static final double NORMAL_95 = 1.645;

    /** An assessment's own sd of ln SSB leaves out the error of its model, so ICES takes at least this. */
    private static final double LEAST_SD = 0.2;

    private static final int YEARS_AT_F_MSY = 5;

    /** Recent recruitment that is off by this factor gets a note. */
    private static final double SHIFT = 1.5;

    private final FittedStock fit;
    private final IcesChoices choices;
    private final Workers workers;
    private final Demography demography;
    private final Futures futures;
    private final Remarks remarks = new Remarks();
    private final List<Place> places;

    /** A region's points as they are found. */
    private final class Place {
        final Region region;
        final String area;
        final String in;
        final YearClasses yearClasses;
        final Map<IcesPoint, Double> points = new EnumMap<>(IcesPoint.class);

        Place(Region region) {
            this.region = region;
            area = fit.areas().get(region.position());
            in = AmountWords.in(area);
            yearClasses = YearClasses.of(fit, area);
        }

        double get(IcesPoint point) {
            return Objects.requireNonNull(points.get(point));
        }

        void set(IcesPoint point, double tonnes, String reason) {
            points.put(point, tonnes);
            remarks.assume(PointNames.title(point) + " is " + Figures.of(tonnes) + " t" + in + ": " + reason + ".");
        }

        Estimate lastSsb() {
            return fit.ssb(area).in(fit.stock().years().last());
        }
    }

    PointSolver(FittedStock fit, IcesChoices choices, Workers workers) {
        this.fit = fit;
        this.choices = choices;
        this.workers = workers;
        demography = fit.model().demography();
        futures = new Futures(fit, choices, workers);
        places = demography.regions().stream().map(Place::new).toList();
    }

    SolvedPoints solve() {
        places.forEach(this::limits);
        AdviceScan constant = scan(futures.all(), true, Map.of());
        List<AdviceScan.Spread> landings = workers.map(places.size(), k -> constant.landings(places.get(k).region));
        List<AdviceScan.Spread> ssb = workers.map(places.size(), k -> constant.ssb(places.get(k).region));
        // Where fish move, an area's landings depend on its neighbours' fishing, so only the whole stock's have a peak
        // to aim at.
        Function<Place, AgainstF> yields =
                place -> landings.get(fit.moves() ? places.size() - 1 : place.region.position())
                        .median();
        List<AgainstF> withRule = new ArrayList<>();
        for (List<Place> group :
                List.of(places.subList(0, demography.areas), places.subList(demography.areas, places.size()))) {
            withRule.addAll(group.isEmpty() ? List.of() : solve(group, yields));
        }
        futures.explain(remarks);
        if (demography.areas > 1) {
            remarks.assume("Every area is fished at the same target F, and an area's points are read from its own SSB"
                    + (fit.moves()
                            ? ". As fish move, F_MSY is the peak of the whole stock's landings."
                            : " and landings."));
        }
        boolean ownCurves = !fit.stock().settings().pooledRecruitment() || demography.areas == 1;
        List<AreaPoints> areas = IntStream.range(0, places.size())
                .mapToObj(k -> new AreaPoints(
                        places.get(k).area,
                        Collections.unmodifiableMap(places.get(k).points),
                        places.get(k).yearClasses,
                        k < demography.areas && ownCurves ? futures.curves(k) : List.of(),
                        landings.get(k),
                        ssb.get(k),
                        constant.risk(places.get(k).region, places.get(k).get(BLIM)),
                        withRule.get(k)))
                .toList();
        return new SolvedPoints(fit, areas, remarks.assumptions(), remarks.notes());
    }

    private void limits(Place place) {
        Optional<Double> agreed = choices.agreed().get(place.area, BLIM);
        if (agreed.isPresent()) {
            place.set(BLIM, agreed.get(), "as given");
        } else {
            YearClasses.Limit limit = place.yearClasses.limit(choices.blimRule());
            place.set(BLIM, limit.tonnes(), limit.reason());
            limit.doubt()
                    .ifPresent(doubt ->
                            remarks.note("Blim" + place.in + " needs a working group's judgement: " + doubt + "."));
        }
        double sd = Estimate.of(Vec.constant(place.lastSsb().draws()).log().values())
                .sd();
        place.set(
                BPA,
                place.get(BLIM) * Math.exp(NORMAL_95 * Math.max(LEAST_SD, sd)),
                String.format(
                        Locale.ROOT,
                        sd < LEAST_SD
                                ? "Blim times exp(1.645 s), with s raised from the fit's %.2f to the usual 0.2"
                                : "Blim times exp(1.645 s), where s = %.2f is the sd of ln SSB in the last year",
                        sd));
        place.points.put(
                MSY_BTRIGGER, choices.agreed().get(place.area, MSY_BTRIGGER).orElse(place.get(BPA)));
    }

    /** Returns each one's risk with the rule. */
    private List<AgainstF> solve(List<Place> group, Function<Place, AgainstF> yields) {
        AdviceScan broken = scan(futures.brokenAt(breaks(group)), false, Map.of());
        for (Place place : group) {
            place.points.put(F_LIM, broken.risk(place.region, place.get(BLIM)).crossing(0.5));
            place.points.put(F_MSY_UNCONSTRAINED, yields.apply(place).peak());
        }
        List<AgainstF> risks = fishingPoints(group, yields);
        Lazy<AdviceScan> exact = new Lazy<>(() -> scan(futures.all(), false, Map.of()));
        // A higher trigger makes the rule safer, so Fp.05 must be found again.
        if (group.stream().filter(place -> raisesTrigger(place, exact)).count() > 0) {
            risks = fishingPoints(group, yields);
        }
        for (int k = 0; k < group.size(); k++) {
            noteLimits(group.get(k), risks.get(k));
        }
        return risks;
    }

    /** Returns the parents of each area's curve when the group is at Blim. The whole stock's is divided as the areas' are. */
    private double[] breaks(List<Place> group) {
        Vec own = Vec.constant(demography.areas, r -> places.get(r).get(BLIM));
        double total = group.stream().mapToDouble(place -> place.get(BLIM)).sum();
        return Vec.constant(
                        demography.areas,
                        r -> fit.stock().settings().pooledRecruitment()
                                ? total
                                : own.get(r) * total / own.sum().get(0))
                .values();
    }

    private List<AgainstF> fishingPoints(List<Place> group, Function<Place, AgainstF> yields) {
        Map<Region, Double> triggers = new LinkedHashMap<>();
        group.forEach(place -> triggers.put(place.region, place.get(MSY_BTRIGGER)));
        triggers.values().removeIf(trigger -> trigger == 0);
        AdviceScan ruled = scan(futures.all(), true, triggers);
        List<AgainstF> risks = new ArrayList<>();
        for (Place place : group) {
            AgainstF risk = ruled.risk(place.region, place.get(BLIM));
            double safe = Math.min(risk.crossing(ACCEPTED_RISK), place.get(F_LIM));
            double target = Math.min(safe, place.get(F_MSY_UNCONSTRAINED));
            Interval range = yields.apply(place).near(target);
            place.points.putAll(Map.of(
                    F_P05, safe, F_MSY, target, F_MSY_LOWER, range.low(), F_MSY_UPPER, Math.min(safe, range.high())));
            risks.add(risk);
        }
        return risks;
    }

    private boolean raisesTrigger(Place place, Lazy<AdviceScan> exact) {
        if (choices.agreed().get(place.area, MSY_BTRIGGER).isPresent()) {
            place.set(MSY_BTRIGGER, place.get(MSY_BTRIGGER), "as given");
            return false;
        }
        Span recent = demography.lastYears(YEARS_AT_F_MSY);
        if (IntStream.rangeClosed(recent.first(), recent.last())
                .anyMatch(year -> fit.fbar(place.area).in(year).median() > place.get(F_MSY))) {
            place.set(
                    MSY_BTRIGGER, place.get(BPA), "Bpa, as F has not stayed at or below F_MSY for the last five years");
            return false;
        }
        double atFMsy = exact.get().ssb(place.region).low().at(place.get(F_MSY));
        double today = place.lastSsb().quantile(ACCEPTED_RISK);
        double trigger = Math.max(place.get(BPA), Math.min(atFMsy, today));
        place.set(
                MSY_BTRIGGER,
                trigger,
                "F has stayed at or below F_MSY for five years, so it is the lesser of the 5th percentiles of SSB at F_MSY ("
                        + Figures.of(atFMsy) + " t) and in the last year (" + Figures.of(today)
                        + " t), or Bpa if that is more");
        return trigger > place.get(BPA);
    }

    private void noteLimits(Place place, AgainstF risk) {
        if (place.get(F_MSY) < place.get(F_MSY_UNCONSTRAINED)) {
            remarks.assume("F_MSY" + place.in + " is cut from " + Figures.of(place.get(F_MSY_UNCONSTRAINED))
                    + " to Fp.05, and its range is taken about that.");
        }
        if (place.get(F_P05) == 0) {
            remarks.note("No F is precautionary" + place.in + ": even with no fishing, SSB is below Blim in "
                    + Figures.percent(risk.at(0)) + " of years. Check Blim and the recruitment years.");
        }
        if (risk.crossing(ACCEPTED_RISK) > place.get(F_LIM)) {
            remarks.note("Fp.05" + place.in + " is cut to Flim. With the advice rule's help it would be "
                    + Figures.of(risk.crossing(ACCEPTED_RISK)) + ".");
        }
        for (IcesPoint point : List.of(F_LIM, F_MSY_UNCONSTRAINED)) {
            if (place.get(point) == Regime.MAX_F) {
                remarks.note(
                        PointNames.title(point) + place.in + " is not reached by an F of 2, where the search stops.");
            }
        }
        double recent = place.yearClasses.recentShare();
        if (choices.recruitmentYears().isEmpty() && Math.abs(Math.log(recent)) > Math.log(SHIFT)) {
            remarks.note("The last ten year classes" + place.in + " were " + Figures.percent(recent)
                    + " of the usual for their SSB. If that will last, choose recent recruitment years.");
        }
        if (place.get(MSY_BTRIGGER) < place.get(BPA)) {
            remarks.note("MSY Btrigger" + place.in + " is used as given, but ICES never sets it below Bpa.");
        }
    }

    private AdviceScan scan(List<Future> runs, boolean withError, Map<Region, Double> triggers) {
        return new AdviceScan(demography, runs, new AdviceScan.Control(withError, triggers), workers);
    }
}
