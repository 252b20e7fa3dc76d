package org.fishlifecycle.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.fishlifecycle.juvenile.JuvenileResult;
import org.fishlifecycle.likelihood.Fit;
import org.junit.jupiter.api.Test;

class JuvenileExampleTest {
    @Test
    void fitsThePapersModelsAndFindsTheTrueOne() {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        JuvenileResult result = JuvenileExample.run(new PrintStream(printed, true, StandardCharsets.UTF_8));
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
