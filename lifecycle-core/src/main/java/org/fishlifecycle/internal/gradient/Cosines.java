package org.fishlifecycle.internal.gradient;

/** The orthonormal cosine basis, in which the squared steps of a sequence sum with no cross terms. */
public final class Cosines {
    private Cosines() {}

    /** Returns a square matrix with one cosine to a row, the constant one first. */
    public static Vec basis(int size) {
        return Vec.constant(size * size, at -> {
            int frequency = at / size;
            return Math.sqrt((frequency == 0 ? 1.0 : 2.0) / size)
                    * Math.cos(Math.PI * frequency * (at % size + 0.5) / size);
        });
    }

    /** Returns the sum of the squared steps of each cosine. */
    public static Vec squaredSteps(int size) {
        return Vec.constant(size, frequency -> 2 - 2 * Math.cos(Math.PI * frequency / size));
    }
}
