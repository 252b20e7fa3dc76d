package org.fishlifecycle.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Input that cannot be used. It carries every problem found, so that all can be put right at once. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_LISTED = 40;
    private static final int MOST_LISTED_PER_COLUMN = 5;

    private final transient List<Problem> problems;

    /** Reports the given problems. */
    public InputException(List<Problem> problems) {
        super(describe(problems));
        this.problems = List.copyOf(problems);
    }

    /** Reports one problem. */
    public InputException(Problem problem) {
        this(List.of(problem));
    }

    /** Returns an exception for one problem that has no position in a file. */
    public static InputException of(String what, String remedy) {
        return new InputException(Problem.of(what, remedy));
    }

    /** Returns all the problems, including those that a long message leaves out. */
    public List<Problem> problems() {
        return problems;
    }

    private static String describe(List<Problem> problems) {
        if (problems.size() == 1) {
            return problems.get(0).toString();
        }
        StringBuilder message = new StringBuilder(problems.size() + " problems in the input:");
        // One slip repeated down a column must not crowd out the others.
        Map<List<String>, Integer> seen = new HashMap<>();
        int listed = 0;
        for (Problem problem : problems) {
            int alike = seen.merge(List.of(problem.file(), problem.column(), problem.remedy()), 1, Integer::sum);
            if (alike <= MOST_LISTED_PER_COLUMN && listed < MOST_LISTED) {
                message.append("\n  ").append(problem);
                listed++;
            }
        }
        if (listed < problems.size()) {
            message.append("\n  ... and ").append(problems.size() - listed).append(" more.");
        }
        return message.toString();
    }
}
