package org.fishlifecycle.internal.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.progress.TimeLimitException;
import picocli.CommandLine;

/** Turns exceptions into messages and exit statuses. Only a fault of ours shows a stack trace. */
final class Failures {
    private Failures() {}

    static int usage(CommandLine.ParameterException e) {
        CommandLine line = e.getCommandLine();
        line.getErr().println(e.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(e, line.getErr());
        line.getErr().println("See: " + line.getCommandSpec().qualifiedName() + " --help");
        return ExitStatus.BAD_INPUT.code();
    }

    static ExitStatus report(Exception e, PrintWriter err) {
        if (e instanceof InputException) {
            err.println(e.getMessage());
            return ExitStatus.BAD_INPUT;
        }
        if (e instanceof UncheckedIOException) {
            err.println(e.getMessage() + " Free some space, or check the folder's permissions.");
            return ExitStatus.BAD_INPUT;
        }
        if (e instanceof TimeLimitException) {
            err.println(e.getMessage() + " Allow more with --max-time.");
            return ExitStatus.UNRELIABLE;
        }
        if (e instanceof CancellationException) {
            err.println("Stopped.");
            return ExitStatus.INTERRUPTED;
        }
        err.println("This is a fault in Lifecycle, not in your files. Please report it with what follows.");
        e.printStackTrace(err);
        return ExitStatus.FAULT;
    }
}
