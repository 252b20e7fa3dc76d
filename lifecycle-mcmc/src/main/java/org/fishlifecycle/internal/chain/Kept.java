package org.fishlifecycle.internal.chain;

import org.fishlifecycle.diagnostics.Chains;
import org.fishlifecycle.diagnostics.Diagnostics;
import java.util.List;
import org.fishlifecycle.internal.parallel.Workers;
/**
 * The output of a run.
 *
 * @param rows by chain and draw: the columns of a {@link Transition}, then the reported quantities
 * @param thin the number of transitions from one row to the next
 * @param details an evenly spaced subset of the draws in full, chain after chain
 * @param divergences among the transitions after warm-up
 * @param transitions after warm-up, in all chains
 * @param evaluations of the density or its gradient, warm-up included
 */
public record Kept(
        List<List<double[]>> rows, int thin, List<float[]> details, long divergences, long transitions, long evaluations) {

    public int drawsPerChain() {
        return rows.get(0).size();
    }

    /** Returns the draws of one reported quantity. */
    public Chains chains(int quantity) {
        int column = Transition.NAMES.size() + quantity;
        return Chains.of(rows.stream()
                .map(chain -> chain.stream().mapToDouble(row -> row[column]).toArray())
                .toArray(double[][]::new));
    }

    /** Judges the first reported quantities, which have the given names. */
    public Diagnostics diagnose(List<String> judged, Workers workers) {
        return Diagnostics.of(
                workers.map(judged.size(), i -> Diagnostics.Mixing.of(judged.get(i), chains(i))), divergences, transitions);
    }

    /** Writes this, or reads another. The layout is part of the format of saved runs. */
    public Kept archive(Archive archive) {
        return new Kept(
                archive.of(rows, List.of(), chain -> archive.of(chain, new double[0], archive::of)),
                archive.of(thin),
                archive.of(details, new float[0], archive::of),
                archive.of(divergences),
                archive.of(transitions),
                archive.of(evaluations));
    }

    public static Kept read(Archive archive) {
        return new Kept(List.of(), 1, List.of(), 0, 0, 0).archive(archive);
    }
}
