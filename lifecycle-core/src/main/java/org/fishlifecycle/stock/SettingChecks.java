package org.fishlifecycle.stock;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fishlifecycle.internal.table.Findings;

/** Checks that the settings suit the data, and drops the names of surveys that have no value left. */
record SettingChecks(Draft draft, Places places, Findings findings) {

    Settings run(Span ages, List<IndexRow> indices, List<String> fishingFleets) {
        Settings settings = draft.settings;
        settings.fbarAges()
                .filter(fbar -> !ages.contains(fbar.first()) || !ages.contains(fbar.last()))
                .ifPresent(fbar -> refuse(
                        Setting.FBAR_AGES,
                        "the Fbar ages " + fbar + " are not all in the stock",
                        "Choose from the ages " + ages));
        if (places.nurseries().isEmpty() && settings.model() == ModelKind.ARCHAMBAULT2016) {
            refuse(
                    Setting.MODEL,
                    "the model archambault2016 needs nurseries",
                    "Add nurseries.csv, or use the standard model");
        }
        if (places.nurseries().isEmpty()
                && places.areas().size() == 1
                && settings.structure().equals(Optional.of(Structure.SPATIAL))) {
            refuse(
                    Setting.STRUCTURE,
                    "the spatial structure needs areas",
                    "Declare them in nurseries.csv, give the catch by area, or use the single structure");
        }
        if (!places.nurseries().isEmpty() && settings.pooledRecruitment()) {
            refuse(
                    Setting.RECRUITMENT,
                    "pooled recruitment is for areas without nurseries",
                    "Remove recruitment; to share larvae between areas, give drift.csv");
        }
        checkCurve(settings);
        settings.get(Setting.RECRUITMENT_LAG).map(Long::intValue).ifPresent(lag -> checkLag(lag, ages));
        Set<String> named = settings.eggShares().keySet();
        if (places.areas().size() > 1 && !named.isEmpty() && !inAnyCase(named).equals(inAnyCase(places.areas()))) {
            refuse(
                    Setting.EGG_SHARES,
                    "egg_shares names " + String.join(", ", named),
                    "Give one share for each of " + String.join(", ", places.areas()));
        }
        Set<String> shared = settings.fleetShares().keySet();
        if (!shared.isEmpty() && !inAnyCase(shared).equals(inAnyCase(fishingFleets))) {
            refuse(
                    Setting.FLEET_SHARES,
                    "fleet_shares names " + String.join(", ", shared),
                    fishingFleets.isEmpty()
                            ? "Remove it, as the catch names no fleets"
                            : "Give one share, which may be 0, for each of " + String.join(", ", fishingFleets));
        } else if (!shared.isEmpty() && !shared.containsAll(fishingFleets)) {
            Map<String, Double> spelt = new TreeMap<>();
            settings.fleetShares()
                    .forEach((name, share) -> fishingFleets.stream()
                            .filter(name::equalsIgnoreCase)
                            .forEach(fleet -> spelt.put(fleet, share)));
            settings = settings.withFleetShares(spelt);
        }
        settings = IndexKinds.keepSettingsOf(indices, settings);
        List<String> plusFleets = settings.surveyPlusGroups().stream()
                .filter(fleet ->
                        indices.stream().anyMatch(index -> index.fleet().equals(fleet)))
                .toList();
        if (!plusFleets.equals(settings.surveyPlusGroups())) {
            settings = settings.withSurveyPlusGroups(plusFleets);
        }
        return settings.name().isPresent() ? settings : settings.withName(draft.fallbackName);
    }

    /** Checks what need hold only of a stock as it was read, and not of a part of its years. */
    static Stock ofWhole(Stock stock) {
        Span years = stock.years();
        Span known = new Span(Math.min(years.first() + stock.recruitmentLag(), years.last()), years.last());
        Optional<Span> asked = stock.settings().recruitmentYears();
        if (asked.isPresent()
                && IntStream.rangeClosed(known.first(), known.last())
                                .filter(asked.get()::contains)
                                .count()
                        < 3) {
            throw stock.settings()
                    .origin(Setting.RECRUITMENT_YEARS)
                    .refusal(
                            "recruitment_years " + asked.get() + " holds fewer than 3 of the stock's year classes",
                            "Choose from the years " + known);
        }
        return stock;
    }

    private static List<String> inAnyCase(Collection<String> names) {
        return names.stream().map(Places::lower).sorted().toList();
    }

    private void checkCurve(Settings settings) {
        if (!places.nurseries().isEmpty() && settings.stockRecruit() != StockRecruit.BEVERTON_HOLT) {
            refuse(Setting.STOCK_RECRUIT, "nurseries have Beverton-Holt curves", "Remove stock_recruit");
        } else if (settings.stockRecruit() == StockRecruit.RANDOM_WALK
                && settings.has(ModelOption.AUTOCORRELATED_RECRUITMENT)) {
            refuse(
                    Setting.of(ModelOption.AUTOCORRELATED_RECRUITMENT),
                    "a random walk of recruits cannot also be autocorrelated",
                    "Remove autocorrelated_recruitment, or choose another stock_recruit");
        }
    }

    private void checkLag(int lag, Span ages) {
        if (!places.nurseries().isEmpty() && lag != 1) {
            refuse(
                    Setting.RECRUITMENT_LAG,
                    "with nurseries, fish reach age 1 in the year after spawning",
                    "Remove recruitment_lag");
        } else if (lag < ages.first() || lag > ages.first() + 1) {
            refuse(
                    Setting.RECRUITMENT_LAG,
                    "fish of age " + ages.first() + " cannot have been spawned " + lag + " years before",
                    "Give " + ages.first() + ", or " + (ages.first() + 1)
                            + " if they are aged from the 1 January after spawning");
        }
    }

    private void refuse(Setting<?> setting, String what, String remedy) {
        findings.add(draft.settings.origin(setting), what, remedy);
    }
}
