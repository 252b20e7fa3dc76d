package org.fishlifecycle.tagging;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.fishlifecycle.internal.tagging.TagCohorts;

/**
 * Pearson's test of the recoveries against a fitted model. Each cohort's recoveries in an area are pooled through time
 * until at least two are expected.
 *
 * @param chiSquared the statistic
 * @param degreesOfFreedom the pooled cells, less one for each cohort and one for each parameter
 */
public record GoodnessOfFit(double chiSquared, int degreesOfFreedom) {
    private static final double LEAST_EXPECTED = 2;

    /** Returns ĉ: the statistic over its degrees of freedom, which is near 1 if the model fits. */
    public double overdispersion() {
        return chiSquared / degreesOfFreedom;
    }

    /** Returns the probability of a statistic as large, if the model is true. */
    public double pValue() {
        return Gamma.regularizedGammaQ(degreesOfFreedom / 2.0, chiSquared / 2);
    }

    /** Returns the test, unless the data are too few to leave it a degree of freedom. */
    static Optional<GoodnessOfFit> of(Recoveries recoveries, MovementEquations.State state, int parameters) {
        double statistic = 0;
        int freedom = -parameters;
        List<Recoveries.Cohort> cohorts = recoveries.cohorts();
        for (int i = 0; i < cohorts.size(); i++) {
            List<Pool> pools =
                    pools(cohorts.get(i), state.fates(), state.reporting().get(i));
            freedom += pools.size() - 1;
            for (Pool pool : pools) {
                statistic += Math.pow(pool.observed() - pool.expected(), 2) / pool.expected();
            }
        }
        return freedom > 0 && Double.isFinite(statistic)
                ? Optional.of(new GoodnessOfFit(statistic, freedom))
                : Optional.empty();
    }

    private record Pool(double observed, double expected) {
        static final Pool EMPTY = new Pool(0, 0);

        Pool plus(Pool other) {
            return new Pool(observed + other.observed, expected + other.expected);
        }
    }

    private static List<Pool> pools(Recoveries.Cohort cohort, TagCohorts fates, double reporting) {
        int areas = fates.route().areas();
        double released = (double) cohort.released();
        double[] chances = cohort.chances(fates);
        List<Pool> pools = new ArrayList<>();
        Pool rest = Pool.EMPTY;
        for (int area = 0; area < areas; area++) {
            Pool run = Pool.EMPTY;
            for (int at = area; at < chances.length; at += areas) {
                run = run.plus(
                        new Pool((double) cohort.observed(cohort.cell(at, areas)), released * reporting * chances[at]));
                run = closed(run, pools);
            }
            rest = closed(rest.plus(run), pools);
        }
        Pool unreturned = new Pool((double) cohort.unreturned, released * (1 - reporting * StatUtils.sum(chances)));
        rest = closed(rest.plus(unreturned), pools);
        pools.add(pools.isEmpty() ? rest : pools.remove(pools.size() - 1).plus(rest));
        return pools;
    }

    /** Adds a pool that is large enough to the list and returns an empty one, or else returns it to grow further. */
    private static Pool closed(Pool pool, List<Pool> pools) {
        if (pool.expected() < LEAST_EXPECTED) {
            return pool;
        }
        pools.add(pool);
        return Pool.EMPTY;
    }
}
