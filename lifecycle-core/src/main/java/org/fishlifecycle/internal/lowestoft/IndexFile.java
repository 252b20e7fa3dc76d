package org.fishlifecycle.internal.lowestoft;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fishlifecycle.internal.agetable.FileKind;
import org.fishlifecycle.internal.table.Findings;
import org.fishlifecycle.internal.table.InputFile;
import org.fishlifecycle.internal.table.Words;

/**
 * An index file: a title, a 1, and then file names.
 *
 * @param file the index itself
 * @param title its first line, if that is not blank
 * @param entries the lines that name files
 */
record IndexFile(InputFile file, Optional<String> title, List<Entry> entries) {
    private static final int MOST_LINES = 300;
    private static final Pattern WHOLE_NUMBERS = Pattern.compile("\\s*+(\\d{1,4}+\\s*+){1,4}+");
    private static final List<FileKind> ORDER = List.of(
            FileKind.LANDINGS_TONNAGE,
            FileKind.CATCH,
            FileKind.CATCH_WEIGHT,
            FileKind.STOCK_WEIGHT,
            FileKind.NATURAL_MORTALITY,
            FileKind.MATURITY,
            FileKind.FISHING_BEFORE_SPAWNING,
            FileKind.NATURAL_BEFORE_SPAWNING,
            FileKind.UNUSED,
            FileKind.UNUSED);

    /** A line of the index, and the file that it names if that is there. */
    record Entry(TextLine line, Optional<Path> path) {
        boolean isAsterisks() {
            return line.name().startsWith("*");
        }

        boolean isLacking() {
            return path.isEmpty()
                    && !isAsterisks()
                    && KnownFile.named(line.name()).map(FileKind::isFitted).orElse(true);
        }
    }

    /** Returns the file as an index, if it has the shape of one. */
    static Optional<IndexFile> of(InputFile file, Path folder) {
        // Every data file has two lines of whole numbers near its top, which spares reading all of it here.
        if (file.text(new Findings())
                        .lines()
                        .skip(1)
                        .limit(5)
                        .filter(WHOLE_NUMBERS.asMatchPredicate())
                        .count()
                > 1) {
            return Optional.empty();
        }
        List<TextLine> all = TextLine.split(file, new Findings());
        List<TextLine> lines = all.stream()
                .filter(line -> !line.isComment() && line.origin().line() > 1)
                .toList();
        boolean isIndex = lines.size() > 3
                && lines.size() < MOST_LINES
                && lines.get(0).leadingValues() == 1
                && lines.stream()
                        .skip(1)
                        .allMatch(line -> line.leadingValues() < line.words().size());
        if (!isIndex) {
            return Optional.empty();
        }
        Optional<String> title = all.stream()
                .filter(line -> line.origin().line() == 1 && !line.name().isBlank())
                .map(TextLine::name)
                .findFirst();
        List<Path> beside = InputFile.list(folder);
        List<Entry> entries = lines.stream()
                .skip(1)
                .map(line -> new Entry(line, locate(line, folder, beside)))
                .toList();
        return Optional.of(new IndexFile(file, title, entries));
    }

    /** Returns the lines that name a needed file which is not there. */
    List<TextLine> lacking() {
        return entries.stream().filter(Entry::isLacking).map(Entry::line).toList();
    }

    boolean lists(InputFile other) {
        return entries.stream().flatMap(entry -> entry.path().stream()).anyMatch(path -> path.endsWith(other.name()));
    }

    /** Tells whether asterisks stand in a content's usual place, in an index that starts as usual with a tonnage. */
    boolean strikesOut(FileKind content) {
        int place = ORDER.indexOf(content);
        return place >= 0
                && place < entries.size()
                && entries.get(place).isAsterisks()
                && KnownFile.named(entries.get(0).line().name())
                        .filter(FileKind::isFitted)
                        .isEmpty();
    }

    /** Reads the listed files, and refuses those that are needed but not there. */
    List<KnownFile> candidates(Findings findings) {
        List<KnownFile> candidates = new ArrayList<>();
        for (int place = 0; place < entries.size(); place++) {
            Entry entry = entries.get(place);
            TextLine line = entry.line();
            String name = Words.quote(line.name());
            if (entry.path().isPresent()) {
                Optional<FileKind> usual = ORDER.stream().skip(place).findFirst();
                KnownFile.of(InputFile.read(entry.path().get()), usual)
                        .ifPresentOrElse(
                                candidates::add,
                                () -> findings.noteAt(
                                        List.of(line), name + " is listed but not read: nothing tells what it holds"));
            } else if (entry.isLacking()
                    && (place > 0 || KnownFile.named(line.name()).isPresent())) {
                findings.add(
                        line,
                        "there is no file " + name,
                        "Correct the name, write asterisks for an absent file, or put # before a remark");
            } else if (!entry.isAsterisks()) {
                findings.noteAt(List.of(line), "there is no file " + name + ", and the fit needs none");
            }
        }
        findings.throwIfAny();
        return candidates;
    }

    /** Index files travel between machines, so a name is also tried without its folders, and in any letter case. */
    private static Optional<Path> locate(TextLine entry, Path folder, List<Path> beside) {
        for (String written : List.of(entry.name(), entry.words().get(0))) {
            String relative = written.replace('\\', '/');
            String name = relative.substring(relative.lastIndexOf('/') + 1);
            Optional<Path> path = resolve(folder, relative)
                    .filter(Files::isRegularFile)
                    .or(() -> beside.stream()
                            .filter(file -> file.getFileName().toString().equalsIgnoreCase(name))
                            .findFirst());
            if (path.isPresent()) {
                return path;
            }
        }
        return Optional.empty();
    }

    private static Optional<Path> resolve(Path folder, String relative) {
        try {
            return Optional.of(folder.resolve(relative));
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }
}
