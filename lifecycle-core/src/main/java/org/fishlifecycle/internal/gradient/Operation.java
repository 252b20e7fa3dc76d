package org.fishlifecycle.internal.gradient;

/**
 * One step of a calculation, with its derivative. Both methods read their inputs afresh through {@link Vec#values()}
 * and {@link Vec#adjoint()} on each call, and allocate nothing.
 */
public interface Operation {

    /** Writes the result into {@code out}. */
    void forward(double[] out);

    /** Adds to each input's adjoint what the result's {@code adjoint} passes back to it. */
    void backward(double[] out, double[] adjoint);
}
