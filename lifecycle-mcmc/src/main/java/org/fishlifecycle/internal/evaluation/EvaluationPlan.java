package org.fishlifecycle.internal.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.internal.fit.AmountWords;
import org.fishlifecycle.internal.fit.FittedStock;
import org.fishlifecycle.internal.ices.GivenPoints;
import org.fishlifecycle.internal.ices.PointNames;
import org.fishlifecycle.internal.management.AdviceError;
import org.fishlifecycle.internal.model.LifeCycleModel;
import org.fishlifecycle.internal.table.CsvWriter;
import org.fishlifecycle.internal.table.Words;
import org.fishlifecycle.refpoint.IcesPoint;
import org.fishlifecycle.stock.Settings;
import org.fishlifecycle.stock.Span;
import org.fishlifecycle.stock.Structure;

/**
 * Everything that decides an evaluation.
 *
 * @param points a Blim that is not here is that of the default ICES points
 * @param refit the settings of the yearly assessments, if there are any
 */
public record EvaluationPlan(
        FittedStock fit,
        List<NamedRule> rules,
        GivenPoints points,
        int years,
        int replicates,
        Errors errors,
        Optional<Settings> refit,
        TrueRecruitment recruitment) {
    public static final int USUAL_REPLICATES = 1000;
    private static final int MOST_YEARS = 200;
    private static final int MOST_REPLICATES = 99_999;

    /** Takes the sd of the logarithm of catch over quota. */
    public record Errors(AdviceError assessment, double implementationCv) {
        public static final Errors USUAL = new Errors(AdviceError.USUAL, 0.1);

        public Errors {
            if (!(implementationCv >= 0 && implementationCv <= 2)) {
                throw InputException.of(
                        "the error's CV cannot be " + implementationCv, "Give one from 0 to 2, such as 0.1.");
            }
        }
    }

    public EvaluationPlan {
        if (years < 2 || years > MOST_YEARS) {
            throw InputException.of(
                    "rules cannot be tested for " + years + " years", "Give from 2 to " + MOST_YEARS + ".");
        }
        if (replicates < 1 || replicates > MOST_REPLICATES) {
            throw InputException.of(
                    "there cannot be " + replicates + " replicates", "Give from 1 to " + MOST_REPLICATES + ".");
        }
        if (rules.stream().map(NamedRule::name).distinct().count() < rules.size()) {
            throw InputException.of(
                    "the rule " + Words.quote(rules.get(rules.size() - 1).name()) + " is given twice",
                    "Give each once.");
        }
    }

    public static EvaluationPlan of(FittedStock fit) {
        return new EvaluationPlan(
                fit,
                List.of(),
                GivenPoints.NONE,
                30,
                USUAL_REPLICATES,
                Errors.USUAL,
                Optional.empty(),
                TrueRecruitment.byDefault(fit));
    }

    public EvaluationPlan with(NamedRule rule) {
        return new EvaluationPlan(
                fit,
                Stream.concat(rules.stream(), Stream.of(rule)).toList(),
                points,
                years,
                replicates,
                errors,
                refit,
                recruitment);
    }

    public EvaluationPlan with(GivenPoints other) {
        return new EvaluationPlan(fit, rules, other, years, replicates, errors, refit, recruitment);
    }

    public EvaluationPlan with(TrueRecruitment other) {
        return new EvaluationPlan(fit, rules, points, years, replicates, errors, refit, other);
    }

    public EvaluationPlan withYears(int count) {
        return new EvaluationPlan(fit, rules, points, count, replicates, errors, refit, recruitment);
    }

    public EvaluationPlan withReplicates(int count) {
        return new EvaluationPlan(fit, rules, points, years, count, errors, refit, recruitment);
    }

    public EvaluationPlan withAssessmentError(double cv, double phi) {
        return new EvaluationPlan(
                fit,
                rules,
                points,
                years,
                replicates,
                new Errors(new AdviceError(cv, phi), errors.implementationCv()),
                refit,
                recruitment);
    }

    public EvaluationPlan withImplementationError(double cv) {
        return new EvaluationPlan(
                fit, rules, points, years, replicates, new Errors(errors.assessment(), cv), refit, recruitment);
    }

    /** Checks at once that the settings suit the stock. */
    public EvaluationPlan withRefits(Settings settings) {
        Settings pinned = settings.fbarAges().isPresent()
                ? settings
                : settings.withFbarAges(fit.stock().fbarAges());
        LifeCycleModel.checked(fit.stock().with(pinned));
        return new EvaluationPlan(fit, rules, points, years, replicates, errors, Optional.of(pinned), recruitment);
    }

    /** Tells whether the assessments see the areas apart, as a quota for each needs. */
    public boolean seesAreas() {
        return fit.areas().size() > 1
                && refit.flatMap(Settings::structure)
                        .filter(Structure.SINGLE::equals)
                        .isEmpty();
    }

    /** Returns a point as given, or else by default. */
    public double point(String area, IcesPoint point) {
        return (PointNames.isBiomass(point) ? points.get(area, point) : points.orWhole(area, point))
                .orElseGet(() -> recruitment.points().value(area, point));
    }

    /** The year after the last catch is an interim year, as in a forecast. */
    int firstYear() {
        return fit.stock().years().last() + 2;
    }

    List<String> description() {
        List<String> lines = new ArrayList<>();
        lines.add("Each replicate is a posterior draw, under the biology and selectivity of the last five years.");
        lines.add("F is at status quo in " + (firstYear() - 1) + ", and the rules set the quotas of "
                + new Span(firstYear(), firstYear() + years - 1) + ".");
        lines.add(recruitment.description());
        lines.add(refit.map(Refits::description)
                .orElse("The assessment's error has a CV of "
                        + CsvWriter.exact(errors.assessment().cv()) + " and an autocorrelation of "
                        + CsvWriter.exact(errors.assessment().phi()) + "."));
        lines.add("The catch departs from its quota with a CV of " + CsvWriter.exact(errors.implementationCv()) + ".");
        if (fit.areas().size() > 1) {
            lines.add("Under one quota, the areas' Fs keep the proportions of the last three years.");
        }
        for (String area : fit.areas()) {
            lines.add("Blim is " + AmountWords.tonnes(point(area, IcesPoint.BLIM)) + AmountWords.in(area)
                    + (points.get(area, IcesPoint.BLIM).isPresent()
                            ? ", as given."
                            : ", as refpoints finds it by default."));
        }
        return lines;
    }
}
