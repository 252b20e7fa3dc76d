package org.fishlifecycle.internal.lowestoft;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fishlifecycle.internal.table.Findings;
import org.fishlifecycle.internal.table.InputFile;
import org.fishlifecycle.internal.table.Origin;
import org.fishlifecycle.internal.table.Words;

/** Finds a stock's Lowestoft files, through an index file or by looking at a folder, and tells them apart. */
final class FileSet {
    private static final long LARGEST_UNLISTED_BYTES = 2 << 20;
    private static final int MOST_FILES = 300;
    private static final Pattern OTHER_KIND = Pattern.compile(
            "(?i).*\\.(r|rmd|rdata|rds|rda|py|md|toml|cfg|log|html|pdf|png|docx?|xlsx?|zip|bak|old|orig)|.*~");
    private static final List<Content> INDEX_ORDER = List.of(
            Content.UNUSED,
            Content.CATCH,
            Content.CATCH_WEIGHT,
            Content.STOCK_WEIGHT,
            Content.NATURAL_MORTALITY,
            Content.MATURITY,
            Content.FISHING_BEFORE_SPAWNING,
            Content.NATURAL_BEFORE_SPAWNING,
            Content.UNUSED,
            Content.UNUSED);

    private final Path folder;
    private final Findings findings;
    private final List<InputFile> inFolder;
    private final List<Candidate> candidates = new ArrayList<>();
    private final Set<InputFile> used = new LinkedHashSet<>();
    private Optional<String> title = Optional.empty();

    FileSet(Path path, Findings findings) {
        this.findings = findings;
        boolean isFolder = Files.isDirectory(path);
        folder = isFolder ? path : Objects.requireNonNull(path.toAbsolutePath().getParent());
        inFolder = textFiles(folder);
        Optional<InputFile> index = isFolder ? soleIndex() : Optional.of(InputFile.read(path));
        index.ifPresent(this::readIndex);
        boolean hasTuning = has(Content.TUNING);
        for (InputFile file : inFolder) {
            Candidate.of(file, Optional.empty())
                    .filter(found -> index.isEmpty() || (!hasTuning && found.content() == Content.TUNING))
                    .ifPresent(candidates::add);
        }
    }

    private static List<InputFile> textFiles(Path folder) {
        List<Path> paths = InputFile.list(folder).stream()
                .filter(path -> Files.isRegularFile(path)
                        && !OTHER_KIND.matcher(path.getFileName().toString()).matches())
                .filter(path -> path.toFile().length() <= LARGEST_UNLISTED_BYTES || isUsualName(path))
                .filter(path -> Files.isReadable(path) || isUsualName(path))
                .toList();
        if (paths.size() > MOST_FILES
                || paths.stream().mapToLong(path -> path.toFile().length()).sum() > 2L * InputFile.MOST_BYTES) {
            throw Origin.of(folder.toString())
                    .refusal(
                            "the folder holds over " + MOST_FILES + " files or 64 MB",
                            "Give the Lowestoft files a folder of their own");
        }
        return paths.stream().map(InputFile::read).toList();
    }

    private static boolean isUsualName(Path path) {
        String stem = Candidate.stem(path.getFileName().toString());
        return Arrays.stream(Content.values())
                .anyMatch(content -> content.names().contains(stem));
    }

    /** Returns the folder's index file, unless there are rivals or it lists files that are gone. */
    private Optional<InputFile> soleIndex() {
        List<InputFile> indexes = inFolder.stream()
                .filter(file -> {
                    List<TextLine> entries =
                            new Findings().attempt(() -> entries(file)).orElse(List.of());
                    return !entries.isEmpty()
                            && entries.stream()
                                    .allMatch(entry ->
                                            !isNeeded(entry) || locate(entry).isPresent());
                })
                .toList();
        return indexes.size() == 1
                ? Optional.of(indexes.get(0))
                : indexes.stream()
                        .filter(file -> Candidate.stem(file.name()).equals("index"))
                        .findFirst();
    }

    /** Returns the lines that name files, or none if this is no index file. */
    private static List<TextLine> entries(InputFile file) {
        List<TextLine> lines = TextLine.split(file, new Findings()).stream()
                .filter(line -> !line.isComment() && line.origin().line() > 1)
                .toList();
        boolean isIndex = lines.size() > 3
                && lines.size() < MOST_FILES
                && lines.get(0).leadingValues() == 1
                && lines.stream()
                        .skip(1)
                        .allMatch(line -> line.leadingValues() < line.words().size());
        return isIndex ? lines.subList(1, lines.size()) : List.of();
    }

    private void readIndex(InputFile index) {
        List<TextLine> entries = entries(index);
        if (entries.isEmpty()) {
            throw Origin.of(index.name())
                    .refusal(
                            "this is not a Lowestoft index file, which holds a title, a 1 and then file names",
                            "Give the folder that holds the stock's files, or their index file");
        }
        used.add(index);
        title = TextLine.split(index, findings).stream()
                .filter(line -> line.origin().line() == 1)
                .map(TextLine::name)
                .findFirst();
        for (int place = 0; place < entries.size(); place++) {
            TextLine entry = entries.get(place);
            Optional<Path> path = locate(entry);
            if (path.isPresent()) {
                Optional<Candidate> found = Candidate.of(
                        InputFile.read(path.get()),
                        INDEX_ORDER.stream().skip(place).findFirst());
                found.ifPresentOrElse(
                        candidates::add,
                        () -> findings.note(entry.name() + " is listed but not read: nothing tells what it holds."));
            } else if (isNeeded(entry)
                    && (place > 0 || Candidate.named(entry.name()).isPresent())) {
                findings.add(
                        entry.origin(),
                        "",
                        "there is no file " + Words.quote(entry.name()),
                        "Correct the name, or write asterisks for an absent file");
            }
        }
        findings.throwIfAny();
    }

    private static boolean isNeeded(TextLine entry) {
        return !entry.name().startsWith("*") && !Candidate.named(entry.name()).equals(Optional.of(Content.UNUSED));
    }

    /** Index files travel between machines, so a name is also tried without its folders, and in any letter case. */
    private Optional<Path> locate(TextLine entry) {
        for (String written : List.of(entry.name(), entry.words().get(0))) {
            String relative = written.replace('\\', '/');
            String name = relative.substring(relative.lastIndexOf('/') + 1);
            Optional<Path> path = resolve(relative)
                    .filter(Files::isRegularFile)
                    .or(() -> inFolder.stream()
                            .filter(file -> file.name().equalsIgnoreCase(name))
                            .findFirst()
                            .flatMap(file -> resolve(file.name())));
            if (path.isPresent()) {
                return path;
            }
        }
        return Optional.empty();
    }

    private Optional<Path> resolve(String relative) {
        try {
            return Optional.of(folder.resolve(relative));
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    boolean has(Content content) {
        return candidates.stream().anyMatch(candidate -> candidate.content() == content);
    }

    /** Returns the file with the best claim to hold something, and refuses to choose between equal claims. */
    Optional<Candidate> best(Content content) {
        List<Candidate> claims = candidates.stream()
                .filter(candidate -> candidate.content() == content)
                .sorted(Comparator.comparing(Candidate::evidence)
                        .thenComparingInt(claim -> claim.file().name().length()))
                .toList();
        for (Candidate rival : claims.stream().skip(1).toList()) {
            InputFile best = claims.get(0).file();
            // A name that extends another, as fleet_2022_all does fleet_2022, marks a variant of it.
            if (rival.evidence() == claims.get(0).evidence()
                    && !Candidate.stem(rival.file().name()).matches(Pattern.quote(Candidate.stem(best.name())) + ".+")
                    && !rival.file().sha256().equals(best.sha256())) {
                throw Origin.of(best.name())
                        .refusal(
                                "both this file and " + rival.file().name() + " seem to hold the "
                                        + content.description(),
                                "Name the right one " + content.names().get(0)
                                        + ".dat, or list only that one in an index file");
            }
            if (content == Content.TUNING) {
                findings.note(rival.file().name() + " is a tuning file too. To use it instead of " + best.name()
                        + ", list it in an index file.");
            }
        }
        return claims.stream().findFirst();
    }

    void markUsed(InputFile file) {
        used.add(file);
    }

    List<InputFile> used() {
        return List.copyOf(used);
    }

    List<String> unusedNames() {
        Set<String> names = used.stream().map(InputFile::name).collect(Collectors.toSet());
        return inFolder.stream()
                .map(InputFile::name)
                .filter(name -> !names.contains(name))
                .toList();
    }

    Optional<String> title() {
        return title.filter(text -> !text.isBlank());
    }
}
