package org.fishlifecycle.internal.gradient;

import java.util.List;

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

    /**
     * Returns the sequence that each row of weights gives. Every cosine is symmetric about the middle, or the opposite, so
     * only the first halves are summed.
     */
    public static Vec series(Vec weights, int size) {
        int half = (size + 1) / 2;
        int rows = weights.size() / size;
        Vec basis = basis(size);
        Vec even = firstHalves(weights, basis, size, 0);
        Vec odd = size == 1 ? even.times(0) : firstHalves(weights, basis, size, 1);
        return Vec.concat(List.of(even.plus(odd), even.minus(odd))).gather(weights.size(), at -> {
            int place = at % size;
            return at / size * half + (place < half ? place : rows * half + size - 1 - place);
        });
    }

    /** Sums every other cosine, from the given frequency up. */
    private static Vec firstHalves(Vec weights, Vec basis, int size, int lowest) {
        int half = (size + 1) / 2;
        int count = (size + 1 - lowest) / 2;
        return weights.gather(weights.size() / size * count, at -> at / count * size + lowest + 2 * (at % count))
                .matrixTimes(basis.gather(count * half, at -> (lowest + 2 * (at / half)) * size + at % half), count);
    }
}
