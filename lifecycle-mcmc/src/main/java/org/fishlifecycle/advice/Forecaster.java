package org.fishlifecycle.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fishlifecycle.advice.Forecast.Request;
import org.fishlifecycle.advice.Forecast.Setting;
import org.fishlifecycle.internal.fit.FittedStock;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.random.RandomStream;
import org.fishlifecycle.internal.table.CsvWriter;
import org.fishlifecycle.internal.text.Figures;

/** Works out the F of each catch option, and projects every draw under it. */
final class Forecaster {
    /** ICES takes Bpa, its default trigger, as this multiple of Blim when the uncertainty is not known. */
    private static final double TRIGGER_OVER_BLIM = 1.4;

    private final FittedStock fit;
    private final Map<Setting, Map<String, Double>> settings;
    private final int adviceYear;
    private final int areas;
    private final List<Outlook> outlooks;
    private final List<String> assumptions = new ArrayList<>();

    Forecaster(FittedStock fit, Map<Setting, Map<String, Double>> settings, boolean interimYear) {
        this.fit = fit;
        this.settings = settings;
        areas = fit.stock().areas().size();
        adviceYear = fit.stock().years().last() + (interimYear ? 2 : 1);
        Map<String, Double> interim = given(Setting.INTERIM_CATCH);
        outlooks = fit.eachDraw(index -> {
            Outlook outlook = new Outlook(
                    fit.draw(index), new RandomStream(fit.provenance().plan().seed(), "forecast", index));
            if (interimYear) {
                outlook.pass(fishing(outlook, new Request(true, interim)));
            }
            return outlook;
        });
        if (interimYear) {
            assumptions.add("In " + (adviceYear - 1)
                    + (interim.isEmpty() ? " F is at status quo." : " the catch is " + tonnes(interim) + "."));
        }
        assumptions.add(
                "Status quo F is the mean of the last three years; biology and selectivity are those of the last five.");
        assumptions.add("Unseen year classes depart from the stock-recruit curve as one of the last ten did.");
    }

    CatchOptions options(List<Request> requests) {
        double[] fMsy = fMsy();
        double[] rule = adviceRule(fMsy);
        List<CatchOption> options = new ArrayList<>(List.of(
                option("F_MSY", outlook -> fMsy),
                option("ICES advice rule", outlook -> rule),
                option("Status quo", Outlook::statusQuo),
                option("F = 0", outlook -> new double[areas])));
        for (Request request : requests) {
            String name = request.isCatch()
                    ? "Catch = " + listed(request.byArea(), " t")
                    : "F = " + listed(request.byArea(), "");
            options.add(option(name, outlook -> fishing(outlook, request)));
        }
        return new CatchOptions(fit, adviceYear, options, assumptions);
    }

    private double[] fMsy() {
        Map<String, Double> given = given(Setting.F_MSY);
        Map<String, Double> used = new LinkedHashMap<>();
        for (String area : fit.areas().subList(0, areas)) {
            Double agreed = given.getOrDefault(area, given.get("all"));
            used.put(
                    area,
                    agreed == null ? fit.referencePoints().area(area).fMsy().median() : agreed);
        }
        assumptions.add(
                "F_MSY is " + rounded(used, "") + (given.isEmpty() ? ", the median of the stochastic estimate." : "."));
        return used.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** F_MSY, lowered in proportion below the trigger, and further if that leaves next year's median SSB below Blim. */
    private double[] adviceRule(double[] fMsy) {
        List<Outlook.Result> atFMsy = project(outlook -> fMsy);
        double[] fbar = fMsy.clone();
        triggers().forEach((area, trigger) -> {
            double share = median(atFMsy, Outlook.Result::ssb, area) / trigger;
            double[] lowered = scaled(fMsy, area, share < 1 ? share : 1);
            Arrays.setAll(fbar, r -> Math.min(fbar[r], lowered[r]));
        });
        given(Setting.BLIM).forEach((area, blim) -> {
            double share = Rising.solve(
                    trial ->
                            blim - median(project(outlook -> scaled(fbar, area, trial)), Outlook.Result::nextSsb, area),
                    1);
            System.arraycopy(scaled(fbar, area, share), 0, fbar, 0, areas);
        });
        return fbar;
    }

    private Map<String, Double> triggers() {
        Map<String, Double> triggers = new LinkedHashMap<>();
        given(Setting.BLIM).forEach((area, blim) -> triggers.put(area, TRIGGER_OVER_BLIM * blim));
        triggers.putAll(given(Setting.BTRIGGER));
        String origin =
                triggers.equals(given(Setting.BTRIGGER)) ? "." : ", which is 1.4 times Blim where none is given.";
        if (triggers.isEmpty()) {
            fit.areas()
                    .subList(0, areas)
                    .forEach(area -> triggers.put(
                            area,
                            Math.min(fit.referencePoints().area(area).ssbMsy().quantile(0.05), fit.highestSsb(area))));
            origin = ": the 5th percentile of SSB_MSY, or the highest SSB so far if that is less.";
        }
        assumptions.add("MSY Btrigger is " + tonnes(triggers) + origin);
        assumptions.add(
                given(Setting.BLIM).isEmpty()
                        ? "No Blim is given, so there are no risks."
                        : "Blim is " + tonnes(given(Setting.BLIM)) + ".");
        return triggers;
    }

    private double[] scaled(double[] fbar, String area, double factor) {
        return Vec.constant(areas, r -> area.equals("all") || r == fit.indexOf(area) ? factor * fbar[r] : fbar[r])
                .values();
    }

    private double[] fishing(Outlook outlook, Request request) {
        double[] fbar = outlook.statusQuo();
        for (Map.Entry<String, Double> entry : request.byArea().entrySet()) {
            int area = fit.indexOf(entry.getKey());
            if (request.isCatch()) {
                fbar = outlook.taking(entry.getValue(), area, fbar);
            } else {
                Arrays.fill(fbar, area % areas, Math.min(area + 1, areas), entry.getValue());
            }
        }
        return fbar;
    }

    private CatchOption option(String name, Function<Outlook, double[]> fbar) {
        return new CatchOption(name, fit, project(fbar), given(Setting.BLIM));
    }

    private List<Outlook.Result> project(Function<Outlook, double[]> fbar) {
        return fit.eachDraw(index -> outlooks.get(index).under(fbar.apply(outlooks.get(index))));
    }

    private double median(List<Outlook.Result> results, Function<Outlook.Result, Vec> quantity, String area) {
        return CatchOption.estimate(results, quantity, fit.indexOf(area)).median();
    }

    private Map<String, Double> given(Setting setting) {
        return settings.getOrDefault(setting, Map.of());
    }

    private static String listed(Map<String, Double> byArea, String unit) {
        return joined(byArea, value -> CsvWriter.exact(value) + unit);
    }

    private static String rounded(Map<String, Double> byArea, String unit) {
        return joined(byArea, value -> Figures.of(value) + unit);
    }

    private static String tonnes(Map<String, Double> byArea) {
        return joined(
                byArea, value -> value < 100 ? Figures.of(value) + " t" : String.format(Locale.ROOT, "%,.0f t", value));
    }

    private static String joined(Map<String, Double> byArea, DoubleFunction<String> text) {
        return byArea.entrySet().stream()
                .map(entry ->
                        text.apply(entry.getValue()) + (entry.getKey().equals("all") ? "" : " in " + entry.getKey()))
                .collect(Collectors.joining(", "));
    }
}
