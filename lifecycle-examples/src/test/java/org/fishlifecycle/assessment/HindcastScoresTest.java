package org.fishlifecycle.assessment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fishlifecycle.SharedData;
import org.fishlifecycle.stock.Span;
import org.fishlifecycle.stock.Stock;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Predictions of real surveys, which SAM scores at 0.96, 1.31 and 91%. */
@Tag("long")
class HindcastScoresTest {
    private static Hindcast of(String folder, int firstAge, int lastAge) {
        Stock stock = Stock.read(SharedData.path("hindcast/" + folder));
        return Assessment.of(stock.with(stock.settings().withFbarAges(new Span(firstAge, lastAge))))
                .hindcast(3);
    }

    private static double mean(List<Hindcast> all, ToDoubleFunction<Hindcast> score) {
        return all.stream().mapToDouble(score).average().orElseThrow();
    }

    /** With a heavy-tailed prior on survival noise, half of these chains find a stock six times as large. */
    @Test
    void survivalNoiseDoesNotTakeThePlaceOfFishing() {
        Stock yellowtail = Stock.read(SharedData.path("hindcast/yellowtail-cape-cod"));
        assertThat(Assessment.of(yellowtail)
                        .chains(16)
                        .draws(2000)
                        .run()
                        .diagnostics()
                        .converged())
                .isTrue();
    }

    @Test
    void sixStocksArePredictedBetterThanBySam() {
        List<Hindcast> all = List.of(
                of("cod-north-sea", 2, 4),
                of("haddock-gulf-of-maine", 5, 7),
                of("herring-iceland", 6, 11),
                of("herring-us-atlantic", 7, 8),
                of("winter-flounder-georges-bank", 4, 6),
                of("yellowtail-cape-cod", 4, 5));

        assertThat(all).allMatch(each -> each.fit().diagnostics().converged());
        assertThat(mean(all, Hindcast::error)).isLessThan(0.95);
        assertThat(mean(all, Hindcast::logScore)).isLessThan(1.25);
        assertThat(mean(all, Hindcast::coverage)).isBetween(0.90, 0.98);
    }
}
