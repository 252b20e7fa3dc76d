package org.fishlifecycle.juvenile;

import java.util.List;

/** Parts of the simulated example. */
final class SmallSurveys {
    private SmallSurveys() {}

    static JuvenileSurveys of(int surveys, int lastYear, int lastAge) {
        JuvenileSurveys all = JuvenileSimulation.example().run(1).surveys();
        return new JuvenileSurveys(
                all.indices().stream()
                        .filter(index -> all.surveys().indexOf(index.survey()) < surveys)
                        .filter(index -> index.year() <= lastYear && index.age() <= lastAge)
                        .toList(),
                List.of());
    }
}
