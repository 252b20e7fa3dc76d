package org.fishlifecycle.juvenile;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The model as one multivariate normal, written element by element from the equation and the paper's Table 1. */
final class DenseModel {
    private static final Set<Integer> WITH_YEAR_EFFECTS = Set.of(3, 5, 7, 9, 11, 13);
    private static final Set<Integer> CORRELATED = Set.of(8, 9, 12, 13);

    private final List<SurveyIndex> indices;
    private final int number;
    private final Map<String, Double> values;
    private final int firstAge;
    private final RealVector departures;
    private final CholeskyDecomposition cholesky;

    DenseModel(JuvenileSurveys data, JuvenileModel model, Map<String, Double> values) {
        this.values = values;
        indices = data.indices();
        number = model.ordinal() + 1;
        firstAge = indices.stream().mapToInt(SurveyIndex::age).min().orElseThrow();
        departures = byIndex(index -> Math.log(index.index())
                - values.get(number == 1 ? "mean" : "mean[" + index.survey().name() + "]")
                - values.getOrDefault("q[" + index.survey().name() + "," + index.age() + "]", 0.0));
        RealMatrix covariance = MatrixUtils.createRealMatrix(indices.size(), indices.size());
        for (int i = 0; i < indices.size(); i++) {
            SurveyIndex first = indices.get(i);
            covariance.setRowVector(i, byIndex(second -> covariance(first, second)));
        }
        cholesky = new CholeskyDecomposition(covariance, 1e-9, 0);
    }

    private RealVector byIndex(ToDoubleFunction<SurveyIndex> value) {
        return new ArrayRealVector(indices.stream().mapToDouble(value).toArray());
    }

    private double covariance(SurveyIndex first, SurveyIndex second) {
        return cohort(first.survey().name(), first.cohort(), second)
                + overLife(first, year -> mortalityWith(series(first.survey()), year, second))
                + yearEffect(first.survey(), first.year(), second)
                + (first.equals(second)
                        ? Math.pow(values.get("sd_error[" + first.survey().name() + "]"), 2)
                        : 0);
    }

    private double overLife(SurveyIndex index, IntToDoubleFunction ofYear) {
        return -IntStream.range(index.cohort() + firstAge, index.year())
                        .mapToDouble(ofYear)
                        .sum()
                - index.yearFraction() * ofYear.applyAsDouble(index.year());
    }

    private String series(Survey survey) {
        return number <= 5 ? "all" : number <= 9 ? survey.division().orElseThrow() : survey.name();
    }

    private double cohort(String survey, int cohort, SurveyIndex index) {
        return between("cohort", survey, index.survey().name(), cohort - index.cohort());
    }

    private double mortalityWith(String series, int year, SurveyIndex index) {
        boolean tied = number > 3 && (CORRELATED.contains(number) || series.equals(series(index.survey())));
        return tied ? overLife(index, other -> between("mortality", series, series(index.survey()), year - other)) : 0;
    }

    private double yearEffect(Survey survey, int year, SurveyIndex index) {
        return WITH_YEAR_EFFECTS.contains(number) && survey.equals(index.survey()) && year == index.year()
                ? Math.pow(values.get("sd_year[" + survey.season().orElse(survey.name()) + "]"), 2)
                : 0;
    }

    private double between(String effect, String first, String second, int lag) {
        String pair = first.compareTo(second) < 0 ? first + "," + second : second + "," + first;
        return values.get("sd_" + effect + "[" + first + "]")
                * values.get("sd_" + effect + "[" + second + "]")
                * (first.equals(second) ? 1 : values.get("correlation_" + effect + "[" + pair + "]"))
                * Math.pow(values.get("phi_" + effect), Math.abs(lag));
    }

    double logDensity() {
        double logDeterminant = IntStream.range(0, indices.size())
                .mapToDouble(i -> 2 * Math.log(cholesky.getL().getEntry(i, i)))
                .sum();
        return -(indices.size() * Math.log(2 * Math.PI) + logDeterminant + distance()) / 2;
    }

    /** Returns the squared Mahalanobis distance of the data from their mean. */
    double distance() {
        return departures.dotProduct(cholesky.getSolver().solve(departures));
    }

    Effect cohortEffect(Effect like) {
        return predict(
                like,
                between("cohort", like.series(), like.series(), 0),
                index -> cohort(like.series(), like.year(), index));
    }

    Effect mortalityDeviation(Effect like) {
        return predict(
                like,
                between("mortality", like.series(), like.series(), 0),
                index -> mortalityWith(like.series(), like.year(), index));
    }

    Effect yearEffect(Effect like) {
        SurveyIndex own = indices.stream()
                .filter(index -> index.survey().name().equals(like.series()) && index.year() == like.year())
                .findFirst()
                .orElseThrow();
        ToDoubleFunction<SurveyIndex> covariance = index -> yearEffect(own.survey(), own.year(), index);
        return predict(like, covariance.applyAsDouble(own), covariance);
    }

    private Effect predict(Effect like, double variance, ToDoubleFunction<SurveyIndex> covarianceWith) {
        RealVector across = byIndex(covarianceWith);
        RealVector weights = cholesky.getSolver().solve(across);
        return new Effect(
                like.series(),
                like.year(),
                weights.dotProduct(departures),
                Math.sqrt(variance - weights.dotProduct(across)));
    }

    /** Returns each index's error when predicted from all the others, over the sd of that error. */
    double[] leaveOneOutResiduals() {
        RealMatrix inverse = cholesky.getSolver().getInverse();
        RealVector weighted = inverse.operate(departures);
        return IntStream.range(0, indices.size())
                .mapToDouble(i -> weighted.getEntry(i) / Math.sqrt(inverse.getEntry(i, i)))
                .toArray();
    }
}
