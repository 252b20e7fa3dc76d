package org.fishlifecycle.advice;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.internal.fit.FittedStock;
import org.fishlifecycle.result.AssessmentResult;

/**
 * Catch options from a fit. It is immutable: each setting returns a new one.
 *
 * <p>By default the year after the data is an interim year at status quo F, and the advice is for the year after that.
 * Biology and selectivity are the means of the last five years, and unseen year classes depart from the fitted
 * Beverton–Holt curves as one of the last ten did. There are always four options: F_MSY, the ICES advice rule, status quo and no
 * fishing. An area is named as in the stock, or is {@code all}; a wrong name or value gets an {@link InputException}.
 */
public final class Forecast {
    private final FittedStock fit;
    private final Map<Setting, Map<String, Double>> settings;
    private final List<Request> requests;
    private final boolean interimYear;

    /** What can be given by area. */
    enum Setting {
        BLIM,
        BTRIGGER,
        F_MSY,
        INTERIM_CATCH
    }

    /** An option that the user adds: an Fbar or a catch, by area. */
    record Request(boolean isCatch, Map<String, Double> byArea) {}

    private Forecast(
            FittedStock fit, Map<Setting, Map<String, Double>> settings, List<Request> requests, boolean interimYear) {
        this.fit = fit;
        this.settings = settings;
        this.requests = requests;
        this.interimYear = interimYear;
    }

    /** Starts a forecast. */
    public static Forecast of(AssessmentResult result) {
        return new Forecast(FittedStock.of(result), Map.of(), List.of(), true);
    }

    /** Sets the SSB in tonnes below which recruitment is impaired. Each option then gives the risk of that. */
    public Forecast blim(String area, double tonnes) {
        return with(Setting.BLIM, area, tonnes);
    }

    /**
     * Sets the SSB in tonnes below which the advice rule lowers F. The default is 1.4 times Blim where that is given;
     * with neither given anywhere, it is the 5th percentile of each area's SSB_MSY, or its highest SSB if that is less.
     */
    public Forecast btrigger(String area, double tonnes) {
        return with(Setting.BTRIGGER, area, tonnes);
    }

    /** Sets an agreed F_MSY, in place of the median of the fit's own. */
    public Forecast fMsy(String area, double fbar) {
        return with(Setting.F_MSY, area, fbar);
    }

    /** Sets the catch in tonnes in the interim year, in place of status quo F. */
    public Forecast interimCatch(String area, double tonnes) {
        return with(Setting.INTERIM_CATCH, area, tonnes);
    }

    /** Gives the advice for the first year after the data. */
    public Forecast withoutInterimYear() {
        return new Forecast(fit, settings, requests, false);
    }

    /** Adds an option with the given Fbar in the named areas, or in {@code all}. The others stay at status quo. */
    public Forecast addF(Map<String, Double> byArea) {
        return with(new Request(false, checked(byArea, Outlook.MAX_F)));
    }

    /** Adds an option with the given catch in tonnes. A catch for {@code all} scales every area's status quo F alike. */
    public Forecast addCatch(Map<String, Double> byArea) {
        return with(new Request(true, checked(byArea, Double.MAX_VALUE)));
    }

    /** Projects every draw under every option. */
    public CatchOptions run() {
        Map<String, Double> interim = settings.getOrDefault(Setting.INTERIM_CATCH, Map.of());
        if (!interimYear && !interim.isEmpty()) {
            throw InputException.of(
                    "an interim catch is given, but there is no interim year", "Leave out one of the two.");
        }
        checked(interim, Double.MAX_VALUE);
        return new Forecaster(fit, settings, interimYear).options(requests);
    }

    private Forecast with(Request request) {
        return new Forecast(
                fit,
                settings,
                Stream.concat(requests.stream(), Stream.of(request)).toList(),
                interimYear);
    }

    private Forecast with(Setting setting, String area, double value) {
        Map<String, Double> byArea = new LinkedHashMap<>(settings.getOrDefault(setting, Map.of()));
        byArea.putAll(checked(Map.of(area, value), setting == Setting.F_MSY ? Outlook.MAX_F : Double.MAX_VALUE));
        Map<Setting, Map<String, Double>> changed = new EnumMap<>(Setting.class);
        changed.putAll(settings);
        changed.put(setting, byArea);
        return new Forecast(fit, changed, requests, interimYear);
    }

    /** Returns the values in the order of the areas. */
    private Map<String, Double> checked(Map<String, Double> byArea, double highest) {
        byArea.forEach((area, value) -> {
            Names.require("area", area, fit.areas());
            if (!(value >= 0 && value <= highest)) {
                throw InputException.of(
                        value + " is out of range",
                        "Give an Fbar from 0 to " + Outlook.MAX_F + ", or tonnes of 0 or more.");
            }
        });
        if (byArea.containsKey("all") && byArea.size() > 1) {
            throw InputException.of(
                    "a value is given both for all and for an area", "Give one for all, or one for each area.");
        }
        Map<String, Double> ordered = new TreeMap<>(Comparator.comparing(fit.areas()::indexOf));
        ordered.putAll(byArea);
        return new LinkedHashMap<>(ordered);
    }
}
