package org.fishlifecycle.internal.saved;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.fishlifecycle.internal.chain.Archive;
import org.fishlifecycle.internal.chain.ChainRecord;
import org.fishlifecycle.internal.chain.RetainedDraws;
import org.fishlifecycle.internal.model.Layout;
import org.fishlifecycle.internal.output.ResultFolder;
import org.fishlifecycle.internal.population.NamedArrays;
import org.fishlifecycle.internal.run.Run;
import org.fishlifecycle.prior.ParameterName;

/**
 * The file of a run's chains. It holds the names of the parameters and of the arrays of a draw, and each chain's draws, in a layout that every release must
 * read; then the samplers' state, which only a release with the same coordinates can use; then a checksum.
 */
final class Checkpoint {
    static final String NAME = SavedRun.STATE + "/chains.bin";

    /** Raise this when the coordinates or a sampler's state change, and teach {@link #restore} the one before. */
    private static final int SAMPLER_VERSION = 4;

    private static final int SAMPLER_OF_FIRST_RELEASE = 2;

    /** Format version 1 did not name its arrays. */
    private static final String ARRAYS_OF_FORMAT_1 = "parameters|(numbers|fishing) \\d+|selectivity|log_age[01]";

    private final Path file;
    private final String parameters;
    private final NamedArrays arrays;

    /** The arrays as the file holds them. */
    private NamedArrays stored;

    Checkpoint(Path folder, Layout layout) {
        file = folder.resolve(NAME);
        parameters = layout.parameters().stream().map(ParameterName::toString).collect(Collectors.joining("\n"));
        arrays = layout.arrays();
        stored = arrays;
    }

    boolean exists() {
        return Files.exists(file);
    }

    /** Returns the file's content as the run stands now, to be written while the run goes on. */
    ResultFolder.Content copy(Run run, double seconds) {
        List<ChainRecord> logs = run.logs().stream().map(ChainRecord::copy).toList();
        ByteArrayOutputStream state = new ByteArrayOutputStream();
        run.archive(Archive.writing(new DataOutputStream(state)));
        return out -> {
            CheckedOutputStream checked = new CheckedOutputStream(out, new CRC32C());
            Archive archive = Archive.writing(new DataOutputStream(checked));
            draws(archive, logs, seconds);
            archive.of(SAMPLER_VERSION);
            state.writeTo(checked);
            new DataOutputStream(out).writeInt((int) checked.getChecksum().getValue());
        };
    }

    /** Restores a run, and returns the seconds that it has taken so far. */
    double restore(Run run) {
        return read(archive -> {
            double seconds = draws(archive, run.logs(), 0);
            int version = archive.of(0);
            if ((version != SAMPLER_OF_FIRST_RELEASE && version != SAMPLER_VERSION) || !stored.equals(arrays)) {
                throw SavedRun.problem(
                        file,
                        "another release sampled this run differently",
                        "Resume it with that release, or assess again.");
            }
            run.archive(version == SAMPLER_OF_FIRST_RELEASE ? archive.ofFirstRelease() : archive);
            return seconds;
        });
    }

    RetainedDraws load(int chains) {
        List<ChainRecord> logs =
                Stream.generate(() -> new ChainRecord(0, 0)).limit(chains).toList();
        read(archive -> draws(archive, logs, 0));
        RetainedDraws draws = ChainRecord.combine(logs);
        return stored.equals(arrays) ? draws : draws.withDetails(packed -> arrays.repack(packed, stored));
    }

    private double draws(Archive archive, List<ChainRecord> logs, double seconds) {
        String header = arrays.entries().stream()
                .map(entry -> entry.size() + " " + entry.name())
                .collect(Collectors.joining("\n", parameters + "\n\n", ""));
        List<String> parts =
                List.of(new String(archive.of(header.getBytes(StandardCharsets.UTF_8)), StandardCharsets.UTF_8)
                        .split("\n\n", 2));
        stored = new NamedArrays(
                parts.size() == 1
                        ? arrays.entries().stream()
                                .filter(entry -> entry.name().matches(ARRAYS_OF_FORMAT_1))
                                .toList()
                        : parts.get(1)
                                .lines()
                                .map(line -> line.split(" ", 2))
                                .map(line -> new NamedArrays.Entry(line[1], Integer.parseInt(line[0])))
                                .toList());
        if (!parts.get(0).equals(parameters) || archive.of(logs.size()) != logs.size()) {
            throw SavedRun.damaged(file);
        }
        logs.forEach(log -> log.archive(archive));
        return archive.of(seconds);
    }

    private double read(ToDoubleFunction<Archive> reader) {
        try {
            verify();
            try (DataInputStream in = open()) {
                return reader.applyAsDouble(Archive.reading(in));
            }
        } catch (IOException | UncheckedIOException e) {
            throw SavedRun.damaged(file);
        }
    }

    private void verify() throws IOException {
        try (DataInputStream in = open()) {
            CRC32C checksum = new CRC32C();
            byte[] block = new byte[1 << 16];
            for (long left = Files.size(file) - Integer.BYTES; left > 0; left -= block.length) {
                int length = (int) Math.min(left, block.length);
                in.readFully(block, 0, length);
                checksum.update(block, 0, length);
            }
            if (in.readInt() != (int) checksum.getValue() || Files.size(file) == Integer.BYTES) {
                throw SavedRun.damaged(file);
            }
        }
    }

    private DataInputStream open() throws IOException {
        return new DataInputStream(new BufferedInputStream(new FileInputStream(file.toFile()), 1 << 16));
    }
}
