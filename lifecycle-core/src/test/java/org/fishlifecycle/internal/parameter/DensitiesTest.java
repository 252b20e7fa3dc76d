package org.fishlifecycle.internal.parameter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.fishlifecycle.internal.gradient.Vec;

class DensitiesTest {

    @Property(seed = "1", tries = 500)
    void theNormalDistributionFunctionMatchesCommonsMath(@ForAll @DoubleRange(min = -20, max = 10) double z) {
        assertThat(Densities.logNormalCdf(Vec.constant(z)).get(0))
                .isCloseTo(Math.log(new NormalDistribution(null, 0, 1).cumulativeProbability(z)), within(1e-12));
    }

    @Property(seed = "1", tries = 100)
    void theNormalDensityMatchesCommonsMath(
            @ForAll @DoubleRange(min = -5, max = 5) double shift,
            @ForAll @DoubleRange(min = 0.1, max = 9) double variance) {
        double[] observed = {0.3, -2, 4};
        Vec means = Vec.constant(1, 0, 2);
        double expected = IntStream.range(0, 3)
                .mapToDouble(i ->
                        new NormalDistribution(null, means.get(i) + shift, Math.sqrt(variance)).logDensity(observed[i]))
                .sum();
        for (int size : new int[] {1, 3}) {
            assertThat(Densities.normal(observed, means, Vec.constant(shift), Vec.constant(size, i -> variance))
                            .get(0))
                    .isCloseTo(expected, within(1e-10));
        }
    }
}
