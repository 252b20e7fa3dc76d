package org.fishlifecycle.internal.lowestoft;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.fishlifecycle.internal.table.Findings;
import org.fishlifecycle.internal.table.InputFile;
import org.fishlifecycle.internal.table.Words;

/** A file that may be one of a stock's Lowestoft files, with the best guess at what it holds. */
record Candidate(InputFile file, Content content, Evidence evidence, String title) {
    private static final Pattern ENDING = Pattern.compile("(\\.(dat|txt|low|prn|csv|vpa))+$");
    private static final int LONG_NAME = 4;

    /** What a guess rests on, best first. Names lead because titles and codes get copied from file to file. */
    enum Evidence {
        NAME,
        NAME_AFTER_PREFIX,
        PART_OF_NAME,
        TITLE,
        TYPE_CODE,
        PLACE_IN_INDEX,
        /** A usual name on a CSV file of another shape, such as an export of the real file. */
        NAME_ALONE
    }

    private record Guess(Content content, Evidence evidence) {}

    /** Judges a file. One with a usual name counts even if it is malformed, so that its fault gets reported. */
    static Optional<Candidate> of(InputFile file, Optional<Content> byPlace) {
        List<TextLine> lines = new Findings()
                .attempt(() -> TextLine.split(file, new Findings()))
                .orElse(List.of());
        String title = lines.isEmpty() ? "" : lines.get(0).name();
        return guess(file.name(), lines, title)
                .or(() -> byPlace.map(content -> new Guess(content, Evidence.PLACE_IN_INDEX)))
                .map(guess -> new Candidate(file, guess.content(), guess.evidence(), title));
    }

    private static Optional<Guess> guess(String name, List<TextLine> all, String title) {
        Optional<Guess> byName = byName(name);
        if (!TuningFile.findFleets(all).isEmpty()) {
            return byName.filter(guess -> guess.content() == Content.TUNING)
                    .or(() -> Optional.of(new Guess(Content.TUNING, Evidence.TITLE)));
        }
        List<TextLine> lines = all.stream().filter(line -> !line.isComment()).toList();
        OptionalInt years = AgeTable.findYears(lines);
        if (years.isEmpty()) {
            boolean tuning = all.size() > 1 && all.get(1).peek(0) > 100;
            return byName.filter(guess -> guess.evidence() != Evidence.PART_OF_NAME || tuning)
                    .map(guess -> isNative(name) ? guess : new Guess(guess.content(), Evidence.NAME_ALONE));
        }
        double code = years.getAsInt() > 0 ? lines.get(years.getAsInt() - 1).peek(1) : Double.NaN;
        boolean tonnage = lines.get(years.getAsInt() + 2).peek(0) == 5 && code == 1;
        return byName.or(() -> (tonnage ? Optional.of(Content.UNUSED) : Content.ofTitle(title))
                        .map(content -> new Guess(content, Evidence.TITLE)))
                .or(() -> Content.ofCode(code).map(content -> new Guess(content, Evidence.TYPE_CODE)));
    }

    private static boolean isNative(String name) {
        return !name.toLowerCase(Locale.ROOT).endsWith(".csv");
    }

    /** Returns what a file's name alone says that it holds. */
    static Optional<Content> named(String name) {
        return byName(name).map(Guess::content);
    }

    static String stem(String name) {
        return ENDING.matcher(name.toLowerCase(Locale.ROOT)).replaceFirst("");
    }

    private static Optional<Guess> byName(String name) {
        String stem = stem(name);
        String key = Words.key(stem);
        List<String> parts = List.of(stem.split("[^a-z]+", -1));
        String last = parts.get(parts.size() - 1);
        return match(Evidence.NAME, key::equals)
                .or(() -> match(Evidence.NAME_AFTER_PREFIX, usual -> usual.length() > 1 && usual.equals(last)))
                .or(() -> match(Evidence.PART_OF_NAME, usual -> usual.length() > 1 && parts.contains(usual)))
                .or(() -> match(Evidence.PART_OF_NAME, usual -> usual.length() >= LONG_NAME && key.endsWith(usual)))
                .or(() -> match(Evidence.PART_OF_NAME, usual -> usual.length() > LONG_NAME && key.contains(usual)))
                .or(() -> match(Evidence.PART_OF_NAME, usual -> usual.length() > 1 && key.endsWith(usual)));
    }

    private static Optional<Guess> match(Evidence evidence, Predicate<String> test) {
        return Arrays.stream(Content.values())
                .filter(content -> content.names().stream().anyMatch(test))
                .findFirst()
                .map(content -> new Guess(content, evidence));
    }
}
