package org.fishlifecycle.examples.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A process that has been run to its end.
 *
 * @param seconds by the clock, from start to exit
 * @param peakMegabytes of resident memory; NaN where there is no /proc to read it from
 */
record Measured(double seconds, double peakMegabytes, String output) {
    static final Path ROOT = Path.of(System.getProperty("lifecycle.root", "."));

    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

    /** Runs a command on the given number of cores, with options for any JVM that the launcher starts. */
    static Measured run(int cores, String javaOptions, List<String> command) throws IOException, InterruptedException {
        List<String> pinned = new ArrayList<>(List.of("taskset", "-c", "0-" + (cores - 1)));
        pinned.addAll(command);
        Path log = Files.createTempFile("lifecycle-benchmark", ".log");
        try {
            ProcessBuilder builder =
                    new ProcessBuilder(pinned).redirectErrorStream(true).redirectOutput(log.toFile());
            builder.environment().put("JAVA_OPTS", javaOptions);
            long began = System.nanoTime();
            Process process = builder.start();
            double peak = Double.NaN;
            while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
                peak = peak(process, peak);
            }
            Measured measured = new Measured((System.nanoTime() - began) / 1e9, peak, Files.readString(log));
            if (process.exitValue() != 0 && process.exitValue() != 3) {
                throw new IOException(String.join(" ", command) + " failed:\n" + measured.output());
            }
            return measured;
        } finally {
            Files.delete(log);
        }
    }

    private static double peak(Process process, double earlier) {
        try {
            Matcher matcher = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return matcher.find() ? Long.parseLong(matcher.group(1)) / 1024.0 : earlier;
        } catch (IOException e) {
            return earlier;
        }
    }

    /** Returns the number in the first group of a pattern in the output. */
    double number(String pattern) {
        Matcher matcher = Pattern.compile(pattern).matcher(output);
        if (!matcher.find()) {
            throw new IllegalStateException("no " + pattern + " in:\n" + output);
        }
        return Double.parseDouble(matcher.group(1));
    }
}
