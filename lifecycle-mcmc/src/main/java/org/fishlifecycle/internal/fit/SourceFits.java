package org.fishlifecycle.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fishlifecycle.estimate.Estimate;
import org.fishlifecycle.internal.math.RandomStream;
import org.fishlifecycle.internal.math.Workers;
import org.fishlifecycle.internal.model.Layout;
import org.fishlifecycle.internal.model.Replay;
import org.fishlifecycle.internal.observation.Datum;
import org.fishlifecycle.internal.observation.Observation;
import org.fishlifecycle.internal.observation.Observations;
import org.fishlifecycle.internal.observation.Scatter;
import org.fishlifecycle.internal.observation.Source;
import org.fishlifecycle.result.PredictiveCheck;

/** Compares each data source with its replicates over many draws. */
final class SourceFits {
    private static final int CHUNK = 100;

    private SourceFits() {}

    /** One draw's view of every observation, series after series. Floats, as there is one of these for each draw. */
    private static final class Comparison {
        final float[] expected;
        final float[] replicate;
        final float[] deviation;
        final float[] replicateDeviation;
        final float[] sd;

        private Comparison(int count) {
            expected = new float[count];
            replicate = new float[count];
            deviation = new float[count];
            replicateDeviation = new float[count];
            sd = new float[count];
        }
    }

    private record Check(String source, int count, double pValue, double trendPValue) implements PredictiveCheck {}

    static List<SourceFit> of(FittedStock fit) {
        try (Workers workers = new Workers(fit.execution().threads())) {
            return of(
                    fit.model().layout(),
                    fit.drawCount(),
                    fit::packed,
                    fit.provenance().plan().seed(),
                    workers);
        }
    }

    /** Compares the data with the given number of packed draws. */
    static List<SourceFit> of(Layout layout, int count, IntFunction<float[]> packed, long seed, Workers workers) {
        IntFunction<List<Comparison>> chunk = k -> {
            Replay replay = new Replay(layout, packed.apply(0));
            return IntStream.range(k * CHUNK, Math.min(count, (k + 1) * CHUNK))
                    .mapToObj(draw -> compare(replay.at(packed.apply(draw)), new RandomStream(seed, "replicate", draw)))
                    .toList();
        };
        List<Comparison> draws = workers.map((count - 1) / CHUNK + 1, chunk).stream()
                .flatMap(List::stream)
                .toList();
        List<Datum> data = new Observations(layout.demography())
                .against(layout.unpack(packed.apply(0))).stream()
                        .flatMap(one -> one.data().stream())
                        .toList();
        List<Source> sources = data.stream()
                .map(Datum::source)
                .distinct()
                .sorted(Comparator.comparing(Source::kind)
                        .thenComparing(Source::name)
                        .thenComparing(Source::part))
                .toList();
        return List.copyOf(workers.map(sources.size(), k -> fit(sources.get(k), data, draws)));
    }

    private static Comparison compare(List<Observation> observations, RandomStream random) {
        Comparison comparison = new Comparison(
                observations.stream().mapToInt(one -> one.data().size()).sum());
        int from = 0;
        for (Observation observation : observations) {
            Scatter error = observation.error();
            double[] replicate = error.draw(random);
            copy(error.expected(), comparison.expected, from);
            copy(replicate, comparison.replicate, from);
            copy(error.deviations(observation.observed()), comparison.deviation, from);
            copy(error.deviations(replicate), comparison.replicateDeviation, from);
            copy(error.deviationSds(), comparison.sd, from);
            from += replicate.length;
        }
        return comparison;
    }

    private static void copy(double[] values, float[] target, int from) {
        for (int i = 0; i < values.length; i++) {
            target[from + i] = (float) values[i];
        }
    }

    private static SourceFit fit(Source source, List<Datum> data, List<Comparison> draws) {
        int[] members = IntStream.range(0, data.size())
                .filter(i -> data.get(i).source().equals(source))
                .toArray();
        List<SourceFit.Fitted> values = Arrays.stream(members)
                .mapToObj(i -> new SourceFit.Fitted(
                        data.get(i),
                        over(draws, draw -> draw.expected[i]).median(),
                        over(draws, draw -> draw.replicate[i]).interval(0.9),
                        over(draws, draw -> draw.deviation[i] / draw.sd[i]).median()))
                .toList();
        double scatter = 1
                - over(
                                draws,
                                draw -> products(draw.replicateDeviation, members, members)
                                        - products(draw.deviation, members, members))
                        .probabilityBelow(0);
        Estimate deviance = over(
                draws,
                draw -> Arrays.stream(members)
                        .mapToDouble(i -> Math.pow(draw.deviation[i] / draw.sd[i], 2)
                                + Math.log(2 * Math.PI * draw.sd[i] * draw.sd[i]))
                        .sum());
        return new SourceFit(
                source,
                values,
                new Check(source.toString(), members.length, scatter, trend(members, data, draws)),
                deviance);
    }

    /** Pairs each observation with that of the same age, or the same pool of tags, a year later. */
    private static double trend(int[] members, List<Datum> data, List<Comparison> draws) {
        record Key(int year, OptionalInt age, Optional<Datum.TagPool> tags) {
            Key(Datum datum, int yearsLater) {
                this(datum.year() + yearsLater, datum.age(), datum.tags());
            }
        }
        Map<Key, Integer> positions = new HashMap<>();
        Arrays.stream(members).forEach(i -> positions.put(new Key(data.get(i), 0), i));
        IntUnaryOperator following = i -> positions.getOrDefault(new Key(data.get(i), 1), -1);
        int[] earlier =
                Arrays.stream(members).filter(i -> following.applyAsInt(i) >= 0).toArray();
        int[] later = Arrays.stream(earlier).map(following).toArray();
        if (earlier.length == 0) {
            return Double.NaN;
        }
        // Counts of tags have no deviations at all where none could be caught.
        ToDoubleFunction<float[]> correlation = deviations -> products(deviations, earlier, later)
                / Math.max(Double.MIN_NORMAL, products(deviations, members, members));
        return 1
                - over(
                                draws,
                                draw -> correlation.applyAsDouble(draw.replicateDeviation)
                                        - correlation.applyAsDouble(draw.deviation))
                        .probabilityBelow(0);
    }

    private static double products(float[] values, int[] left, int[] right) {
        double sum = 0;
        for (int k = 0; k < left.length; k++) {
            sum += (double) values[left[k]] * values[right[k]];
        }
        return sum;
    }

    private static Estimate over(List<Comparison> draws, ToDoubleFunction<Comparison> value) {
        double[] values = new double[draws.size()];
        for (int draw = 0; draw < values.length; draw++) {
            values[draw] = value.applyAsDouble(draws.get(draw));
        }
        return Estimate.of(values);
    }
}
