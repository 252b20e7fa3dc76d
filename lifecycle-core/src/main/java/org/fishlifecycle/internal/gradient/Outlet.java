package org.fishlifecycle.internal.gradient;

/**
 * A further result of an {@link Operation} that has several. The operation writes {@link #values} on its way forwards,
 * and reads {@link #adjoint} on its way back, after which the tape clears it.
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
        return Vec.beside(main, this);
    }
}
