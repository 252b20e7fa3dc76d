package org.fishlifecycle.internal.saved;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.fishlifecycle.diagnostics.Chains;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.input.Problem;
import org.fishlifecycle.internal.chain.RetainedDraws;
import org.fishlifecycle.internal.fit.FittedStock;
import org.fishlifecycle.internal.fit.Provenance;
import org.fishlifecycle.internal.fit.ResultTables;
import org.fishlifecycle.internal.fit.StockVariants;
import org.fishlifecycle.internal.math.Workers;
import org.fishlifecycle.internal.model.LifeCycleModel;
import org.fishlifecycle.internal.output.ResultFolder;
import org.fishlifecycle.internal.output.Tabulation;
import org.fishlifecycle.internal.run.Execution;
import org.fishlifecycle.internal.run.Run;
import org.fishlifecycle.internal.run.RunPlan;
import org.fishlifecycle.internal.text.Platform;
import org.fishlifecycle.internal.text.Version;
import org.fishlifecycle.refpoint.ReferencePoints;
import org.fishlifecycle.stock.Stock;

/** A run's folder. It holds its own copy of the stock, so it can be moved, loaded and resumed on its own. */
public final class SavedRun {
    static final String STATE = "state";
    static final String STOCK = STATE + "/stock";

    private static final List<String> OUTPUTS = List.of(
            RunFile.NAME,
            "summary.csv",
            "parameters.csv",
            "reference_points.csv",
            "equilibrium.csv",
            "checks.csv",
            "report.html",
            "draws",
            STATE);

    private final ResultFolder folder;
    private final RunFile file;
    private final LifeCycleModel model;

    private SavedRun(ResultFolder folder, RunFile file, LifeCycleModel model) {
        this.folder = folder;
        this.file = file;
        this.model = model;
    }

    /** Begins a run's folder. With {@code force}, an earlier run's files there are removed. */
    public static SavedRun create(
            Path path, boolean force, LifeCycleModel model, Provenance provenance, boolean referencePoints) {
        if (Files.exists(path.resolve(STATE)) && !Files.exists(path.resolve(STOCK))) {
            throw problem(
                    path, "it holds a folder named " + STATE + " that is not from a run", "Choose another with --out.");
        }
        if (force && Files.exists(path.resolve(STATE))) {
            RunLock.take(path).close();
        }
        Stock stock = model.demography().stock;
        List<String> outputs = new ArrayList<>(OUTPUTS);
        outputs.addAll(new DetailFiles(path, stock).earlier());
        ResultFolder folder = ResultFolder.claim(path, outputs, force);
        StockVariants.withFbarPinned(stock).write(path.resolve(STOCK));
        RunFile file = new RunFile(
                provenance, Stock.read(path.resolve(STOCK)).inputHashes(), RecordedModel.of(stock), referencePoints);
        folder.write(RunFile.NAME, file.text(stock, Optional.empty(), 0));
        return new SavedRun(folder, file, model);
    }

    public static SavedRun open(Path path) {
        RunFile file = RunFile.read(path);
        Stock stock = Stock.read(path.resolve(STOCK));
        RecordedFiles.requireUnchanged(path.resolve(STOCK), file.copyHashes(), stock.inputHashes());
        Stock fitted = RecordedModel.restore(stock, file.model());
        boolean firstRelease = file.provenance().version().equals("1.0.0");
        return new SavedRun(
                new ResultFolder(path),
                file,
                firstRelease ? LifeCycleModel.ofFirstRelease(fitted) : new LifeCycleModel(fitted));
    }

    /** Refuses if the files first read have changed. If they are gone, as on another machine, the copy serves. */
    public void requireSameInputs() {
        Path source;
        try {
            source = Path.of(provenance().source());
        } catch (InvalidPathException fromAnotherSystem) {
            return;
        }
        if (provenance().source().isEmpty() || !Files.exists(source)) {
            return;
        }
        // Another release may read other files, or refuse these, so then only those that it read are compared.
        boolean sameRelease = provenance().version().equals(Version.current());
        RecordedFiles.requireUnchanged(source, provenance().inputHashes(), hashesToday(source, sameRelease));
    }

    private Map<String, String> hashesToday(Path source, boolean withNewFiles) {
        try {
            Map<String, String> now = new TreeMap<>(Stock.read(source).inputHashes());
            now.keySet()
                    .removeIf(
                            name -> !withNewFiles && !provenance().inputHashes().containsKey(name));
            return now;
        } catch (InputException unreadable) {
            return Map.of();
        }
    }

    public Provenance provenance() {
        return file.provenance();
    }

    public Stock stock() {
        return model.demography().stock;
    }

    public static boolean exists(Path path) {
        return Files.exists(path.resolve(RunFile.NAME));
    }

    public static boolean writesReferencePoints(Path path) {
        return RunFile.read(path).referencePoints();
    }

    /** Reads the draws so far. */
    public FittedStock load(Execution execution) {
        Checkpoint checkpoint = new Checkpoint(folder.path(), model.layout());
        RetainedDraws kept =
                checkpoint.exists() ? checkpoint.load(provenance().plan().chains()) : null;
        if (kept == null || kept.drawsPerChain() < Chains.FEWEST_DRAWS) {
            throw problem(
                    folder.path(),
                    "this run has no draws yet",
                    "Finish it with: lifecycle resume " + Platform.typed(folder.path()));
        }
        try (Workers workers = new Workers(execution.threads())) {
            List<String> judged =
                    model.layout().names().subList(0, model.layout().judgedCount());
            return new FittedStock(model, kept, kept.diagnose(judged, workers), provenance(), execution);
        }
    }

    /** Samples on from the checkpoint, if there is one, and writes the results. */
    public FittedStock run(RunPlan plan, Execution execution) {
        DetailFiles details = new DetailFiles(folder.path(), stock());
        folder.requireFree(OUTPUTS);
        folder.requireFree(details.earlier());
        RunLock lock = RunLock.take(folder.path());
        try (lock;
                Checkpoints checkpoints = new Checkpoints(folder, new Checkpoint(folder.path(), model.layout()));
                Workers workers = new Workers(execution.threads())) {
            Run run = new Run(model::newDensity, plan, execution, workers);
            checkpoints.restore(run);
            RunFile next = new RunFile(
                    provenance().with(plan), file.copyHashes(), RecordedModel.of(stock()), file.referencePoints());
            folder.write(RunFile.NAME, next.text(stock(), Optional.empty(), 0));
            Run.Outcome outcome = checkpoints.finish(run);
            FittedStock fit =
                    new FittedStock(model, outcome.kept(), outcome.diagnostics(), next.provenance(), execution);
            List<Tabulation<?>> tables = tables(fit, details, workers);
            // Results must not be newer than the checkpoint that they came from.
            checkpoints.written();
            tables.forEach(folder::write);
            new StanCsv(fit).write(folder, workers);
            folder.write(RunFile.NAME, next.text(stock(), Optional.of(fit), checkpoints.seconds()));
            return fit;
        }
    }

    private List<Tabulation<?>> tables(FittedStock fit, DetailFiles details, Workers workers) {
        // The checks and the reference points use all threads themselves, and report progress on this one.
        Tabulation<?> checks = ResultTables.checks(fit);
        List<Supplier<Tabulation<?>>> tables = new ArrayList<>(
                List.of(() -> ResultTables.summary(fit), () -> ResultTables.parameters(fit), () -> checks));
        tables.addAll(details.tables(fit, file.referencePoints()));
        if (file.referencePoints()) {
            ReferencePoints points = fit.referencePoints();
            tables.addAll(List.of(() -> ResultTables.curves(points), () -> ResultTables.referencePoints(fit)));
        }
        return workers.map(tables.size(), k -> tables.get(k).get());
    }

    static InputException problem(Path path, String what, String remedy) {
        return new InputException(new Problem(path.toString(), 0, "", what, remedy));
    }

    static InputException damaged(Path file) {
        return problem(
                file, "this file is damaged, or is not from this run", "Restore it from a copy, or assess again.");
    }
}
