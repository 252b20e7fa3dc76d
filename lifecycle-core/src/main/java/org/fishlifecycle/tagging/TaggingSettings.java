package org.fishlifecycle.tagging;

import java.util.List;
import java.util.Objects;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.internal.table.Findings;
import org.fishlifecycle.internal.table.InputFile;
import org.fishlifecycle.internal.table.Origin;
import org.fishlifecycle.internal.table.TomlFile;
import org.fishlifecycle.internal.table.Words;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Reads and writes {@code tagging.toml}. */
final class TaggingSettings {
    private static final String SEASONS = "season_start_months";
    private static final String FORBIDDEN = "forbidden_moves";

    private TaggingSettings() {}

    static MovementData apply(InputFile file, MovementData plain, Findings findings) {
        TomlTable toml = TomlFile.parse(file, findings);
        MovementData data = plain;
        for (String key : toml.keySet()) {
            try {
                data = set(data, key, Objects.requireNonNull(toml.get(List.of(key))));
            } catch (InputException refusal) {
                Origin origin = new Origin(file.name(), TomlFile.line(toml, key));
                refusal.problems().forEach(problem -> findings.add(origin, "", problem.what(), problem.remedy()));
            }
        }
        findings.throwIfAny();
        return data;
    }

    private static MovementData set(MovementData data, String key, Object value) {
        if (key.equals(SEASONS)) {
            List<Long> months = items(value, Long.class, SEASONS + " = [2, 6, 10]");
            return data.withSeasons(
                    months.stream().mapToInt(month -> (int) month.doubleValue()).toArray());
        }
        if (!key.equals(FORBIDDEN)) {
            throw InputException.of(
                    "there is no setting " + Words.quote(key), Words.suggest(key, List.of(SEASONS, FORBIDDEN)));
        }
        String example = FORBIDDEN + " = [[\"West\", \"East\"], [\"East\", \"West\"]]";
        MovementData result = data;
        for (TomlArray move : items(value, TomlArray.class, example)) {
            List<Object> ends = move.toList();
            if (ends.size() != 2) {
                throw InputException.of("a move needs two areas, from and to", "Write it like " + example);
            }
            result = result.forbidding(
                    Words.clean(ends.get(0).toString()), Words.clean(ends.get(1).toString()));
        }
        return result;
    }

    private static <T> List<T> items(Object value, Class<T> type, String example) {
        if (value instanceof TomlArray array && array.toList().stream().allMatch(type::isInstance)) {
            return array.toList().stream().map(type::cast).toList();
        }
        throw InputException.of("the value is not a list of the right kind", "Write it like " + example);
    }

    static String text(Seasons seasons, List<List<String>> forbidden) {
        List<List<String>> quoted = forbidden.stream()
                .map(move -> move.stream()
                        .map(area -> "\"" + Toml.tomlEscape(area) + "\"")
                        .toList())
                .toList();
        return SEASONS + " = " + seasons.startMonths() + "\n" + FORBIDDEN + " = " + quoted + "\n";
    }
}
