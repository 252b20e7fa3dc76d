package org.fishlifecycle.juvenile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** An invented study of the size of the paper's. Recruitment in the north is only loosely tied to that elsewhere. */
final class SixSurveys {
    private static final List<String> DIVISIONS = List.of("north", "south", "west");
    private static final List<String> SEASONS = List.of("fall", "spring");
    private static final int FIRST_YEAR = 1996;
    private static final int LAST_YEAR = 2018;
    private static final double[] CATCHABILITY_BY_AGE = {-2.2, -0.7, -0.1, 0.1, 0};
    private static final Map<String, Set<Integer>> MISSED = Map.of(
            "fall north", Set.of(2004),
            "fall south", Set.of(2014),
            "fall west", Set.of(2014),
            "spring north", Set.of(2006, 2015, 2017),
            "spring south", Set.of(2006),
            "spring west", Set.of(2006));

    private SixSurveys() {}

    private static List<Survey> surveys() {
        return SEASONS.stream()
                .flatMap(season -> DIVISIONS.stream()
                        .map(division ->
                                new Survey(season + " " + division, Optional.of(division), Optional.of(season))))
                .toList();
    }

    static JuvenileSurveys template() {
        List<SurveyIndex> indices = new ArrayList<>();
        for (Survey survey : surveys()) {
            for (int year = FIRST_YEAR; year <= LAST_YEAR; year++) {
                boolean missed = MISSED.getOrDefault(survey.name(), Set.of()).contains(year);
                for (int age = 1; age <= CATCHABILITY_BY_AGE.length && !missed; age++) {
                    indices.add(new SurveyIndex(survey, year, age, inFall(survey) ? 0.85 : 0.4, 1));
                }
            }
        }
        return new JuvenileSurveys(indices, List.of());
    }

    static Map<String, Double> parameters() {
        Map<String, Double> values = new HashMap<>(Map.of(
                "sd_year[fall]", 0.2,
                "sd_year[spring]", 0.3,
                "phi_cohort", 0.5,
                "sd_mortality[all]", 0.2,
                "phi_mortality", 0.3));
        List<Survey> surveys = surveys();
        SeriesNames names =
                new SeriesNames("cohort", surveys.stream().map(Survey::name).toList());
        for (int i = 0; i < surveys.size(); i++) {
            Survey survey = surveys.get(i);
            values.put("mean[" + survey.name() + "]", inNorth(survey) ? 4.5 : 3.8);
            values.put("sd_error[" + survey.name() + "]", inFall(survey) ? 0.35 : 0.45);
            values.put(names.sds().get(i), inNorth(survey) ? 0.8 : 0.6);
            for (int age = 1; age < CATCHABILITY_BY_AGE.length; age++) {
                values.put(
                        "q[" + survey.name() + "," + age + "]",
                        CATCHABILITY_BY_AGE[age - 1] * (inFall(survey) ? 1 : 1.5));
            }
            for (int j = 0; j < i; j++) {
                Survey other = surveys.get(j);
                double apart = inNorth(survey) || inNorth(other) ? 0.4 : 0.8;
                values.put(names.correlation(i, j), survey.division().equals(other.division()) ? 0.9 : apart);
            }
        }
        return values;
    }

    private static boolean inFall(Survey survey) {
        return survey.season().equals(Optional.of("fall"));
    }

    private static boolean inNorth(Survey survey) {
        return survey.division().equals(Optional.of("north"));
    }
}
