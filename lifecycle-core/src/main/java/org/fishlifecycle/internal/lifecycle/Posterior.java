package org.fishlifecycle.internal.lifecycle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.observation.Observations;
import org.fishlifecycle.internal.parameter.Densities;
import org.fishlifecycle.internal.parameter.Parameters;
import org.fishlifecycle.internal.population.Area;
import org.fishlifecycle.internal.population.Demography;
import org.fishlifecycle.internal.population.Grid;
import org.fishlifecycle.internal.population.History;
import org.fishlifecycle.prior.Parameter;
import org.fishlifecycle.prior.ParameterName;

/**
 * The log posterior of the life-cycle model, up to a constant, in the order of appendix A of Archambault et al. 2016. It
 * is a density of the parameters on their own scales, and of the logarithms of the states.
 */
public final class Posterior {
    private final Demography demography;
    private final Priors priors;
    private final Parameters parameters;
    private final States states;
    private final History history;
    private final List<Vec> terms = new ArrayList<>();

    private Posterior(Priors priors, Parameters parameters, States states) {
        this.demography = states.history().pattern().demography();
        this.priors = priors;
        this.parameters = parameters;
        this.states = states;
        history = states.history();
    }

    /** Takes the names of all parameters last, since in a fit one enters the model when an equation first asks for it. */
    public static Vec logDensity(
            Priors priors, Parameters parameters, States states, Supplier<List<ParameterName>> names) {
        Posterior posterior = new Posterior(priors, parameters, states);
        posterior.firstYear();
        posterior.recruitment();
        posterior.survival();
        posterior.fishing();
        posterior.observations();
        posterior.terms.add(priors.logDensity(parameters, names.get()));
        return Vec.total(posterior.terms);
    }

    /** The paper states no prior for the first year's numbers. This one is ours. */
    private void firstYear() {
        if (!demography.fleets.isPlain() && !demography.hasNurseries) {
            terms.add(FirstYear.logDensity(priors, history.areas()));
            return;
        }
        RoughNumbers rough = priors.rough();
        int older = demography.ages - 1;
        Vec variance =
                Vec.constant(demography.stock.settings().firstNumbersSd()).square();
        Vec recruits = demography.young.inYear(logRecruits(), 0);
        terms.add(Densities.normal(
                recruits.minus(Vec.constant(recruits.size(), rough::inNursery).log()), variance));
        Vec numbers = History.joined(history.areas(), area -> area.numbers().slice(1, older))
                .log();
        terms.add(Densities.normal(
                numbers.minus(Vec.constant(numbers.size(), at -> rough.inArea(at % older + 1, at / older))
                        .log()),
                variance));
    }

    /** Equations A.1 to A.4: returns ln of the young that each nursery's curve expects of each year's spawning; nothing for a random walk. */
    public static Vec logSettled(Demography demography, Parameters parameters, List<Area> areas) {
        return demography.recruitsWalk()
                ? Vec.constant()
                : logSettled(demography, parameters, History.larvae(demography, areas));
    }

    /** The same where the larvae are at hand. */
    public static Vec logSettled(Demography demography, Parameters parameters, Vec larvae) {
        return demography.productivity(parameters).survivors(larvae).log();
    }

    private void recruitment() {
        // Equation A.5.
        Vec logFactors = ProcessNoise.logRecruitFactors(demography, parameters, history, states.logSettled());
        recruitmentNoise(ProcessNoise.freshRecruitment(demography, parameters, logFactors));
        ProcessNoise.recruitmentMemory(demography, parameters)
                .ifPresent(memory -> terms.add(memory.logJacobian(logFactors.size())));
        if (!demography.hasNurseries) {
            return;
        }
        Grid young = demography.young;
        int[] later = young.where((y, a) -> y > 0);
        // Equation A.6.
        Vec expected = young.earlier(history.logAge0(), 1).plus(Math.log(demography.survivalToRecruitment));
        noise(history.logAge1().minus(expected).gather(later), Parameter.VAR_AGE0);
        // Equation A.7. By A.8 the survivors sum to their area's fish of age 2.
        noise(states.nurserySurvival(), Parameter.VAR_SURVIVAL, demography.survivalShift);
    }

    private Vec logRecruits() {
        return demography.hasNurseries
                ? history.logAge1()
                : history.recruits(demography).log();
    }

    /** Takes the noise by nursery and year. With a correlation ρ, a year's mean and the departures from it are independent. */
    private void recruitmentNoise(Vec logFactors) {
        if (!demography.correlated()) {
            noise(logFactors, Parameter.VAR_BH);
            return;
        }
        int count = demography.nurseries;
        int years = logFactors.size() / count;
        Vec variance = parameters.get(Parameter.VAR_BH);
        Vec rho = parameters.get(Parameter.RHO_BH);
        Vec means = Vec.constant(count, i -> 1.0 / count).matrixTimes(logFactors, count);
        terms.add(Densities.normal(
                means.plus(0.5, variance),
                rho.affine(count - 1.0, 1).times(variance).times(1.0 / count)));
        Vec within = rho.affine(-1, 1).times(variance);
        Vec departures = logFactors.minus(means.gather(logFactors.size(), at -> at % years));
        terms.add(departures
                .sumOfSquares()
                .over(within)
                .plus(years * (count - 1.0), within.log())
                .times(-0.5));
    }

    /** Adds the density of the logarithms of factors with mean 1. */
    private void noise(Vec logFactors, Parameter variance) {
        noise(logFactors, variance, -0.5);
    }

    /** The same where their mean is another multiple of their variance. */
    private void noise(Vec logFactors, Parameter variance, double shift) {
        Vec value = parameters.get(variance);
        terms.add(Densities.normal(new double[logFactors.size()], logFactors, value.times(-shift), value));
    }

    /** Equation A.9, with movement: returns each area's standardised noise, at every age but the first in every year but the first. */
    public static List<Vec> survivalNoise(Demography demography, Parameters parameters, List<Area> areas) {
        Vec numbers = History.joined(areas, Area::numbers);
        Vec expected = arrivals(demography, parameters, areas, numbers);
        int[] reached = demography.grid.where((y, a) -> y > 0 && a > 0);
        Vec variance = parameters.get(Parameter.VAR_SURVIVAL);
        Vec noise = numbers.gather(reached)
                .over(expected.gather(reached))
                .log()
                .plus(-demography.survivalShift, variance)
                .over(variance.sqrt());
        int size = reached.length / areas.size();
        return IntStream.range(0, areas.size())
                .mapToObj(r -> noise.slice(r * size, size))
                .toList();
    }

    /** Returns the fish that the year before leads one to expect in each cell, given the areas' numbers end to end. */
    static Vec arrivals(Demography demography, Parameters parameters, List<Area> areas, Vec numbers) {
        Vec survival = History.joined(areas, area -> area.biology().survival(area.fishing()));
        return demography.steps.arrivals(numbers, survival, demography.movement.matrices(parameters));
    }

    private void survival() {
        int older = demography.ages - 1;
        // With nurseries, equation A.7 has brought the fish to the second age.
        Vec counted =
                Vec.constant((demography.years - 1) * older, at -> demography.hasNurseries && at % older == 0 ? 0 : 1);
        for (Vec noise :
                states.survivalNoise().orElseGet(() -> survivalNoise(demography, parameters, history.areas()))) {
            Vec fresh = ProcessNoise.freshSurvival(demography, parameters, noise);
            terms.add(Densities.standardNormal(demography.hasNurseries ? fresh.times(counted) : fresh));
        }
        ProcessNoise.survivalMemory(demography, parameters)
                .ifPresent(memory -> terms.add(
                        memory.logJacobian(demography.areas * counted.sum().get(0))));
        terms.add(parameters
                .get(Parameter.VAR_SURVIVAL)
                .log()
                .times(-0.5 * demography.areas * counted.sum().get(0)));
    }

    /** Table A.1. */
    private void fishing() {
        terms.addAll(new FishingDensity(priors, parameters, states.fishing()).terms(states.unclosedFishing()));
    }

    /** Equations A.10 to A.15. */
    private void observations() {
        terms.add(demography.surveyEffects.logDensity(history.surveyEffects(), parameters));
        new Observations(demography).against(history, parameters).forEach(data -> terms.add(data.logLikelihood()));
    }
}
