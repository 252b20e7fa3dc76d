package org.fishlifecycle.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.fishlifecycle.input.InputException;
import org.jspecify.annotations.Nullable;

/** Reads the one sheet of an .xlsx workbook that holds a table. */
final class Workbook {
    private static final long MOST_UNPACKED_BYTES = 128L << 20;
    private static final int MOST_SHEETS = 100;
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|\\\\.");
    private static final Pattern DATE_FORMAT = Pattern.compile("[dDyY]");

    private Workbook() {}

    static List<Line> read(InputFile file, Columns columns, Findings findings) {
        Map<String, List<Line>> matching = new LinkedHashMap<>();
        List<Line> first = List.of();
        try {
            refuseIfHuge(file);
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.stream(), new ReadingOptions(true, true))) {
                for (Sheet sheet : workbook.getSheets().limit(MOST_SHEETS).toList()) {
                    List<Line> lines = lines(file.name(), sheet);
                    first = first.isEmpty() ? lines : first;
                    if (Header.best(lines, columns).filter(Header::isComplete).isPresent()) {
                        matching.put(sheet.getName(), lines);
                    }
                }
            }
        } catch (InputException | CancellationException passedOn) {
            throw passedOn;
        } catch (IOException | RuntimeException | OutOfMemoryError damaged) {
            // The library reports damage in many ways, and sizes a row by whatever column a cell claims.
            throw Origin.of(file.name())
                    .refusal("this is not an .xlsx workbook, or it is damaged", "Save it again as .xlsx or .csv");
        }
        if (matching.size() > 1) {
            return choose(file.name(), matching, findings);
        }
        return matching.values().stream().findFirst().orElse(first);
    }

    private static List<Line> choose(String file, Map<String, List<Line>> sheets, Findings findings) {
        String baseName = Words.key(file.replaceFirst("\\.[^.]*$", ""));
        for (Map.Entry<String, List<Line>> sheet : sheets.entrySet()) {
            if (Words.key(sheet.getKey()).equals(baseName)) {
                findings.note(file + ": several sheets hold such a table; the one named after the file was read.");
                return sheet.getValue();
            }
        }
        throw Origin.of(file)
                .refusal(
                        "the sheets " + String.join(", ", sheets.keySet()) + " all hold such a table",
                        "Keep one, or name the right one " + Words.quote(baseName));
    }

    /** Counts the bytes as they unpack, because the sizes that an archive declares may be false. */
    private static void refuseIfHuge(InputFile file) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long unpacked = 0;
        try (ZipFile archive = ZipFile.builder()
                .setSeekableByteChannel(
                        new SeekableInMemoryByteChannel(file.stream().readAllBytes()))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
                try (InputStream part = archive.getInputStream(entry)) {
                    for (int read = part.read(buffer); read > 0; read = part.read(buffer)) {
                        unpacked += read;
                        if (unpacked > MOST_UNPACKED_BYTES) {
                            throw Origin.of(file.name())
                                    .refusal(
                                            "the workbook unpacks to more than the limit of 128 MB",
                                            "Save the one sheet that is needed as .csv");
                        }
                    }
                }
            }
        }
    }

    private static List<Line> lines(String file, Sheet sheet) throws IOException {
        Grid grid = new Grid(file);
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            rows.forEach(row -> {
                List<String> cells = row.stream().map(Workbook::text).toList();
                if (cells.isEmpty() || !Line.COMMENT.matcher(cells.get(0)).lookingAt()) {
                    grid.add(row.getRowNum(), cells);
                }
            });
        }
        return grid.lines();
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
            if (DATE_FORMAT
                    .matcher(FORMAT_LITERALS.matcher(format).replaceAll(""))
                    .find()) {
                return cell.asDate().toLocalDate().toString();
            }
            return CsvWriter.exact(number.doubleValue());
        }
        String text = cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getText();
        if (cell.getType() == CellType.FORMULA && (text == null || text.isEmpty()) && cell.getRawValue() == null) {
            // Never calculated, which must not pass for a missing value.
            return "=" + cell.getFormula();
        }
        return Objects.requireNonNullElse(text, "");
    }
}
