package org.fishlifecycle.internal.lowestoft;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fishlifecycle.internal.agetable.Extent;
import org.fishlifecycle.internal.table.Findings;
import org.fishlifecycle.internal.table.InputFile;
import org.fishlifecycle.internal.table.NumberStyle;
import org.fishlifecycle.internal.table.Origin;
import org.fishlifecycle.internal.table.Traceable;
import org.fishlifecycle.internal.table.Words;

/**
 * One line of a Lowestoft file that is not blank.
 *
 * @param origin its file and line
 * @param text the line, trimmed
 * @param words its words before any {@code #} comment
 * @param style how the file writes decimals
 */
record TextLine(Origin origin, String text, List<String> words, NumberStyle style) implements Traceable {
    private static final Pattern BLANKS = Pattern.compile("\\s++");
    private static final Pattern MARKS = Pattern.compile("\\s*+[,;]\\s*+|\\s++");
    private static final Pattern YEARS_WITH_MARK = Pattern.compile("\"?\\d{4}\"? *[,;] *\"?\\d{4}\"?[,;\\s]*");
    /** A # starts a comment, unless it starts one of a spreadsheet's marks for a failed formula. */
    private static final Pattern COMMENT = Pattern.compile("#(?!N/A|DIV/0!|VALUE!|REF!|NUM!|NAME\\?|NULL!)");

    private static final Pattern DITTO_MARKS = Pattern.compile("\"(\\s++\")*+");
    private static final Pattern NUMERIC = Pattern.compile("[+−-]?[.,]?\\d[\\d.,'’]*+([eE][+-]?\\d++)?%?");
    private static final int MOST_LINES = 100_000;
    private static final int LONGEST_LINE = 10_000;

    static List<TextLine> split(InputFile file, Findings findings) {
        List<String> lines = file.text(findings)
                .lines()
                .limit(MOST_LINES + 1)
                .map(Words::clean)
                .toList();
        if (lines.size() > MOST_LINES || lines.stream().anyMatch(line -> line.length() > LONGEST_LINE)) {
            throw file.refusal(
                    "the file passes the limit of 100,000 lines of 10,000 characters",
                    "Check that it is the right file");
        }
        // The line of years shows whether a comma parts values, as a spreadsheet saves them, or decimals.
        String years = lines.stream()
                .limit(10)
                .map(TextLine::beforeComment)
                .filter(YEARS_WITH_MARK.asMatchPredicate())
                .findFirst()
                .orElse("");
        Pattern separator =
                years.contains(",") ? MARKS : years.contains(";") ? Pattern.compile("\\s*+;\\s*+|\\s++") : BLANKS;
        List<List<String>> words =
                lines.stream().map(line -> words(line, separator)).toList();
        NumberStyle style =
                NumberStyle.of(words.stream().skip(1).flatMap(TextLine::numbersOfRow), !years.contains(";"));
        return IntStream.range(0, lines.size())
                .filter(i -> !words.get(i).isEmpty() || lines.get(i).startsWith("#"))
                .mapToObj(i -> new TextLine(new Origin(file.name(), i + 1), lines.get(i), words.get(i), style))
                .toList();
    }

    /** Returns a row's numbers, and nothing of a remark, whose commas say nothing of how decimals are written. */
    private static Stream<String> numbersOfRow(List<String> words) {
        List<String> numbers = words.stream().takeWhile(TextLine::isNumeric).toList();
        return numbers.size() > 2 || numbers.size() == words.size() ? numbers.stream() : Stream.empty();
    }

    private static boolean isNumeric(String word) {
        return isPlainNumber(word)
                || Words.isMissing(word)
                || NUMERIC.matcher(word).matches();
    }

    /** Spares nearly every word the pattern, which is slow until Java has compiled it. */
    private static boolean isPlainNumber(String word) {
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if ((c < '0' || c > '9') && (c != '.' || i == 0)) {
                return false;
            }
        }
        return true;
    }

    private static String beforeComment(String line) {
        Matcher comment = COMMENT.matcher(line);
        return comment.find() ? line.substring(0, comment.start()) : line;
    }

    private static List<String> words(String line, Pattern separator) {
        String data = beforeComment(line).strip();
        // A row of ditto marks must not pass for a blank line.
        String content = DITTO_MARKS.matcher(data).matches()
                ? data
                : data.replace("\"", "").strip();
        List<String> words = separator.splitAsStream(content).toList();
        return words.stream().allMatch(String::isEmpty) ? List.of() : words;
    }

    /** Returns the line as a name: without quotes, trailing separators and runs of blanks. */
    String name() {
        int end = text.length();
        while (end > 0 && ",; \t".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return BLANKS.matcher(text.substring(0, end).replace("\"", ""))
                .replaceAll(" ")
                .strip();
    }

    static List<TextLine> uncommented(List<TextLine> lines) {
        return lines.stream().filter(line -> !line.isComment()).toList();
    }

    /** Returns the lines that are neither comments nor remarks, among rows of the given width. */
    static List<TextLine> rows(List<TextLine> lines, int width) {
        return uncommented(lines).stream().filter(line -> !line.isRemark(width)).toList();
    }

    boolean isComment() {
        return words.isEmpty();
    }

    /** Tells whether this is a comment that holds mostly numbers, as a row that was put aside does. */
    boolean hidesValues() {
        if (!isComment()) {
            return false;
        }
        List<String> hidden =
                MARKS.splitAsStream(text.replace('#', ' ').strip()).toList();
        return 2 * hidden.stream().filter(NUMERIC.asMatchPredicate()).count() > hidden.size();
    }

    /** Tells whether this is prose, such as a footnote, rather than a row of the given width with a slip or a remark. */
    boolean isRemark(int width) {
        int leading = leadingValues();
        long numbers = words.stream().filter(TextLine::isNumeric).count();
        boolean footnote = leading == 1 && words.size() > 2 && (isYear(peek(0)) || Words.isMissing(words.get(0)));
        return leading < words.size()
                && (leading < width || footnote)
                && 2 * numbers <= words.size() + (footnote ? 1 : 0);
    }

    /** Counts a row's values, without a remark after them. Words within the expected width count, to be refused. */
    int length(int width) {
        int end = words.size();
        int values = Math.min(width, end);
        while (values < end && isNumeric(words.get(values))) {
            values++;
        }
        // A dash or an empty cell may lead into the remark.
        while (values < end && values > width && words.get(values - 1).matches("[-–—]?")) {
            values--;
        }
        return values;
    }

    /** Counts the words at the start of the line that are numbers or marks for a missing one. */
    int leadingValues() {
        return (int) words.stream()
                .takeWhile(word -> Words.isMissing(word) || !Double.isNaN(style.parse(word)))
                .count();
    }

    /** Returns the number at a position, or NaN for anything else. A plus after an age is ignored. */
    double peek(int position) {
        return position < words.size() ? style.parse(words.get(position).replaceFirst("\\+$", "")) : Double.NaN;
    }

    /** Returns the value at a position: NaN where it is negative or marked as missing, or after a problem. */
    double value(int position, Findings findings) {
        String word = words.get(position);
        double value = style.parse(word);
        if (Double.isNaN(value) && !Words.isMissing(word)) {
            findings.add(NumberStyle.problem(origin, Integer.toString(position + 1), word));
        }
        return value < 0 ? Double.NaN : value;
    }

    /** Notes the comments that hold a row of numbers. */
    static void noteCommentedOut(List<TextLine> lines, Findings findings) {
        findings.noteAt(lines, TextLine::hidesValues, "numbers after # are not read");
    }

    /** Notes a header line that holds more numbers than it should. */
    void noteSpareValues(int expected, Findings findings) {
        if (length(expected) > expected) {
            findings.noteAt(
                    List.of(this), "the numbers from column " + (expected + 1) + " of this header line are not read");
        }
    }

    boolean startsWithYears() {
        return isYear(peek(0)) && isYear(peek(1));
    }

    static boolean isYear(double value) {
        return value >= 1000 && value < 3000 && value == (int) value;
    }

    /** Reads the line as the first and last of the given things, of which there may be {@code most}. */
    Extent range(String things, int most) {
        double first = peek(0);
        double last = peek(1);
        if (first != (int) first
                || last != (int) last
                || first < 0
                || last < first
                || last - first >= most
                || last > 9999) {
            throw origin.refusal(
                    Words.quote(name()) + " is not a first and last " + things,
                    "Write two whole numbers, the lower first, less than " + most + " apart");
        }
        return new Extent((int) first, (int) last);
    }
}
