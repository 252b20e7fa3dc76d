package org.fishlifecycle.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What all commands share. Results go to standard output; notes, progress and errors to standard error. */
abstract class Task implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    abstract ExitStatus run();

    @Override
    public final Integer call() {
        return run().code();
    }

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    final void note(List<String> notes) {
        notes.forEach(note -> err().println("Note: " + note));
    }
}
