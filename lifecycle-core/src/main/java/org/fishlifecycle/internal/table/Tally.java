package org.fishlifecycle.internal.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fishlifecycle.input.Exclusion;

/** Counts the records that rules exclude. */
public final class Tally {
    private final Map<String, Exclusion> byRule = new LinkedHashMap<>();

    /** Counts one row. */
    public void add(String rule, long fish) {
        byRule.merge(
                rule,
                new Exclusion(rule, 1, fish),
                (old, one) -> new Exclusion(rule, old.records() + 1, old.fish() + fish));
    }

    /** Returns the rules that excluded something. */
    public List<Exclusion> exclusions() {
        return List.copyOf(byRule.values());
    }
}
