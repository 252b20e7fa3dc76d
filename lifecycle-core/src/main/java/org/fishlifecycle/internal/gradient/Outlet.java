package org.fishlifecycle.internal.gradient;

import java.util.List;
/**
 * A further result of an {@link Operation} that has several. The operation writes {@link #values} on its way forwards,
 * and reads {@link #adjoint} on its way back.
 */
public final class Outlet {
    public final double[] values;
    public final double[] adjoint;

    public Outlet(int size) {
        values = new double[size];
        adjoint = new double[size];
    }

    /** Returns this result for use in further steps, given its operation's main result. Call it once. */
    public Vec after(Vec main) {
        Operation handOver = new Operation() {
            @Override
            public void forward(double[] out) {
                // The array is already written.
            }

            @Override
            public void backward(double[] out, double[] gathered) {
                System.arraycopy(gathered, 0, adjoint, 0, adjoint.length);
            }
        };
        return Vec.holding(values, handOver, List.of(main));
    }
}
