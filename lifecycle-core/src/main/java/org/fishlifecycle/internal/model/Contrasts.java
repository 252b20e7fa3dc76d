package org.fishlifecycle.internal.model;

import java.util.List;
import org.fishlifecycle.internal.density.Role;
import org.fishlifecycle.internal.gradient.Vec;

/** Coordinates for how parts differ, apart from their common level. */
final class Contrasts {
    private Contrasts() {}

    /**
     * Adds n − 1 arrays of orthonormal (Helmert) contrasts, and returns n arrays that sum to zero. Standard normal
     * coordinates give what n independent normals with the given sds would, less their mean.
     */
    static List<Vec> add(Assembly model, int count, int size, Vec sds) {
        Vec[] parts = new Vec[count];
        Vec later = Vec.constant(0);
        for (int k = count - 1; k >= 1; k--) {
            Vec contrast = model.unknown(Role.NOISE, new double[size]).times(sds);
            double weight = 1 / Math.sqrt(k * (k + 1.0));
            parts[k] = later.plus(-k * weight, contrast);
            later = later.plus(weight, contrast);
        }
        parts[0] = later;
        return List.of(parts);
    }
}
