package org.fishlifecycle.juvenile;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A model's random effects, each list by series and year. A list is empty if the model lacks that effect.
 *
 * @param cohort γ, the log strength of each cohort in each survey, relative to that survey's mean
 * @param mortality δ, each year's departure from the usual rate of natural mortality, per year
 * @param year τ, the error that all ages share in one year's survey
 */
public record JuvenileEffects(List<Effect> cohort, List<Effect> mortality, List<Effect> year) {
    /** Copies the lists. */
    public JuvenileEffects {
        cohort = List.copyOf(cohort);
        mortality = List.copyOf(mortality);
        year = List.copyOf(year);
    }

    /** Returns one number for each effect, of all three kinds. */
    double[] all(ToDoubleFunction<Effect> value) {
        return Stream.of(cohort, mortality, year)
                .flatMap(List::stream)
                .mapToDouble(value)
                .toArray();
    }

    /** Returns the same effects with other values, which are given by position in {@link #all}. */
    JuvenileEffects with(IntToDoubleFunction estimate, IntToDoubleFunction variance) {
        BiFunction<List<Effect>, Integer, List<Effect>> changed = (effects, first) -> IntStream.range(0, effects.size())
                .mapToObj(i -> new Effect(
                        effects.get(i).series(),
                        effects.get(i).year(),
                        estimate.applyAsDouble(first + i),
                        Math.sqrt(variance.applyAsDouble(first + i))))
                .toList();
        return new JuvenileEffects(
                changed.apply(cohort, 0),
                changed.apply(mortality, cohort.size()),
                changed.apply(year, cohort.size() + mortality.size()));
    }
}
