package org.fishlifecycle.stock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fishlifecycle.internal.table.Findings;
import org.fishlifecycle.internal.table.InputFile;
import org.fishlifecycle.internal.table.Origin;
import org.fishlifecycle.internal.table.TomlFile;
import org.fishlifecycle.internal.table.Words;
import org.fishlifecycle.prior.ParameterName;
import org.tomlj.TomlTable;

/** Reads and writes assessment.toml. */
final class SettingsText {
    static final String FILE = "assessment.toml";

    private static final List<String> TABLES = List.of("options", "sampler", "priors");

    private final String file;
    private final Findings findings;
    private Settings settings = Settings.defaults();

    private SettingsText(String file, Findings findings) {
        this.file = file;
        this.findings = findings;
    }

    /** Returns the settings that could be read, and records the problems with the rest. */
    static Settings read(InputFile file, Findings findings) {
        SettingsText reader = new SettingsText(file.name(), findings);
        findings.attempt(() -> TomlFile.parse(file, findings)).ifPresent(toml -> reader.readTable("", toml));
        if (reader.settings.asksForDriftWithoutAges()) {
            findings.add(
                    reader.settings.origin(Setting.of(ModelOption.SELECTIVITY_DRIFT)),
                    "",
                    "selectivity_drift needs selectivity_by_age, which is switched off",
                    "Remove one of the two");
        }
        return reader.settings;
    }

    private void readTable(String table, TomlTable toml) {
        List<String> keys = new ArrayList<>(toml.keySet());
        keys.sort(Comparator.comparingInt(key -> TomlFile.line(toml, key)));
        for (String key : keys) {
            Object value = Objects.requireNonNull(toml.get(List.of(key)));
            Origin origin = new Origin(file, TomlFile.line(toml, key));
            if (table.isEmpty() && TABLES.contains(key) && value instanceof TomlTable inner) {
                readTable(key, inner);
            } else {
                settings =
                        findings.attempt(() -> set(table, key, value, origin)).orElse(settings);
            }
        }
    }

    private Settings set(String table, String key, Object value, Origin origin) {
        if (table.equals("priors")) {
            ParameterName name = PriorText.name(key, origin);
            if (settings.priors().containsKey(name)) {
                throw origin.refusal(name + " has two priors", "Remove one");
            }
            return settings.withPrior(name, PriorText.read(value, origin), origin);
        }
        for (Setting<?> setting : Setting.ALL) {
            if (setting.table().equals(table) && setting.key().equals(key)) {
                return set(setting, value, origin);
            }
        }
        throw origin.refusal(
                "there is no setting " + Words.quote(key) + (table.isEmpty() ? "" : " in [" + table + "]"),
                suggestion(table, key));
    }

    private <T> Settings set(Setting<T> setting, Object value, Origin origin) {
        return settings.with(
                setting, setting.type().reader().apply(value).orElseThrow(() -> setting.refusal(origin)), origin);
    }

    private static String suggestion(String table, String key) {
        Map<String, String> tables = new LinkedHashMap<>();
        Setting.ALL.forEach(setting -> tables.put(setting.key(), setting.table()));
        TABLES.forEach(name -> tables.put(name, name));
        String nearest = Words.nearest(key, tables.keySet()).orElseThrow();
        String home = tables.getOrDefault(nearest, "");
        if (home.equals(nearest)) {
            return "Did you mean the table [" + nearest + "]?";
        }
        String place = home.isEmpty() ? ", above the first [table]" : ", under [" + home + "]";
        return "Did you mean " + nearest + (home.equals(table) ? "" : place) + "?";
    }

    static String write(Settings settings, boolean explained) {
        StringBuilder text = new StringBuilder();
        String table = "";
        for (Setting<?> setting : Setting.ALL) {
            if (explained || settings.get(setting).isPresent()) {
                if (!setting.table().equals(table)) {
                    table = setting.table();
                    text.append('[').append(table).append("]\n");
                }
                text.append(write(settings, setting, explained));
            }
        }
        if (explained || !settings.priors().isEmpty()) {
            text.append("[priors]\n").append(explained ? PriorText.EXPLANATION : "");
        }
        settings.priors()
                .forEach((name, prior) ->
                        text.append(PriorText.line(name, prior)).append('\n'));
        return text.toString();
    }

    private static <T> String write(Settings settings, Setting<T> setting, boolean explained) {
        String line = settings.get(setting).map(setting::line).orElse("# " + setting.line(setting.example())) + "\n";
        return explained ? "# " + setting.meaning() + " (" + setting.type().expected() + ").\n" + line + "\n" : line;
    }
}
