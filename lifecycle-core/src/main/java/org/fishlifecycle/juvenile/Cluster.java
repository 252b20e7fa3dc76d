package org.fishlifecycle.juvenile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A node of a dendrogram.
 *
 * @param surveys the surveys under it, in the order of the leaves
 * @param height the largest dissimilarity between two of them, which is 0 for a leaf
 * @param branches the two clusters that it joins, or none for a leaf
 */
public record Cluster(List<Survey> surveys, double height, List<Cluster> branches) {
    /** Copies the lists. */
    public Cluster {
        surveys = List.copyOf(surveys);
        branches = List.copyOf(branches);
    }

    /** Clusters by complete linkage: the two clusters whose furthest members are nearest are joined first. */
    static Cluster of(List<Survey> surveys, ToDoubleBiFunction<Survey, Survey> dissimilarity) {
        List<Cluster> open = new ArrayList<>();
        surveys.forEach(survey -> open.add(new Cluster(List.of(survey), 0, List.of())));
        while (open.size() > 1) {
            Cluster nearest = IntStream.range(0, open.size())
                    .boxed()
                    .flatMap(i ->
                            open.stream().skip(i + 1L).map(other -> open.get(i).join(other, dissimilarity)))
                    .min(Comparator.comparingDouble(Cluster::height))
                    .orElseThrow();
            open.set(open.indexOf(nearest.branches.get(0)), nearest);
            open.remove(nearest.branches.get(1));
        }
        return open.get(0);
    }

    private Cluster join(Cluster other, ToDoubleBiFunction<Survey, Survey> dissimilarity) {
        double furthest = surveys.stream()
                .flatMapToDouble(
                        own -> other.surveys.stream().mapToDouble(each -> dissimilarity.applyAsDouble(own, each)))
                .max()
                .orElseThrow();
        return new Cluster(
                Stream.concat(surveys.stream(), other.surveys.stream()).toList(), furthest, List.of(this, other));
    }
}
