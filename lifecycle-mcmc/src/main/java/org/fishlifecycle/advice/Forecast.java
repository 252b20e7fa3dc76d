package org.fishlifecycle.advice;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.internal.fit.AmountWords;
import org.fishlifecycle.internal.fit.FittedStock;
import org.fishlifecycle.internal.fit.FleetPlan;
import org.fishlifecycle.internal.fit.PlaceNames;
import org.fishlifecycle.internal.fit.Remarks;
import org.fishlifecycle.internal.forecast.Outlook;
import org.fishlifecycle.internal.ices.GivenPoints;
import org.fishlifecycle.internal.ices.PointNames;
import org.fishlifecycle.internal.table.CsvWriter;
import org.fishlifecycle.refpoint.IcesPoint;
import org.fishlifecycle.refpoint.IcesPoints;
import org.fishlifecycle.result.AssessmentResult;

/**
 * Catch options from a fit. It is immutable: each setting returns a new one.
 *
 * <p>By default the year after the last catch is an interim year at status quo F, and the advice is for the year after that.
 * Biology and selectivity are the means of the last five years, and unseen year classes depart from the fitted
 * curves as one of the last ten did. There are always four options: F_MSY, the ICES advice rule, status quo and no
 * fishing. Given {@link #points}, the rest of the ICES table follows any that are added. An area is named as in the stock, or is {@code all}; a wrong name or value gets an {@link InputException}.
 * A value for one area changes no other area's. A value set twice takes the later one, with a note.
 */
public final class Forecast {
    private final FittedStock fit;
    private final List<AreaValue> given;
    private final List<Request> requests;
    private final boolean interimYear;
    private final FleetPlan fleets;
    private final GivenPoints points;

    /** What can be given by area. */
    enum Setting {
        BLIM("Blim"),
        BTRIGGER("Btrigger"),
        F_MSY("F_MSY"),
        INTERIM_CATCH("The interim catch"),
        LAST_ADVICE("The last advice");

        private final String title;

        Setting(String title) {
            this.title = title;
        }
    }

    private record AreaValue(Setting setting, String area, double value) {}

    /** An option that the user adds: an Fbar or a catch, by area. */
    record Request(boolean isCatch, Map<String, Double> byArea) {}

    private Forecast(
            FittedStock fit,
            List<AreaValue> given,
            List<Request> requests,
            boolean interimYear,
            FleetPlan fleets,
            GivenPoints points) {
        this.points = points;
        this.fit = fit;
        this.given = given;
        this.requests = requests;
        this.interimYear = interimYear;
        this.fleets = fleets;
    }

    /**
     * Starts a forecast.
     *
     * @throws IllegalArgumentException if the result did not come from an assessment
     */
    public static Forecast of(AssessmentResult result) {
        FittedStock fit = FittedStock.of(result);
        return new Forecast(fit, List.of(), List.of(), true, fit.fleetPlan(), GivenPoints.NONE);
    }

    /**
     * Sets the SSB in tonnes below which recruitment is impaired. Each option then gives the risk of that.
     *
     * @throws InputException if there is no such area, or the tonnes are negative or not finite
     */
    public Forecast blim(String area, double tonnes) {
        return with(Setting.BLIM, area, tonnes);
    }

    /**
     * Sets the SSB in tonnes below which the advice rule lowers F. An area's default is 1.4 times its Blim. With
     * neither given for it or for {@code all}, it is the 5th percentile of its SSB_MSY, or its highest SSB if that is
     * less. Where fish move, only {@code all} has that last default.
     *
     * @throws InputException if there is no such area, or the tonnes are negative or not finite
     */
    public Forecast btrigger(String area, double tonnes) {
        return with(Setting.BTRIGGER, area, tonnes);
    }

    /**
     * Sets an agreed F_MSY, in place of the median of the fit's own. Where fish move, that is the whole stock's.
     *
     * @throws InputException if there is no such area, or the Fbar is not from 0 to 5 per year
     */
    public Forecast fMsy(String area, double fbar) {
        return with(Setting.F_MSY, area, fbar);
    }

    /**
     * Takes every ICES point of every area, and adds their options. {@link #blim}, {@link #btrigger} and {@link #fMsy}
     * go before them.
     *
     * @throws IllegalArgumentException if the points lack one of the fit's areas
     */
    public Forecast points(IcesPoints all) {
        return new Forecast(fit, given, requests, interimYear, fleets, points.plus(GivenPoints.of(fit, all)));
    }

    /**
     * Sets one agreed point likewise. An F for {@code all} serves every area that has none.
     *
     * @throws InputException if there is no such area, tonnes are negative or not finite, or an Fbar is not from 0 to 5
     */
    public Forecast point(IcesPoint point, String area, double value) {
        return new Forecast(fit, given, requests, interimYear, fleets, points.with(fit, area, point, value));
    }

    /**
     * Sets the tonnes that were advised for the year before. It adds their rollover, and each option's change in advice.
     *
     * @throws InputException as {@link #interimCatch} does
     */
    public Forecast lastAdvice(String area, double tonnes) {
        Forecast changed = with(Setting.LAST_ADVICE, area, tonnes);
        checked(changed.byArea(Setting.LAST_ADVICE, new Remarks()), Double.MAX_VALUE);
        return changed;
    }

    /**
     * Sets the catch in tonnes in the interim year, in place of status quo F.
     *
     * @throws InputException if there is no such area, tonnes are negative or not finite, or both {@code all} and an
     *     area are given a catch
     */
    public Forecast interimCatch(String area, double tonnes) {
        Forecast changed = with(Setting.INTERIM_CATCH, area, tonnes);
        checked(changed.byArea(Setting.INTERIM_CATCH, new Remarks()), Double.MAX_VALUE);
        return changed;
    }

    /**
     * Sets the fishing fleets' shares of Fbar after the last catch, in place of the setting {@code fleet_shares} or their
     * recent shares. Fleets that are not named divide the rest as in the last five years. F_MSY is estimated anew.
     *
     * @throws InputException if there is no such fleet, a share is not from 0 to 1, the shares cannot sum to 1, or a
     *     fleet that catches none of the Fbar ages would have a share
     */
    public Forecast fleetShares(Map<String, Double> byFleet) {
        FleetPlan plan = byFleet.isEmpty() ? fit.fleetPlan() : FleetPlan.of(fit, FleetShares.completed(fit, byFleet));
        return new Forecast(fit, given, requests, interimYear, plan, points);
    }

    /** Gives the advice for the first year after the last catch. */
    public Forecast withoutInterimYear() {
        return new Forecast(fit, given, requests, false, fleets, points);
    }

    /**
     * Adds an option with the given Fbar in the named areas, or in {@code all}. The others stay at status quo.
     *
     * @throws InputException if there is no such area, an Fbar is not from 0 to 5 per year, or both {@code all} and an
     *     area are given one
     */
    public Forecast addF(Map<String, Double> byArea) {
        return with(new Request(false, checked(byArea, Outlook.MAX_F)));
    }

    /**
     * Adds an option with the given catch in tonnes. A catch for {@code all} scales every area's status quo F alike.
     *
     * @throws InputException if there is no such area, tonnes are negative or not finite, or both {@code all} and an
     *     area are given a catch
     */
    public Forecast addCatch(Map<String, Double> byArea) {
        return with(new Request(true, checked(byArea, Double.MAX_VALUE)));
    }

    /**
     * Projects every draw under every option.
     *
     * @throws InputException if an interim catch is set, but there is no interim year
     * @throws CancellationException if the thread is interrupted
     */
    public CatchOptions run() {
        Remarks remarks = new Remarks();
        Map<Setting, Map<String, Double>> settings = new EnumMap<>(Setting.class);
        for (Setting setting : Setting.values()) {
            settings.put(setting, byArea(setting, remarks));
        }
        if (!interimYear && given.stream().anyMatch(one -> one.setting() == Setting.INTERIM_CATCH)) {
            throw InputException.of(
                    "an interim catch is given, but there is no interim year", "Leave out one of the two.");
        }
        settings.computeIfPresent(Setting.BLIM, (key, own) -> over(IcesPoint.BLIM, own));
        settings.computeIfPresent(Setting.BTRIGGER, (key, own) -> over(IcesPoint.MSY_BTRIGGER, own));
        settings.computeIfPresent(Setting.F_MSY, (key, own) -> over(IcesPoint.F_MSY, own));
        return new Forecaster(fit, fleets, settings, remarks).options(requests, interimYear, points);
    }

    /** Lays the values that were set over the points. An F for all areas replaces theirs, and is otherwise needed only where they have none. */
    private Map<String, Double> over(IcesPoint point, Map<String, Double> own) {
        Map<String, Double> values = inOrderOfAreas();
        if (PointNames.isBiomass(point)) {
            fit.areas().forEach(area -> points.get(area, point).ifPresent(value -> values.put(area, value)));
        } else if (!own.containsKey(PlaceNames.ALL)) {
            fit.areas()
                    .subList(0, fit.stock().areas().size())
                    .forEach(area -> points.orWhole(area, point).ifPresent(value -> values.put(area, value)));
        }
        values.putAll(own);
        return values;
    }

    private Map<String, Double> byArea(Setting setting, Remarks remarks) {
        Map<String, Double> values = inOrderOfAreas();
        for (AreaValue one :
                given.stream().filter(any -> any.setting() == setting).toList()) {
            Double earlier = values.put(one.area(), one.value());
            if (earlier != null) {
                remarks.note(setting.title + AmountWords.in(one.area()) + " is given more than once: "
                        + CsvWriter.exact(one.value()) + " replaces " + CsvWriter.exact(earlier) + ".");
            }
        }
        return values;
    }

    private Forecast with(Request request) {
        return new Forecast(
                fit, given, Stream.concat(requests.stream(), Stream.of(request)).toList(), interimYear, fleets, points);
    }

    private Forecast with(Setting setting, String area, double value) {
        Stream<AreaValue> added =
                checked(Map.of(area, value), setting == Setting.F_MSY ? Outlook.MAX_F : Double.MAX_VALUE)
                        .keySet()
                        .stream()
                        .map(name -> new AreaValue(setting, name, value));
        return new Forecast(fit, Stream.concat(given.stream(), added).toList(), requests, interimYear, fleets, points);
    }

    /** Returns the values in the order of the areas. */
    private Map<String, Double> checked(Map<String, Double> byArea, double highest) {
        Map<String, Double> ordered = inOrderOfAreas();
        byArea.forEach((area, value) -> {
            String name = PlaceNames.area(fit, area);
            if (!(value >= 0 && value <= highest)) {
                throw InputException.of(
                        value + " is out of range",
                        highest == Outlook.MAX_F ? "Give an Fbar from 0 to 5." : "Give tonnes of 0 or more.");
            }
            ordered.put(name, value);
        });
        if (byArea.containsKey(PlaceNames.ALL) && byArea.size() > 1) {
            throw InputException.of(
                    "a value is given both for all and for an area", "Give one for all, or one for each area.");
        }
        return ordered;
    }

    private Map<String, Double> inOrderOfAreas() {
        return new TreeMap<>(Comparator.comparing(fit.areas()::indexOf));
    }
}
