package org.fishlifecycle.examples.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fishlifecycle.internal.text.Figures;
import org.fishlifecycle.stock.Stock;

/**
 * Runs Lifecycle, Stan and JAGS on the simulated Channel sole, each on one core. It needs Linux and the Debian packages
 * named in {@code peers/run.R}.
 *
 * <p>Stan and JAGS need over half an hour to give an effective sample size at all. So by default they run briefly, for
 * their time per step, and their draws per step are those of earlier long runs. {@code --long} repeats those runs.
 */
public final class Peers {
    private static final double STAN_ESS_PER_GRADIENT = 17.0 / 760_520;
    private static final double JAGS_ESS_PER_ITERATION = 4.0 / 14_000;

    private final Path stock;
    private final boolean longRuns;

    private record Row(String sampler, double essPerSecond, double gradientMicroseconds, double megabytes) {}

    /** Microseconds of processor time. */
    private record Gradients(double ours, double stan) {
        double ratio() {
            return stan / ours;
        }
    }

    private Peers(Path stock, boolean longRuns) {
        this.stock = stock;
        this.longRuns = longRuns;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Peers peers = new Peers(
                OurRun.prepare(Stock.example(), "channel"), List.of(args).contains("--long"));
        Gradients gradients = peers.gradients();
        Row nuts = peers.ours("nuts", gradients.ours(), "--target-ess=800");
        Row stan = peers.stan(gradients.stan());
        Row gibbs = peers.ours("gibbs", Double.NaN, "--chains=2", "--warmup=750", "--draws=1750");
        Row jags = peers.jags();
        System.out.printf("%n%-16s %18s %14s %10s%n", "Sampler", "Least ESS / second", "Gradient (us)", "Peak MB");
        for (Row row : List.of(nuts, stan, gibbs, jags)) {
            System.out.printf(
                    "%-16s %18s %14s %10s%n",
                    row.sampler(),
                    Figures.of(row.essPerSecond()),
                    Figures.of(row.gradientMicroseconds()),
                    Figures.of(row.megabytes()));
        }
        System.out.println("NUTS over Stan: " + Figures.of(nuts.essPerSecond() / stan.essPerSecond())
                + "; its gradient: " + Figures.of(gradients.ratio())
                + "; Gibbs over JAGS: " + Figures.of(gibbs.essPerSecond() / jags.essPerSecond()));
    }

    /** Takes the median of three seeds. */
    private Row ours(String sampler, double gradient, String... length) throws IOException, InterruptedException {
        List<OurRun> runs = new ArrayList<>();
        for (int seed = 1; seed <= 3; seed++) {
            Stream<String> options = Stream.of("--no-reference-points", "--sampler=" + sampler, "--seed=" + seed);
            runs.add(OurRun.of(
                    stock, 1, "512m", Stream.concat(options, Stream.of(length)).toArray(String[]::new)));
            System.out.println(sampler + ", seed " + seed + ": " + runs.get(seed - 1));
        }
        runs.sort(Comparator.comparingDouble(OurRun::essPerSecond));
        return new Row(
                "Lifecycle " + sampler,
                runs.get(1).essPerSecond(),
                gradient,
                runs.get(1).process().peakMegabytes());
    }

    /** Takes the median ratio of three rounds. */
    private Gradients gradients() throws IOException, InterruptedException {
        // The first run compiles the model, which should not count against it.
        peer("stan", 5, 10, 1);
        List<Gradients> rounds = new ArrayList<>();
        for (int round = 0; round < 3; round++) {
            try (SharedCore ours = new SharedCore()) {
                double stan = microseconds(peer("stan", 12, 4, 1));
                rounds.add(new Gradients(ours.microseconds(), stan));
            }
            System.out.println("sharing a core: " + rounds.get(round));
        }
        rounds.sort(Comparator.comparingDouble(Gradients::ratio));
        return rounds.get(1);
    }

    /** Stan's draws per second come from a run that has the core to itself, as ours do. */
    private Row stan(double gradient) throws IOException, InterruptedException {
        Measured run = longRuns ? peer("stan", 400, 750, 2) : peer("stan", 20, 10, 1);
        System.out.println(
                "alone: " + new Gradients(new GradientLoad(Stock.example()).microseconds(), microseconds(run)));
        return new Row(
                "Stan",
                longRuns ? essPerSecond(run) : STAN_ESS_PER_GRADIENT * 1e6 / microseconds(run),
                gradient,
                run.peakMegabytes());
    }

    private static double microseconds(Measured stan) {
        return stan.number("([\\d.]+) microseconds");
    }

    private Row jags() throws IOException, InterruptedException {
        if (longRuns) {
            Measured run = peer("jags", 1000, 6000, 2);
            return new Row("JAGS", essPerSecond(run), Double.NaN, run.peakMegabytes());
        }
        // The difference between two lengths leaves out the time to build the model.
        Measured brief = peer("jags", 50, 20, 1);
        Measured longer = peer("jags", 50, 220, 1);
        return new Row(
                "JAGS",
                JAGS_ESS_PER_ITERATION * 200 / (longer.seconds() - brief.seconds()),
                Double.NaN,
                longer.peakMegabytes());
    }

    private static double essPerSecond(Measured run) {
        return run.number("([\\d.]+) per second");
    }

    private Measured peer(String name, int warmup, int draws, int chains) throws IOException, InterruptedException {
        String script = Measured.ROOT.resolve("lifecycle-examples/peers/run.R").toString();
        String out = stock.resolveSibling(name + ".csv").toString();
        return Measured.run(
                1,
                "",
                List.of("Rscript", script, name, stock.toString(), out, "" + warmup, "" + draws, "" + chains, "1"));
    }
}
