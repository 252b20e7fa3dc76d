package org.fishlifecycle.internal.coordinates;

import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.population.Demography;

/**
 * A Kalman filter along the cohorts of one area, on their catches alone, linearised at the expected F. With u the
 * relative F noise, ln S = ln N − M − F̄ − F̄ · u, and the catch measures ln S + k · u with k = F̄ / (1 − exp(−F̄)).
 * Every array is by cell.
 */
final class CohortFilter {
    /** The variance of ln N where a cohort enters the data, about a rough guess. */
    private static final double ENTRY_VARIANCE = 4;

    /** The slope k. */
    final Vec slope;

    /** Ln(exp(F̄) − 1), lowered by the mean of the logarithm of F noise. */
    final Vec logOdds;

    /** The ln S that the catch points to. */
    final Vec measured;

    /** The mean and variance of ln N, given the catches at younger ages. */
    final Vec mean;

    final Vec variance;

    /** The mean of ln S given the same. */
    final Vec predicted;

    /** The mean and variance of ln S, given this cell's catch too. */
    final Vec updated;

    final Vec updatedVariance;

    /** Takes the variances of the noises in F and in survival. */
    CohortFilter(Mapping mapping, Vec fishing, CatchSignal signal, Vec noise, Vec survival) {
        Demography demography = mapping.demography;
        int[] next = Backward.next(demography);
        Vec shares = arrivalShares(next, signal.scaled().values());
        Vec entry = demography.grid.oneArea().fill((y, age, r) -> y == 0 || age == 0 ? 1 : 0);

        Vec odds = fishing.expm1();
        Vec beyond = fishing.over(odds);
        slope = fishing.plus(beyond);
        logOdds = odds.log().plus(-0.5, noise);
        measured = signal.logTarget(fishing).plus(signal.bias()).minus(logOdds);

        // The variance after the catch is (a · P + b) / (P + c), where P is that before it.
        Vec fishingNoise = fishing.times(noise);
        Vec a = slope.square().times(noise).plus(signal.error());
        Vec b = fishing.times(fishingNoise).times(signal.error());
        Vec c = beyond.square().times(noise).plus(signal.error());
        Vec added = entry.affine(-1, 1).times(survival);
        variance = Recursions.fractional(next, shares.square().values(), added.plus(ENTRY_VARIANCE, entry), a, b, c);
        Vec inverse = variance.plus(c).reciprocal();
        updatedVariance = a.times(variance).plus(b).times(inverse);
        Vec gain = variance.minus(fishingNoise.times(beyond)).times(inverse);

        Vec mortality = fishing.plus(signal.natural());
        Vec kept = gain.affine(-1, 1);
        Vec shift = gain.times(measured).minus(kept.times(mortality));
        Vec rough = demography.grid.oneArea().fill((y, age, r) -> Math.log(mapping.rough.total(age) * signal.share()));
        // The means pass along the cohorts as fish do, each weighted by its share of those that it arrives with.
        mean = Recursions.linear(
                next,
                entry.times(rough).plus(demography.survivalShift, added),
                kept.times(shares),
                shift.minus(shares.log()).times(shares));
        predicted = mean.minus(mortality);
        updated = kept.times(mean).plus(shift);
    }

    /**
     * Returns each cell's rough share of the fish that arrive with it next year, which is below 1 only for the two that
     * enter a plus group. There ln(S₁ + S₂) is close to Σ share · (ln S − ln share).
     */
    private static Vec arrivalShares(int[] next, double[] catches) {
        double[] totals = new double[next.length];
        for (int cell = 0; cell < next.length; cell++) {
            if (next[cell] >= 0) {
                totals[next[cell]] += catches[cell];
            }
        }
        return Vec.constant(next.length, cell -> next[cell] < 0 ? 1 : catches[cell] / totals[next[cell]]);
    }
}
