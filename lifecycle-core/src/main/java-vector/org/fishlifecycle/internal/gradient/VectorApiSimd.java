package org.fishlifecycle.internal.gradient;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** {@link Simd} on the Vector API. Exp and log stop at the first value out of the usual range. */
final class VectorApiSimd implements Simd {
    /**
     * Four lanes, even where registers hold eight. Sums need one order on every processor, and once Java 17 has met two
     * widths it puts vectors on the heap, which doubles a gradient's time.
     */
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_256;

    @Override
    public int exp(double[] values, double[] out) {
        int end = SPECIES.loopBound(values.length);
        for (int i = 0; i < end; i += SPECIES.length()) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, values, i);
            if (!x.abs().lt(ExpLog.EXP_LIMIT).allTrue()) {
                return i;
            }
            DoubleVector rounded = x.mul(ExpLog.INVERSE_LN2).add(ExpLog.ROUNDER);
            DoubleVector k = rounded.sub(ExpLog.ROUNDER);
            DoubleVector r = x.sub(k.mul(ExpLog.LN2_HIGH)).sub(k.mul(ExpLog.LN2_LOW));
            DoubleVector r2 = r.mul(r);
            DoubleVector even = r2.mul(30).add(3360).mul(r2).add(30240);
            DoubleVector odd = r2.add(420).mul(r2).add(15120).mul(r);
            DoubleVector fraction = even.add(odd).div(even.sub(odd));
            LongVector exponent = rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52);
            fraction.reinterpretAsLongs().add(exponent).reinterpretAsDoubles().intoArray(out, i);
        }
        return end;
    }

    /** In one pass the chain of dependent steps is too long for the processor to overlap many values. */
    @Override
    public int log(double[] values, double[] out) {
        int end = reduce(values, out);
        for (int i = 0; i < end; i += SPECIES.length()) {
            DoubleVector k = DoubleVector.fromArray(SPECIES, values, i)
                    .reinterpretAsLongs()
                    .add(ExpLog.ONE_BITS - ExpLog.ROOT_HALF_BITS)
                    .lanewise(VectorOperators.LSHR, 52)
                    .add(ExpLog.ROUNDER_BITS)
                    .reinterpretAsDoubles()
                    .sub(ExpLog.ROUNDER + 1023);
            DoubleVector s = DoubleVector.fromArray(SPECIES, out, i);
            DoubleVector z = s.mul(s);
            DoubleVector z2 = z.mul(z);
            DoubleVector low = z.mul(ExpLog.ATANH_3)
                    .add(2)
                    .add(z.mul(ExpLog.ATANH_7).add(ExpLog.ATANH_5).mul(z2));
            DoubleVector high = z.mul(ExpLog.ATANH_11).add(ExpLog.ATANH_9).add(z2.mul(ExpLog.ATANH_13));
            k.mul(ExpLog.LN2).add(s.mul(low.add(high.mul(z2.mul(z2))))).intoArray(out, i);
        }
        return end;
    }

    /** Writes (m − 1) / (m + 1), and returns how far it got. */
    private static int reduce(double[] values, double[] out) {
        int end = SPECIES.loopBound(values.length);
        for (int i = 0; i < end; i += SPECIES.length()) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, values, i);
            if (!x.compare(VectorOperators.GT, Double.MIN_NORMAL)
                    .and(x.lt(Double.MAX_VALUE))
                    .allTrue()) {
                return i;
            }
            DoubleVector m = x.reinterpretAsLongs()
                    .add(ExpLog.ONE_BITS - ExpLog.ROOT_HALF_BITS)
                    .and(ExpLog.FRACTION_BITS)
                    .add(ExpLog.ROOT_HALF_BITS)
                    .reinterpretAsDoubles();
            m.sub(1).div(m.add(1)).intoArray(out, i);
        }
        return end;
    }

    @Override
    public boolean wide() {
        return DoubleVector.SPECIES_PREFERRED.length() >= SPECIES.length();
    }

    @Override
    public double sum(double[] x, int end) {
        DoubleVector low = DoubleVector.zero(SPECIES);
        DoubleVector high = low;
        for (int i = 0; i < end; i += 8) {
            low = low.add(DoubleVector.fromArray(SPECIES, x, i));
            high = high.add(DoubleVector.fromArray(SPECIES, x, i + 4));
        }
        DoubleVector both = low.add(high);
        return (both.lane(0) + both.lane(1)) + (both.lane(2) + both.lane(3));
    }

    @Override
    public double dot(double[] x, double[] y, int end) {
        DoubleVector low = DoubleVector.zero(SPECIES);
        DoubleVector high = low;
        for (int i = 0; i < end; i += 8) {
            low = low.add(DoubleVector.fromArray(SPECIES, x, i).mul(DoubleVector.fromArray(SPECIES, y, i)));
            high = high.add(DoubleVector.fromArray(SPECIES, x, i + 4).mul(DoubleVector.fromArray(SPECIES, y, i + 4)));
        }
        DoubleVector both = low.add(high);
        return (both.lane(0) + both.lane(1)) + (both.lane(2) + both.lane(3));
    }

    @Override
    public void addScaled(double[] target, int to, double factor, double[] x, int from, int length) {
        for (int i = 0; i < length; i += 4) {
            DoubleVector scaled = DoubleVector.fromArray(SPECIES, x, from + i).mul(factor);
            DoubleVector.fromArray(SPECIES, target, to + i).add(scaled).intoArray(target, to + i);
        }
    }

    @Override
    public void combine(double[] target, double base, double[] factors, int from, double[][] rows) {
        for (int i = 0; i < target.length; i += Loops.BLOCK) {
            DoubleVector first = DoubleVector.broadcast(SPECIES, base);
            DoubleVector second = first;
            DoubleVector third = first;
            DoubleVector fourth = first;
            for (int k = 0; k < rows.length; k++) {
                DoubleVector factor = DoubleVector.broadcast(SPECIES, factors[from + k]);
                double[] row = rows[k];
                first = first.add(DoubleVector.fromArray(SPECIES, row, i).mul(factor));
                second = second.add(DoubleVector.fromArray(SPECIES, row, i + 4).mul(factor));
                third = third.add(DoubleVector.fromArray(SPECIES, row, i + 8).mul(factor));
                fourth = fourth.add(DoubleVector.fromArray(SPECIES, row, i + 12).mul(factor));
            }
            first.intoArray(target, i);
            second.intoArray(target, i + 4);
            third.intoArray(target, i + 8);
            fourth.intoArray(target, i + 12);
        }
    }
}
