package org.fishlifecycle.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.fishlifecycle.internal.observation.Observation;
import org.fishlifecycle.internal.observation.Observations;
import org.fishlifecycle.internal.random.RandomStream;
import org.fishlifecycle.stock.Stock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReplayTest {

    @ParameterizedTest
    @MethodSource("org.fishlifecycle.internal.model.Variants#all")
    void aReplayedDrawGivesWhatFreshEquationsDo(Stock stock) {
        LifeCycleModel model = new LifeCycleModel(stock);
        LifeCycleModel.Density density = model.newDensity();
        RandomStream random = new RandomStream(1, "test", 0);
        Replay replay = new Replay(model.layout(), density.detail(density.start(random)));
        float[] draw = density.detail(density.start(random));
        List<Observation> fresh =
                new Observations(model.demography()).against(model.layout().unpack(draw));
        assertThat(describe(replay.at(draw))).isEqualTo(describe(fresh));
    }

    private static double[][] describe(List<Observation> observations) {
        return observations.stream()
                .flatMap(one ->
                        Stream.of(one.expected(), one.deviationSds(), one.replicate(new RandomStream(1, "test", 1))))
                .toArray(double[][]::new);
    }
}
