package org.fishlifecycle.growth;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.table.CsvWriter;
import org.fishlifecycle.likelihood.Fit;

/**
 * Fish that share a curve: all of them, or one sex.
 *
 * @param linf L∞, where it is fixed
 * @param lengths the lengths whose age is wanted
 */
record GrowthGroup(Optional<Sex> sex, List<Fish> fish, boolean atAge, OptionalDouble linf, List<Double> lengths) {

    /** Names one of this group's estimates, as {@code k} or {@code k[female]}. */
    String name(String parameter) {
        return parameter + sex.map(each -> "[" + each + "]").orElse("");
    }

    static String ageName(double length) {
        return "age[" + CsvWriter.exact(length) + "]";
    }

    Vec column(ToDoubleFunction<Fish> value) {
        return Vec.constant(fish.stream().mapToDouble(value).toArray());
    }

    double longest() {
        return fish.stream().mapToDouble(Fish::lengthAtRecapture).max().orElseThrow();
    }

    int curveParameters() {
        return (linf.isPresent() ? 1 : 2) + (atAge ? 1 : 0);
    }

    GrowthGroup withLengths(List<Double> wanted) {
        return new GrowthGroup(sex, fish, atAge, linf, wanted);
    }

    /** Returns the increment that a fit expects of each fish. */
    Vec fitted(Fit fit) {
        GrowthCurve curve = curve(fit);
        return GrowthCurve.increments(
                Vec.constant(curve.linf()),
                Vec.constant(curve.k()),
                column(Fish::lengthAtRelease),
                column(Fish::years).plus(-curve.t0()));
    }

    GrowthCurve curve(Fit fit) {
        return new GrowthCurve(
                fit.estimate(name("linf")).estimate(),
                fit.estimate(name("k")).estimate(),
                atAge ? fit.estimate(name("t0")).estimate() : 0);
    }
}
