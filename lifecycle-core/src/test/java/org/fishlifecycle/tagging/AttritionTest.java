package org.fishlifecycle.tagging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fishlifecycle.SharedData;
import org.fishlifecycle.input.Exclusion;
import org.fishlifecycle.likelihood.Fit;
import org.fishlifecycle.likelihood.FittedValue;
import org.fishlifecycle.stock.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AttritionTest {
    @TempDir
    Path scratch;

    private TagData tags(String rows) {
        return TagData.read(Folders.withTags(scratch, "released,recovered,count\n" + rows));
    }

    @Test
    void matchesThePublishedAnswerForHoenigsData() {
        AttritionResult result = Attrition.of(TagData.read(SharedData.path("tags-hoenig")))
                .alpha(0.18)
                .run();
        assertThat(result.best().nll()).isCloseTo(1077.837, within(0.001));
        assertThat(result.naturalMortality().estimate()).isCloseTo(0.1575, within(1e-4));
        assertThat(result.naturalMortality().se()).isCloseTo(0.082, within(5e-4));
        assertThat(IntStream.range(1960, 1963)
                        .mapToDouble(year ->
                                result.best().estimate("F[" + year + "]").estimate())
                        .toArray())
                .containsExactly(new double[] {0.5545, 0.6965, 0.4314}, within(1e-4));
    }

    /** With one step, the returned share is α·F/Z·(1 − exp(−Z)), and the saturated likelihood is reached. */
    @Test
    void undatedReturnsEnterThroughGamma() {
        AttritionResult result = Attrition.of(tags("2001,2001,60\n2001,unknown,40\n2001,,900\n"))
                .alpha(0.5)
                .run();
        assertThat(result.datedShare()).isEqualTo(0.6);
        assertThat(result.best().nll())
                .isCloseTo(-60 * Math.log(0.06) - 40 * Math.log(0.04) - 900 * Math.log(0.9), within(1e-6));
        assertThat(result.best().names(FittedValue.Status.NOT_IDENTIFIABLE)).contains("M", "F[2001]");
    }

    @Test
    void releasesRoundAndRecoveriesTruncateButNeverPrecedeThem() {
        ReleaseSets sets = ReleaseSets.of(
                tags("2005-06-15,2005-06-30,1\n2005-06-16,2005-06-20,2\n2005-07-16,2005-08-31,4\n2005-07-17,,8\n"),
                Optional.empty());
        assertThat(sets.start(0)).isEqualTo("2005-06-01");
        assertThat(sets.recoveries().cohorts())
                .extracting(Recoveries.Cohort::released)
                .containsExactly(1L, 6L, 8L);
        assertThat(sets.recoveries().cohorts().get(1).dated.keySet())
                .extracting(Recoveries.Cell::stage)
                .containsExactly(1, 2);
    }

    @Test
    void recoversSimulatedRatesAndShowsHowMDependsOnAlpha() {
        AttritionSimulator simulator = AttritionSimulator.of(
                        new Span(2004, 2006), 1.5, month -> month.getYear() == 2005 ? 0.6 : 0.3)
                .alpha(0.5)
                .datedShare(0.8);
        IntStream.rangeClosed(2004, 2006).forEach(year -> simulator.release(LocalDate.of(year, 6, 20), 20_000));
        AttritionResult result = Attrition.of(simulator.simulate(1)).alpha(0.5).run();
        assertThat(result.fits()).extracting(Fit::k).containsExactly(31, 4);
        assertThat(result.best().model()).isEqualTo("yearly");
        assertThat(result.naturalMortality().estimate()).isCloseTo(1.5, within(0.08));
        assertThat(result.best().estimate("F[2005]").estimate()).isCloseTo(0.6, within(0.03));
        assertThat(result.datedShare()).isCloseTo(0.8, within(0.02));
        assertThat(result.steps().stream()
                        .mapToDouble(step -> step.observed() - step.expected())
                        .sum())
                .isCloseTo(0, within(30.0));
        assertThat(result.overAlpha().subList(4, 20))
                .extracting(point -> point.naturalMortality().estimate())
                .isSorted();
    }

    @Test
    void aRangeOfYearsCountsWhatItLeavesOut() {
        TagData tags = tags("2000,,5\n2001,2001,60\n2001,2002,30\n2001,2003,7\n2001,,900\n2002,2002,50\n2002,,900\n");
        assertThat(Attrition.of(tags)
                        .alpha(0.5)
                        .years(new Span(2001, 2002))
                        .run()
                        .exclusions())
                .extracting(Exclusion::fish)
                .containsExactly(5L, 7L);
    }

    @Test
    void pointsToAMistypedYear() {
        assertThatThrownBy(() -> Attrition.of(tags("2005-06-01,,100\n2005-06-01,2105-07-01,1\n"))
                        .run())
                .hasMessageContainingAll("line 3", "mistyped");
    }
}
