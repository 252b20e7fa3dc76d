package org.fishlifecycle.internal.gradient;

/** What the JVM says of the processor, asked apart from the code under test. */
final class Processor {
    private Processor() {}

    /** By reflection, as javac warns of an incubator module. It fails in a JVM without the Vector API. */
    static boolean hasWideRegisters() {
        try {
            Class<?> shape = Class.forName("jdk.incubator.vector.VectorShape");
            Object preferred = shape.getMethod("preferredShape").invoke(null);
            return (int) shape.getMethod("vectorBitSize").invoke(preferred) >= 256;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the tests need the Vector API", e);
        }
    }
}
