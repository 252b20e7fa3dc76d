package org.fishlifecycle.internal.coordinates;

import java.util.List;
import java.util.stream.IntStream;
import org.fishlifecycle.internal.gradient.SparseMatrix;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.math.Role;
import org.fishlifecycle.internal.population.Demography;

/**
 * Coordinates for the survivors of areas that share one catch, in the cells where a cohort leaves the data.
 *
 * <p>The catch there pins the areas' total, so one coordinate is the catch that they would give together. Surveys and
 * catch shares tell the areas apart mostly while the cohort is young and plentiful, so the others are contrasts between
 * the areas at that time. They then need not move when later F does.
 */
final class CohortEnds {
    private CohortEnds() {}

    /** One area's F by cell: what is expected with no closure, what is expected, and the tilt of its noise. */
    record Fished(Vec usual, Vec expected, Vec tilt) {}

    static int[] cells(Demography demography) {
        int[] next = Backward.next(demography);
        return IntStream.range(0, next.length).filter(cell -> next[cell] < 0).toArray();
    }

    /** Returns each area's ln survivors, given a guess at the ln of one area's catch over κ in each cell. */
    static List<Vec> add(Mapping mapping, List<Fished> areas, Vec logRoughCatch) {
        int[] ends = cells(mapping.demography);
        int count = areas.size();
        SparseMatrix sinceYouth = sinceYouth(mapping, ends);
        List<Vec> young = Contrasts.add(mapping, Role.STATE, count, ends.length, Vec.constant(1));
        List<Vec> relative = IntStream.range(0, count)
                .mapToObj(r -> {
                    Fished area = areas.get(r);
                    return young.get(r).minus(sinceYouth.times(area.expected().affine(area.tilt(), area.expected())));
                })
                .toList();
        Vec caught = Vec.total(IntStream.range(0, count)
                .mapToObj(r -> relative.get(r)
                        .exp()
                        .times(areas.get(r).usual().gather(ends).expm1()))
                .toList());
        Vec level = mapping.unknown(
                        Role.STATE,
                        logRoughCatch.gather(ends).plus(Math.log(count)).values())
                .minus(caught.log());
        return relative.stream().map(level::plus).toList();
    }

    /** Sums along each cohort, weighting a cell by the share of the cohort's rough numbers at that age or younger. */
    private static SparseMatrix sinceYouth(Mapping mapping, int[] ends) {
        int ages = mapping.demography.ages;
        double[] upTo = new double[ages + 1];
        for (int a = 0; a < ages; a++) {
            upTo[a + 1] = upTo[a] + mapping.rough.total(a);
        }
        SparseMatrix sums = new SparseMatrix(ends.length);
        // Age by age, as the processor overlaps the sums of different cohorts.
        for (int a = 0; a < ages; a++) {
            for (int end = 0; end < ends.length; end++) {
                int last = ends[end] % ages;
                int first = Math.max(0, last - ends[end] / ages);
                if (a >= first && a <= last) {
                    double share = (upTo[a + 1] - upTo[first]) / (upTo[last + 1] - upTo[first]);
                    sums.add(end, ends[end] - (last - a) * (ages + 1), share);
                }
            }
        }
        return sums;
    }

    /** Returns one area's ln survivors as release 1.0.0 had them: measured by the catch that they would give. */
    static Vec addAlone(Mapping mapping, Vec usualFishing, Vec logRoughCatch) {
        int[] ends = cells(mapping.demography);
        return mapping.unknown(Role.STATE, logRoughCatch.gather(ends).values())
                .minus(usualFishing.gather(ends).expm1().log());
    }
}
