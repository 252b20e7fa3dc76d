package org.fishlifecycle.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fishlifecycle.internal.chain.ConvergenceVerdict;
import org.fishlifecycle.internal.math.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

class ChainsTest {

    /** The same autoregressions as in expected.R, from the same Lehmer generator. */
    private static Chains fixed(ArgumentsAccessor row) {
        double[][] chains = new double[row.getInteger(0)][row.getInteger(1)];
        double grain = row.getDouble(5);
        long state = 1;
        for (int k = 0; k < chains.length; k++) {
            double level = 0;
            for (int t = 0; t < chains[k].length; t++) {
                state = state * 48271 % 2147483647;
                level = row.getDouble(2) * level + state / 2147483647.0 - 0.5;
                double value = level + row.getDouble(3) * (k + 1) + row.getDouble(4) * Math.exp(-(t + 1) / 100.0);
                chains[k][t] = grain > 0 ? Math.floor(value / grain) : value;
            }
        }
        return Chains.of(chains);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "expected.csv", numLinesToSkip = 1)
    void diagnosticsMatchPosteriorAndCoda(ArgumentsAccessor row) {
        Chains chains = fixed(row);
        double[] found = {chains.rhat(), chains.essBulk(), chains.essTail(), chains.mcseMean(), chains.classicRhat()};
        for (int i = 0; i < found.length; i++) {
            assertThat(found[i]).as("column %d", 6 + i).isCloseTo(row.getDouble(6 + i), withinPercentage(1e-6));
        }
        HeidelbergerWelch test = chains.heidelbergerWelch().get(0);
        assertThat(test.stationary()).isTrue();
        assertThat(test.discarded() + 1).isEqualTo(row.getInteger(11));
        assertThat(test.pValue()).isCloseTo(row.getDouble(12), within(1e-6));
        assertThat(test.halfWidth()).isCloseTo(row.getDouble(13), withinPercentage(1e-6));
    }

    @Test
    void aSteadyTrendIsNotStationary() {
        RandomStream random = new RandomStream(1, "test", 0);
        double[] chain = IntStream.range(0, 1000)
                .mapToDouble(t -> (t < 480 ? 5 - t / 200.0 : 0) + random.normal())
                .toArray();
        assertThat(Chains.of(chain).heidelbergerWelch().get(0).stationary()).isFalse();
        assertThat(Chains.of(chain).rhat()).isGreaterThan(1.5);
    }

    @Property(seed = "1", tries = 20)
    void rankDiagnosticsIgnoreARisingTransformation(@ForAll long seed) {
        RandomStream random = new RandomStream(seed, "test", 0);
        double[][] draws = {random.doubles(100).toArray(), random.doubles(100).toArray()};
        double[][] stretched = Arrays.stream(draws)
                .map(chain -> Arrays.stream(chain).map(x -> Math.exp(9 * x)).toArray())
                .toArray(double[][]::new);
        assertThat(Chains.of(stretched).essBulk()).isEqualTo(Chains.of(draws).essBulk());
        assertThat(Chains.of(stretched).essTail()).isEqualTo(Chains.of(draws).essTail());
    }

    @Test
    void aVerdictNamesTheWorstAndARemedy() {
        List<Diagnostics.Mixing> mixing =
                List.of(new Diagnostics.Mixing("good", 1.001, 900), new Diagnostics.Mixing("slow", 1.05, 60));
        assertThat(new ConvergenceVerdict(mixing, 0, 1000).toString())
                .contains("NOT CONVERGED", "Worst: slow", "Sample for longer");
        assertThat(new ConvergenceVerdict(List.of(new Diagnostics.Mixing("split", 1.09, 30)), 0, 28_000).toString())
                .contains("two solutions");
        assertThat(new ConvergenceVerdict(mixing.subList(0, 1), 4, 1000).converged())
                .isTrue();
        assertThat(new ConvergenceVerdict(mixing.subList(0, 1), 5, 1000).toString())
                .contains("NOT CONVERGED", "Divergences");
    }

    @Test
    void chainsThatNeverMovedHaveNotConverged() {
        Diagnostics.Mixing stuck = ConvergenceVerdict.mixing("stuck", Chains.of(new double[2000]));
        assertThat(new ConvergenceVerdict(List.of(stuck), 0, 2000).converged()).isFalse();
    }
}
