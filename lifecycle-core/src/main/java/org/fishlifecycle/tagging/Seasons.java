package org.fishlifecycle.tagging;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.fishlifecycle.input.InputException;

/**
 * Cuts time into steps, numbered from the first season of year 0. A season belongs to the year in which it starts.
 *
 * @param startMonths the months in which seasons start, rising, with January as 1
 */
record Seasons(List<Integer> startMonths) {
    static final Seasons ANNUAL = new Seasons(List.of(1));
    static final Seasons MONTHLY =
            new Seasons(IntStream.rangeClosed(1, 12).boxed().toList());

    Seasons {
        startMonths = List.copyOf(startMonths);
        List<Integer> sound = startMonths.stream()
                .filter(month -> month >= 1 && month <= 12)
                .sorted()
                .distinct()
                .toList();
        if (sound.isEmpty() || !sound.equals(startMonths)) {
            throw InputException.of(
                    "seasons cannot start in the months " + startMonths,
                    "List months from 1 to 12 in rising order, such as [2, 6, 10]");
        }
    }

    int count() {
        return startMonths.size();
    }

    int firstStepOf(int year) {
        return year * count();
    }

    int step(LocalDate date) {
        int step = firstStepOf(date.getYear()) - 1;
        for (int month : startMonths) {
            step += month <= date.getMonthValue() ? 1 : 0;
        }
        return step;
    }

    int year(int step) {
        return step / count();
    }

    /** Returns the season, counted from 0. */
    int season(int step) {
        return step % count();
    }

    LocalDate start(int step) {
        return LocalDate.of(year(step), startMonths.get(season(step)), 1);
    }

    /** Returns a step's share of the year, by months. */
    double share(int step) {
        return start(step).until(start(step + 1)).toTotalMonths() / 12.0;
    }
}
