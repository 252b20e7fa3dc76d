package org.fishlifecycle.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.OneWayAnova;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.fishlifecycle.internal.table.Tally;
import org.fishlifecycle.likelihood.FittedValue;

/** Fits an {@link Ancova} as one mean for each year and sex, and two slopes. Each term is then a set of contrasts. */
final class AncovaFit {
    private static final int FEWEST_IN_A_CELL = 5;
    private static final int MOST_YEARS = 100;

    private final List<Fish> fish;
    private final List<Integer> years;
    private final int sexes;
    private final int cells;
    private final double meanLength;
    private final double meanDays;
    private final int freedom;
    private final double[] residuals;
    private final RealVector coefficients;
    private final RealMatrix covariance;

    private AncovaFit(List<Fish> fish, List<Integer> years, int sexes) {
        this.fish = fish;
        this.years = years;
        this.sexes = sexes;
        cells = years.size() * sexes;
        meanLength = fish.stream().mapToDouble(Fish::lengthAtRelease).average().orElseThrow();
        meanDays = fish.stream().mapToDouble(Fish::days).average().orElseThrow();
        freedom = fish.size() - cells - 2;
        double[][] design = new double[fish.size()][cells + 2];
        for (int i = 0; i < design.length; i++) {
            design[i][cell(fish.get(i))] = 1;
            design[i][cells] = fish.get(i).lengthAtRelease() - meanLength;
            design[i][cells + 1] = fish.get(i).days() - meanDays;
        }
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression(1e-6);
        regression.setNoIntercept(true);
        regression.newSampleData(fish.stream().mapToDouble(Fish::increment).toArray(), design);
        residuals = regression.estimateResiduals();
        coefficients = MatrixUtils.createRealVector(regression.estimateRegressionParameters());
        covariance = MatrixUtils.createRealMatrix(regression.estimateRegressionParametersVariance())
                .scalarMultiply(StatUtils.sumSq(residuals) / freedom);
    }

    /** Uses the years that have enough fish of each sex; failing two such years, it ignores sex. */
    static Optional<Ancova> of(List<Fish> all, Tally tally) {
        for (int sexes = Sex.values().length; sexes > 0; sexes--) {
            boolean sexed = sexes > 1;
            List<Integer> years = yearsWithEnough(all, sexed);
            if (years.size() >= 2 && years.size() <= MOST_YEARS) {
                List<Fish> used = new ArrayList<>();
                for (Fish each : all) {
                    brokenRule(each, years, sexed)
                            .ifPresentOrElse(
                                    rule -> tally.add("Left out of the ANCOVA only, " + rule, 1), () -> used.add(each));
                }
                try {
                    return Optional.of(new AncovaFit(used, years, sexes).result());
                } catch (SingularMatrixException confounded) {
                    used.forEach(
                            each -> tally.add("Left out of the ANCOVA only, as its terms cannot be told apart", 1));
                    return Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    private static List<Integer> yearsWithEnough(List<Fish> all, boolean sexed) {
        Map<Integer, int[]> counts = new TreeMap<>();
        for (Fish each : all) {
            if (each.year().isPresent() && (!sexed || each.sex().isPresent())) {
                counts.computeIfAbsent(each.year().getAsInt(), year -> new int[sexed ? 2 : 1])[
                        sexed ? sexIndex(each) : 0]++;
            }
        }
        counts.values().removeIf(bySex -> Arrays.stream(bySex).anyMatch(count -> count < FEWEST_IN_A_CELL));
        return List.copyOf(counts.keySet());
    }

    private static Optional<String> brokenRule(Fish fish, List<Integer> years, boolean sexed) {
        if (fish.year().isEmpty()) {
            return Optional.of("year of tagging missing");
        }
        if (!years.contains(fish.year().getAsInt())) {
            return Optional.of(
                    "tagged in a year with under " + FEWEST_IN_A_CELL + " fish" + (sexed ? " of one sex" : ""));
        }
        return sexed && fish.sex().isEmpty() ? Optional.of("sex undetermined") : Optional.empty();
    }

    private static int sexIndex(Fish fish) {
        return fish.sex().orElseThrow() == Sex.FEMALE ? 0 : 1;
    }

    private int cell(Fish each) {
        return years.indexOf(each.year().orElseThrow()) * sexes + (sexes > 1 ? sexIndex(each) : 0);
    }

    private Ancova result() {
        List<RealVector> byYear = new ArrayList<>();
        List<RealVector> interaction = new ArrayList<>();
        List<Ancova.MarginalMean> means = new ArrayList<>();
        RealVector bySex = MatrixUtils.createRealVector(new double[cells + 2]);
        for (int year = 0; year < years.size(); year++) {
            means.add(mean(year, Optional.empty(), yearMean(year)));
            if (year > 0) {
                byYear.add(yearMean(year).subtract(yearMean(0)));
            }
            if (sexes > 1) {
                means.add(mean(year, Optional.of(Sex.FEMALE), unit(2 * year)));
                means.add(mean(year, Optional.of(Sex.MALE), unit(2 * year + 1)));
                bySex = bySex.add(sexGap(year));
            }
            if (sexes > 1 && year > 0) {
                interaction.add(sexGap(year).subtract(sexGap(0)));
            }
        }
        List<Ancova.FTest> terms = new ArrayList<>(List.of(test("year", byYear)));
        if (sexes > 1) {
            terms.addAll(List.of(test("sex", List.of(bySex)), test("sex:year", interaction)));
        }
        terms.addAll(List.of(
                test("length_release", List.of(unit(cells))), test("years_at_liberty", List.of(unit(cells + 1)))));
        double total = StatUtils.populationVariance(
                        fish.stream().mapToDouble(Fish::increment).toArray())
                * fish.size();
        return new Ancova(terms, means, levene(), 1 - StatUtils.sumSq(residuals) / total, meanLength, meanDays);
    }

    private RealVector unit(int coefficient) {
        RealVector unit = MatrixUtils.createRealVector(new double[cells + 2]);
        unit.setEntry(coefficient, 1);
        return unit;
    }

    private RealVector yearMean(int year) {
        return sexes == 1 ? unit(year) : unit(2 * year).add(unit(2 * year + 1)).mapDivide(2);
    }

    private RealVector sexGap(int year) {
        return unit(2 * year).subtract(unit(2 * year + 1));
    }

    private Ancova.MarginalMean mean(int year, Optional<Sex> sex, RealVector weights) {
        double mean = weights.dotProduct(coefficients);
        double se = Math.sqrt(weights.dotProduct(covariance.operate(weights)));
        double reach = se * new TDistribution(null, freedom).inverseCumulativeProbability(0.975);
        int count = (int)
                fish.stream().filter(each -> weights.getEntry(cell(each)) > 0).count();
        String name = "increment[" + years.get(year) + "]"
                + sex.map(each -> "[" + each + "]").orElse("");
        return new Ancova.MarginalMean(
                years.get(year),
                sex,
                count,
                new FittedValue(name, mean, se, mean - reach, mean + reach, FittedValue.Status.ESTIMATED));
    }

    private Ancova.FTest test(String name, List<RealVector> contrasts) {
        RealMatrix rows = MatrixUtils.createRealMatrix(
                contrasts.stream().map(RealVector::toArray).toArray(double[][]::new));
        RealVector effects = rows.operate(coefficients);
        RealMatrix precision = MatrixUtils.inverse(rows.multiply(covariance).multiply(rows.transpose()));
        return test(name, effects.dotProduct(precision.operate(effects)) / contrasts.size(), contrasts.size(), freedom);
    }

    private Ancova.FTest levene() {
        List<double[]> spreads = IntStream.range(0, cells)
                .mapToObj(cell -> IntStream.range(0, fish.size())
                        .filter(i -> cell(fish.get(i)) == cell)
                        .mapToDouble(i -> Math.abs(residuals[i]))
                        .toArray())
                .toList();
        return test("Levene", new OneWayAnova().anovaFValue(spreads), cells - 1, fish.size() - cells);
    }

    private static Ancova.FTest test(String name, double f, int above, int below) {
        return new Ancova.FTest(
                name, f, above, below, Beta.regularizedBeta(below / (below + above * f), below / 2.0, above / 2.0));
    }
}
