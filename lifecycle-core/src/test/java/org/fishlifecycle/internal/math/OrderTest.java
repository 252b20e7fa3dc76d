package org.fishlifecycle.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class OrderTest {
    private static final double[] AWKWARD = {
        0,
        -0.0,
        1,
        Math.nextUp(1.0),
        -1,
        Double.MIN_VALUE,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY
    };

    @Property(seed = "1", tries = 200)
    void itAgreesWithAStableSortByComparison(@ForAll long seed, @ForAll @IntRange(max = 300) int size) {
        RandomStream random = new RandomStream(seed, "test", 0);
        double[] values = IntStream.range(0, size)
                .mapToDouble(i ->
                        random.nextBoolean() ? Math.sinh(9 * random.normal()) : AWKWARD[random.nextInt(AWKWARD.length)])
                .toArray();

        assertThat(Order.ascending(values))
                .isEqualTo(IntStream.range(0, size)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> values[i]))
                        .mapToInt(Integer::intValue)
                        .toArray());
    }
}
