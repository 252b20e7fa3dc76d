package org.fishlifecycle.internal.fit;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fishlifecycle.diagnostics.Chains;
import org.fishlifecycle.diagnostics.Diagnostics;
import org.fishlifecycle.estimate.Estimate;
import org.fishlifecycle.internal.chain.RetainedDraws;
import org.fishlifecycle.internal.math.Workers;
import org.fishlifecycle.internal.model.LifeCycleModel;
import org.fishlifecycle.internal.population.Demography;
import org.fishlifecycle.internal.population.Quantity;
import org.fishlifecycle.internal.population.Realisation;
import org.fishlifecycle.internal.population.ReportedFleet;
import org.fishlifecycle.internal.run.Execution;
import org.fishlifecycle.internal.run.Run;
import org.fishlifecycle.prior.ParameterName;
import org.fishlifecycle.refpoint.MsyMethod;
import org.fishlifecycle.refpoint.ReferencePoints;
import org.fishlifecycle.refpoint.StockStatus;
import org.fishlifecycle.result.AssessmentResult;
import org.fishlifecycle.result.PredictiveCheck;
import org.fishlifecycle.result.TimeSeries;
import org.fishlifecycle.stock.Nursery;
import org.fishlifecycle.stock.Span;
import org.fishlifecycle.stock.Stock;
import tech.tablesaw.api.Table;

/** The one implementation of a result. Its further methods serve reports and forecasts. */
public final class FittedStock implements AssessmentResult {
    public static final int STATUS_YEARS = 4;

    private final LifeCycleModel model;
    private final RetainedDraws kept;
    private final Diagnostics diagnostics;
    private final Provenance provenance;
    private final Execution execution;
    private final Map<String, Double> highestSsb = new ConcurrentHashMap<>();
    private final Map<Class<?>, Lazy<Object>> derived = new ConcurrentHashMap<>();
    private final Lazy<FleetPlan> fleetPlan =
            new Lazy<>(() -> new FleetPlan(this, stock().settings().fleetShares()));
    private final Lazy<RecentStatus> recent = new Lazy<>(() -> new RecentStatus(this));
    private final Lazy<List<SourceFit>> sources = new Lazy<>(() -> SourceFits.of(this));
    private final Lazy<ProcessResiduals> processResiduals = new Lazy<>(() -> new ProcessResiduals(this));
    private final Lazy<FleetResults> fleets = new Lazy<>(() -> new FleetResults(this));
    private final Lazy<AtAge> atAge = new Lazy<>(() -> new AtAge(this));
    private final Lazy<EarlyLife> earlyLife = new Lazy<>(() -> EarlyLife.of(this));
    private final Lazy<List<String>> catchWarnings = new Lazy<>(() -> CatchMisfit.warnings(this));
    private final Lazy<List<String>> domeWarnings = new Lazy<>(() -> new HiddenFish(this).warnings());
    private final Lazy<PriorSensitivity> priorSensitivity = new Lazy<>(() -> new PriorSensitivity(this));
    private final Lazy<List<String>> jointNotes = new Lazy<>(() -> JointOptimum.notes(this));

    public FittedStock(
            LifeCycleModel model,
            RetainedDraws kept,
            Diagnostics diagnostics,
            Provenance provenance,
            Execution execution) {
        this.model = model;
        this.kept = kept;
        this.diagnostics = diagnostics;
        this.provenance = provenance;
        this.execution = execution;
    }

    public static FittedStock of(AssessmentResult result) {
        if (result instanceof FittedStock fit) {
            return fit;
        }
        throw new IllegalArgumentException("give a result that came from an Assessment");
    }

    public LifeCycleModel model() {
        return model;
    }

    /** Tells whether any adults can leave their area. */
    public boolean moves() {
        return model.demography().movement.any();
    }

    public RetainedDraws kept() {
        return kept;
    }

    public Provenance provenance() {
        return provenance;
    }

    /** Counts the draws that are available in full. */
    public int drawCount() {
        return Math.min(Run.DETAILED_DRAWS, kept.details().size());
    }

    /** Returns one of those draws. They are spread evenly over all chains. */
    public Realisation draw(int index) {
        return model.layout().unpack(packed(index));
    }

    float[] packed(int index) {
        return kept.details().get((int) ((long) index * kept.details().size() / drawCount()));
    }

    /** Applies a function to the index of each full draw, in parallel. */
    public <T> List<T> eachDraw(IntFunction<T> function) {
        try (Workers workers = new Workers(execution.threads())) {
            return workers.map(drawCount(), function);
        }
    }

    /** Returns what another package works out from this fit, doing that only once. */
    public <T> T derived(Class<T> kind, Supplier<T> work) {
        return kind.cast(
                derived.computeIfAbsent(kind, key -> new Lazy<>(work::get)).get());
    }

    public Execution execution() {
        return execution;
    }

    @Override
    public Stock stock() {
        return model.demography().stock;
    }

    @Override
    public List<String> areas() {
        return model.demography().reportedAreas();
    }

    /** Returns the position of an area among those reported. A stock's only area may go by its own name. */
    public int indexOf(String area) {
        return stock().areas().equals(List.of(area)) ? 0 : Demography.indexOf(area, areas());
    }

    public TimeSeries series(Quantity quantity, String area) {
        return sampled(quantity, area);
    }

    private SampledSeries sampled(Quantity quantity, String area) {
        return new SampledSeries(
                kept, model.layout().column(quantity, indexOf(area), 0), stock().years(), knownYears(quantity));
    }

    /** A survey after the last catch tells of that year's fish, but not of its fishing. */
    public Span knownYears(Quantity quantity) {
        return quantity == Quantity.SSB || quantity == Quantity.RECRUITMENT ? stock().modelledYears() : stock().years();
    }

    public List<ReportedFleet> reportedFleets() {
        return ReportedFleet.of(model.demography());
    }

    public FleetResults fleets() {
        return fleets.get();
    }

    @Override
    public TimeSeries ssb(String area) {
        return series(Quantity.SSB, area);
    }

    @Override
    public TimeSeries fbar(String area) {
        return series(Quantity.FBAR, area);
    }

    @Override
    public TimeSeries recruitment(String area) {
        return series(Quantity.RECRUITMENT, area);
    }

    @Override
    public TimeSeries catchWeight(String area) {
        return series(Quantity.CATCH, area);
    }

    @Override
    public Estimate numberAtAge(String area, int year, int age) {
        return atAge.get().number(area, year, age);
    }

    @Override
    public Estimate fAtAge(String area, int year, int age) {
        return atAge.get().fishing(area, year, age);
    }

    public EarlyLife earlyLife() {
        return earlyLife.get();
    }

    @Override
    public Estimate contribution(String nursery, int year) {
        List<String> names = stock().nurseries().stream().map(Nursery::name).toList();
        if (!names.contains(nursery)) {
            throw new IllegalArgumentException("there is no nursery \"" + nursery + "\"; the nurseries are " + names);
        }
        return earlyLife().contribution(names.indexOf(nursery), AtAge.position("year", year, stock().years()));
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(catchWarnings().stream(), domeWarnings().stream()).toList();
    }

    public List<String> catchWarnings() {
        return catchWarnings.get();
    }

    public List<String> domeWarnings() {
        return domeWarnings.get();
    }

    @Override
    public List<ParameterName> parameters() {
        return model.layout().estimated();
    }

    @Override
    public Chains chains(ParameterName name) {
        int column = parameters().indexOf(name);
        if (column < 0) {
            throw new IllegalArgumentException(name + " was not estimated; the parameters are " + parameters());
        }
        return kept.chains(column);
    }

    @Override
    public Diagnostics diagnostics() {
        return diagnostics;
    }

    @Override
    public ReferencePoints referencePoints() {
        return fleetPlan().referencePoints();
    }

    /** Returns the fleets' shares as the settings have them. */
    public FleetPlan fleetPlan() {
        return fleetPlan.get();
    }

    @Override
    public StockStatus status(String area, MsyMethod method) {
        int r = indexOf(area);
        return recent.get().against(r, referencePoints().area(areas().get(r), method));
    }

    /** Returns the highest median SSB of any year. */
    public double highestSsb(String area) {
        return highestSsb.computeIfAbsent(
                area, key -> sampled(Quantity.SSB, area).highestMedian());
    }

    /** Tells whether SSB_MSY is over twice any SSB so far, so that it rests on the shape of the curve and not on data. */
    public boolean msyIsExtrapolated(String area) {
        return referencePoints().area(area).ssbMsy().median() > 2 * highestSsb(area);
    }

    /** Returns a sentence if the joint optimum is flat, and for each area where it lies at a limit of F. */
    public List<String> jointNotes() {
        return jointNotes.get();
    }

    public PriorSensitivity priorSensitivity() {
        return priorSensitivity.get();
    }

    @Override
    public Table priorSensitivityTable() {
        return priorSensitivity().table("prior_sensitivity", true).table();
    }

    /** Returns how each data source is fitted. */
    public List<SourceFit> sources() {
        return sources.get();
    }

    @Override
    public List<PredictiveCheck> checks() {
        return sources().stream().<PredictiveCheck>map(SourceFit::check).toList();
    }

    @Override
    public Table summaryTable() {
        return ResultTables.summary(this).table();
    }

    @Override
    public Table parameterTable() {
        return ResultTables.parameters(this).table();
    }

    @Override
    public Table atAgeTable() {
        return DetailTables.atAge(this, "at_age").table();
    }

    @Override
    public Table nurseryTable() {
        return DetailTables.nurseries(this, "nurseries").table();
    }

    @Override
    public Table catchOriginTable() {
        return DetailTables.catchOrigin(this, "catch_origin").table();
    }

    @Override
    public Table catchByFleetTable() {
        return DetailTables.catchByFleet(this, "catch_by_fleet").table();
    }

    public ProcessResiduals processResiduals() {
        return processResiduals.get();
    }

    @Override
    public Table processResidualTable() {
        return ProcessResiduals.residuals(this, "process_residuals").table();
    }

    @Override
    public Table processCheckTable() {
        return ProcessResiduals.checks(this, "process_checks").table();
    }

    @Override
    public Table residualTable() {
        return DetailTables.residuals(this, "residuals").table();
    }
}
