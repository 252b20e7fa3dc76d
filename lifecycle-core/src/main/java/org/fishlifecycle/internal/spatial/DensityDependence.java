package org.fishlifecycle.internal.spatial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fishlifecycle.internal.gradient.Vec;

/**
 * Equations 3 and 4: the more spawners an area has, the more leave it, and most go where spawners are scarcest.
 *
 * @param maxEmigration T′, by area
 * @param capacity B*, by area: the SSB in tonnes at which emigration is half of T′
 * @param shape A
 */
record DensityDependence(Vec maxEmigration, Vec capacity, double shape) {
    /** Returns the matrix (from × to) that follows a year with the given SSB by area. */
    Vec moves(Vec ssb) {
        int areas = ssb.size();
        Vec density = ssb.over(capacity);
        double total = density.sum().get(0);
        return Vec.constant(areas * areas, cell -> {
            int from = cell / areas;
            int to = cell % areas;
            double leaving = areas == 1 ? 0 : maxEmigration.get(from) / (1 + Math.pow(shape, 1 - density.get(from)));
            if (to == from) {
                return 1 - leaving;
            }
            // The paper has three areas. The divisor keeps the shares summing to 1 with more.
            return areas == 2 ? leaving : leaving * (1 - density.get(to) / (total - density.get(from))) / (areas - 2);
        });
    }

    /** Returns the history in which each year's movement follows from the SSB of the year before. */
    Metapopulation settle(LifeHistory biology, Metapopulation.Drivers drivers) {
        Frame frame = biology.frame();
        int areas = frame.areas().size();
        List<Vec> matrices = new ArrayList<>(Collections.nCopies(frame.years().size(), frame.staying()));
        Metapopulation population = new Metapopulation(biology, drivers);
        for (int year = 1; year < matrices.size(); year++) {
            matrices.set(year, moves(population.ssb().slice((year - 1) * areas, areas)));
            population = new Metapopulation(biology, drivers.withMoves(Vec.concat(matrices)));
        }
        return population;
    }
}
