package org.fishlifecycle.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fishlifecycle.internal.model.StockDesign;

/**
 * Makes the archive of ready-loaded classes with which the launchers start Java sooner. A short rehearsal in another JVM
 * shows which classes the commands need, and a third writes them out. The archive serves only this Java and these jars.
 */
public final class ClassArchive {
    private static final String REHEARSE = "--rehearse";

    /** Java 17 crashes if it archives a lambda of an interface that was compiled for Java 5, as these libraries' were. */
    private static final String OLD_LAMBDA = "@lambda-proxy.*(picocli|org/apache|ejml|jfree|tablesaw|fastutil|antlr).*";

    private ClassArchive() {}

    /** Takes the file to write. */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (args[0].equals(REHEARSE)) {
            rehearse(Path.of(args[1]));
            return;
        }
        Path archive = Path.of(args[0]).toAbsolutePath();
        Path work = Files.createTempDirectory(Objects.requireNonNull(archive.getParent()), "rehearsal");
        try {
            Path list = work.resolve("classes");
            Path part = work.resolve("archive");
            java(
                    work,
                    "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
                    "-XX:TieredStopAtLevel=1",
                    "-XX:DumpLoadedClassList=" + list,
                    ClassArchive.class.getName(),
                    REHEARSE,
                    work.toString());
            Files.write(
                    list,
                    Files.readAllLines(list).stream()
                            .filter(line -> !line.matches(OLD_LAMBDA))
                            .toList());
            java(work, "-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + part);
            Files.move(part, archive, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            try (Stream<Path> tree = Files.walk(work)) {
                tree.sorted(Comparator.reverseOrder())
                        .forEach(path -> path.toFile().delete());
            }
        }
    }

    private static void java(Path work, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:ErrorFile=" + work.resolve("crash"),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(options));
        Path log = work.resolve("log");
        if (new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException(
                    "This Java could not make the archive:\n" + Files.readString(log, StandardCharsets.ISO_8859_1));
        }
    }

    private static void rehearse(Path work) throws IOException {
        Main.prepare();
        VectorApi.load();
        Path lowestoft = lowestoft(work.resolve("lowestoft"));
        Path spatial = work.resolve("spatial");
        StockDesign.spatial(6, 4, 2, 2).simulate(1).stock().write(spatial);
        Path run = work.resolve("run");
        Path points = work.resolve("points");
        run("check", lowestoft);
        run("check", spatial);
        briefly("assess", spatial, work.resolve("spatial-run"), "--seed=1");
        briefly("retro", lowestoft, work.resolve("retro"), "--peels=1");
        briefly("assess", lowestoft, run, "--fbar=1-2");
        run("refpoints", run, "--out", points);
        run("forecast", run, "--points", points, "--out", work.resolve("advice"));
    }

    private static void briefly(String command, Path stock, Path out, String option) {
        run(command, stock, option, "--chains=2", "--warmup=20", "--draws=12", "--out", out);
    }

    private static void run(Object... words) {
        StringWriter said = new StringWriter();
        int status = Main.run(
                new PrintWriter(said),
                new PrintWriter(said),
                Stream.of(words).map(Object::toString).toArray(String[]::new));
        if (status != ExitStatus.DONE.code() && status != ExitStatus.UNRELIABLE.code()) {
            throw new IllegalStateException(said.toString());
        }
    }

    /** Writes a made-up stock of seven years and three ages, with the files that real ones usually have. */
    private static Path lowestoft(Path folder) throws IOException {
        Files.createDirectories(folder);
        Map<String, String> rows = Map.of(
                "cn",
                "90 60 30",
                "sw",
                "1 2 3",
                "cw",
                "1 2 3",
                "nm",
                "0.2 0.2 0.2",
                "mo",
                "0 1 1",
                "lf",
                "45 60 30",
                "lw",
                "1 2 3",
                "dw",
                "1 2 3",
                "pf",
                "0 0 0",
                "pm",
                "0 0 0");
        for (Map.Entry<String, String> file : rows.entrySet()) {
            Files.writeString(
                    folder.resolve(file.getKey() + ".dat"),
                    "Made up; total catch numbers\n1 2\n2001 2007\n1 3\n1\n" + (file.getValue() + "\n").repeat(7));
        }
        Files.writeString(folder.resolve("ct.dat"), "Made up\n1 1\n2001 2007\n1 3\n5\n" + "250\n".repeat(7));
        Files.writeString(
                folder.resolve("index.low"),
                "Made up\n1\nct.dat\ncn.dat\ncw.dat\nsw.dat\nnm.dat\nmo.dat\npf.dat\npm.dat\n");
        Files.writeString(
                folder.resolve("survey.dat"),
                "Made up\n101\nSurvey\n2001 2007\n1 1 0 0.2\n1 3\n" + "1 50 20 9\n".repeat(7));
        return folder;
    }
}
