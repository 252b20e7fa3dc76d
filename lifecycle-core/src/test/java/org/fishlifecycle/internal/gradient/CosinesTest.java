package org.fishlifecycle.internal.gradient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fishlifecycle.internal.math.RandomStream;

class CosinesTest {
    @Property(seed = "1", tries = 100)
    void aSeriesByHalvesIsTheWholeSum(
            @ForAll @IntRange(min = 1, max = 40) int size, @ForAll @IntRange(min = 1, max = 4) int rows) {
        RandomStream random = new RandomStream(size, "test", rows);
        Vec weights = Vec.constant(rows * size, at -> random.normal());

        assertThat(Cosines.series(weights, size).values())
                .containsExactly(weights.matrixTimes(Cosines.basis(size), size).values(), within(1e-12));
    }
}
