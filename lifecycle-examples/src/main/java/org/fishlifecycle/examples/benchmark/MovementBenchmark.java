package org.fishlifecycle.examples.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.fishlifecycle.examples.SoleMovement;
import org.fishlifecycle.internal.table.InputFile;
import org.fishlifecycle.likelihood.Fit;
import org.fishlifecycle.tagging.Movement;
import org.fishlifecycle.tagging.MovementData;

/** Times the seven movement models on 32,739 simulated tags, a row to each fish, and on ten times as many. */
public final class MovementBenchmark {
    private MovementBenchmark() {}

    /** Prints seconds for each size. The first line includes the JVM's warm-up, as a run of the command does. */
    public static void main(String[] arguments) throws IOException {
        System.out.println("     tags  reading  seven models  with profile intervals");
        for (int multiple : new int[] {1, 1, 10}) {
            Path folder = Files.createTempDirectory("movement");
            try {
                SoleMovement.simulate(1, multiple).write(folder);
                spellOut(folder.resolve("tags.csv"));
                long start = System.nanoTime();
                MovementData data = MovementData.read(folder);
                double reading = (System.nanoTime() - start) / 1e9;
                System.out.printf(
                        Locale.ROOT,
                        "%,9d %8.2f %13.2f %23.2f%n",
                        data.tags().released(),
                        reading,
                        seconds(Movement.of(data).profiles(false)),
                        seconds(Movement.of(data)));
            } finally {
                for (Path file : InputFile.list(folder)) {
                    Files.delete(file);
                }
                Files.delete(folder);
            }
        }
    }

    /** Repeats each row by its count, which is the last cell. */
    private static void spellOut(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        List<String> single = new ArrayList<>(lines.subList(0, 1));
        for (String line : lines.subList(1, lines.size())) {
            int count = line.lastIndexOf(',') + 1;
            single.addAll(Collections.nCopies(Integer.parseInt(line.substring(count)), line.substring(0, count) + "1"));
        }
        Files.write(file, single);
    }

    private static double seconds(Movement movement) {
        long start = System.nanoTime();
        if (!movement.run().fits().stream().allMatch(Fit::converged)) {
            throw new IllegalStateException("a model did not converge");
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
