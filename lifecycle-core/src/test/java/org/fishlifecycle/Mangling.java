package org.fishlifecycle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Damages files at random, for the tests of readers. */
public final class Mangling {
    private static final List<String> JUNK = List.of(
            "",
            "-1",
            "0",
            "1",
            "3",
            "150",
            "NA",
            "1e308",
            "1e-320",
            "2147483647",
            "-2147483648",
            "99999999999",
            "2999",
            "0,5",
            "+",
            "\"",
            "'",
            "\n",
            "\r",
            ",",
            ";",
            "\t",
            " ",
            "#",
            "[",
            "]",
            "{",
            "=",
            "\\u",
            "\\",
            "\0",
            "\u00ff",
            "*",
            "all",
            "nan",
            "1979-05-27T07:32:00Z",
            "<",
            "&");
    private static final Pattern WORD = Pattern.compile("[\\w.]+");

    private Mangling() {}

    /** Removes a scratch folder, which property tests must make for themselves. */
    public static void remove(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    /** Removes or repeats a line, cuts the text short, or puts junk into it. */
    public static String mangle(String text, Random random) {
        String junk = JUNK.get(random.nextInt(JUNK.size()));
        int at = random.nextInt(text.length() + 1);
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        int line = random.nextInt(lines.size());
        switch (random.nextInt(8)) {
            case 0 -> lines.remove(line);
            case 1 -> lines.add(random.nextInt(lines.size()), lines.get(line));
            case 2 -> lines = List.of(text.substring(0, at));
            case 3 -> lines = List.of(text.substring(0, at) + junk + text.substring(at));
            default -> {
                Matcher word = WORD.matcher(text);
                lines = List.of(
                        word.find(at) ? text.substring(0, word.start()) + junk + text.substring(word.end()) : text);
            }
        }
        return String.join("\n", lines);
    }
}
