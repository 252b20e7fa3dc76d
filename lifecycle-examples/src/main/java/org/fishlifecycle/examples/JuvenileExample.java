package org.fishlifecycle.examples;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fishlifecycle.juvenile.Cluster;
import org.fishlifecycle.juvenile.Effect;
import org.fishlifecycle.juvenile.JuvenileFit;
import org.fishlifecycle.juvenile.JuvenileResult;
import org.fishlifecycle.juvenile.JuvenileSimulation;
import org.fishlifecycle.juvenile.Juveniles;
import org.fishlifecycle.juvenile.SimulatedSurveys;
import org.fishlifecycle.juvenile.Survey;

/** The analysis of Robertson et al. 2022, on six simulated surveys whose truth is known. */
public final class JuvenileExample {
    private JuvenileExample() {}

    /** Given a new folder, also writes the indices there, for the {@code juveniles} command. */
    public static void main(String[] args) throws IOException {
        // For real data, use JuvenileSurveys.read(Path.of("indices.csv")).
        SimulatedSurveys simulated = JuvenileSimulation.example().run(1);
        if (args.length > 0) {
            save(simulated, Path.of(args[0]));
        }
        run(simulated, System.out);
    }

    static Path save(SimulatedSurveys simulated, Path folder) throws IOException {
        Path file = Files.createFile(Files.createDirectories(folder).resolve("simulated.csv"));
        simulated.surveys().table().write().csv(file.toFile());
        return file;
    }

    /** Prints the analysis, and returns the result behind it. */
    static JuvenileResult run(SimulatedSurveys simulated, PrintStream out) {
        out.println("Simulated from M5: " + simulated.surveys());

        JuvenileResult result = Juveniles.of(simulated.surveys()).run();
        out.printf("%n%-5s %3s %8s %8s %8s%n", "Model", "k", "nll", "AIC", "BIC");
        for (JuvenileFit fit : result.fits()) {
            out.printf(
                    Locale.ROOT, "%-5s %3d %8.1f %8.1f %8.1f%n", fit.model(), fit.k(), fit.nll(), fit.aic(), fit.bic());
        }
        JuvenileFit best = result.best();
        out.printf("%nLowest AIC: %s (%s)%n", best.model(), best.juvenileModel().description());

        out.printf("%nYears in which natural mortality clearly differed from its usual level:%n");
        for (Effect deviation : best.effects().mortality()) {
            if (!deviation.interval().contains(0)) {
                double truth = simulated.effects().mortality().stream()
                        .filter(each -> each.year() == deviation.year())
                        .findFirst()
                        .orElseThrow()
                        .estimate();
                out.printf(
                        Locale.ROOT,
                        "%d  %+.2f (%+.2f to %+.2f), truly %+.2f%n",
                        deviation.year(),
                        deviation.estimate(),
                        deviation.interval().low(),
                        deviation.interval().high(),
                        truth);
            }
        }

        out.printf("%nThe two groups of surveys that differ most in recruitment:%n");
        for (Cluster group : best.dendrogram().branches()) {
            out.println(group.surveys().stream().map(Survey::name).collect(Collectors.joining(", ")));
        }
        return result;
    }
}
