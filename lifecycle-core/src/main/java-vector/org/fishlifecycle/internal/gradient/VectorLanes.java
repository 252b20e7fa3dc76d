package org.fishlifecycle.internal.gradient;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** {@link ExpLog}'s arithmetic, step for step, in SIMD lanes. It stops at the first value out of the usual range. */
final class VectorLanes implements ExpLog.Lanes {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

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
            DoubleVector r4 = r2.mul(r2);
            DoubleVector low =
                    r.mul(1. / 6).add(1. / 2).add(r2.mul(r.mul(1. / 120).add(1. / 24)));
            DoubleVector middle =
                    r.mul(1. / 5040).add(1. / 720).add(r2.mul(r.mul(1. / 362880).add(1. / 40320)));
            DoubleVector high = r.mul(1. / 39916800).add(1. / 3628800).add(r2.mul(1. / 479001600));
            DoubleVector series =
                    high.mul(r4).add(middle).mul(r4).add(low).mul(r2).add(r).add(1);
            LongVector exponent = rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52);
            series.reinterpretAsLongs().add(exponent).reinterpretAsDoubles().intoArray(out, i);
        }
        return end;
    }

    @Override
    public int log(double[] values, double[] out) {
        int end = SPECIES.loopBound(values.length);
        for (int i = 0; i < end; i += SPECIES.length()) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, values, i);
            if (!x.compare(VectorOperators.GT, Double.MIN_NORMAL)
                    .and(x.lt(Double.MAX_VALUE))
                    .allTrue()) {
                return i;
            }
            LongVector bits = x.reinterpretAsLongs();
            LongVector biased =
                    bits.add(ExpLog.ONE_BITS - ExpLog.ROOT_HALF_BITS).lanewise(VectorOperators.LSHR, 52);
            DoubleVector m = bits.sub(biased.lanewise(VectorOperators.LSHL, 52))
                    .add(ExpLog.ONE_BITS)
                    .reinterpretAsDoubles();
            DoubleVector k =
                    biased.add(ExpLog.ROUNDER_BITS).reinterpretAsDoubles().sub(ExpLog.ROUNDER + 1023);
            DoubleVector s = m.sub(1).div(m.add(1));
            DoubleVector s2 = s.mul(s);
            DoubleVector s4 = s2.mul(s2);
            DoubleVector s8 = s4.mul(s4);
            DoubleVector low =
                    s2.mul(2. / 5).add(2. / 3).add(s4.mul(s2.mul(2. / 9).add(2. / 7)));
            DoubleVector middle =
                    s2.mul(2. / 13).add(2. / 11).add(s4.mul(s2.mul(2. / 17).add(2. / 15)));
            DoubleVector series = s8.mul(2. / 19).add(middle).mul(s8).add(low);
            k.mul(ExpLog.LN2_HIGH)
                    .add(series.mul(s2).add(2).mul(s).add(k.mul(ExpLog.LN2_LOW)))
                    .intoArray(out, i);
        }
        return end;
    }
}
