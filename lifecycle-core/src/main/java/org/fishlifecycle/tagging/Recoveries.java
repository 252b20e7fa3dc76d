package org.fishlifecycle.tagging;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.tagging.TagCohorts;
import org.fishlifecycle.internal.tagging.TagRow;

/**
 * Tags counted by cohort and fate, and their multinomial likelihood. Fish that share a first stage at risk, an area
 * and an experiment are one cohort, so the cost of a fit does not grow with the number of fish.
 */
final class Recoveries {
    /** A stage and an area. */
    record Cell(int stage, int area) {}

    /** The dated returns in a cell, and the first row that has one. */
    record Returns(long count, TagRow first) {}

    /** Fish released together. */
    static final class Cohort {
        final Cell start;
        final String experiment;
        final Map<Cell, Returns> dated =
                new TreeMap<>(Comparator.comparingInt(Cell::stage).thenComparingInt(Cell::area));
        long undated;
        long unreturned;

        private Cohort(Cell start, String experiment) {
            this.start = start;
            this.experiment = experiment;
        }

        void recover(Cell cell, TagRow tag) {
            dated.merge(
                    cell,
                    new Returns(tag.count(), tag),
                    (old, more) -> new Returns(old.count() + more.count(), old.first()));
        }

        long observed(Cell cell) {
            Returns returns = dated.get(cell);
            return returns == null ? 0 : returns.count();
        }

        long withDate() {
            return dated.values().stream().mapToLong(Returns::count).sum();
        }

        long released() {
            return withDate() + undated + unreturned;
        }

        /** Returns the probability of being caught in each stage from the first to the study's last, by area. */
        double[] chances(TagCohorts fates) {
            int length = fates.route().stages() - start.stage();
            return fates.caughtByStage(List.of(new TagCohorts.Release(start.stage(), start.area(), length)))
                    .values();
        }

        /** Returns the cell at a position in {@link #chances}. */
        Cell cell(int position, int areas) {
            return new Cell(start.stage() + position / areas, position % areas);
        }
    }

    private record Key(String experiment, int stage, int area) {}

    /** Sorted, so that results do not depend on the order of the rows. */
    private final Map<Key, Cohort> cohorts = new TreeMap<>(
            Comparator.comparingInt(Key::stage).thenComparing(Key::experiment).thenComparingInt(Key::area));

    Cohort cohort(String experiment, int stage, int area) {
        return cohorts.computeIfAbsent(
                new Key(experiment, stage, area), key -> new Cohort(new Cell(stage, area), experiment));
    }

    List<Cohort> cohorts() {
        return List.copyOf(cohorts.values());
    }

    /** Returns the experiments in the order in which they began. */
    List<String> experiments() {
        return cohorts.keySet().stream().map(Key::experiment).distinct().toList();
    }

    long total(ToLongFunction<Cohort> count) {
        return cohorts.values().stream().mapToLong(count).sum();
    }

    /** Returns γ, the share of returns that have a date. */
    double datedShare() {
        double dated = (double) total(Cohort::withDate);
        return dated / (dated + total(cohort -> cohort.undated));
    }

    /** Returns the log likelihood, given the rate at which each cohort's caught fish are reported. */
    Vec logLikelihood(TagCohorts fates, Vec reporting) {
        List<Cohort> all = cohorts();
        int areas = fates.route().areas();
        List<TagCohorts.Release> releases = new ArrayList<>();
        IntStream.Builder cells = IntStream.builder();
        DoubleStream.Builder counts = DoubleStream.builder();
        int offset = 0;
        for (Cohort cohort : all) {
            int length = 0;
            for (Map.Entry<Cell, Returns> entry : cohort.dated.entrySet()) {
                length = entry.getKey().stage() - cohort.start.stage() + 1;
                cells.add(offset + (length - 1) * areas + entry.getKey().area());
                counts.add((double) entry.getValue().count());
            }
            releases.add(new TagCohorts.Release(cohort.start.stage(), cohort.start.area(), length));
            offset += length * areas;
        }
        Vec dated = fates.caughtByStage(releases)
                .gather(cells.build().toArray())
                .log()
                .dot(Vec.constant(counts.build().toArray()));
        Vec ever = fates.everCaught()
                .gather(
                        all.size(),
                        i -> all.get(i).start.stage() * areas + all.get(i).start.area());
        long undated = total(cohort -> cohort.undated);
        double dating = undated == 0
                ? 0
                : total(Cohort::withDate) * Math.log(datedShare()) + undated * Math.log1p(-datedShare());
        return Vec.total(List.of(
                        dated,
                        countedLogs(ever, cohort -> cohort.undated),
                        countedLogs(reporting, cohort -> cohort.withDate() + cohort.undated),
                        countedLogs(ever.times(reporting).affine(-1, 1), cohort -> cohort.unreturned)))
                .plus(dating);
    }

    /** Returns Σ count · ln probability, over the cohorts whose count is not 0. */
    private Vec countedLogs(Vec probabilities, ToLongFunction<Cohort> count) {
        double[] counts =
                cohorts.values().stream().mapToLong(count).asDoubleStream().toArray();
        int[] seen =
                IntStream.range(0, counts.length).filter(i -> counts[i] > 0).toArray();
        return seen.length == 0
                ? Vec.constant(0)
                : probabilities.gather(seen).log().dot(Vec.constant(seen.length, i -> counts[seen[i]]));
    }
}
