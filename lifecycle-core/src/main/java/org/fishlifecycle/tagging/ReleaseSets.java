package org.fishlifecycle.tagging;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.fishlifecycle.input.Exclusion;
import org.fishlifecycle.internal.table.Tally;
import org.fishlifecycle.internal.tagging.TagRow;
import org.fishlifecycle.stock.Span;

/**
 * Tags as an attrition model sees them: release sets in one area, in months, or in years where there are no dates.
 *
 * @param firstStep the step of stage 0
 */
record ReleaseSets(Recoveries recoveries, Seasons steps, int firstStep, int stages, List<Exclusion> exclusions) {
    private static final int MOST_STAGES = 900;

    /** Without a span of years, the study runs from the first release to the last record. */
    static ReleaseSets of(TagData data, Optional<Span> years) {
        Seasons steps = data.wholeYears() ? Seasons.ANNUAL : Seasons.MONTHLY;
        Tally tally = new Tally();
        ToIntFunction<TagRow> released = tag -> releaseStep(steps, tag.release().date());
        ToIntFunction<TagRow> last = tag -> Math.max(
                released.applyAsInt(tag), tag.recovered().map(steps::step).orElse(0));
        List<TagRow> kept = new ArrayList<>();
        for (TagRow tag : data.tags()) {
            if (years.isPresent() && !years.get().contains(steps.year(released.applyAsInt(tag)))) {
                tally.add("Removed, released outside " + years.get(), tag.count());
            } else {
                kept.add(tag);
            }
        }
        int first = kept.stream().mapToInt(released).min().orElse(0);
        long end = years.map(span -> (span.last() + 1L) * steps.count())
                .orElseGet(() -> kept.stream().mapToInt(last).max().orElse(0) + 1L);
        if (!kept.isEmpty() && end - first > MOST_STAGES) {
            TagRow earliest = Collections.min(kept, Comparator.comparingInt(released));
            TagRow latest = Collections.max(kept, Comparator.comparingInt(last));
            throw earliest.refusal(
                    "released",
                    "the study would run for " + (end - first) + " steps from here (the last record is on line "
                            + latest.origin().line() + "), and the limit is " + MOST_STAGES,
                    "Correct a mistyped year, or choose a shorter range of years");
        }
        Recoveries recoveries = new Recoveries();
        for (TagRow tag : kept) {
            Recoveries.Cohort set = recoveries.cohort("", released.applyAsInt(tag) - first, 0);
            if (!tag.returned()) {
                set.unreturned += tag.count();
            } else if (tag.recovered().isEmpty()) {
                set.undated += tag.count();
            } else if (last.applyAsInt(tag) < end) {
                set.recover(new Recoveries.Cell(last.applyAsInt(tag) - first, 0), tag);
            } else {
                set.unreturned += tag.count();
                tally.add("Counted as not returned, recovered after the study ends", tag.count());
            }
        }
        if (recoveries.total(Recoveries.Cohort::withDate) == 0) {
            throw data.refusal(
                    "there are no dated returns to fit"
                            + years.map(span -> " in " + span).orElse(""),
                    "Check the recovered column and the years");
        }
        return new ReleaseSets(recoveries, steps, first, (int) (end - first), tally.exclusions());
    }

    /** Rounds to the nearest start of a step. The middle of a month rounds up. */
    static int releaseStep(Seasons steps, LocalDate date) {
        return steps.step(date) + (2 * (date.getDayOfMonth() - 1) >= date.lengthOfMonth() ? 1 : 0);
    }

    LocalDate start(int stage) {
        return steps.start(firstStep + stage);
    }

    /** Returns the mean time at liberty of the dated returns, in years. */
    double meanLiberty() {
        double sum = 0;
        for (Recoveries.Cohort set : recoveries.cohorts()) {
            for (Map.Entry<Recoveries.Cell, Recoveries.Returns> entry : set.dated.entrySet()) {
                sum += (entry.getKey().stage() - set.start.stage() + 0.5)
                        * entry.getValue().count();
            }
        }
        return sum / recoveries.total(Recoveries.Cohort::withDate) / steps.count();
    }
}
