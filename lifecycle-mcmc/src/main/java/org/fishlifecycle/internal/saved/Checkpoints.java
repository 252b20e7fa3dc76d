package org.fishlifecycle.internal.saved;

import java.util.concurrent.CancellationException;
import org.fishlifecycle.internal.output.ResultFolder;
import org.fishlifecycle.internal.run.Run;
import org.fishlifecycle.progress.TimeLimitException;

/** Decides when a run is saved: every few seconds, at its end, and when it is stopped. */
final class Checkpoints {
    private static final double LEAST_INTERVAL_SECONDS = 3;

    /** On a large stock or a slow disk the interval grows, so that saving takes about this share of the time. */
    private static final double SHARE_OF_TIME = 0.02;

    private final ResultFolder folder;
    private final Checkpoint checkpoint;
    private final long began = System.nanoTime();
    private double earlierSeconds;
    private double due = LEAST_INTERVAL_SECONDS;

    Checkpoints(ResultFolder folder, Checkpoint checkpoint) {
        this.folder = folder;
        this.checkpoint = checkpoint;
    }

    void restore(Run run) {
        if (checkpoint.exists()) {
            earlierSeconds = checkpoint.restore(run);
            due += earlierSeconds;
        }
    }

    /** Returns the time that the run has taken, over all its sittings. */
    double seconds() {
        return earlierSeconds + (System.nanoTime() - began) / 1e9;
    }

    Run.Outcome finish(Run run) {
        Run.Outcome outcome;
        try {
            outcome = run.finish(() -> {
                if (seconds() >= due) {
                    save(run);
                }
            });
        } catch (CancellationException | TimeLimitException e) {
            save(run);
            throw e;
        }
        save(run);
        return outcome;
    }

    private void save(Run run) {
        double before = seconds();
        checkpoint.write(folder, run, before);
        due = seconds() + Math.max(LEAST_INTERVAL_SECONDS, (seconds() - before) / SHARE_OF_TIME);
    }
}
