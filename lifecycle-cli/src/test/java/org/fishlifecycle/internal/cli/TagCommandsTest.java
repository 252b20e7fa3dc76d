package org.fishlifecycle.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fishlifecycle.growth.GrowthCurve;
import org.fishlifecycle.growth.GrowthSimulator;
import org.fishlifecycle.growth.Sex;
import org.fishlifecycle.internal.page.Browser;
import org.fishlifecycle.stock.Span;
import org.fishlifecycle.tagging.Mortality;
import org.fishlifecycle.tagging.MovementSimulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TagCommandsTest {
    /** An area whose name is both a formula and markup. */
    private static final String ODD = "=<b>1</b>";

    @TempDir
    Path scratch;

    private final StringWriter printed = new StringWriter();

    private int run(String command, Path input, String... options) {
        Stream<String> fixed = Stream.of(
                command,
                input.toString(),
                "--threads",
                "1",
                "--out",
                scratch.resolve("out").toString());
        PrintWriter writer = new PrintWriter(printed);
        return Main.run(
                writer, writer, Stream.concat(fixed, Arrays.stream(options)).toArray(String[]::new));
    }

    private String result(String name) throws IOException {
        return Files.readString(scratch.resolve("out").resolve(name));
    }

    private double estimate(String file, String parameter) throws IOException {
        String line = result(file)
                .lines()
                .filter(each -> each.startsWith(parameter + ","))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(line.split(",", -1)[1]);
    }

    private Path study() {
        Mortality mortality = Mortality.of(
                new Span(2000, 2004),
                List.of("A", ODD),
                (area, year) -> area.equals("A") ? 0.3 : 0.6,
                (area, year) -> 0.4);
        MovementSimulator simulator = MovementSimulator.of(mortality, 2, 8)
                .move("A", ODD, 0.3, 0.05)
                .move(ODD, "A", 0.1)
                .reporting("X", 0.5);
        for (int batch = 0; batch < 8; batch++) {
            simulator.release(
                    "X", LocalDate.of(2000, 3, 1).plusMonths(6L * (batch / 2)), batch % 2 == 0 ? "A" : ODD, 1000);
        }
        simulator.simulate(1).write(scratch.resolve("study"));
        return scratch.resolve("study");
    }

    private Path lengths(GrowthCurve curve) {
        GrowthSimulator simulator = GrowthSimulator.withSd(1);
        for (int i = 0; i < 120; i++) {
            simulator.fish(curve, 20 + i % 41, 0.1 + i % 13 / 6.0, i % 2 == 0 ? Sex.FEMALE : Sex.MALE, 2005 + i % 3);
        }
        simulator.simulate(1).write(scratch.resolve("growth.csv"));
        return scratch.resolve("growth.csv");
    }

    @Test
    void movementWritesItsTablesAndAPageWhereNamesStayText() throws IOException, InterruptedException {
        assertThat(run("movement", study(), "--years", "2001-2004")).isZero();
        assertThat(result("models.csv"))
                .startsWith("model,k,nll,aic,bic,qaic,c_hat,")
                .hasLineCount(7);
        assertThat(estimate("estimates.csv", "reporting[X]")).isCloseTo(0.5, within(0.03));
        assertThat(result("exclusions.csv"))
                .contains("released outside 2001-2004")
                .endsWith(",4000\n");
        assertThat(result("recoveries.csv")).doesNotContain("\n=");
        assertThat(Browser.assertLoadsCleanly(scratch.resolve("out/report.html"), scratch))
                .contains("From =&lt;b&gt;1")
                .doesNotContain(ODD);
    }

    @Test
    void attritionWritesTheProfileOverAlpha() throws IOException {
        assertThat(run("attrition", study(), "--alpha", "0.5", "--model", "yearly"))
                .isZero();
        assertThat(result("alpha_profile.csv")).hasLineCount(21);
        assertThat(estimate("alpha_profile.csv", "0.5")).isCloseTo(estimate("estimates.csv", "M"), within(1e-4));
        assertThat(result("report.html")).contains("Support for α");
    }

    @Test
    void withPlentyOfDataThePosteriorAgreesWithTheMaximum() throws IOException {
        assertThat(run("growth", lengths(new GrowthCurve(100, 0.3, 0)), "--model", "standard", "--bayes"))
                .isZero();
        assertThat(estimate("estimates.csv", "linf")).isCloseTo(estimate("estimates_ml.csv", "linf"), within(0.3));
        assertThat(result("draws.csv")).startsWith("chain,linf,k,k_linf,sd\n1,").contains("\n4,");
        assertThat(result("report.html")).contains("lognormal with median");
    }

    @Test
    void growthBySexTakesAFixedAsymptoteForEach() throws IOException {
        assertThat(run(
                        "growth",
                        lengths(new GrowthCurve(100, 0.3, 0)),
                        "--linf",
                        "female=100,male=90",
                        "--min-days",
                        "60"))
                .isZero();
        assertThat(result("estimates.csv")).contains("\nlinf[male],90,,,,fixed\n");
        assertThat(result("exclusions.csv")).contains("under 60 days\",10,10");
        assertThat(result("ancova.csv")).contains("\nsex:year,", "\nLevene,");
    }

    @Test
    void growthThatNeverSlowsIsNotIdentifiable() throws IOException {
        assertThat(run("growth", lengths(new GrowthCurve(1e6, 1e-5, 0)))).isEqualTo(3);
        assertThat(printed.toString()).contains("No finite asymptotic length", "do not determine linf, k");
        assertThat(result("estimates.csv")).contains("\nlinf,,,");
        assertThat(result("report.html")).contains("NOT IDENTIFIABLE");
    }

    @Test
    void earlierResultsSurviveARefusalEvenWithForce() throws IOException {
        Path file = lengths(new GrowthCurve(100, 0.3, 0));
        assertThat(run("growth", file, "--model", "standard")).isZero();
        String earlier = result("estimates.csv");
        assertThat(run("growth", file)).isEqualTo(2);
        assertThat(run("growth", file, "--force", "--min-days", "9999")).isEqualTo(2);
        assertThat(result("estimates.csv")).isEqualTo(earlier);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            movement  | --model=seasnal   | Did you mean "seasonal"
            movement  | --years=1990-2004 | within 2000-2004
            movement  | --buffer=30       | areas.geojson
            movement  | --smooth-f        | cannot be smoothed
            movement  | --draws=100       | without --bayes
            attrition | --alpha=50        | at most 1
            attrition | --date-order=us   | day-first
            """)
    void refusesOptionsThatCannotBeUsed(String command, String option, String words) {
        assertThat(run(command, study(), option)).isEqualTo(2);
        assertThat(printed.toString()).contains(words);
    }
}
