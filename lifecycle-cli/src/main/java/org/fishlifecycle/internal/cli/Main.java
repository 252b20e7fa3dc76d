package org.fishlifecycle.internal.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.fishlifecycle.internal.text.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code lifecycle} command. */
@Command(
        name = "lifecycle",
        description = "Bayesian spatial life-cycle fish stock assessment.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Versions.class,
        sortOptions = false,
        usageHelpAutoWidth = true,
        synopsisSubcommandLabel = "COMMAND",
        footer = "%nExit status: 0 done; 2 bad input or usage; 3 finished but not converged; 1 a fault in Lifecycle.")
public final class Main {
    /** Short enough that Ctrl-C ends the process within two seconds. */
    private static final Duration TIME_TO_STOP = Duration.ofMillis(1300);

    private static final List<Class<?>> COMMANDS = List.of(
            ExampleCommand.class,
            InitCommand.class,
            CheckCommand.class,
            AssessCommand.class,
            ResumeCommand.class,
            RefpointsCommand.class,
            ForecastCommand.class,
            EvaluateCommand.class,
            ScenarioCommand.class,
            RetroCommand.class,
            HindcastCommand.class,
            SensitivityCommand.class,
            CompareCommand.class,
            SimulateCommand.class,
            MovementCommand.class,
            AttritionCommand.class,
            GrowthCommand.class,
            JuvenilesCommand.class,
            SpatialCommand.class,
            StudyCommand.class,
            CommandLine.HelpCommand.class);

    /** These do so little arithmetic that loading the Vector API would only slow them. */
    private static final List<String> BRIEF = List.of("check", "help", "--help", "--version");

    private Main() {}

    static final class Versions implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"lifecycle " + Version.current()};
        }
    }

    /** Sets up the process, before any library has read its settings. */
    static void prepare() {
        System.setProperty("java.awt.headless", "true");
        // Otherwise these libraries would open every jar in search of Groovy, of a logger, and of types that we never
        // read.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("slf4j.provider", "org.slf4j.simple.SimpleServiceProvider");
        System.setProperty("slf4j.internal.verbosity", "WARN");
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "warn");
        // The library's warnings read like the commands' own notes.
        System.setProperty("org.slf4j.simpleLogger.showThreadName", "false");
        System.setProperty("org.slf4j.simpleLogger.showLogName", "false");
        System.setProperty("org.slf4j.simpleLogger.warnLevelString", "Note:");
        System.setErr(StandardStream.ERR.stream());
    }

    public static void main(String[] args) {
        prepare();
        if (args.length > 0 && !BRIEF.contains(args[0])) {
            VectorApi.load();
        }
        CountDownLatch finished = new CountDownLatch(1);
        Thread main = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(main, finished)));
        int status;
        try {
            status = run(StandardStream.OUT.writer(), StandardStream.ERR.writer(), args);
        } finally {
            finished.countDown();
        }
        System.exit(status);
    }

    /**
     * On Ctrl-C, gives the command a moment to save its checkpoint and say so. Ending it sooner does no harm, since each
     * file of results appears whole or not at all.
     */
    private static void stop(Thread main, CountDownLatch finished) {
        main.interrupt();
        try {
            if (!finished.await(TIME_TO_STOP.toMillis(), TimeUnit.MILLISECONDS)) {
                System.err.printf("%nStopped. Whatever was saved before now is kept.%n");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Reading every command's options takes a tenth of a second, so where one command is named only its are read. */
    public static CommandLine commandLine(String... args) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command != CommandLine.HelpCommand.class
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        CommandLine line = new CommandLine(new Main());
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return line;
    }

    /** Runs a command and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = Converters.register(commandLine(args))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, arguments) -> Failures.usage(e))
                .setExecutionExceptionHandler(
                        (e, command, parsed) -> Failures.report(e, command).code());
        if (args.length == 0) {
            line.usage(err);
            return ExitStatus.BAD_INPUT.code();
        }
        if (Failures.lostCharacters(args)) {
            return Failures.reportLostCharacters(err).code();
        }
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            return Failures.reportOutOfMemory(err).code();
        } finally {
            out.flush();
            err.flush();
        }
    }
}
