package org.fishlifecycle.internal.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fishlifecycle.internal.gradient.SparseMatrix;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.parameter.Densities;

/** The log likelihood of the five kinds of data, with the errors of equations 6 and 7. */
final class Likelihoods {
    /** The chance of a recovery that a model rules out, as one with no movement does any in another area. */
    private static final double LEAST_CHANCE = 1e-12;

    private Likelihoods() {}

    static Vec of(Dataset data, List<Vec> numbers, Vec recoveries) {
        List<Vec> terms = new ArrayList<>();
        for (int index = 0; index < numbers.size(); index++) {
            Dataset.Fleet fleet = data.fleets().get(index);
            terms.add(totals(fleet.totals(), data.biology().biomass(numbers.get(index))));
            terms.add(ages(
                    fleet.compositions(),
                    numbers.get(index),
                    data.frame().ages().size()));
        }
        if (!data.tags().isEmpty()) {
            terms.add(tags(data, recoveries));
        }
        return Vec.total(terms);
    }

    private static Vec totals(List<Dataset.Total> totals, Vec expected) {
        Vec variances = Vec.constant(totals.size(), i -> totals.get(i).sd()).square();
        Vec corrected =
                Vec.constant(totals.size(), i -> totals.get(i).value()).log().plus(0.5, variances);
        return Densities.normal(
                corrected.minus(
                        expected.gather(totals.size(), i -> totals.get(i).stratum())
                                .log()),
                variances);
    }

    private static Vec ages(List<Dataset.Composition> samples, Vec numbers, int ages) {
        double[] counts = new double[numbers.size()];
        for (Dataset.Composition sample : samples) {
            System.arraycopy(
                    sample.shares().times(sample.sampleSize()).values(), 0, counts, sample.stratum() * ages, ages);
        }
        return countedLogs(counts, numbers)
                .minus(countedLogs(Vec.constant(counts).rowSums(ages).values(), numbers.rowSums(ages)));
    }

    private static Vec tags(Dataset data, Vec chances) {
        List<Dataset.Cohort> cohorts = data.tags();
        SparseMatrix ever = new SparseMatrix(cohorts.size());
        double[] unseen = new double[cohorts.size()];
        double[] seen = new double[chances.size()];
        for (int index = 0, at = 0; index < cohorts.size(); index++) {
            Dataset.Cohort cohort = cohorts.get(index);
            unseen[index] = data.weight(cohort)
                    * (cohort.released() - cohort.recovered().sum().get(0));
            for (double count : cohort.recovered().values()) {
                ever.add(index, at, 1);
                seen[at++] = data.weight(cohort) * count;
            }
        }
        return countedLogs(seen, chances.plus(LEAST_CHANCE))
                .plus(countedLogs(unseen, ever.times(chances).affine(-1, 1)));
    }

    /** Returns Σ count · ln value, over the counts that are above 0. */
    private static Vec countedLogs(double[] counts, Vec values) {
        int[] used =
                IntStream.range(0, counts.length).filter(i -> counts[i] > 0).toArray();
        return used.length == 0
                ? Vec.constant(0)
                : values.gather(used).log().dot(Vec.constant(counts).gather(used));
    }
}
