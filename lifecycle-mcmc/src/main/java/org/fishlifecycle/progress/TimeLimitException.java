package org.fishlifecycle.progress;

import java.time.Duration;
import org.fishlifecycle.internal.text.Figures;

/** The time limit passed before there were draws to summarise. A later limit gives a result marked as not converged. */
public final class TimeLimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Makes the exception for a limit. */
    public TimeLimitException(Duration limit) {
        super("The time limit of " + Figures.of(limit.toMillis() / 1000.0)
                + " s passed before there were draws to summarise.");
    }
}
