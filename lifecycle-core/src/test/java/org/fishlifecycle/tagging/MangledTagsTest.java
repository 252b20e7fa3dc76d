package org.fishlifecycle.tagging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.fishlifecycle.Mangling;
import org.fishlifecycle.geography.Position;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.internal.geography.AreaMap;
import org.fishlifecycle.internal.table.Findings;
import org.fishlifecycle.internal.table.InputFile;
import org.fishlifecycle.likelihood.Fit;

/** Whatever a file holds, an analysis gives a result or an {@link InputException} with a remedy. */
@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class MangledTagsTest {
    @Property(seed = "1")
    void studies(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String[] files = {Folders.TAGS, Folders.MORTALITY, Folders.SETTINGS};
        int chosen = random.nextInt(5) % 3;
        files[chosen] = Mangling.mangle(files[chosen], random);
        Path parent = Files.createTempDirectory("mangled");
        try {
            Path folder = Folders.write(parent, files[0], files[1], files[2]);
            resultOrRemedy(() -> Movement.of(MovementData.read(folder))
                    .model(MovementModel.CONSTANT)
                    .threads(1)
                    .run()
                    .best());
            resultOrRemedy(() -> Attrition.of(TagData.read(folder))
                    .model(AttritionModel.YEARLY)
                    .alpha(0.5)
                    .profiles(false)
                    .run()
                    .best());
        } finally {
            Mangling.remove(parent);
        }
    }

    @Property(seed = "2", tries = 300)
    void maps(@ForAll long seed) {
        byte[] text = Mangling.mangle(MovementTest.MAP, new Random(seed)).getBytes(StandardCharsets.UTF_8);
        try {
            AreaMap map = AreaMap.read(InputFile.of("areas.geojson", text), List.of("A", "B"), new Findings());
            assertThat(map.kilometresToAnother("A", new Position(50, -1))).isNotNaN();
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith("areas.geojson");
        }
    }

    @Property(seed = "3", tries = 1500)
    @net.jqwik.api.Tag("long")
    void manyMore(@ForAll long seed) throws IOException {
        studies(seed);
        maps(seed);
    }

    private static void resultOrRemedy(Supplier<Fit> analysis) {
        try {
            assertThat(analysis.get().nll()).isFinite();
        } catch (InputException refusal) {
            assertThat(refusal.problems())
                    .isNotEmpty()
                    .noneMatch(problem ->
                            problem.remedy().isBlank() || problem.file().isBlank());
        }
    }
}
