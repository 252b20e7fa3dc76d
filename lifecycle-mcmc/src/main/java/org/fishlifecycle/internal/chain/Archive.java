package org.fishlifecycle.internal.chain;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Writes state or reads it back. A class lists its fields once, as {@code field = archive.of(field)}, so that the two
 * directions cannot drift apart.
 */
public final class Archive {
    private final @Nullable DataInput in;
    private final @Nullable DataOutput out;
    private final boolean firstRelease;

    private Archive(@Nullable DataInput in, @Nullable DataOutput out, boolean firstRelease) {
        this.in = in;
        this.out = out;
        this.firstRelease = firstRelease;
    }

    public static Archive reading(DataInput in) {
        return new Archive(in, null, false);
    }

    public static Archive writing(DataOutput out) {
        return new Archive(null, out, false);
    }

    /** Goes on with the state as release 1.0.0 laid it out. */
    public Archive ofFirstRelease() {
        return new Archive(in, out, true);
    }

    boolean isOfFirstRelease() {
        return firstRelease;
    }

    boolean isReading() {
        return out == null;
    }

    public byte[] of(byte[] bytes) {
        try {
            if (out != null) {
                out.writeInt(bytes.length);
                out.write(bytes);
                return bytes;
            }
            byte[] read = new byte[Objects.requireNonNull(in).readInt()];
            in.readFully(read);
            return read;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public long of(long value) {
        return ByteBuffer.wrap(of(ByteBuffer.allocate(Long.BYTES).putLong(value).array()))
                .getLong();
    }

    public int of(int value) {
        return (int) of((long) value);
    }

    public double of(double value) {
        return Double.longBitsToDouble(of(Double.doubleToRawLongBits(value)));
    }

    public double[] of(double[] values) {
        ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * values.length);
        buffer.asDoubleBuffer().put(values);
        ByteBuffer stored = ByteBuffer.wrap(of(buffer.array()));
        if (out != null) {
            return values;
        }
        double[] read = new double[stored.capacity() / Double.BYTES];
        stored.asDoubleBuffer().get(read);
        return read;
    }

    public float[] of(float[] values) {
        ByteBuffer buffer = ByteBuffer.allocate(Float.BYTES * values.length);
        buffer.asFloatBuffer().put(values);
        ByteBuffer stored = ByteBuffer.wrap(of(buffer.array()));
        if (out != null) {
            return values;
        }
        float[] read = new float[stored.capacity() / Float.BYTES];
        stored.asFloatBuffer().get(read);
        return read;
    }

    /** Archives a list. When reading, {@code blank} stands in for each element that is passed to {@code element}. */
    public <T> List<T> of(List<T> list, T blank, UnaryOperator<T> element) {
        int size = of(list.size());
        List<T> result = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            result.add(element.apply(out == null ? blank : list.get(i)));
        }
        return result;
    }
}
