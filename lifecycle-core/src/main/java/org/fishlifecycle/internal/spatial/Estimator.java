package org.fishlifecycle.internal.spatial;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.input.Problem;
import org.fishlifecycle.internal.table.CsvWriter;
import org.fishlifecycle.internal.table.Words;
import org.fishlifecycle.internal.tagging.Moves;
import org.fishlifecycle.stock.Span;

/**
 * The settings that make the estimators of the paper's Table 1 out of one model.
 *
 * @param blocks the number of time blocks, where movement has them
 * @param reporting the reporting rate of every area, if it is fixed
 */
public record Estimator(Timing timing, int blocks, boolean tags, OptionalDouble reporting) {
    private static final int MOST_PARAMETERS = 1200;

    private static final Pattern NAME = Pattern.compile(
            "(?iu)(?:CLOSED|(TAG|SPAT)(NM|CNST|RW|YRLY|(\\d{1,3})TB))(?:(?:β|BETA)=(\\d?\\.?\\d{1,9}))?");

    /** How movement varies through the years, with the paper's codes. */
    public enum Timing {
        NONE("NM"),
        CONSTANT("CNST"),
        BLOCKS("TB"),
        RANDOM_WALK("RW"),
        YEARLY("YRLY");

        private final String code;

        Timing(String code) {
            this.code = code;
        }
    }

    public Estimator {
        if (timing == Timing.BLOCKS && blocks < 2) {
            throw InputException.of(
                    "movement cannot have " + blocks + " time blocks", "Give 2 or more, or make it constant");
        }
        if (reporting.isPresent() && !(tags && reporting.getAsDouble() > 0 && reporting.getAsDouble() <= 1)) {
            throw InputException.of(
                    "the reporting rate cannot be fixed at " + reporting.getAsDouble() + " in this model",
                    "Give a rate above 0 and at most 1, in a model with tags");
        }
    }

    /** Reads a name such as {@code TAG CNST β=0.5}, in any letter case and with blanks, hyphens or neither. */
    public static Estimator parse(String text) {
        Matcher name = NAME.matcher(Words.clean(text).replaceAll("[\\s_]|(?<!=)-", ""));
        if (!name.matches()) {
            throw InputException.of(
                    "there is no model " + Words.quote(text),
                    "Write CLOSED, TAG NM, or SPAT or TAG followed by CNST, RW, YRLY or a number of time blocks such as 11TB."
                            + " Add beta=0.5 to fix the reporting rate");
        }
        String code =
                Objects.requireNonNullElse(name.group(2), Timing.NONE.code).toUpperCase(Locale.ROOT);
        return new Estimator(
                Stream.of(Timing.values())
                        .filter(timing -> code.endsWith(timing.code))
                        .findFirst()
                        .orElseThrow(),
                name.group(3) == null ? 0 : Integer.parseInt(name.group(3)),
                "TAG".equalsIgnoreCase(name.group(1)),
                name.group(4) == null ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(name.group(4))));
    }

    /** Returns an estimator for each kind of movement that the frame allows, with blocks of two years. */
    public static List<Estimator> all(Frame frame, boolean tags) {
        return Stream.of(Timing.values())
                .map(timing -> new Estimator(
                        timing, timing == Timing.BLOCKS ? frame.years().size() / 2 : 0, tags, OptionalDouble.empty()))
                .filter(estimator -> estimator.timing == Timing.NONE
                        || estimator.objection(frame).isEmpty())
                .toList();
    }

    public String name() {
        if (timing == Timing.NONE && !tags) {
            return "CLOSED";
        }
        return (tags ? "TAG " : "SPAT ")
                + (timing == Timing.BLOCKS ? blocks : "")
                + timing.code
                + (reporting.isPresent() ? " β=" + CsvWriter.exact(reporting.getAsDouble()) : "");
    }

    /** Returns this estimator, or throws an {@link InputException} if it cannot be fitted in the frame. */
    public Estimator checked(Frame frame) {
        objection(frame).ifPresent(problem -> {
            throw new InputException(problem);
        });
        return this;
    }

    private Optional<Problem> objection(Frame frame) {
        int areas = frame.areas().size();
        if (timing != Timing.NONE && areas == 1) {
            return Optional.of(
                    Problem.of("model " + name() + " has movement, but there is one area", "Choose CLOSED or TAG NM"));
        }
        if (blocks > frame.years().size() / 2) {
            return Optional.of(Problem.of(
                    "model " + name() + " has too many blocks for "
                            + frame.years().size() + " years",
                    "Choose at most " + frame.years().size() / 2 + ", or yearly movement"));
        }
        int parameters = 2 * frame.strata()
                + areas * frame.ages().size()
                + periods(frame).size() * areas * (areas - 1);
        return parameters <= MOST_PARAMETERS
                ? Optional.empty()
                : Optional.of(Problem.of(
                        "model " + name() + " would have over " + MOST_PARAMETERS + " parameters",
                        "Use fewer areas, years, ages or time blocks"));
    }

    /** Returns the years into which each estimated matrix moves the fish. */
    public List<Span> periods(Frame frame) {
        int first = frame.years().first();
        int years = frame.years().size();
        int count =
                switch (timing) {
                    case NONE -> 0;
                    case CONSTANT -> 1;
                    case BLOCKS -> blocks;
                    case RANDOM_WALK, YEARLY -> years;
                };
        IntUnaryOperator start = block -> first + Math.max(1, block * years / count);
        return IntStream.range(count == years ? 1 : 0, count)
                .mapToObj(block -> new Span(start.applyAsInt(block), start.applyAsInt(block + 1) - 1))
                .toList();
    }

    /** Names the rate of a move into a year, which must be one of those after the first. */
    public String moveName(Frame frame, String from, String to, int year) {
        Span period = periods(frame).stream()
                .filter(each -> each.contains(year))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("model " + name() + " has no movement into " + year));
        return Moves.name(from, to) + suffix(period);
    }

    String suffix(Span period) {
        return timing == Timing.CONSTANT ? "" : "[" + (period.size() == 1 ? period.first() : period) + "]";
    }
}
