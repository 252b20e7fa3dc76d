package org.fishlifecycle.internal.spatial;

import java.util.List;
import java.util.stream.Stream;
import org.fishlifecycle.internal.gradient.Vec;

/** Everything that a fit is given. */
public record Dataset(LifeHistory biology, Fleet fishery, List<Fleet> surveys, List<Cohort> tags, Weights weights) {
    /** The name of the fishery among the fleets. */
    public static final String CATCH = "catch";

    /**
     * The fishery or a survey.
     *
     * @param timing by stratum, the share of the year that has passed at a survey
     */
    public record Fleet(String name, Vec timing, List<Total> totals, List<Composition> compositions) {
        boolean hasTotals(Frame frame, String area) {
            return totals.stream().anyMatch(total -> frame.area(total.stratum()).equals(area));
        }

        boolean hasAges(Frame frame, String area) {
            return compositions.stream()
                    .anyMatch(sample -> frame.area(sample.stratum()).equals(area));
        }
    }

    /** A yield or a survey's biomass, which is above 0, and the sd of its logarithm. A stratum with no yield has none. */
    public record Total(int stratum, double value, double sd) {}

    /** The shares of the ages in a sample, and its effective size. */
    public record Composition(int stratum, Vec shares, double sampleSize) {}

    /**
     * Fish tagged in one stratum.
     *
     * @param recovered the numbers reported, by area within each year from that of release to the last
     */
    public record Cohort(int stratum, double released, Vec recovered) {}

    public Frame frame() {
        return biology.frame();
    }

    /** Returns the fishery and then the surveys. */
    public List<Fleet> fleets() {
        return Stream.concat(Stream.of(fishery), surveys.stream()).toList();
    }

    /** Returns what one of a cohort's fish counts for in the likelihood. */
    public double weight(Cohort cohort) {
        return Math.min(1, weights.tagSampleSize() / cohort.released());
    }

    /** Counts the totals, the free shares of the compositions and the cells in which tags could come back. */
    long size() {
        return fleets().stream()
                        .mapToLong(fleet -> fleet.totals().size()
                                + fleet.compositions().size() * (frame().ages().size() - 1L))
                        .sum()
                + tags.stream().mapToLong(cohort -> cohort.recovered().size()).sum();
    }

    Dataset withoutTags() {
        return new Dataset(biology, fishery, surveys, List.of(), weights);
    }
}
