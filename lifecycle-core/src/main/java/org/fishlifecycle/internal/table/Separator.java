package org.fishlifecycle.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What parts the cells of a text table. */
enum Separator {
    COMMA(','),
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|'),
    BLANKS(' ');

    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|\\S++");

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** Splits text into at most the given number of rows, without empty rows. */
    List<Line> split(String file, String text, int mostRows) {
        return this == BLANKS ? splitAtBlanks(file, text, mostRows) : splitAtMark(file, text, mostRows);
    }

    private List<Line> splitAtMark(String file, String text, int mostRows) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(mark)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        Grid grid = new Grid(file);
        int number = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord row : parser) {
                number = (int) parser.getCurrentLineNumber();
                grid.add(number, row.toList());
                if (grid.lines().size() >= mostRows) {
                    break;
                }
            }
        } catch (IOException | UncheckedIOException failure) {
            throw new Origin(file, number + 1).refusal("a quotation mark is never closed", "Close or remove it");
        }
        return grid.lines();
    }

    private static List<Line> splitAtBlanks(String file, String text, int mostRows) {
        Grid grid = new Grid(file);
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext() && grid.lines().size() < mostRows; number++) {
            grid.add(
                    number,
                    WORD.matcher(lines.next())
                            .results()
                            .map(word -> word.group(1) == null ? word.group() : word.group(1))
                            .toList());
        }
        return grid.lines();
    }
}
