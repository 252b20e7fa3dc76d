package org.fishlifecycle.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.fishlifecycle.juvenile.JuvenileResult;
import org.fishlifecycle.juvenile.JuvenileSimulation;
import org.fishlifecycle.juvenile.JuvenileSurveys;
import org.fishlifecycle.juvenile.SimulatedSurveys;
import org.fishlifecycle.likelihood.Fit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JuvenileExampleTest {
    private static final SimulatedSurveys SIMULATED =
            JuvenileSimulation.example().run(1);

    @Test
    void savesIndicesThatTheCommandReads(@TempDir Path folder) throws IOException {
        assertThat(JuvenileSurveys.read(JuvenileExample.save(SIMULATED, folder)).indices())
                .isEqualTo(SIMULATED.surveys().indices());
    }

    @Test
    void fitsThePapersModelsAndFindsTheTrueOne() {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        JuvenileResult result = JuvenileExample.run(SIMULATED, new PrintStream(printed, true, StandardCharsets.UTF_8));
        assertThat(result.fits())
                .allMatch(Fit::converged)
                .extracting(Fit::k)
                .containsExactly(53, 58, 60, 60, 62, 62, 64, 65, 67, 65, 67, 80, 82);
        assertThat(printed.toString(StandardCharsets.UTF_8).lines())
                .contains("fall north, spring north")
                .anyMatch(line -> line.startsWith("Lowest AIC: M5"))
                .anyMatch(line -> line.contains("truly"));
    }
}
