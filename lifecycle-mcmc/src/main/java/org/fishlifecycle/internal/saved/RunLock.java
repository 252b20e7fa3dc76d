package org.fishlifecycle.internal.saved;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps two processes from writing to one folder. The system frees it when a process dies. */
public final class RunLock implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(RunLock.class);

    private final FileOutputStream file;

    private RunLock(FileOutputStream file) {
        this.file = file;
    }

    static RunLock take(Path folder) {
        return take(folder, folder.resolve(SavedRun.STATE).resolve("lock"));
    }

    /** Locks a folder through one of its files, which is made if need be. */
    public static RunLock take(Path folder, Path path) {
        RunLock lock;
        try {
            lock = new RunLock(new FileOutputStream(path.toFile(), true));
        } catch (IOException e) {
            throw new UncheckedIOException("Could not write " + e.getMessage() + ".", e);
        }
        if (!lock.acquire()) {
            lock.close();
            throw SavedRun.problem(
                    folder,
                    "another run is writing to this folder",
                    "Wait for it or stop it, or choose another folder.");
        }
        return lock;
    }

    private boolean acquire() {
        try {
            return file.getChannel().tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            LOG.debug("This file system has no locks, as on some clusters; going on without one", e);
            return true;
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
