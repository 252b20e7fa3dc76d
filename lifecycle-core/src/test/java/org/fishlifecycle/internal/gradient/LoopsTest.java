package org.fishlifecycle.internal.gradient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fishlifecycle.internal.math.RandomStream;

class LoopsTest {

    /** The order that both the SIMD and the plain forms must keep, or a seed's draws would depend on the JVM's flags. */
    private static double inEightLanes(double[] terms) {
        double[] lanes = new double[8];
        int end = terms.length / 8 * 8;
        for (int i = 0; i < end; i++) {
            lanes[i % 8] += terms[i];
        }
        double sum = ((lanes[0] + lanes[4]) + (lanes[1] + lanes[5])) + ((lanes[2] + lanes[6]) + (lanes[3] + lanes[7]));
        for (int i = end; i < terms.length; i++) {
            sum += terms[i];
        }
        return sum;
    }

    @Property(seed = "1", tries = 300)
    void sumsKeepOneOrder(@ForAll long seed, @ForAll @IntRange(max = 100) int size) {
        RandomStream random = new RandomStream(seed, "test", 0);
        double[] x = random.doubles(size, -1, 1).toArray();
        double[] y = random.doubles(size, -1, 1).toArray();
        assertThat(Loops.sum(x)).isEqualTo(inEightLanes(x));
        assertThat(Loops.dot(x, y))
                .isEqualTo(inEightLanes(Vec.constant(size, i -> x[i] * y[i]).values()));
    }

    @Property(seed = "1", tries = 300)
    void rowsAreCombinedInOneOrder(
            @ForAll long seed, @ForAll @IntRange(max = 16) int quads, @ForAll @IntRange(max = 7) int count) {
        RandomStream random = new RandomStream(seed, "test", 0);
        double[] factors = random.doubles(count + 2L, -1, 1).toArray();
        double[][] rows = new double[count][];
        Arrays.setAll(rows, k -> random.doubles(4L * quads, -1, 1).toArray());
        double[] expected = new double[4 * quads];
        Arrays.fill(expected, 0.3);
        for (int k = 0; k < count; k++) {
            for (int i = 0; i < expected.length; i++) {
                expected[i] += factors[2 + k] * rows[k][i];
            }
        }
        double[] found = random.doubles(expected.length).toArray();

        Loops.combine(found, 0.3, factors, 2, rows);

        assertThat(found).isEqualTo(expected);
    }

    @Property(seed = "1", tries = 300)
    void aSumOfLogsHoldsAtAnyMagnitude(@ForAll long seed, @ForAll @IntRange(min = -60, max = 60) int centre) {
        double[] logs = new RandomStream(seed, "test", 0)
                .doubles(203, centre - 5, centre + 5)
                .toArray();
        assertThat(Loops.sumOfLogs(Arrays.stream(logs).map(Math::exp).toArray()))
                .isCloseTo(Arrays.stream(logs).sum(), within(1e-10));
    }
}
