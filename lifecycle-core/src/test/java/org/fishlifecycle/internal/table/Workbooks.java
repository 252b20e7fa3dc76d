package org.fishlifecycle.internal.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dhatim.fastexcel.Worksheet;

/** Makes small workbooks for tests. */
public final class Workbooks {
    private Workbooks() {}

    /** Turns plain CSV texts into sheets of the given names, with numbers and dates as such. */
    public static byte[] of(Map<String, String> sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook workbook = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            new TreeMap<>(sheets)
                    .forEach((name, csv) ->
                            fill(workbook.newWorksheet(name), csv.lines().toList()));
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, List<String> lines) {
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                String cell = cells[column];
                if (cell.matches("\\d{4}-\\d\\d-\\d\\d")) {
                    sheet.value(row, column, LocalDate.parse(cell));
                    sheet.style(row, column).format("dd/mm/yyyy").set();
                } else if (cell.matches("[\\d.]+")) {
                    sheet.value(row, column, Double.valueOf(cell));
                } else if (!cell.isEmpty()) {
                    sheet.value(row, column, cell);
                }
            }
        }
    }
}
