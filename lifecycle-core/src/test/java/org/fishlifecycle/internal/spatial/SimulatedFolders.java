package org.fishlifecycle.internal.spatial;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fishlifecycle.internal.table.CsvWriter;
import org.fishlifecycle.internal.table.NewFiles;

/** Writes simulated data in the format that users give. */
public final class SimulatedFolders {
    private SimulatedFolders() {}

    /** Returns the text of each file, by name. */
    public static Map<String, String> files(Dataset data) {
        Frame frame = data.frame();
        int ages = frame.ages().size();
        CsvWriter biology = new CsvWriter("age", "weight_kg", "maturity", "natural_mortality");
        LifeHistory life = data.biology();
        for (int age = 0; age < ages; age++) {
            biology.row(
                    frame.ages().first() + age,
                    life.weightKg().get(age),
                    life.maturity().get(age),
                    life.naturalMortality().get(age));
        }
        CsvWriter yields = new CsvWriter("year", "area", "tonnes");
        data.fishery()
                .totals()
                .forEach(total -> yields.row(frame.year(total.stratum()), frame.area(total.stratum()), total.value()));
        CsvWriter surveys = new CsvWriter("year", "area", "survey", "timing", "biomass");
        data.surveys()
                .forEach(survey -> survey.totals()
                        .forEach(total -> surveys.row(
                                frame.year(total.stratum()),
                                frame.area(total.stratum()),
                                survey.name(),
                                survey.timing().get(total.stratum()),
                                total.value())));
        CsvWriter compositions = new CsvWriter("year", "area", "source", "age", "number");
        data.fleets()
                .forEach(fleet -> fleet.compositions()
                        .forEach(sample -> IntStream.range(0, ages)
                                .forEach(age -> compositions.row(
                                        frame.year(sample.stratum()),
                                        frame.area(sample.stratum()),
                                        fleet.name(),
                                        frame.ages().first() + age,
                                        sample.shares().get(age) * sample.sampleSize()))));
        return new TreeMap<>(Map.of(
                "biology.csv", biology.text(),
                "yield.csv", yields.text(),
                "surveys.csv", surveys.text(),
                "compositions.csv", compositions.text(),
                "tags.csv", tags(data),
                "spatial.toml", "spawning_time = " + life.spawningTime() + "\n"));
    }

    private static String tags(Dataset data) {
        Frame frame = data.frame();
        CsvWriter tags = new CsvWriter("released", "release_area", "recovered", "recovery_area", "count");
        for (Dataset.Cohort cohort : data.tags()) {
            int year = frame.year(cohort.stratum());
            String area = frame.area(cohort.stratum());
            for (int at = 0, stratum = frame.stratum(year, 0); stratum < frame.strata(); at++, stratum++) {
                if (cohort.recovered().get(at) > 0) {
                    tags.row(year, area, frame.year(stratum), frame.area(stratum), (long)
                            cohort.recovered().get(at));
                }
            }
            tags.row(year, area, "", "", (long)
                    (cohort.released() - cohort.recovered().sum().get(0)));
        }
        return tags.text();
    }

    /** Writes files into a new folder, which it returns. */
    public static Path write(Path folder, Map<String, String> files) {
        NewFiles.write(folder, files, List.of());
        return folder;
    }
}
