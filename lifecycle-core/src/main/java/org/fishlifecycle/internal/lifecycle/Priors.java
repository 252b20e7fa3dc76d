package org.fishlifecycle.internal.lifecycle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.internal.fishery.AgeShapes;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.observation.SurveySelectivity;
import org.fishlifecycle.internal.parameter.Declaration;
import org.fishlifecycle.internal.parameter.Densities;
import org.fishlifecycle.internal.parameter.Parameters;
import org.fishlifecycle.internal.parameter.Range;
import org.fishlifecycle.internal.population.Demography;
import org.fishlifecycle.internal.population.MovementRows;
import org.fishlifecycle.internal.text.Figures;
import org.fishlifecycle.prior.Parameter;
import org.fishlifecycle.prior.ParameterName;
import org.fishlifecycle.prior.Prior;
import org.fishlifecycle.stock.ModelKind;
import org.fishlifecycle.stock.ModelOption;
import org.fishlifecycle.stock.Settings;

/** The prior of each parameter, the user's or the model's own, and a value to start the search for the mode from. */
public final class Priors {
    private static final Prior VAGUE = Prior.logUniform(Math.exp(-10), Math.exp(10));

    /** The variance of survival noise where it is not estimated. */
    public static final double FIXED_SURVIVAL_VARIANCE = 0.001;

    private final Demography demography;
    private final RoughNumbers rough;
    private final Settings settings;
    private final NurseryPriors nurseries;
    private final boolean standard;
    private final Map<ParameterName, RoughCatchability> catchabilities;
    private final Map<ParameterName, Double> stepSds = new HashMap<>();

    public static Priors of(Demography demography) {
        return new Priors(demography, RoughNumbers.of(demography));
    }

    /** Centres the priors on given numbers. A calibration study needs that, as priors there must not follow the data. */
    public Priors(Demography demography, RoughNumbers rough) {
        this.demography = demography;
        this.rough = rough;
        nurseries = new NurseryPriors(demography, rough);
        settings = demography.stock.settings();
        standard = settings.model() != ModelKind.ARCHAMBAULT2016;
        catchabilities = RoughCatchability.of(demography, rough);
        for (SurveySelectivity survey : SurveySelectivity.all(demography.stock)) {
            for (int k = 0; k < survey.steps().size(); k++) {
                stepSds.put(
                        survey.steps().get(k),
                        AgeShapes.STEP_SD * survey.shapes().stepScales().get(k));
            }
        }
    }

    public Demography demography() {
        return demography;
    }

    public RoughNumbers rough() {
        return rough;
    }

    /** Table A.1: returns the log density of the named parameters. */
    Vec logDensity(Parameters parameters, List<ParameterName> names) {
        List<Vec> terms = new ArrayList<>();
        names.stream()
                .filter(name -> !isHierarchical(name) && name.parameter() != Parameter.MOVE)
                .collect(Collectors.groupingBy(this::of, LinkedHashMap::new, Collectors.toList()))
                .forEach((prior, group) -> terms.add(Densities.prior(prior, parameters.get(group))));
        if (!hierarchy(Parameter.ALPHA).isEmpty()) {
            Vec minusLog = parameters.get(hierarchy(Parameter.ALPHA)).log().negate();
            terms.add(minusLog.sum());
            terms.add(Densities.positiveNormal(
                    minusLog, parameters.get(Parameter.MU_LOG_ALPHA).negate(), parameters.get(Parameter.SD_LOG_ALPHA)));
        }
        if (!hierarchy(Parameter.K).isEmpty()) {
            terms.add(Densities.positiveNormal(
                    parameters.get(hierarchy(Parameter.K)),
                    parameters.get(Parameter.MU_K),
                    parameters.get(Parameter.SD_K)));
        }
        for (MovementRows.Row row : demography.movement.rows()) {
            if (!row.isFixed()) {
                terms.add(parameters.get(row.names()).log().dot(row.shares().affine(row.precision(), -1)));
            }
        }
        return Vec.total(terms);
    }

    /** Tells whether this is an α or a K that shares a prior with the other nurseries, having none of its own. */
    public boolean isHierarchical(ParameterName name) {
        return (name.parameter() == Parameter.ALPHA || name.parameter() == Parameter.K)
                && given(name).isEmpty();
    }

    /** Names the members of a family that share a prior. */
    public List<ParameterName> hierarchy(Parameter family) {
        return demography.byNursery(family).stream()
                .filter(this::isHierarchical)
                .toList();
    }

    /** Declares a parameter outside the hierarchies. Its start lies within two sds of the middle of its prior. */
    public Declaration declare(ParameterName name) {
        Prior prior = of(name);
        double start = start(name);
        if (prior instanceof Prior.Normal normal) {
            start = clamp(start, normal.mean(), 2 * normal.sd());
        } else if (prior instanceof Prior.LogNormal logNormal) {
            start = Math.exp(clamp(Math.log(start), Math.log(logNormal.median()), 2 * logNormal.sdLog()));
        } else if (prior instanceof Prior.Gamma gamma) {
            start = Math.exp(clamp(Math.log(start), Math.log(gamma.mean()), 2 * gamma.cv()));
        }
        return new Declaration(
                name.toString(),
                new Range(name.parameter().lowest(), name.parameter().highest()),
                prior,
                start);
    }

    private static double clamp(double value, double middle, double reach) {
        return Math.max(middle - reach, Math.min(middle + reach, value));
    }

    /** Returns the names under which a user's prior would apply to a parameter, the most exact first. */
    List<ParameterName> spellings(ParameterName name) {
        RoughCatchability catchability = catchabilities.get(name);
        return catchability == null
                ? List.of(name, name.parameter().whole())
                : List.of(name, Parameter.Q.of(catchability.fleet()), Parameter.Q.whole());
    }

    /** Returns the user's prior, if there is one. */
    public Optional<Prior> given(ParameterName name) {
        return spellings(name).stream()
                .map(settings.priors()::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** Returns the prior in force. Where the user gives none, α and K have a hierarchy instead, and are not asked for. */
    public Prior of(ParameterName name) {
        return given(name).orElseGet(() -> builtIn(name));
    }

    private Prior builtIn(ParameterName name) {
        return switch (name.parameter()) {
            case A50 -> standard ? Prior.logNormal(start(name), 0.7) : Prior.gamma(3, 0.1);
            case DELTA -> standard ? Prior.logNormal(1, 0.7) : Prior.gamma(1, 0.2);
            case CV_F -> standard ? Prior.logNormal(0.15, 0.4) : Prior.uniform(0, 1);
            case SD_EFFORT -> standard ? Prior.logNormal(0.15, 0.5) : Prior.uniform(0.01, 0.5);
            case SD_SELECTIVITY -> Prior.logNormal(0.08, 0.5);
            case FIRST_LOG_EFFORT ->
                !demography.fleets.isPlain()
                        ? Prior.normal(start(name), 2)
                        : standard ? Prior.normal(Math.log(0.3), 1) : Prior.normal(0, Math.sqrt(10));
            case MU_LOG_ALPHA, SD_LOG_ALPHA, MU_K, SD_K -> nurseries.of(name.parameter());
            case STEEPNESS -> Prior.beta(0.75, 0.12, 0.2, 1);
            case R0 -> Prior.logNormal(start(name), 2);
            case VAR_BH -> variance(0.5);
            case VAR_AGE0, VAR_CATCH -> variance(0.2);
            case VAR_JUVENILE_INDEX -> variance(0.5);
            case VAR_ADULT_INDEX -> variance(0.35);
            case VAR_SURVIVAL -> survivalVariance();
            case Q -> standard ? Prior.logNormal(catchability(name).ofFleet(), 4) : vagueCatchability(name);
            case MOVE -> marginal(name);
            case REPORTING, RHO_BH -> Prior.uniform(0, 1);
            case TAG_DISPERSION -> Prior.logNormal(0.5, 1.25);
            // A given M is seldom out by more than a factor of 2.
            case M_FACTOR -> Prior.logNormal(1, 0.3);
            case COMPOSITION_DISPERSION -> Prior.logNormal(1, 1.5);
            case VAR_YEAR_EFFECT -> Prior.logNormal(0.2 * 0.2, 1);
            case VAR_Q_DRIFT -> Prior.logNormal(0.05 * 0.05, 1);
            case PHI_BH -> Prior.beta(0.3, 0.3, -1, 1);
            // Year effects that last can explain away a survey's whole trend, so a user must ask for them.
            case PHI_YEAR_EFFECT -> Prior.fixed(0);
            // Left free it is slow to sample, and can near 1, when survival wanders off from the M given.
            case PHI_SURVIVAL -> Prior.fixed(0.5);
            case VARIANCE_SLOPE -> Prior.normal(0.2, 0.2);
            case CATCH_FACTOR -> Prior.logNormal(1, 0.5);
            case SELECTIVITY_STEP -> Prior.normal(0, Objects.requireNonNull(stepSds.get(name)));
            case ALPHA, K -> throw new IllegalArgumentException(name + " has a hierarchical prior");
        };
    }

    /**
     * The exponential has the lognormal's mean and a lighter tail. In that tail, noise that lasts can take the place of
     * fishing, which gives a second solution with many times the stock.
     */
    private Prior survivalVariance() {
        if (!settings.has(ModelOption.SURVIVAL_NOISE)) {
            return Prior.fixed(FIXED_SURVIVAL_VARIANCE);
        }
        return settings.model() == ModelKind.STANDARD ? Prior.gamma(0.0165, 1) : Prior.logNormal(0.01, 1);
    }

    /** Each rate of a Dirichlet row is beta on its own. */
    private Prior marginal(ParameterName name) {
        MovementRows.Row row = demography.movement.rowOf(name);
        double mean = demography.movement.expected(name);
        return row.isFixed()
                ? Prior.fixed(mean)
                : Prior.beta(mean, Math.sqrt(mean * (1 - mean) / (row.precision() + 1)), 0, 1);
    }

    /** In the standard model each sd is lognormal, with 95% of its prior within a factor of 2.7 of the median. */
    private Prior variance(double medianSd) {
        return standard ? Prior.logNormal(medianSd * medianSd, 1) : VAGUE;
    }

    /** The paper's bounds would silently cap the catchability of an index in other units. */
    private Prior vagueCatchability(ParameterName name) {
        double guess = catchability(name).value();
        if (Math.abs(Math.log(guess)) > 9.5) {
            throw new InputException(List.of(settings.priorProblem(
                    name,
                    name + " is roughly " + Figures.of(guess) + ", which its prior (4.5e-5 to 22,000) cannot reach",
                    "Rescale that index, or give " + name + " a prior of its own under [priors].")));
        }
        return VAGUE;
    }

    /** Returns a plausible value. */
    public double start(ParameterName name) {
        return switch (name.parameter()) {
            case A50 -> Math.max(0.5, demography.stock.fbarAges().first() - 0.5);
            case DELTA, SD_LOG_ALPHA, M_FACTOR, COMPOSITION_DISPERSION, CATCH_FACTOR -> 1;
            case VAR_YEAR_EFFECT -> 0.04;
            case VAR_Q_DRIFT -> 0.0025;
            case PHI_YEAR_EFFECT, PHI_BH, PHI_SURVIVAL, VARIANCE_SLOPE -> 0.2;
            case SELECTIVITY_STEP -> 0;
            case CV_F -> 0.2;
            case SD_EFFORT -> 0.15;
            case SD_SELECTIVITY -> 0.08;
            case FIRST_LOG_EFFORT ->
                demography.fleets.all().stream()
                        .filter(fleet -> demography.fleets.label(fleet).equals(name.label()))
                        .mapToDouble(fleet -> rough.logEffort(fleet).get(0))
                        .findFirst()
                        .orElseThrow();
            case MU_LOG_ALPHA -> nurseries.roughLogAlpha();
            case ALPHA -> Math.exp(nurseries.roughLogAlpha());
            case MU_K, SD_K, K -> nurseries.roughCapacity();
            case STEEPNESS -> 0.75;
            case R0 ->
                name.label().isEmpty()
                        ? rough.total(0)
                        : rough.inArea(0, demography.stock.areas().indexOf(name.label()));
            case VAR_BH, VAR_ADULT_INDEX -> 0.2;
            case VAR_AGE0, VAR_CATCH -> 0.03;
            case VAR_SURVIVAL -> 0.01;
            case VAR_JUVENILE_INDEX -> 0.5;
            case Q -> catchability(name).value();
            case MOVE -> demography.movement.expected(name);
            case REPORTING, RHO_BH, TAG_DISPERSION -> 0.4;
        };
    }

    private RoughCatchability catchability(ParameterName name) {
        return Objects.requireNonNull(catchabilities.get(name));
    }
}
