package org.fishlifecycle.internal.chain;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.time.Duration;
import java.util.List;
import org.fishlifecycle.density.LogDensity;
import org.fishlifecycle.internal.random.RandomStream;
import org.fishlifecycle.internal.density.StructuredDensity;
import org.fishlifecycle.internal.parallel.Workers;
/** One chain and what it has kept. Its methods are synchronised, so it is only ever archived between steps. */
public final class Chain {
    private final LogDensity density;
    private final RandomStream random;
    private final Kernel kernel;
    private final int warmup;
    private final Thinned<double[]> rows;
    private final Thinned<float[]> details;
    private int iteration;
    private int divergences;

    /** How many rows of reported quantities, and how many full details, a chain keeps at most. */
    public record Capacity(int rows, int details) {}

    public Chain(LogDensity density, RandomStream random, Kernel kernel, int warmup, Capacity capacity) {
        this.density = density;
        this.random = random;
        this.kernel = kernel;
        this.warmup = warmup;
        rows = new Thinned<>(capacity.rows());
        details = new Thinned<>(capacity.details());
    }

    /** Steps until the chain has the given number of draws, or for about the given time. */
    public synchronized void advance(int draws, Duration slice) {
        long began = System.nanoTime();
        while (iteration - warmup < draws && System.nanoTime() - began < slice.toNanos()) {
            Workers.stopIfInterrupted();
            if (iteration < warmup) {
                kernel.warmUp(iteration);
            } else {
                keep(kernel.step());
            }
            iteration++;
        }
    }

    private void keep(Transition transition) {
        double[] position = kernel.position();
        divergences += transition.divergent() ? 1 : 0;
        rows.offer(iteration - warmup, () -> DoubleStream.concat(Arrays.stream(transition.columns()), Arrays.stream(density.report(position))).toArray());
        if (density instanceof StructuredDensity structured) {
            details.offer(iteration - warmup, () -> structured.detail(position));
        }
    }

    /** Discards the draws so far, which become more warm-up, and goes on with shorter steps. */
    public synchronized void restartWithMoreCare() {
        kernel.takeMoreCare();
        iteration = warmup;
        divergences = 0;
        rows.clear();
        details.clear();
    }

    /** Counts the steps after warm-up. It is negative during warm-up. */
    public synchronized int draws() {
        return iteration - warmup;
    }

    public synchronized int divergences() {
        return divergences;
    }

    public synchronized long evaluations() {
        return kernel.evaluations();
    }

    /** Returns what chains have kept, cut to a common length and spacing. */
    public static Kept kept(List<Chain> chains) {
        int draws = Math.max(0, chains.stream().mapToInt(Chain::draws).min().orElse(0));
        int rowSpacing = chains.stream().mapToInt(chain -> chain.rows.spacing()).max().orElse(1);
        int detailSpacing = chains.stream().mapToInt(chain -> chain.details.spacing()).max().orElse(1);
        return new Kept(
                chains.stream().map(chain -> chain.rows.first(draws, rowSpacing)).toList(),
                rowSpacing,
                chains.stream()
                        .filter(chain -> chain.density instanceof StructuredDensity)
                        .flatMap(chain -> chain.details.first(draws, detailSpacing).stream())
                        .toList(),
                chains.stream().mapToLong(Chain::divergences).sum(),
                chains.stream().mapToLong(chain -> Math.max(0, chain.draws())).sum(),
                chains.stream().mapToLong(Chain::evaluations).sum());
    }

    public synchronized void archive(Archive archive) {
        iteration = archive.of(iteration);
        divergences = archive.of(divergences);
        random.restore(archive.of(random.state()));
        kernel.archive(archive);
        rows.archive(archive, new double[0], archive::of);
        details.archive(archive, new float[0], archive::of);
    }
}
