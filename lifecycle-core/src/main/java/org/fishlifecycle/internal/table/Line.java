package org.fishlifecycle.internal.table;

import java.util.List;
import java.util.regex.Pattern;

/** One row of cells that is not empty, as text, with its line number. */
record Line(int number, List<String> cells) {

    /** A line that starts with #, unless that begins data: a tag number, or a spreadsheet's #N/A or #VALUE!. */
    static final Pattern COMMENT = Pattern.compile("(?md)^#(?!\\d|N/A|[A-Z/0]++[!?]).*");

    /** Cleans the cells and drops the empty ones at the end. */
    static Line of(int number, List<String> cells) {
        List<String> cleaned = cells.stream().map(Words::clean).toList();
        int size = cleaned.size();
        while (size > 0 && cleaned.get(size - 1).isEmpty()) {
            size--;
        }
        return new Line(number, List.copyOf(cleaned.subList(0, size)));
    }

    String cell(int position) {
        return position < cells.size() ? cells.get(position) : "";
    }
}
