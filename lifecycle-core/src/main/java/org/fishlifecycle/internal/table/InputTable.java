package org.fishlifecycle.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tech.tablesaw.api.Table;

/**
 * A table as people save it: delimited text, a workbook or a Tablesaw table, with its columns found by name.
 *
 * <pre>{@code
 * Findings findings = new Findings();
 * InputTable table = InputTable.read(InputFile.read(path), Columns.of("age", "length"), findings);
 * List<Fish> fish = table.map(row -> new Fish(row.integer("age"), row.number("length")));
 * findings.throwIfAny();
 * }</pre>
 *
 * <p>A fault of the whole file is thrown at once; faults of rows and cells go to the {@link Findings}.
 */
public final class InputTable {
    private final String name;
    private final Header header;
    private final List<Row> rows;

    private InputTable(String name, Header header, List<Row> rows) {
        this.name = name;
        this.header = header;
        this.rows = List.copyOf(rows);
    }

    /** Reads a file, whose kind is told from its content. */
    public static InputTable read(InputFile file, Columns columns, Findings findings) {
        if (file.isZip()) {
            return fromLines(file.name(), Workbook.read(file, columns, findings), Separator.COMMA, columns, findings);
        }
        String text = Line.COMMENT.matcher(file.text(findings)).replaceAll("");
        Grid.checkSize(file.name(), text);
        Separator separator = Separator.COMMA;
        int bestScore = -1;
        for (Separator candidate : Separator.values()) {
            int score = new Findings()
                    .attempt(() -> candidate.split(file.name(), text, Header.MOST_TITLE_ROWS))
                    .flatMap(top -> Header.best(withCorner(top, columns), columns))
                    .map(Header::score)
                    .orElse(0);
            if (score > bestScore) {
                bestScore = score;
                separator = candidate;
            }
        }
        return fromLines(
                file.name(), separator.split(file.name(), text, Integer.MAX_VALUE), separator, columns, findings);
    }

    /** Wraps a Tablesaw table. Its rows are numbered as in a file, where the header is line 1. */
    public static InputTable of(String name, Table table, Columns columns, Findings findings) {
        Grid grid = new Grid(name);
        grid.add(1, table.columnNames());
        for (int i = 0; i < table.rowCount(); i++) {
            int row = i;
            grid.add(
                    row + 2,
                    table.columns().stream()
                            .map(column -> column.isMissing(row) ? "" : String.valueOf(column.get(row)))
                            .toList());
        }
        return fromLines(name, grid.lines(), Separator.COMMA, columns, findings);
    }

    private static InputTable fromLines(
            String name, List<Line> lines, Separator separator, Columns columns, Findings findings) {
        Header header = Header.best(withCorner(lines, columns), columns)
                .orElseThrow(() -> Origin.of(name)
                        .refusal(
                                "the table is empty",
                                "Give it a header with " + String.join(", ", columns.required()) + ", then the rows"));
        header.check(name, findings);
        List<String> titles = header.line().cells();
        List<Line> body = withoutRowNumbers(
                lines.stream()
                        .filter(line -> line.number() > header.line().number())
                        .filter(line -> !line.cells().equals(titles))
                        .filter(line -> !line.cells().stream().allMatch(Words::isMissing))
                        .toList(),
                titles.size());
        List<Map.Entry<Origin, Map<String, String>>> found = new ArrayList<>();
        for (Line line : body) {
            Origin origin = new Origin(name, line.number());
            int size = line.cells().size();
            if (size > titles.size() || (separator == Separator.BLANKS && size < titles.size())) {
                findings.add(
                        origin,
                        "",
                        "the row has " + size + " cells, but the header has " + titles.size(),
                        "Put quotes round any cell that holds the separator (a decimal comma, a name), "
                                + "write NA for a missing value, and name every column");
            } else {
                header.cellsOf(line).forEach(cells -> found.add(Map.entry(origin, cells)));
            }
            if (found.size() > Grid.MOST_ROWS) {
                throw Grid.tooLarge(origin);
            }
        }
        NumberStyle style = NumberStyle.of(
                found.stream().flatMap(row -> row.getValue().values().stream()), separator != Separator.SEMICOLON);
        return new InputTable(
                name,
                header,
                found.stream()
                        .map(row -> new Row(row.getKey(), row.getValue(), style, findings))
                        .toList());
    }

    /** R's write.table starts a matrix's header with the first age, and leaves out the cell above the years. */
    private static List<Line> withCorner(List<Line> lines, Columns columns) {
        boolean cornerless = columns.matrixValue().isPresent()
                && lines.size() > 1
                && lines.get(0).cells().stream().allMatch(cell -> cell.matches("X?\\d+\\+?"))
                && lines.get(1).cells().size() == lines.get(0).cells().size() + 1;
        if (!cornerless) {
            return lines;
        }
        Line first = lines.get(0);
        return List.of(new Line(
                first.number(),
                Stream.concat(Stream.of(""), first.cells().stream()).toList()));
    }

    /** R's write.table numbers the rows in a first column that has no cell in the header. */
    private static List<Line> withoutRowNumbers(List<Line> body, int width) {
        boolean numbered = body.stream().anyMatch(line -> line.cells().size() == width + 1)
                && IntStream.range(0, body.size())
                        .allMatch(i -> body.get(i).cell(0).equals(Integer.toString(i + 1))
                                && body.get(i).cells().size() == width + 1);
        return numbered
                ? body.stream()
                        .map(line -> new Line(line.number(), line.cells().subList(1, width + 1)))
                        .toList()
                : body;
    }

    /** Returns the name of the file or table, as problems give it. */
    public String name() {
        return name;
    }

    /** Tells whether the table has a declared column. */
    public boolean has(String column) {
        return header.has(column);
    }

    /** Returns the rows in file order. A matrix gives one row for each of its cells. */
    public List<Row> rows() {
        return rows;
    }

    /** Converts every row, and returns the results of those that had no problem. */
    public <T> List<T> map(Function<Row, T> convert) {
        List<T> results = new ArrayList<>();
        for (Row row : rows) {
            T result = convert.apply(row);
            if (row.isSound()) {
                results.add(result);
            }
        }
        return results;
    }
}
