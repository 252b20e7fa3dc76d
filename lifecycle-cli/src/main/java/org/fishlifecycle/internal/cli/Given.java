package org.fishlifecycle.internal.cli;

import java.util.function.BiFunction;
import org.fishlifecycle.input.InputException;
import org.jspecify.annotations.Nullable;

/** Applies options that the user gave. */
final class Given {
    private Given() {}

    /** Leaves the target as it is if there is no value, and names the option if the value is refused. */
    static <T, V> T apply(T target, String option, @Nullable V value, BiFunction<T, V, T> setter) {
        try {
            return value == null ? target : setter.apply(target, value);
        } catch (IllegalArgumentException e) {
            throw InputException.of(
                    option + " " + value + " cannot be used: " + e.getMessage(), "Correct it, or leave it out.");
        }
    }
}
