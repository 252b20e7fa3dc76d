package org.fishlifecycle.examples.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Locale;
import org.fishlifecycle.juvenile.JuvenileResult;
import org.fishlifecycle.juvenile.JuvenileSimulation;
import org.fishlifecycle.juvenile.JuvenileSurveys;
import org.fishlifecycle.juvenile.Juveniles;
import org.fishlifecycle.likelihood.Fit;

/** Times all 13 juvenile models on 650 simulated indices, on one thread of a cold JVM. The argument is the data's seed. */
public final class JuvenileBenchmark {
    private JuvenileBenchmark() {}

    public static void main(String[] args) {
        long seed = args.length == 0 ? 1 : Long.parseLong(args[0]);
        JuvenileSurveys surveys = JuvenileSimulation.example().run(seed).surveys();
        ThreadMXBean thread = ManagementFactory.getThreadMXBean();
        long cpuBefore = thread.getCurrentThreadCpuTime();
        long before = System.nanoTime();
        JuvenileResult result = Juveniles.of(surveys).run();
        double elapsed = (System.nanoTime() - before) / 1e9;
        double cpu = (thread.getCurrentThreadCpuTime() - cpuBefore) / 1e9;
        System.out.println("Simulated: " + surveys);
        result.fits().forEach(System.out::println);
        System.out.printf(
                Locale.ROOT,
                "%d models, %d converged: %.1f s elapsed, %.1f s of CPU on the fitting thread%n",
                result.fits().size(),
                result.fits().stream().filter(Fit::converged).count(),
                elapsed,
                cpu);
    }
}
