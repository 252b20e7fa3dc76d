package org.fishlifecycle.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.fishlifecycle.tagging.MovementData;
import org.fishlifecycle.tagging.TagData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TaggingExamplesTest {
    @TempDir
    Path folder;

    private String printedBy(Consumer<String[]> main) {
        PrintStream original = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            main.accept(new String[] {folder.toString()});
        } finally {
            System.setOut(original);
        }
        return printed.toString(StandardCharsets.UTF_8);
    }

    @Test
    void soleMovement() {
        assertThat(printedBy(SoleMovement::main))
                .contains("constant-uniform-f", "UK to NS after season 3")
                .doesNotContain("NaN");
        assertThat(MovementData.read(folder).tags().released()).isEqualTo(32_739);
    }

    @Test
    void hakeTagging() {
        assertThat(printedBy(HakeTagging::main)).contains("robust: Linf 1", "\nM 3.");
        assertThat(TagData.read(folder).released()).isEqualTo(27_431);
    }
}
