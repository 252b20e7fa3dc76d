package org.fishlifecycle.internal.lowestoft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fishlifecycle.internal.table.Findings;
import org.fishlifecycle.internal.table.Origin;
import org.fishlifecycle.internal.table.Words;

/** The rows of numbers under a header, cut to the size that the header declares. */
final class Block {
    private Block() {}

    /** One row's values, with NaN for those missing. */
    record Values(Origin origin, List<Double> values) {}

    /**
     * Reads a row for each year. Rows and columns beyond the header are left out with a note, and too few are refused,
     * since nothing tells which ones are absent.
     */
    static List<Values> read(
            String label, TextLine header, List<TextLine> lines, Range years, int width, Findings findings) {
        List<TextLine> rows =
                new ArrayList<>(lines.stream().filter(line -> !line.isComment()).toList());
        while (!rows.isEmpty() && rows.get(rows.size() - 1).leadingValues() == 0 && rows.size() > years.size()) {
            rows.remove(rows.size() - 1);
        }
        boolean wrapped = rows.size() > years.size()
                && rows.get(0).words().size() < width
                && rows.stream().mapToLong(row -> row.words().size()).sum() == (long) years.size() * width;
        if (wrapped) {
            findings.note(label + ": each row runs over several lines.");
            return unwrap(rows, width, findings);
        }
        if (rows.size() < years.size()) {
            throw header.origin()
                    .refusal(
                            "the header calls for " + years.size() + " rows of values, but there are " + rows.size(),
                            "Correct the header, or add the rows with -1 for missing values");
        }
        for (TextLine extra : rows.subList(years.size(), rows.size())) {
            if (extra.leadingValues() == 0) {
                throw extra.origin()
                        .refusal(
                                Words.quote(extra.name()) + " stands among the values",
                                "Remove it; if it names a fleet, follow it with lines of years, timing and ages");
            }
        }
        findings.noteCount(
                label + ", rows beyond those that the header declares, left out", rows.size() - years.size());
        return cut(label, rows.subList(0, years.size()), years, width, findings);
    }

    private static List<Values> cut(String label, List<TextLine> rows, Range years, int width, Findings findings) {
        boolean labelled = rows.size() > 1
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).peek(0) == years.first() + i
                                && rows.get(i).words().size() > width);
        int start = labelled ? 1 : 0;
        if (labelled) {
            findings.note(label + ": the first column holds the year.");
        }
        int extra = 0;
        List<Values> block = new ArrayList<>();
        for (TextLine row : rows) {
            if (row.words().size() < start + width) {
                findings.add(
                        row.origin(),
                        "",
                        "the row has " + row.words().size() + " values, but the header calls for " + width,
                        "Correct the header's ages, or write -1 for a missing value");
                block.add(new Values(row.origin(), Collections.nCopies(width, Double.NaN)));
            } else {
                extra = Math.max(extra, row.leadingValues() - start - width);
                block.add(new Values(
                        row.origin(),
                        IntStream.range(start, start + width)
                                .mapToObj(i -> row.value(i, findings))
                                .toList()));
            }
        }
        findings.noteCount(label + ", columns beyond those that the header declares, left out", extra);
        return block;
    }

    private static List<Values> unwrap(List<TextLine> rows, int width, Findings findings) {
        List<Values> block = new ArrayList<>();
        for (TextLine row : rows) {
            for (int i = 0; i < row.words().size(); i++) {
                if (block.isEmpty() || block.get(block.size() - 1).values().size() == width) {
                    block.add(new Values(row.origin(), new ArrayList<>()));
                }
                block.get(block.size() - 1).values().add(row.value(i, findings));
            }
        }
        return block;
    }
}
