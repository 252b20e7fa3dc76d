package org.fishlifecycle.internal.cli;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.fishlifecycle.assessment.Assessment;
import org.fishlifecycle.internal.fit.FittedStock;
import org.fishlifecycle.internal.output.ResultFolder;
import org.fishlifecycle.internal.saved.SavedRun;
import org.fishlifecycle.internal.text.Figures;
import org.fishlifecycle.progress.TimeLimitException;
import org.fishlifecycle.refpoint.Msy;
import org.fishlifecycle.refpoint.StockStatus;
import org.fishlifecycle.report.Report;
import org.fishlifecycle.result.AssessmentResult;
import org.fishlifecycle.stock.Stock;

/** A command that samples into a run's folder, and ends with the status of the stock. */
abstract class AssessmentTask extends Task {

    final ExitStatus sample(Assessment assessment, Path folder) {
        AssessmentResult result;
        try (ProgressDisplay progress = new ProgressDisplay(err())) {
            result = assessment.onProgress(progress).run();
            Report report =
                    SavedRun.writesReferencePoints(folder) ? Report.of(result) : Report.withoutReferencePoints(result);
            new ResultFolder(folder).write("report.html", report.html());
        } catch (CancellationException | TimeLimitException | UncheckedIOException e) {
            ExitStatus status = Failures.report(e, err());
            if (SavedRun.exists(folder)) {
                err().println("The run is saved up to its last checkpoint. Go on with: lifecycle resume " + folder);
            }
            return status;
        }
        boolean referencePoints = SavedRun.writesReferencePoints(folder);
        printStatus(result, referencePoints);
        out().println();
        out().println(result.diagnostics());
        if (!result.diagnostics().converged()) {
            out().println("Do not base advice on this run. To sample on: lifecycle resume " + folder
                    + " --target-ess 400");
        }
        out().println("Results are in " + folder);
        return ExitStatus.of(result.diagnostics().converged());
    }

    private void printStatus(AssessmentResult result, boolean referencePoints) {
        Stock stock = result.stock();
        int year = stock.years().last();
        out().println(stock.name() + ": medians and 95% intervals");
        TextTable state = new TextTable(1, "Area", "SSB " + year + " (t)", "F" + stock.fbarAges() + " " + year);
        result.areas()
                .forEach(area -> state.row(
                        area,
                        result.ssb(area).in(year).toString(),
                        result.fbar(area).in(year).toString()));
        state.print(out());
        if (!referencePoints) {
            return;
        }
        out().println();
        out().println("Reference points, and status over the last four years");
        TextTable table =
                new TextTable(1, "Area", "F_MSY", "SSB_MSY", "MSY", "F/F_MSY", "P(>1)", "SSB/SSB_MSY", "P(<1)");
        List<String> notes = new ArrayList<>();
        for (String area : result.areas()) {
            Msy msy = result.referencePoints().area(area);
            StockStatus status = result.status(area);
            table.row(
                    area,
                    Figures.of(msy.fMsy().median()),
                    Figures.of(msy.ssbMsy().median()),
                    Figures.of(msy.msy().median()),
                    Figures.of(status.fOverFMsy().median()),
                    Figures.percent(status.probabilityOverfishing()),
                    Figures.of(status.ssbOverSsbMsy().median()),
                    Figures.percent(status.probabilityOverfished()));
            if (FittedStock.of(result).msyIsExtrapolated(area)) {
                notes.add(area + ": SSB_MSY is over twice any SSB in these years, so it and MSY are extrapolations.");
            }
            if (msy.collapsedDraws() + msy.drawsAtLimit() > 0) {
                notes.add(String.format(
                        Locale.ROOT,
                        "%s: of %d draws, %d collapse with no fishing, and %d have no peak of catch below F = 2.",
                        area,
                        msy.msy().draws().length,
                        msy.collapsedDraws(),
                        msy.drawsAtLimit()));
            }
        }
        table.print(out());
        notes.forEach(out()::println);
    }
}
