package org.fishlifecycle.stock;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.fishlifecycle.internal.table.Findings;
import org.fishlifecycle.internal.table.Origin;

/** A stock as given, before validation. Files, the builder and derived stocks all pass through it. */
final class Draft {
    final Findings findings = new Findings();
    final Map<String, String> hashes = new TreeMap<>();
    Optional<Path> source = Optional.empty();
    String fallbackName = "Stock";
    Settings settings = Settings.defaults();

    // An observation of NaN is missing.
    List<Located<CatchAtAge>> catches = new ArrayList<>();
    List<Located<AdultIndex>> indices = new ArrayList<>();
    List<Located<JuvenileIndex>> juveniles = new ArrayList<>();
    List<Located<CatchShare>> catchShares = new ArrayList<>();
    List<Located<BiologyRow>> biology = new ArrayList<>();
    List<Located<Nursery>> nurseries = new ArrayList<>();
    List<Located<DriftRow>> drift = new ArrayList<>();

    /** False if the nurseries could not all be read, when every use of their names would seem wrong too. */
    boolean namesKnown = true;

    /** The file of each trait, where biology comes in several. */
    final Map<Trait, Function<BiologyRow, Origin>> traitOrigins = new EnumMap<>(Trait.class);

    static Draft of(StockData data, List<String> notes) {
        Draft draft = new Draft();
        notes.forEach(draft.findings::note);
        draft.settings = data.settings();
        draft.fallbackName = data.settings().name().orElse(draft.fallbackName);
        draft.catches = Located.all("catches", data.catches());
        draft.indices = Located.all("indices", data.indices());
        draft.juveniles = Located.all("juveniles", data.juveniles());
        draft.catchShares = Located.all("catch shares", data.catchShares());
        draft.biology = Located.all("biology", data.biology().rows());
        draft.nurseries = Located.all("nurseries", data.nurseries());
        draft.drift = Located.all("drift", data.drift().rows());
        return draft;
    }

    Draft copy() {
        Draft copy = new Draft();
        findings.notes().forEach(copy.findings::note);
        copy.settings = settings;
        copy.fallbackName = fallbackName;
        copy.catches.addAll(catches);
        copy.indices.addAll(indices);
        copy.juveniles.addAll(juveniles);
        copy.catchShares.addAll(catchShares);
        copy.biology.addAll(biology);
        copy.nurseries.addAll(nurseries);
        copy.drift.addAll(drift);
        return copy;
    }

    Origin origin(Trait trait, Located<BiologyRow> row) {
        Function<BiologyRow, Origin> own = traitOrigins.get(trait);
        return own == null ? row.origin() : own.apply(row.value());
    }

    /** Returns the file that rows came from, to blame for what none of them holds. */
    static Origin fileOf(List<? extends Located<?>> rows, String otherwise) {
        return Origin.of(
                rows.isEmpty() || rows.get(0).origin().line() == 0
                        ? otherwise
                        : rows.get(0).origin().file());
    }
}
