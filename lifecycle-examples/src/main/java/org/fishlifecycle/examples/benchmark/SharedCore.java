package org.fishlifecycle.examples.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.fishlifecycle.stock.Stock;

/**
 * Times our gradient on the same core as another program, at the same time, by processor time. The two then meet the
 * same machine, which matters where its speed varies from minute to minute.
 */
final class SharedCore implements AutoCloseable {
    private final Process process;
    private final BufferedReader output;

    /** Starts our gradients on the first core, and returns once they are compiled. */
    SharedCore() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        process = new ProcessBuilder(
                        "taskset",
                        "-c",
                        "0",
                        java,
                        "--add-modules=jdk.incubator.vector",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SharedCore.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        output = process.inputReader();
        line();
    }

    /** Stops them, and returns their mean time. */
    double microseconds() throws IOException {
        process.getOutputStream().close();
        return Double.parseDouble(line());
    }

    private String line() throws IOException {
        return Optional.ofNullable(output.readLine()).orElseThrow(() -> new IOException("the gradients have stopped"));
    }

    @Override
    public void close() {
        process.destroy();
    }

    /** The other process, which runs until its input is closed. */
    public static void main(String[] args) {
        GradientLoad load = new GradientLoad(Stock.example());
        load.microseconds();
        System.out.println("ready");
        FutureTask<Integer> closed = new FutureTask<>(System.in::read);
        new Thread(closed).start();
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long began = clock.getCurrentThreadCpuTime();
        long count = 0;
        for (; !closed.isDone(); count++) {
            load.evaluate();
        }
        System.out.println((clock.getCurrentThreadCpuTime() - began) / 1e3 / count);
    }
}
