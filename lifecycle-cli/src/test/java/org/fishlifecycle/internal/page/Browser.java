package org.fishlifecycle.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Loads pages in headless Chromium. Without Chromium a test is skipped, unless the variable CI is set. */
public final class Browser {
    /** Chromium's own requests have no initiator; those of a page opened from a file have the opaque origin. */
    private static final String FROM_PAGE = "null";

    private Browser() {}

    /** What loading a page gave. */
    public record Visit(String document, List<String> console, List<String> requests) {}

    /** Asserts that a page loads with a silent console and asks for nothing else, and returns the parsed document. */
    public static String assertLoadsCleanly(Path page, Path scratch) throws IOException, InterruptedException {
        Visit visit = visit(page, scratch);
        assertThat(visit.console()).as("console messages").isEmpty();
        assertThat(visit.requests()).as("outside requests").isEmpty();
        assertThat(visit.document()).contains("</h1>");
        return visit.document();
    }

    static Visit visit(Path page, Path scratch) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(scratch, "chromium");
        List<String> command = new ArrayList<>(List.of(
                chromium().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"),
                "--enable-logging=stderr",
                "--log-net-log=" + folder.resolve("network.json"),
                "--dump-dom"));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.add(page.toUri().toString());
        Process process = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("document").toFile())
                .redirectError(folder.resolve("log").toFile())
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES))
                    .as("Chromium finished")
                    .isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        List<String> log = Files.readAllLines(folder.resolve("log"), StandardCharsets.ISO_8859_1);
        assertThat(process.exitValue()).as("Chromium's status after %s", log).isZero();
        return new Visit(
                Files.readString(folder.resolve("document")),
                log.stream().filter(line -> line.contains(":CONSOLE")).toList(),
                requests(folder.resolve("network.json")));
    }

    private static List<String> requests(Path log) throws IOException {
        List<String> addresses = new ArrayList<>();
        JsonObject network = JsonParser.parseString(Files.readString(log)).getAsJsonObject();
        for (JsonElement event : network.getAsJsonArray("events")) {
            JsonObject details = event.getAsJsonObject().getAsJsonObject("params");
            if (details != null
                    && details.has("url")
                    && details.has("initiator")
                    && List.of(FROM_PAGE, "file://")
                            .contains(details.get("initiator").getAsString())) {
                addresses.add(details.get("url").getAsString());
            }
        }
        return addresses;
    }

    private static Path chromium() {
        Optional<Path> found = Stream.of(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (System.getenv("CI") != null) {
            assertThat(found).as("Chromium on the PATH, which CI needs").isPresent();
        } else if (found.isEmpty()) {
            System.err.println("Skipping a browser test: Chromium is not on the PATH.");
        }
        assumeTrue(found.isPresent(), "Chromium is not on the PATH");
        return found.orElseThrow();
    }
}
