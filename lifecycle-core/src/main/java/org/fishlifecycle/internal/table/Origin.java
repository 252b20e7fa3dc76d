package org.fishlifecycle.internal.table;

import org.fishlifecycle.input.InputException;
import org.fishlifecycle.input.Problem;

/**
 * Where a value came from.
 *
 * @param file the file or table, or empty
 * @param line the line counted from 1, or 0
 */
public record Origin(String file, int line) {

    /** Returns the origin of something that belongs to a file as a whole. */
    public static Origin of(String file) {
        return new Origin(file, 0);
    }

    /** Returns a problem at this place. */
    public Problem problem(String column, String what, String remedy) {
        return new Problem(file, line, column, what, remedy);
    }

    /** Returns an exception for one problem at this place. */
    public InputException refusal(String what, String remedy) {
        return new InputException(problem("", what, remedy));
    }
}
