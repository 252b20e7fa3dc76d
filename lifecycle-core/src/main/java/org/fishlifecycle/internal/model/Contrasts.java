package org.fishlifecycle.internal.model;

import java.util.List;
import org.fishlifecycle.internal.gradient.Vec;

/** Orthonormal (Helmert) contrasts. */
final class Contrasts {
    private Contrasts() {}

    /**
     * Turns n − 1 arrays into n that sum to zero. Independent standard normals give what n of them would, less their
     * mean.
     */
    static List<Vec> spread(List<Vec> contrasts) {
        Vec[] parts = new Vec[contrasts.size() + 1];
        Vec later = Vec.constant(0);
        for (int k = contrasts.size(); k >= 1; k--) {
            Vec contrast = contrasts.get(k - 1);
            double weight = 1 / Math.sqrt(k * (k + 1.0));
            parts[k] = later.plus(-k * weight, contrast);
            later = later.plus(weight, contrast);
        }
        parts[0] = later;
        return List.of(parts);
    }
}
