package org.fishlifecycle.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fishlifecycle.density.LogDensity;
import org.fishlifecycle.diagnostics.Chains;
import org.fishlifecycle.internal.gradient.Tape;
import org.fishlifecycle.internal.gradient.Unknowns;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.math.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DynamicsTest {
    private final RandomStream random = new RandomStream(1, "test", 0);

    /** Independent logistic variables, whose variance is π²/3. */
    private static LogDensity logistic(int dimension) {
        Unknowns unknowns = new Unknowns();
        Vec x = unknowns.add(new double[dimension]);
        return new Tape(unknowns, x.logLogistic().times(2).minus(x).sum());
    }

    private static Leapfrog integrator(LogDensity density, boolean swings) {
        Leapfrog leapfrog = new Leapfrog(density);
        leapfrog.centre = new double[swings ? density.dimension() : 0];
        Arrays.setAll(leapfrog.centre, i -> 0.3 - 0.1 * i);
        return leapfrog;
    }

    private PhasePoint start(Leapfrog leapfrog) {
        PhasePoint point = new PhasePoint(leapfrog.scale.length);
        Arrays.setAll(leapfrog.scale, i -> 0.5 + 0.2 * i);
        Arrays.setAll(point.position, i -> random.normal());
        Arrays.setAll(point.momentum, i -> random.normal());
        leapfrog.evaluate(point);
        return point;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theIntegratorIsReversible(boolean swings) {
        Leapfrog leapfrog = integrator(logistic(5), swings);
        PhasePoint point = start(leapfrog);
        double[] position = point.position.clone();
        leapfrog.advance(point, 0.3, 25);
        assertThat(point.position).isNotEqualTo(position);
        leapfrog.advance(point, -0.3, 25);
        assertThat(point.position).containsExactly(position, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theEnergyErrorFallsWithTheSquareOfTheStep(boolean swings) {
        Leapfrog leapfrog = integrator(logistic(5), swings);
        PhasePoint start = start(leapfrog);
        IntToDoubleFunction error = steps -> {
            PhasePoint point = new PhasePoint(5);
            point.copyFrom(start);
            leapfrog.advance(point, 2.0 / steps, steps);
            return point.energy() - start.energy();
        };
        assertThat(error.applyAsDouble(50) / error.applyAsDouble(100)).isCloseTo(4, within(0.02));
    }

    @Test
    void swingsAreExactForTheNormalDensityThatTheyAssume() {
        Unknowns unknowns = new Unknowns();
        Vec standard = unknowns.add(0, 0).minus(Vec.constant(0.3, 0.2)).over(Vec.constant(0.5, 0.7));
        Leapfrog leapfrog =
                integrator(new Tape(unknowns, standard.sumOfSquares().times(-0.5)), true);
        PhasePoint point = start(leapfrog);
        double energy = point.energy();
        double expected = 0.3 + 0.5 * point.momentum[0];

        leapfrog.advance(point, Math.PI / 4, 2);

        assertThat(point.position[0]).isCloseTo(expected, within(1e-12));
        assertThat(point.energy()).isCloseTo(energy, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"3, 0.102, 5", "3.2, 0.102, 6", "2, 1, 2", "25, 0.001, 10"})
    void aTreeStopsAtTheFirstDepthThatSpansItsTime(double time, double stepSize, int depth) {
        assertThat(Trajectory.Plan.treeReaching(time, stepSize).maxDepth()).isEqualTo(depth);
    }

    /** The steps are long enough that a wrong weight or an unbalanced stopping rule would show. */
    @ParameterizedTest
    @CsvSource({"1, 10, false", "1, 2, false", "3, 1, false", "1, 10, true", "1, 2, true", "3, 1, true"})
    void everyPlanLeavesTheTargetInvariant(int stride, int maxDepth, boolean swings) {
        Leapfrog leapfrog = integrator(logistic(2), swings);
        PhasePoint point = start(leapfrog);
        Trajectory trajectory = new Trajectory(leapfrog, random);
        double[] squares = new double[40_000];
        for (int draw = 0; draw < squares.length; draw++) {
            trajectory.run(point, new Trajectory.Plan(swings ? 1 : 3.2, stride, maxDepth));
            squares[draw] = point.position[1] * point.position[1];
        }
        Chains chains = Chains.of(squares);
        assertThat(chains.estimate().mean()).isCloseTo(Math.PI * Math.PI / 3, within(3.5 * chains.mcseMean()));
    }

    @Property(seed = "1", tries = 50)
    void thinningKeepsAnEvenSpacingWithinItsCapacity(
            @ForAll @IntRange(min = 1, max = 500) int count, @ForAll @IntRange(min = 2, max = 40) int capacity) {
        ThinnedDraws<Integer> thinned = new ThinnedDraws<>(capacity);
        IntStream.range(0, count).forEach(number -> thinned.offer(number, () -> number));
        assertThat(thinned.first(count, thinned.spacing()))
                .isEqualTo(IntStream.range(0, count)
                        .filter(number -> number % thinned.spacing() == 0)
                        .boxed()
                        .toList())
                .hasSizeBetween(Math.min(count, capacity / 2), capacity);
    }
}
