package org.fishlifecycle.internal.table;

import java.util.List;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.input.Problem;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Parses a file of settings. */
public final class TomlFile {
    private static final int MOST_CHARACTERS = 100_000;
    private static final int DEEPEST_NESTING = 20;

    private TomlFile() {}

    /** Throws an {@link InputException} for anything that is not TOML. */
    public static TomlTable parse(InputFile input, Findings findings) {
        String file = input.name();
        String text = input.text(findings);
        int depth = 0;
        for (int i = 0; i < text.length() && depth <= DEEPEST_NESTING; i++) {
            char c = text.charAt(i);
            depth = Math.max(0, depth + (c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0));
        }
        if (text.length() > MOST_CHARACTERS || depth > DEEPEST_NESTING) {
            throw Origin.of(file)
                    .refusal(
                            "the file is too long or too deeply nested to be settings",
                            "Check that it is the right file");
        }
        String remedy = "Write one name = value a line, with text in straight quotes and decimals with a point";
        TomlParseResult toml;
        try {
            toml = Toml.parse(text);
        } catch (RuntimeException | AssertionError | StackOverflowError failure) {
            // The parser fails in these ways on some broken escapes, dates and keys.
            throw Origin.of(file).refusal("this is not valid TOML", remedy);
        }
        if (toml.hasErrors()) {
            throw new InputException(toml.errors().stream()
                    .map(error -> new Problem(
                            file,
                            error.position().line(),
                            Integer.toString(error.position().column()),
                            String.valueOf(error.getMessage()),
                            remedy))
                    .toList());
        }
        return toml;
    }

    /** Returns the line of a key, or 0. */
    public static int line(TomlTable toml, String key) {
        TomlPosition position = toml.inputPositionOf(List.of(key));
        return position == null ? 0 : position.line();
    }
}
