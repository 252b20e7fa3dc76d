package org.fishlifecycle.internal.table;

import java.util.List;

/** One row of cells that is not empty, as text, with its line number. */
record Line(int number, List<String> cells) {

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
