package org.fishlifecycle.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.spatial.Dataset;
import org.fishlifecycle.internal.spatial.Frame;
import org.fishlifecycle.internal.spatial.SpatialEquations;

/** Sets each kind of data beside what a fit expects. */
final class Residuals {
    private final Dataset data;
    private final Frame frame;
    private final List<Residual> residuals = new ArrayList<>();

    private Residuals(Dataset data) {
        this.data = data;
        this.frame = data.frame();
    }

    static List<Residual> of(Dataset data, SpatialEquations.Expected expected) {
        Residuals all = new Residuals(data);
        for (int index = 0; index < data.fleets().size(); index++) {
            all.addTotals(data.fleets().get(index), expected.numbers().get(index));
            all.addAges(data.fleets().get(index), expected.numbers().get(index));
        }
        data.frame().areas().forEach(area -> all.addTags(area, expected.recoveries()));
        return List.copyOf(all.residuals);
    }

    private void addTotals(Dataset.Fleet fleet, Vec numbers) {
        Vec biomass = data.biology().biomass(numbers);
        for (Dataset.Total total : fleet.totals()) {
            int stratum = total.stratum();
            double expected = biomass.get(stratum);
            double standardised = Math.log(total.value() / expected) / total.sd() + total.sd() / 2;
            residuals.add(new Residual(
                    Residual.Kind.BIOMASS,
                    fleet.name(),
                    frame.area(stratum),
                    frame.year(stratum),
                    OptionalInt.empty(),
                    total.value(),
                    expected,
                    standardised));
        }
    }

    private void addAges(Dataset.Fleet fleet, Vec numbers) {
        int ages = frame.ages().size();
        for (Dataset.Composition sample : fleet.compositions()) {
            int stratum = sample.stratum();
            Vec atAge = numbers.slice(stratum * ages, ages);
            Vec shares = atAge.over(atAge.sum());
            for (int age = 0; age < ages; age++) {
                double observed = sample.shares().get(age);
                double expected = shares.get(age);
                residuals.add(new Residual(
                        Residual.Kind.COMPOSITION,
                        fleet.name(),
                        frame.area(stratum),
                        frame.year(stratum),
                        OptionalInt.of(frame.ages().first() + age),
                        observed,
                        expected,
                        standardised(observed - expected, expected * (1 - expected) / sample.sampleSize())));
            }
        }
    }

    private void addTags(String releaseArea, Vec chances) {
        int strata = frame.strata();
        double[] observed = new double[strata];
        double[] expected = new double[strata];
        double[] variance = new double[strata];
        int earliest = strata;
        int offset = 0;
        for (Dataset.Cohort cohort : data.tags()) {
            int first = strata - cohort.recovered().size();
            if (frame.area(cohort.stratum()).equals(releaseArea)) {
                earliest = Math.min(earliest, first);
                for (int stratum = first; stratum < strata; stratum++) {
                    double chance = chances.get(offset + stratum - first);
                    observed[stratum] += cohort.recovered().get(stratum - first);
                    expected[stratum] += cohort.released() * chance;
                    variance[stratum] += cohort.released() * chance * (1 - chance) / data.weight(cohort);
                }
            }
            offset += cohort.recovered().size();
        }
        for (int at = earliest; at < strata; at++) {
            residuals.add(new Residual(
                    Residual.Kind.TAGS,
                    releaseArea,
                    frame.area(at),
                    frame.year(at),
                    OptionalInt.empty(),
                    observed[at],
                    expected[at],
                    standardised(observed[at] - expected[at], variance[at])));
        }
    }

    private static double standardised(double difference, double variance) {
        return variance > 0 ? difference / Math.sqrt(variance) : Double.NaN;
    }
}
