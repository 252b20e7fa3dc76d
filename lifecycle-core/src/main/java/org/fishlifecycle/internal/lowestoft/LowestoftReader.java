package org.fishlifecycle.internal.lowestoft;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fishlifecycle.internal.table.Findings;
import org.fishlifecycle.internal.table.Origin;
import org.fishlifecycle.internal.table.Words;

/** Reads the files that a stock needs, and combines landings and discards into the catch. */
final class LowestoftReader {
    private static final Pattern OTHER_UNIT =
            Pattern.compile("(?i)\\b(grams?|grammes?|millions?|billions?)\\b|\\(g\\)");
    private static final int MOST_NAMES_NOTED = 20;

    private final Path path;
    private final Findings findings;
    private final FileSet files;
    private final Map<Content, AgeTable> tables = new EnumMap<>(Content.class);
    private final List<String> roles = new ArrayList<>();

    LowestoftReader(Path path, Findings findings) {
        this.path = path;
        this.findings = findings;
        this.files = new FileSet(path, findings);
    }

    LowestoftFiles read() {
        if (!files.has(Content.CATCH) && !files.has(Content.LANDINGS)) {
            throw Origin.of(path.toString())
                    .refusal(
                            "there is no catch at age here",
                            "A stock folder needs catch.csv and biology.csv; Lowestoft files need one named like cn.dat or canum.txt");
        }
        readCatch();
        for (Content content : EnumSet.range(Content.STOCK_WEIGHT, Content.NATURAL_BEFORE_SPAWNING)) {
            table(content).ifPresent(table -> tables.put(content, table));
            if (!files.has(content)) {
                doWithout(content);
            }
        }
        List<TuningValue> tuning = open(Content.TUNING, (name, lines) -> TuningFile.read(name, lines, findings))
                .orElse(List.of());
        findings.throwIfAny();
        findings.note("Lowestoft files read: " + String.join(", ", roles) + ".");
        List<String> unused = files.unusedNames();
        if (!unused.isEmpty()) {
            findings.note(
                    "Files not read: " + unused.stream().limit(MOST_NAMES_NOTED).collect(Collectors.joining(", "))
                            + (unused.size() > MOST_NAMES_NOTED ? " and more." : "."));
        }
        return new LowestoftFiles(files.title(), tables, tuning, files.used());
    }

    private void doWithout(Content content) {
        AgeTable catchWeights = tables.get(Content.CATCH_WEIGHT);
        if (content == Content.FISHING_BEFORE_SPAWNING || content == Content.NATURAL_BEFORE_SPAWNING) {
            findings.note("No file gives the share of " + content.description() + ": 0 is used.");
        } else if (content == Content.STOCK_WEIGHT && catchWeights != null) {
            findings.note("No file gives stock weights: the catch weights are used, which may overstate SSB.");
            tables.put(content, catchWeights);
        } else {
            findings.add(
                    Origin.of(path.toString()),
                    "",
                    "no file holds the " + content.description(),
                    "Add one named like " + content.names().get(0) + ".dat or "
                            + content.names().get(1) + ".txt, and list it if there is an index file");
        }
    }

    private void readCatch() {
        Optional<AgeTable> total = table(Content.CATCH);
        // The usual name of the catch file is also used for landings alone, which only the title then shows.
        boolean onlyLanded = total.isPresent()
                && files.has(Content.DISCARDS)
                && !files.has(Content.LANDINGS)
                && files.best(Content.CATCH)
                        .flatMap(file -> Content.ofTitle(file.title()))
                        .equals(Optional.of(Content.LANDINGS));
        boolean empty = total.filter(table -> table.count(table::at, number -> number > 0) == 0)
                .isPresent();
        if (files.has(Content.CATCH) && !onlyLanded && !(empty && files.has(Content.LANDINGS))) {
            total.ifPresent(table -> tables.put(Content.CATCH, table));
            table(files.has(Content.CATCH_WEIGHT) ? Content.CATCH_WEIGHT : Content.LANDINGS_WEIGHT)
                    .ifPresent(table -> tables.put(Content.CATCH_WEIGHT, table));
            if (files.has(Content.DISCARDS)) {
                findings.note(
                        "The catch file is taken to include the discards, so the discard file is not added to it.");
            }
            return;
        }
        Optional<AgeTable> landings = onlyLanded ? total : table(Content.LANDINGS);
        Optional<AgeTable> weights =
                table(files.has(Content.LANDINGS_WEIGHT) ? Content.LANDINGS_WEIGHT : Content.CATCH_WEIGHT);
        landings.ifPresent(table -> tables.put(Content.CATCH, table));
        weights.ifPresent(table -> tables.put(Content.CATCH_WEIGHT, table));
        Optional<AgeTable> discards = table(Content.DISCARDS);
        if (landings.isPresent() && discards.isPresent()) {
            addDiscards(landings.get(), discards.get(), weights);
        } else {
            findings.note("No file gives discards: the landings are taken as the catch.");
        }
    }

    private void addDiscards(AgeTable landings, AgeTable discards, Optional<AgeTable> landedWeights) {
        tables.put(
                Content.CATCH, landings.with((year, age) -> landings.at(year, age) + orZero(discards.at(year, age))));
        findings.note("Landings and discards are summed into the catch.");
        findings.noteCount(
                "Discards missing beside a landing, taken as 0",
                landings.count((year, age) -> landings.at(year, age) >= 0 ? discards.at(year, age) : 0, Double::isNaN));
        findings.noteCount(
                "Discards left out because the landing is missing",
                discards.count(
                        (year, age) -> landings.at(year, age) >= 0 ? 0 : discards.at(year, age), number -> number > 0));
        Optional<AgeTable> discardWeights = table(Content.DISCARDS_WEIGHT);
        if (landedWeights.isEmpty() || discardWeights.isEmpty()) {
            findings.note("Landed and discarded weights are not both given, so one weight serves for the whole catch.");
            return;
        }
        findings.note("Catch weights are the mean of the landed and discarded weights, weighted by number.");
        tables.put(Content.CATCH_WEIGHT, landedWeights.get().with((year, age) -> {
            double landed = orZero(landedWeights.get().at(year, age));
            double discarded = orZero(discardWeights.get().at(year, age));
            // Fish with no recorded weight say nothing of the mean.
            double landedNumber = landed > 0 ? orZero(landings.at(year, age)) : 0;
            double discardedNumber = discarded > 0 ? orZero(discards.at(year, age)) : 0;
            double number = landedNumber + discardedNumber;
            return number > 0 ? (landedNumber * landed + discardedNumber * discarded) / number : landed;
        }));
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }

    private Optional<AgeTable> table(Content content) {
        return open(content, (name, lines) -> AgeTable.read(name, lines, findings));
    }

    private <T> Optional<T> open(Content content, BiFunction<String, List<TextLine>, T> parse) {
        return findings.attempt(() -> files.best(content))
                .flatMap(Function.identity())
                .flatMap(found -> {
                    String name = found.file().name();
                    files.markUsed(found.file());
                    roles.add(name + " (" + content.description() + ")");
                    Matcher unit = OTHER_UNIT.matcher(found.title());
                    if (content != Content.TUNING && unit.find()) {
                        findings.note(
                                "The title of " + name + " says " + Words.quote(unit.group())
                                        + ". Numbers are read as thousands and weights as kg: in other units, results scale with them.");
                    }
                    return findings.attempt(() -> parse.apply(name, TextLine.split(found.file(), findings)));
                });
    }
}
