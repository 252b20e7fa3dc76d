package org.fishlifecycle.internal.cli;

/** How a command ended. */
enum ExitStatus {
    DONE(0),
    FAULT(1),
    /** Bad input or usage, or something else that only the user can put right, such as a full disk. */
    BAD_INPUT(2),
    /** Not converged or not identifiable. Any results are written, and marked so. */
    UNRELIABLE(3),
    INTERRUPTED(130);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    static ExitStatus of(boolean reliable) {
        return reliable ? DONE : UNRELIABLE;
    }

    int code() {
        return code;
    }
}
