package org.fishlifecycle.internal.coordinates;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.math.Role;
import org.fishlifecycle.internal.population.Area;
import org.fishlifecycle.internal.population.Demography;
import org.fishlifecycle.internal.population.History;
import org.fishlifecycle.prior.Parameter;
import org.fishlifecycle.stock.JuvenileIndex;

/**
 * Coordinates for the nurseries' α and K, where all of them share their priors and are surveyed.
 *
 * <p>The data pin a curve's height at the usual larvae L, but hardly how full the nursery is there. For each larva that
 * survives, A = 1 / α − 1 die however few they are, and B = L / (K · surface) die of crowding. One coordinate is
 * ln(A + B), measured from what the recruits show. The other is the fullness, ln(B / A). It is drawn towards the value
 * that gives the prior's mean α, or its mean K, as firmly as that prior is narrow, which leaves no funnel.
 */
final class NurseryHeights {
    /** The fullness where neither prior has a say: two thirds full. */
    private static final double USUAL = Math.log(2);

    /** How softly a prior's mean is kept among the values that the height allows. */
    private static final double BEND = 0.15;

    /** A larger value makes K follow its coordinate in a straight line from nearer the middle. */
    private static final double STRAIGHT = 1.5;

    /** With fewer years, or no survey, the priors may know a height better than the data do, and these coordinates would make a funnel. */
    private static final int FEWEST_YEARS = 20;

    private NurseryHeights() {}

    static boolean suits(Mapping mapping) {
        Demography demography = mapping.demography;
        return Stream.of(Parameter.ALPHA, Parameter.K)
                        .allMatch(family -> mapping.priors.hierarchy(family).size() == demography.nurseries)
                && demography.years >= FEWEST_YEARS
                && demography.stock.juveniles().stream()
                                .filter(row -> row.value() > 0)
                                .map(JuvenileIndex::nursery)
                                .distinct()
                                .count()
                        == demography.nurseries;
    }

    static void add(Mapping mapping, List<Area> areas, Vec larvae) {
        Demography demography = mapping.demography;
        int count = demography.nurseries;
        Vec logLarvae = meanLogs(larvae, demography.years);
        Vec logDensity = logLarvae.minus(Vec.constant(
                count, i -> Math.log(demography.stock.nurseries().get(i).surfaceKm2())));
        Vec logLost = mapping.unknown(Role.PARAMETER, new double[count])
                .plus(logLarvae)
                .minus(logYoung(mapping, areas));

        Vec fullness = fullness(mapping, logLost, logDensity);
        Vec logCrowded = logLost.plus(fullness.logLogistic());
        Vec logAnyway = logCrowded.minus(fullness);
        Vec logAlpha = logAnyway.softplus().negate();
        Vec logCapacity = logDensity.minus(logCrowded);
        mapping.addLogJacobian(logAnyway.plus(2, logAlpha).plus(logCapacity));
        mapping.define(mapping.priors.hierarchy(Parameter.ALPHA), logAlpha.exp());
        mapping.define(mapping.priors.hierarchy(Parameter.K), logCapacity.exp());
    }

    private static Vec fullness(Mapping mapping, Vec logLost, Vec logDensity) {
        Vec lost = logLost.exp();
        // The prior's mean ln α may lie above 0, where no α can.
        Vec usualAnyway = above0(mapping.get(Parameter.MU_LOG_ALPHA).negate()).expm1();
        Vec fromAlpha = above0(lost.over(usualAnyway).plus(-1)).log();
        Vec fromCapacity = above0(mapping.get(Parameter.MU_K)
                        .times(logLost.minus(logDensity).exp())
                        .plus(-1))
                .log()
                .negate();
        Vec alphaWeight = mapping.get(Parameter.SD_LOG_ALPHA).square().reciprocal();
        // Two thirds full, a third of any change in fullness falls on ln K.
        double third = mapping.priors.start(Parameter.K.whole()) / 3;
        Vec capacityWeight = mapping.get(Parameter.SD_K).square().reciprocal().times(third * third);
        Vec variance = alphaWeight.plus(capacityWeight).plus(1).reciprocal();
        Vec mean = fromAlpha
                .times(alphaWeight)
                .plus(fromCapacity.times(capacityWeight))
                .plus(USUAL)
                .times(variance);
        mapping.addLogJacobian(variance.log().times(0.5 * lost.size()));
        // As a nursery empties K grows exponentially, and its normal prior would be a wall. So that side is stretched.
        Vec emptier = mapping.unknown(Role.PARAMETER, new double[lost.size()])
                .times(variance.sqrt())
                .affine(STRAIGHT / Math.expm1(-STRAIGHT), Math.log(Math.expm1(STRAIGHT)));
        Vec logStretched = emptier.softplus().times(1 / STRAIGHT).log();
        mapping.addLogJacobian(emptier.logLogistic().minus(logStretched));
        return mean.minus(logStretched);
    }

    private static Vec above0(Vec values) {
        return values.times(1 / BEND).softplus().times(BEND);
    }

    /** Returns the ln of each nursery's usual number at age 0, if it gives its area's recruits in proportion to its surface. */
    private static Vec logYoung(Mapping mapping, List<Area> areas) {
        Demography demography = mapping.demography;
        int[] home = new int[demography.nurseries];
        double[] logShares = new double[home.length];
        for (int r = 0; r < demography.areas; r++) {
            int[] members = demography.nurseriesOf(r);
            double all =
                    Arrays.stream(members).mapToDouble(mapping.rough::inNursery).sum();
            for (int i : members) {
                home[i] = r;
                logShares[i] = Math.log(mapping.rough.inNursery(i) / all / demography.survivalToRecruitment);
            }
        }
        return meanLogs(History.joined(areas, Area::recruits), demography.years)
                .gather(home)
                .plus(Vec.constant(logShares));
    }

    private static Vec meanLogs(Vec byYear, int years) {
        return byYear.log().rowSums(years).times(1.0 / years);
    }
}
