package org.fishlifecycle.advice;

import java.util.List;
import org.fishlifecycle.internal.output.Tabulation;
import org.fishlifecycle.result.AssessmentResult;
import tech.tablesaw.api.Table;

/** The result of a {@link Forecast}. */
public final class CatchOptions {
    private final AssessmentResult fit;
    private final int adviceYear;
    private final List<CatchOption> options;
    private final List<String> assumptions;

    CatchOptions(AssessmentResult fit, int adviceYear, List<CatchOption> options, List<String> assumptions) {
        this.fit = fit;
        this.adviceYear = adviceYear;
        this.options = List.copyOf(options);
        this.assumptions = List.copyOf(assumptions);
    }

    /** Returns the fit that it came from. */
    public AssessmentResult assessment() {
        return fit;
    }

    /** Returns the year that the catches are for. */
    public int adviceYear() {
        return adviceYear;
    }

    /** Returns F_MSY, the ICES advice rule, status quo and F = 0, and then the options that were added. */
    public List<CatchOption> options() {
        return options;
    }

    /** Returns what was assumed, as sentences. */
    public List<String> assumptions() {
        return assumptions;
    }

    /** Returns the content of {@code forecast.csv}. */
    public Table table() {
        record Row(CatchOption option, String area) {}
        List<Row> rows = options.stream()
                .flatMap(option -> fit.areas().stream().map(area -> new Row(option, area)))
                .toList();
        return new Tabulation<>("forecast", rows)
                .text("scenario", row -> row.option().name())
                .text("area", Row::area)
                .whole("year", row -> adviceYear)
                .estimate("fbar", row -> row.option().fbar(row.area()))
                .estimate("catch", row -> row.option().catchWeight(row.area()))
                .estimate("ssb", row -> row.option().ssb(row.area()))
                .estimate("ssb_next", row -> row.option().nextSsb(row.area()))
                .number("risk_below_blim", row -> row.option().risk(row.area()).orElse(Double.NaN))
                .whole("draws_out_of_reach", row -> row.option().drawsOutOfReach())
                .table();
    }
}
