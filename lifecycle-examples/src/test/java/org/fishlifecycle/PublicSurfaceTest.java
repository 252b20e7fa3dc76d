package org.fishlifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fishlifecycle.internal.cli.Main;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Programs written against a release must keep working. {@code public-surface.txt} lists what they may use, so that
 * nothing is withdrawn, or promised, by accident. Add a line for what is new; never remove one that was released.
 */
class PublicSurfaceTest {

    @Test
    void theSurfaceIsAsListed() throws IOException {
        List<String> surface = Stream.concat(library(), commands(new CommandLine(Main.class).getCommandSpec()))
                .distinct()
                .sorted()
                .toList();
        Path module = SharedData.root().resolve("lifecycle-examples");
        Files.write(Files.createDirectories(module.resolve("target")).resolve("public-surface.txt"), surface);
        assertThat(surface)
                .as("the surface, which is also written to lifecycle-examples/target/public-surface.txt")
                .containsExactlyInAnyOrderElementsOf(
                        Files.readAllLines(module.resolve("src/test/resources/public-surface.txt")));
    }

    private static Stream<String> library() {
        return ArchitectureTest.CLASSES.stream()
                .filter(type -> !type.getPackageName().contains(".internal") && ArchitectureTest.visible(type))
                .<Class<?>>map(JavaClass::reflect)
                .flatMap(PublicSurfaceTest::members);
    }

    private static Stream<String> members(Class<?> type) {
        Stream<String> members = Stream.of(
                        Arrays.stream(type.getDeclaredConstructors()).map(Constructor::toGenericString),
                        Arrays.stream(type.getDeclaredFields()).map(Field::toGenericString),
                        Arrays.stream(type.getDeclaredMethods())
                                .filter(method -> !method.isSynthetic())
                                .map(Method::toGenericString))
                .flatMap(Function.identity())
                .filter(member -> member.startsWith("public "))
                .filter(member -> !member.matches(".*\\.(toString|hashCode|equals|values|valueOf)\\(.*"));
        String owner = type.getName().replace("org.fishlifecycle.", "");
        return members.map(member -> owner + ": "
                + member.replace(type.getName() + ".", "")
                        .replaceAll("public |final |abstract |\\b([a-z0-9]+\\.)+", ""));
    }

    private static Stream<String> commands(CommandSpec command) {
        Stream<String> options = command.options().stream()
                .filter(option -> !option.usageHelp() && !option.versionHelp())
                .flatMap(option -> Arrays.stream(option.names()))
                .map(name -> command.qualifiedName() + " " + name);
        return Stream.of(
                        Stream.of(command.qualifiedName()),
                        options,
                        command.subcommands().values().stream().flatMap(each -> commands(each.getCommandSpec())))
                .flatMap(Function.identity());
    }
}
