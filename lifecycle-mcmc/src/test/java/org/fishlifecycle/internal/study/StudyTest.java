package org.fishlifecycle.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.fishlifecycle.Mangling;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.internal.spatial.SmallTruth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    private static final String TEXT = """
            format_version = 1
            truth = "truth.toml"
            replicates = 5
            estimators = ["CLOSED", "TAG CNST"]
            survey_sd = 0.3

            [[case]]
            name = "Steady"

            [[case]]
            name = "Crowded"
            movement = "density-dependent"
            estimators = ["TAG 2TB beta=0.5"]
            tag_years = 6
            """;

    @TempDir
    private Path scratch;

    private static Study study(Path folder, String text) throws IOException {
        Files.writeString(folder.resolve("truth.toml"), SmallTruth.TEXT);
        return Study.read(Files.writeString(folder.resolve("study.toml"), text));
    }

    private Path run(Study study, String name, int threads) {
        try (StudyFolder folder = StudyFolder.claim(scratch.resolve(name), study.manifest(), false)) {
            study.run(folder, threads, progress -> {});
        }
        return scratch.resolve(name);
    }

    private Path shard(int number) throws IOException {
        return run(study(scratch, TEXT).inShard(new Shard(number, 3)), "shard" + number, 1);
    }

    private static Map<Path, String> contents(Path folder) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                contents.put(folder.relativize(file), Files.readString(file));
            }
        }
        return contents;
    }

    @Test
    void mergedShardsEqualAnUnshardedRun() throws IOException {
        new Merge(List.of(shard(3), shard(1), shard(2)))
                .into(scratch.resolve("merged"), false)
                .close();
        assertThat(contents(scratch.resolve("merged")))
                .hasSize(7)
                .isEqualTo(contents(run(study(scratch, TEXT), "whole", 2)));
    }

    @Test
    void namesShardsThatAreMissingRepeatedUnfinishedOrForeign() throws IOException {
        assertThatThrownBy(() -> new Merge(List.of(shard(1), shard(3), shard(1))))
                .hasMessageContainingAll("shard 2/3 is missing", "shard 1/3 is repeated");
        Path other = run(study(scratch, TEXT.replace("0.3", "0.4")).inShard(new Shard(3, 3)), "other", 1);
        assertThatThrownBy(() -> new Merge(List.of(shard(1), shard(2), other)))
                .hasMessageContainingAll("other settings", "shard 3/3 is missing");
        List<Path> all = List.of(shard(1), shard(2), shard(3));
        assertThatThrownBy(() -> new Merge(all).into(all.get(0), true)).hasMessageContaining("one of the shards");
        Files.delete(all.get(1).resolve("replicates/00005.json"));
        assertThatThrownBy(() -> new Merge(all))
                .hasMessageContaining("shard 2/3 is unfinished, and lacks replicates 5");
    }

    @Test
    void goesOnWhereItWasStopped() throws IOException {
        Study study = study(scratch, TEXT);
        try (StudyFolder folder = StudyFolder.claim(scratch.resolve("broken"), study.manifest(), false)) {
            assertThatThrownBy(() -> study.run(folder, 1, progress -> {
                        if (progress.done() == 2) {
                            Thread.currentThread().interrupt();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
            assertThat(folder.missing()).containsExactly(3, 4, 5);
            assertThatThrownBy(() -> run(study, "broken", 1)).hasMessageContaining("another run is writing");
        }
        assertThat(contents(run(study(scratch, "# A comment changes nothing.\n" + TEXT), "broken", 1)))
                .isEqualTo(contents(run(study, "whole", 1)));
    }

    @Test
    void neverMixesTheReplicatesOfDifferentStudies() throws IOException {
        Study study = study(scratch, TEXT).withReplicates(1);
        Path folder = run(study, "out", 1);
        Map<Path, String> before = contents(folder);
        assertThatThrownBy(() -> run(study(scratch, "seed = 2\n" + TEXT), "out", 1))
                .hasMessageContaining("other settings");
        Files.writeString(scratch.resolve("truth.toml"), SmallTruth.TEXT.replace("reporting = 0.4", "reporting = 0.5"));
        assertThatThrownBy(() -> run(Study.read(Files.writeString(scratch.resolve("study.toml"), TEXT)), "out", 1))
                .hasMessageContaining("other settings");
        assertThatThrownBy(() -> run(study.inShard(new Shard(1, 2)), "out", 1)).hasMessageContaining("shard 1/1");
        assertThat(contents(folder)).isEqualTo(before);

        Path saved = folder.resolve("replicates/00001.json");
        Files.writeString(saved, Files.readString(saved).replace("\"format_version\":1", "\"format_version\":2"));
        assertThatThrownBy(() -> run(study, "out", 1)).hasMessageContainingAll("00001.json", "format_version 2");
        Files.writeString(saved, "{\"format_version\":1,\"tri");
        assertThatThrownBy(() -> run(study, "out", 1)).hasMessageContainingAll("00001.json", "damaged");
    }

    @Test
    void figuresAreOverTheRunsThatConverged() {
        Performance performance = new Performance(DoubleStream.of(90, 110, 130, 5000)
                .mapToObj(estimate -> List.of(new Trial(
                        "Base",
                        "CLOSED",
                        estimate < 1000,
                        List.of(new Trial.Value("A", "ssb", 100, estimate, estimate / 4)))))
                .toList());
        Performance.Row row = performance.rows().get(0);
        assertThat(new double[] {
                    row.meanErrorPercent(), row.cvSimPercent(), row.cvModelPercent(), row.convergedPercent()
                })
                .containsExactly(new double[] {10, 100 * 20 / 110.0, 25, 75}, within(1e-9));
    }

    @Property(seed = "1", tries = 50)
    void everyReplicateIsInOneShard(
            @ForAll @IntRange(min = 1, max = 200) int replicates, @ForAll @IntRange(min = 1, max = 30) int count) {
        Stream<Integer> numbers = IntStream.rangeClosed(1, count)
                .boxed()
                .flatMap(number -> new Manifest(1, "", "", "", List.of(), 1, replicates, new Shard(number, count))
                        .numbers().stream());
        assertThat(numbers.sorted())
                .isEqualTo(IntStream.rangeClosed(1, replicates).boxed().toList());
    }

    @Property(seed = "2", tries = 30, shrinking = ShrinkingMode.OFF)
    void mangledFilesAreUsedOrRefusedWithARemedy(@ForAll long seed, @ForAll @IntRange(max = 3) int which)
            throws IOException {
        Random random = new Random(seed);
        Path parent = Files.createTempDirectory("mangled");
        try {
            Study study = study(parent, which < 2 ? Mangling.mangle(TEXT, random) : TEXT)
                    .withReplicates(1);
            try (StudyFolder folder = StudyFolder.claim(parent.resolve("out"), study.manifest(), false)) {
                study.run(folder, 1, progress -> {});
            }
            if (which >= 2) {
                Path file = parent.resolve(which == 2 ? "out/study.json" : "out/replicates/00001.json");
                Files.writeString(file, Mangling.mangle(Files.readString(file), random));
            }
            try (StudyFolder merged = new Merge(List.of(parent.resolve("out"))).into(parent.resolve("merged"), false)) {
                assertThat(merged.performance().table().rowCount()).isPositive();
            }
        } catch (InputException refusal) {
            assertThat(refusal.problems())
                    .isNotEmpty()
                    .noneMatch(problem -> problem.remedy().isBlank());
        } finally {
            Mangling.remove(parent);
        }
    }
}
