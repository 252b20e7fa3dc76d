package org.fishlifecycle.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.internal.coordinates.Coordinates;
import org.fishlifecycle.internal.coordinates.Mapping;
import org.fishlifecycle.internal.gradient.Gradients;
import org.fishlifecycle.internal.gradient.Tape;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.lifecycle.Fishing;
import org.fishlifecycle.internal.lifecycle.Posterior;
import org.fishlifecycle.internal.lifecycle.Priors;
import org.fishlifecycle.internal.lifecycle.RoughNumbers;
import org.fishlifecycle.internal.lifecycle.States;
import org.fishlifecycle.internal.math.RandomStream;
import org.fishlifecycle.internal.parameter.ParameterValues;
import org.fishlifecycle.internal.population.Demography;
import org.fishlifecycle.internal.population.Quantity;
import org.fishlifecycle.internal.population.Realisation;
import org.fishlifecycle.prior.Parameter;
import org.fishlifecycle.prior.ParameterName;
import org.fishlifecycle.prior.Prior;
import org.fishlifecycle.stock.AdultIndex;
import org.fishlifecycle.stock.CatchAtAge;
import org.fishlifecycle.stock.Span;
import org.fishlifecycle.stock.Stock;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LifeCycleModelTest {
    private final RandomStream random = new RandomStream(1, "test", 0);

    /** Every set of coordinates, on every stock that it suits. */
    static Stream<Arguments> models() {
        return Variants.all().flatMap(stock -> {
            Priors priors = Priors.of(new Demography(stock.getPayload()));
            Stream<Coordinates> earlier =
                    priors.demography().hasNurseries ? Stream.of(Coordinates.FIRST_RELEASE) : Stream.empty();
            return Stream.concat(Coordinates.ALL.stream(), earlier)
                    .filter(coordinates -> coordinates.suits(priors))
                    .map(coordinates -> Arguments.of(
                            Named.of(
                                    stock.getName() + ", "
                                            + coordinates.getClass().getSimpleName(),
                                    priors),
                            coordinates));
        });
    }

    @ParameterizedTest
    @MethodSource("models")
    void gradientMatchesFiniteDifferences(Priors priors, Coordinates coordinates) {
        LifeCycleModel.Density density = new LifeCycleModel(priors, coordinates).newDensity();
        Gradients.assertMatchesDifferences(density, density.start(random), 2e-6);
    }

    @ParameterizedTest
    @MethodSource("models")
    void densityIsThePlainOnePlusANumericalLogJacobian(Priors priors, Coordinates coordinates) {
        LifeCycleModel model = new LifeCycleModel(priors, coordinates);
        LifeCycleModel.Density density = model.newDensity();
        Function<double[], Point> points = points(model, coordinates);
        Function<double[], PlainModel> independent =
                points.andThen(point -> new PlainModel(model, point.values(), point.states()));
        double[] gaps = new double[3];
        double[] disagreements = new double[gaps.length];
        for (int k = 0; k < gaps.length; k++) {
            double[] position = density.start(random);
            Point point = points.apply(position);
            double plain = Posterior.logDensity(priors, point.values(), point.states(), model.layout()::parameters)
                    .get(0);
            gaps[k] = density.logDensity(position) - plain - logJacobian(independent, position);
            disagreements[k] = plain - independent.apply(position).logPosterior();
        }
        // Each leaves out different constants.
        assertThat(gaps).containsOnly(new double[] {gaps[0]}, within(1e-4));
        assertThat(disagreements).containsOnly(new double[] {disagreements[0]}, within(1e-6));
    }

    private record Point(ParameterValues values, States states) {}

    /** Returns the bare parameters and states at each position, with nothing that the coordinates had worked out. */
    private static Function<double[], Point> points(LifeCycleModel model, Coordinates coordinates) {
        LifeCycleModel.Density density = model.newDensity();
        Mapping mapping = new Mapping(model.priors());
        States live = coordinates.map(mapping);
        List<Vec> unsaved = new ArrayList<>(live.unclosedFishing());
        unsaved.addAll(List.of(live.fishing().logEffort(), live.nurserySurvival()));
        unsaved.addAll(live.fishing().logSelectivity());
        Tape tape = new Tape(mapping.unknowns, Vec.constant(0), unsaved);
        return position -> {
            tape.evaluateAll(position);
            Realisation draw = density.realise(position);
            Demography demography = draw.demography();
            return new Point(
                    draw.parameters(),
                    new States(
                            draw.history(),
                            Fishing.of(
                                    demography,
                                    live.fishing().logEffort().frozen(),
                                    live.fishing().logSelectivity().stream()
                                            .map(Vec::frozen)
                                            .toList()),
                            live.unclosedFishing().stream().map(Vec::frozen).toList(),
                            live.nurserySurvival().frozen(),
                            Posterior.logSettled(
                                    demography,
                                    draw.parameters(),
                                    draw.history().areas()),
                            Optional.empty()));
        };
    }

    private static double logJacobian(Function<double[], PlainModel> plain, double[] position) {
        int size = position.length;
        double step = 1e-5;
        DMatrixRMaj jacobian = new DMatrixRMaj(size, size);
        for (int column = 0; column < size; column++) {
            double[] moved = position.clone();
            moved[column] += step;
            List<Double> above = plain.apply(moved).density.states;
            moved[column] -= 2 * step;
            List<Double> below = plain.apply(moved).density.states;
            assertThat(above).hasSize(size);
            for (int row = 0; row < size; row++) {
                jacobian.set(row, column, (above.get(row) - below.get(row)) / (2 * step));
            }
        }
        LUDecompositionAlt_DDRM lu = new LUDecompositionAlt_DDRM();
        lu.decompose(jacobian);
        return IntStream.range(0, size)
                .mapToDouble(i -> Math.log(Math.abs(lu.getLU().get(i, i))))
                .sum();
    }

    @Test
    void changingOneCoordinateGivesWhatAFreshDensityDoes() {
        LifeCycleModel model =
                new LifeCycleModel(StockDesign.spatial(5, 4, 3, 5).simulate(1).stock());
        LifeCycleModel.Density reused = model.newDensity();
        double[] position = reused.start(random);
        for (int i = 0; i < position.length; i += 7) {
            position[i] += 0.1;
            assertThat(reused.logDensity(position)).isEqualTo(model.newDensity().logDensity(position));
        }
    }

    @Test
    void roughNumbersFollowTheCatchesButNotAPlusGroup() {
        double[][] catches = {{10, 100, 50, 900}, {30, 300, 150, 1100}, {20, 200, 100, 1000}};
        Stock stock = Stock.builder()
                .catches(2000, 1, catches)
                .biology(1, new double[] {0.1, 0.2, 0.3, 0.4}, new double[] {1, 0.2, 0.2, 0.2}, new double[] {0, 1, 1, 1
                })
                .build();
        RoughNumbers rough = RoughNumbers.of(new Demography(stock));
        assertThat(IntStream.range(0, 4).mapToDouble(rough::total).toArray())
                .containsExactly(new double[] {800 * Math.E, 800, 400, 4000}, within(1e-9));
    }

    @Test
    void theStandardModelDoesNotDependOnUnits() {
        Stock stock = StockDesign.standard(8, new Span(1, 5)).simulate(1).stock();
        Stock rescaled = stock.toBuilder()
                .catches(stock.catches().stream()
                        .map(row -> new CatchAtAge(row.year(), row.age(), row.area(), row.number() * 1000))
                        .toList())
                .indices(stock.indices().stream()
                        .map(row ->
                                new AdultIndex(row.year(), row.fleet(), row.area(), row.ages(), row.value() / 1e6, 0))
                        .toList())
                .build();
        LifeCycleModel one = new LifeCycleModel(stock);
        LifeCycleModel other = new LifeCycleModel(rescaled);
        double[] expected = one.newDensity().realise(one.mode()).series(Quantity.FBAR)[0];
        assertThat(other.newDensity().realise(other.mode()).series(Quantity.FBAR)[0])
                .containsExactly(expected, within(0.005));
    }

    @Test
    void priorsThatWouldBeIgnoredOrBreakTheModelAreRefused() {
        Stock stock = Stock.example();
        BiFunction<ParameterName, Prior, Stock> with =
                (name, prior) -> stock.with(stock.settings().withPrior(name, prior));
        assertThatThrownBy(() -> LifeCycleModel.checked(with.apply(Parameter.Q.of("BECTB"), Prior.fixed(1))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("q[BECTB]", "q[BECBT]");
        assertThatThrownBy(() -> LifeCycleModel.checked(with.apply(Parameter.STEEPNESS.whole(), Prior.fixed(0.8))))
                .hasMessageContaining("no parameter steepness");
        assertThatThrownBy(() -> LifeCycleModel.checked(with.apply(Parameter.VAR_CATCH.whole(), Prior.fixed(0))))
                .isInstanceOf(InputException.class);
    }
}
