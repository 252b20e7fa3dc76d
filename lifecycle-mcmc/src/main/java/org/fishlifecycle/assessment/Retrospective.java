package org.fishlifecycle.assessment;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fishlifecycle.internal.fit.FittedStock;
import org.fishlifecycle.internal.fit.ResultTables;
import org.fishlifecycle.internal.output.Tabulation;
import org.fishlifecycle.internal.population.Quantity;
import org.fishlifecycle.result.AssessmentResult;
import org.fishlifecycle.result.TimeSeries;
import tech.tablesaw.api.Table;

/** Fits of one stock that end in successively earlier years. */
public final class Retrospective {

    private final List<AssessmentResult> fits;

    Retrospective(List<AssessmentResult> fits) {
        this.fits = fits;
    }

    /** Returns the fit to all years. */
    public AssessmentResult full() {
        return fits.get(0);
    }

    /** Returns the fits without the last year, the last two years, and so on. */
    public List<AssessmentResult> peels() {
        return fits.subList(1, fits.size());
    }

    /** Tells whether every fit converged. */
    public boolean converged() {
        return fits.stream().allMatch(fit -> fit.diagnostics().converged());
    }

    /**
     * Returns Mohn's rho: the mean over the peels of (peel − full) / full, between medians in the peel's own last year.
     *
     * @param series picks the quantity, as in {@code result -> result.ssb("all")}
     */
    public double mohnsRho(Function<AssessmentResult, TimeSeries> series) {
        return peels().stream()
                .map(series)
                .mapToDouble(peel -> {
                    int year = peel.years().last();
                    return peel.in(year).median()
                                    / series.apply(full()).in(year).median()
                            - 1;
                })
                .average()
                .orElseThrow();
    }

    /** Returns area, quantity and rho, for SSB, Fbar and recruitment. */
    public Table rhoTable() {
        record Row(String area, Quantity quantity) {}
        List<Row> rows = full().areas().stream()
                .flatMap(area -> Stream.of(Quantity.SSB, Quantity.FBAR, Quantity.RECRUITMENT)
                        .map(quantity -> new Row(area, quantity)))
                .toList();
        return new Tabulation<>("mohn", rows)
                .text("area", Row::area)
                .text("quantity", row -> row.quantity().key())
                .number("rho", row -> mohnsRho(result -> FittedStock.of(result).series(row.quantity(), row.area())))
                .table();
    }

    /** Returns every fit's summary, with the number of years removed as {@code peel}, and whether it converged. */
    public Table summaryTable() {
        return ResultTables.stacked(
                "retro",
                "peel",
                IntStream.range(0, fits.size()).mapToObj(String::valueOf).toList(),
                fits);
    }
}
