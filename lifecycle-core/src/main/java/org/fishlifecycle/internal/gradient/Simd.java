package org.fishlifecycle.internal.gradient;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The loops that the JIT compiler cannot turn into SIMD by itself. They are used where the JVM has loaded the
 * module {@code jdk.incubator.vector}. Each does the same additions and multiplications, in the same order, as its plain
 * form in {@link ExpLog} or {@link Loops}, so a seed gives the same draws with or without them.
 */
interface Simd {
    @Nullable
    Simd AVAILABLE = load().filter(Simd::wide).orElse(null);

    /** Works through a leading part of an array, and returns the length of that part. */
    int exp(double[] x, double[] out);

    /** Works through a leading part of an array, and returns the length of that part. */
    int log(double[] x, double[] out);

    /** Tells whether registers hold four numbers or more. Otherwise the plain forms are much the faster. */
    boolean wide();

    /** Sums the first {@code end} elements, a multiple of 8. */
    double sum(double[] x, int end);

    /** Sums the first {@code end} products, a multiple of 8. */
    double dot(double[] x, double[] y, int end);

    /** Adds factor · x to the target over a length that is a multiple of 4. */
    void addScaled(double[] target, int to, double factor, double[] x, int from, int length);

    /** Does as {@link Loops#combine}, for a target of whole blocks. */
    void combine(double[] target, double base, double[] factors, int from, double[][] rows);

    private static Optional<Simd> load() {
        try {
            // Found by a class, since the command line loads the module after the JVM has started.
            Module vectors = Class.forName("jdk.incubator.vector.VectorSpecies").getModule();
            Simd.class.getModule().addReads(vectors);
        } catch (ClassNotFoundException absent) {
            return Optional.empty();
        }
        try {
            return Optional.of(Class.forName(Simd.class.getPackageName() + ".VectorApiSimd")
                    .asSubclass(Simd.class)
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException | LinkageError e) {
            LoggerFactory.getLogger(Simd.class)
                    .warn("This JVM's Vector API cannot be used; the results are the same, but slower", e);
            return Optional.empty();
        }
    }
}
