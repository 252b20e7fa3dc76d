package org.fishlifecycle.assessment;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.internal.fit.Fitting;
import org.fishlifecycle.internal.fit.Provenance;
import org.fishlifecycle.internal.fit.SensitivityPlan;
import org.fishlifecycle.internal.fit.StockVariants;
import org.fishlifecycle.internal.fit.WithheldYears;
import org.fishlifecycle.internal.model.LifeCycleModel;
import org.fishlifecycle.internal.run.Execution;
import org.fishlifecycle.internal.run.Memory;
import org.fishlifecycle.internal.run.RunPlan;
import org.fishlifecycle.internal.run.SamplingMethod;
import org.fishlifecycle.internal.saved.SavedRun;
import org.fishlifecycle.progress.Progress;
import org.fishlifecycle.progress.TimeLimitException;
import org.fishlifecycle.result.AssessmentResult;
import org.fishlifecycle.stock.Algorithm;
import org.fishlifecycle.stock.SamplerSettings;
import org.fishlifecycle.stock.Stock;
import org.fishlifecycle.stock.Structure;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Fits the life-cycle model to a stock. It is immutable: each setting returns a new one, and overrides the stock's own
 * settings. By default four chains of NUTS run on all cores from seed 1, until converged or for an hour. One seed gives
 * the same draws on any number of threads.
 *
 * <pre>{@code AssessmentResult result = Assessment.of(stock).structure(Structure.SPATIAL).seed(1).run();}</pre>
 */
public final class Assessment {
    private static final Logger LOG = LoggerFactory.getLogger(Assessment.class);

    private final Stock stock;
    private final RunPlan plan;
    private final Execution execution;
    private final Output output;

    /** Where results go, if anywhere. A saved run is there when one is being resumed. */
    private record Output(
            @Nullable Path folder,
            boolean overwrite,
            boolean referencePoints,
            @Nullable SavedRun resumed) {}

    private Assessment(Stock stock, RunPlan plan, Execution execution, Output output) {
        this.stock = stock;
        this.plan = plan;
        this.execution = execution;
        this.output = output;
    }

    /** Starts an assessment. A stock with several areas is spatial, unless its settings say otherwise. */
    public static Assessment of(Stock stock) {
        SamplerSettings given = stock.settings().sampler();
        if (given.draws().isPresent() && given.targetEss().isPresent()) {
            LOG.warn("The settings give both draws and target_ess. Only draws is used; remove it to use target_ess.");
        }
        RunPlan defaults =
                RunPlan.defaults(given.algorithm().map(Assessment::method).orElse(SamplingMethod.NUTS));
        RunPlan plan = new RunPlan(
                defaults.method(),
                given.seed().orElse(defaults.seed()),
                given.chains().orElse(defaults.chains()),
                given.warmup(),
                given.draws(),
                given.targetEss().orElse(defaults.targetEss()));
        Execution execution =
                given.maxTime().map(Execution.defaults()::withMaxTime).orElseGet(Execution::defaults);
        return new Assessment(stock, plan, execution, new Output(null, false, true, null));
    }

    /**
     * Takes up a run saved by {@link #saveTo}. It goes on to exactly the draws that an unbroken run would give, or
     * further with a higher {@link #draws} or {@link #targetEss}. Its structure, sampler, seed, chains and warm-up
     * cannot be changed.
     *
     * @throws InputException if the folder is not a run, or the stock's files have changed since it began
     */
    public static Assessment resume(Path folder) {
        SavedRun saved = SavedRun.open(folder);
        saved.requireSameInputs();
        if (saved.stock().settings().sampler().maxTime().isPresent()) {
            LOG.warn("The settings' max_time does not bind a resumed run, which has an hour unless given --max-time.");
        }
        Output output = new Output(folder, false, true, saved);
        return new Assessment(saved.stock(), saved.provenance().plan(), Execution.defaults(), output);
    }

    /**
     * Reads the result of a run saved by {@link #saveTo}.
     *
     * @throws InputException if the folder is not a run, is damaged, or has no draws yet
     */
    public static AssessmentResult load(Path folder) {
        return SavedRun.open(folder).load(Execution.defaults());
    }

    /**
     * Fits one pooled population, or a subpopulation for each area.
     *
     * @throws IllegalStateException if the run is being resumed
     */
    public Assessment structure(Structure structure) {
        requireNew();
        return new Assessment(stock.with(stock.settings().withStructure(structure)), plan, execution, output);
    }

    /**
     * Chooses the sampler. The default is NUTS.
     *
     * @throws IllegalStateException if the run is being resumed
     */
    public Assessment sampler(Algorithm algorithm) {
        requireNew();
        return with(plan.withMethod(method(algorithm)));
    }

    /**
     * Sets the seed.
     *
     * @throws IllegalStateException if the run is being resumed
     */
    public Assessment seed(long seed) {
        requireNew();
        return with(plan.withSeed(seed));
    }

    /**
     * Sets the number of chains.
     *
     * @throws IllegalArgumentException unless it is from 1 to 64
     * @throws IllegalStateException if the run is being resumed
     */
    public Assessment chains(int chains) {
        requireNew();
        return with(plan.withChains(chains));
    }

    /**
     * Sets the steps of warm-up in each chain. The default is 200 for NUTS and 1,500 for Gibbs.
     *
     * @throws IllegalArgumentException if they are negative
     * @throws IllegalStateException if the run is being resumed
     */
    public Assessment warmup(int steps) {
        requireNew();
        return with(plan.withWarmup(steps));
    }

    /**
     * Takes a fixed number of draws in each chain, converged or not.
     *
     * @throws IllegalArgumentException if they are fewer than 12
     */
    public Assessment draws(int draws) {
        return with(plan.withDraws(draws));
    }

    /**
     * Goes on until converged with at least this bulk effective sample size, in place of a fixed number of draws. A
     * target under 400 is raised to 400, with a warning in the log.
     *
     * @throws IllegalArgumentException if it is below 1
     */
    public Assessment targetEss(int ess) {
        return with(plan.withTargetEss(ess));
    }

    /**
     * Sets the number of threads.
     *
     * @throws IllegalArgumentException if it is below 1
     */
    public Assessment threads(int threads) {
        return new Assessment(stock, plan, execution.withThreads(threads), output);
    }

    /**
     * Sets the time after which sampling stops, converged or not.
     *
     * @throws IllegalArgumentException unless it is above 0
     */
    public Assessment maxTime(Duration limit) {
        return new Assessment(stock, plan, execution.withMaxTime(limit), output);
    }

    /** Reports progress to a listener. */
    public Assessment onProgress(Consumer<Progress> listener) {
        return new Assessment(stock, plan, execution.withListener(listener), output);
    }

    /**
     * Writes checkpoints to a folder while sampling, and then the result files. It refuses to replace earlier ones.
     *
     * @throws IllegalStateException if the run is being resumed
     */
    public Assessment saveTo(Path folder) {
        requireNew();
        return with(new Output(folder, output.overwrite(), output.referencePoints(), null));
    }

    /** Lets {@link #saveTo} replace an earlier run. */
    public Assessment overwriting() {
        return with(new Output(output.folder(), true, output.referencePoints(), output.resumed()));
    }

    /**
     * Leaves reference points out of the saved files. The result still computes them if asked.
     *
     * @throws IllegalStateException if the run is being resumed
     */
    public Assessment withoutReferencePoints() {
        requireNew();
        return with(new Output(output.folder(), output.overwrite(), false, null));
    }

    /**
     * Samples. Check {@link AssessmentResult#diagnostics()}: a run that has not converged still returns.
     *
     * @throws InputException if the settings do not suit the stock, or the folder is taken; this comes before sampling
     * @throws IllegalStateException if the draws could not fit in memory; this too comes before sampling
     * @throws CancellationException if the thread is interrupted; a saved run can then be resumed
     * @throws TimeLimitException if time runs out before there are draws
     * @throws UncheckedIOException if a file cannot be written; the last checkpoint stays usable
     */
    public AssessmentResult run() {
        if (output.resumed() != null) {
            return output.resumed().run(plan, execution);
        }
        LifeCycleModel model = LifeCycleModel.checked(stock);
        if (output.folder() == null) {
            return Fitting.sample(model, plan, execution);
        }
        // Checked here too, so that a refusal comes before an earlier run is removed.
        Memory.require(List.of(model.newDensity()), plan, execution);
        Provenance provenance = Provenance.of(model.demography().stock, plan);
        return SavedRun.create(output.folder(), output.overwrite(), model, provenance, output.referencePoints())
                .run(plan, execution);
    }

    /**
     * Fits the stock again with each of its last years removed in turn, in parallel. Five peels are usual. Nothing is
     * saved.
     *
     * @throws InputException unless there is at least 1 peel, 5 years are left, and the settings suit the stock
     * @throws IllegalStateException before sampling, if the draws could not fit in memory
     * @throws CancellationException if the thread is interrupted
     * @throws TimeLimitException if time runs out before a fit has draws
     */
    public Retrospective retrospective(int peels) {
        return new Retrospective(fitAll(StockVariants.peels(stock, peels)));
    }

    /**
     * Fits the stock without the surveys of its last years, but with their catches, and predicts the adult indices of
     * those years. Three years are usual. Nothing is saved.
     *
     * @throws InputException unless there is at least 1 year, 5 are left, and an index has values before and in them
     * @throws IllegalStateException before sampling, if the draws could not fit in memory
     * @throws CancellationException if the thread is interrupted
     * @throws TimeLimitException if time runs out before the fit has draws
     */
    public Hindcast hindcast(int years) {
        WithheldYears withheld = new WithheldYears(stock, years);
        return new Hindcast(withheld, Fitting.sample(new LifeCycleModel(withheld.stock()), plan, execution));
    }

    /**
     * Fits the stock, and then in parallel without each survey in turn, with M at 0.8 and 1.25 times that of the first
     * fit, and with the fishery's selectivity flat from its peak. Nothing is saved.
     *
     * @throws InputException before sampling, if the settings do not suit the stock
     * @throws IllegalStateException before sampling, if the draws could not fit in memory
     * @throws CancellationException if the thread is interrupted
     * @throws TimeLimitException if time runs out before a fit has draws
     */
    public Sensitivity sensitivity() {
        return new Sensitivity(new SensitivityPlan(stock).run(plan, execution));
    }

    /**
     * Fits the stock as one population and as several, and then without each kind of spatial data in turn, and
     * without any movement. Nothing is saved.
     *
     * @throws InputException if the stock has only one area, or the settings do not suit it
     * @throws IllegalStateException before sampling, if the draws could not fit in memory
     * @throws CancellationException if the thread is interrupted
     * @throws TimeLimitException if time runs out before a fit has draws
     */
    public Comparison compareStructures() {
        Stock spatial = StockVariants.spatial(stock);
        Map<Comparison.Variant, Stock> variants = Comparison.variants(spatial);
        List<Stock> stocks = new ArrayList<>(variants.values());
        if (!spatial.movingAges().isEmpty()) {
            stocks.add(spatial.withoutMovement());
        }
        Iterator<AssessmentResult> results = fitAll(stocks).iterator();
        Map<Comparison.Variant, AssessmentResult> fitted = new EnumMap<>(Comparison.Variant.class);
        variants.keySet().forEach(variant -> fitted.put(variant, results.next()));
        return new Comparison(fitted, results.hasNext() ? results.next() : null);
    }

    private List<AssessmentResult> fitAll(List<Stock> stocks) {
        List<LifeCycleModel> models = stocks.stream().map(LifeCycleModel::new).toList();
        Memory.require(models.stream().map(LifeCycleModel::newDensity).toList(), plan, execution);
        return List.copyOf(Fitting.sampleAll(models, plan, execution));
    }

    private Assessment with(RunPlan changed) {
        return new Assessment(stock, changed, execution, output);
    }

    private Assessment with(Output changed) {
        return new Assessment(stock, plan, execution, changed);
    }

    private void requireNew() {
        if (output.resumed() != null) {
            throw new IllegalStateException(
                    "a resumed run keeps its folder, structure, sampler, seed, chains and warm-up");
        }
    }

    private static SamplingMethod method(Algorithm algorithm) {
        return algorithm == Algorithm.NUTS ? SamplingMethod.NUTS : SamplingMethod.GIBBS;
    }
}
