package org.fishlifecycle.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One line taken as a table's header: where each declared column is, and which columns form a matrix. */
final class Header {
    /** How far down a file the header is looked for. */
    static final int MOST_TITLE_ROWS = 50;

    private static final Pattern MATRIX_LABEL =
            Pattern.compile("(?i)(?:x|a|y|age|year)?[ _.]?(\\d{1,4})(?:\\.0)?(\\+| ?plus|\\.)?");
    private static final Set<String> CORNERS = Set.of("", "yearage", "ageyear");
    private static final int FIRST_YEAR_LABEL = 1000;

    private final Line line;
    private final Columns columns;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<Integer, String> matrixLabels = new TreeMap<>();
    private final List<String> repeated = new ArrayList<>();
    private final List<String> unknown = new ArrayList<>();
    private String across = "";

    private Header(Line line, Columns columns) {
        this.line = line;
        this.columns = columns;
        Map<String, String> declared = new HashMap<>();
        columns.all().forEach(name -> declared.put(Words.key(name), name));
        for (int position = 0; position < line.cells().size(); position++) {
            String name = declared.get(Words.key(line.cell(position)));
            if (name != null && positions.putIfAbsent(name, position) != null) {
                repeated.add(name);
            }
        }
        if (columns.matrixValue().filter(value -> !positions.containsKey(value)).isPresent()) {
            findMatrix();
        }
        for (int position = 0; position < line.cells().size(); position++) {
            if (!positions.containsValue(position)
                    && !matrixLabels.containsKey(position)
                    && !line.cell(position).isEmpty()) {
                unknown.add(line.cell(position));
            }
        }
    }

    /** Returns the line near the top that looks most like the header; the first of equals. */
    static Optional<Header> best(List<Line> lines, Columns columns) {
        return lines.stream()
                .limit(MOST_TITLE_ROWS)
                .map(line -> new Header(line, columns))
                .reduce((best, next) -> next.score() > best.score() ? next : best);
    }

    private void findMatrix() {
        Map<Integer, String> labels = new TreeMap<>();
        boolean years = true;
        for (int position = 0; position < line.cells().size(); position++) {
            Matcher label = MATRIX_LABEL.matcher(line.cell(position));
            if (label.matches()) {
                labels.put(position, label.group(1) + (label.group(2) == null ? "" : "+"));
                years &= Integer.parseInt(label.group(1)) >= FIRST_YEAR_LABEL;
            }
        }
        String down = positions.containsKey("age") || (years && !positions.containsKey("year")) ? "age" : "year";
        String other = down.equals("age") ? "year" : "age";
        boolean corner = CORNERS.contains(Words.key(line.cell(0))) && labels.size() > 1;
        if (!labels.isEmpty() && !positions.containsKey(other) && (positions.containsKey(down) || corner)) {
            positions.putIfAbsent(down, 0);
            matrixLabels.putAll(labels);
            across = other;
        }
    }

    /** Ranks candidates: complete ones first, then by the number of declared columns found. */
    int score() {
        return (isComplete() ? 1000 : 0) + positions.size();
    }

    boolean isComplete() {
        return columns.required().stream().allMatch(this::has);
    }

    boolean has(String column) {
        return positions.containsKey(column)
                || (!across.isEmpty()
                        && (column.equals(across) || columns.matrixValue().equals(Optional.of(column))));
    }

    Line line() {
        return line;
    }

    /** Throws if columns are missing, repeated or seemingly misspelt, and notes those that are ignored. */
    void check(String file, Findings findings) {
        Origin origin = new Origin(file, line.number());
        Findings faults = new Findings();
        repeated.forEach(name -> faults.add(origin, name, "the column appears twice", "Remove or rename one"));
        for (String name : columns.all()) {
            Optional<String> near = has(name) ? Optional.empty() : lookalike(name);
            if (near.isPresent()) {
                faults.add(
                        origin,
                        name,
                        "there is no such column, but there is " + Words.quote(near.get()),
                        "Name it " + name + " if it holds that, in those units; otherwise give it a distinct name");
            } else if (!has(name) && columns.required().contains(name)) {
                faults.add(
                        origin,
                        name,
                        "the column is missing from the header " + Words.quote(String.join(",", line.cells())),
                        "The header must name " + String.join(", ", columns.required()));
            }
        }
        faults.throwIfAny();
        if (!unknown.isEmpty()) {
            findings.note(file + ": columns that are not used: "
                    + unknown.stream().limit(10).map(Words::quote).collect(Collectors.joining(", ")) + ".");
        }
    }

    private Optional<String> lookalike(String name) {
        String key = Words.key(name);
        return unknown.stream()
                .filter(cell -> Words.distance(cell, name) <= (key.length() > 5 ? 2 : 1)
                        || (Words.key(cell).length() > 5 && key.startsWith(Words.key(cell))))
                .findFirst();
    }

    /** Returns the declared cells of a line: one set, or one for each cell of a matrix. */
    List<Map<String, String>> cellsOf(Line row) {
        Map<String, String> named = new HashMap<>();
        positions.forEach((name, position) -> named.put(name, row.cell(position)));
        if (across.isEmpty()) {
            return List.of(Map.copyOf(named));
        }
        List<Map<String, String>> cells = new ArrayList<>();
        matrixLabels.forEach((position, label) -> {
            named.put(across, label);
            named.put(columns.matrixValue().orElseThrow(), row.cell(position));
            cells.add(Map.copyOf(named));
        });
        return cells;
    }
}
