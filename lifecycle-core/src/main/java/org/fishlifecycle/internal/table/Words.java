package org.fishlifecycle.internal.table;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares and quotes the words that people type. */
public final class Words {
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null", ".", "-", "–", "—");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\uFEFF\\x1A]");
    private static final Pattern ODD_SPACE = Pattern.compile("[\\u00A0\\u2009\\u202F]");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern CELL_ERROR = Pattern.compile("#[A-Z/0]++[!?]|Err:\\d{3}");
    private static final int LONGEST_QUOTE = 60;

    private Words() {}

    /** Removes surrounding blanks and invisible marks, and composes accents. */
    public static String clean(String text) {
        if (text.chars().allMatch(c -> (c >= ' ' && c < 127) || c == '\t')) {
            return text.strip();
        }
        String visible =
                ODD_SPACE.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ");
        return Normalizer.normalize(visible, Normalizer.Form.NFC).strip();
    }

    /** Tells whether cleaned text is one of the usual marks for a missing value. */
    public static boolean isMissing(String text) {
        return text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Tells whether text is what a spreadsheet shows for a formula that failed, such as #REF!. */
    static boolean isCellError(String text) {
        return CELL_ERROR.matcher(text).matches();
    }

    /** Keeps only letters and digits, in lower case, so that "Weight (kg)" matches "weight_kg". */
    public static String key(String text) {
        return PUNCTUATION
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** Quotes text for a message, shortening it if it is long. */
    public static String quote(String text) {
        return "\"" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "\"";
    }

    /** Returns the known word that is fewest edits away. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        return known.stream().min(Comparator.comparingInt(candidate -> distance(word, candidate)));
    }

    /** Returns a remedy that names the nearest known word and then lists them. */
    public static String suggest(String word, Collection<String> known) {
        return nearest(word, known)
                .map(nearest -> "Did you mean " + quote(nearest) + "? The choices are " + String.join(", ", known))
                .orElse("Remove it");
    }

    /** Levenshtein distance between the keys of two words. */
    public static int distance(String first, String second) {
        String from = key(first.substring(0, Math.min(first.length(), LONGEST_QUOTE)));
        String to = key(second.substring(0, Math.min(second.length(), LONGEST_QUOTE)));
        int[] costs = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = costs[0];
            costs[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = costs[j];
                costs[j] = Math.min(replace, Math.min(costs[j], costs[j - 1]) + 1);
            }
        }
        return costs[to.length()];
    }

    /** Lists the first items, and counts the rest. */
    static String listed(List<?> items, int most) {
        String first = items.stream().limit(most).map(Object::toString).collect(Collectors.joining(", "));
        return items.size() > most ? first + " and " + (items.size() - most) + " more" : first;
    }

    /** Returns an enum's constant as settings spell it, such as {@code standard-1}. */
    public static String ofConstant(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
