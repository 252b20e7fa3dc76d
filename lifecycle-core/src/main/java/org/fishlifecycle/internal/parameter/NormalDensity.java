package org.fishlifecycle.internal.parameter;

import org.fishlifecycle.internal.gradient.ExpLog;
import org.fishlifecycle.internal.gradient.Loops;
import org.fishlifecycle.internal.gradient.Operation;
import org.fishlifecycle.internal.gradient.Vec;

/** The normal log density of values + shift − centres, with its constant, in one step. */
final class NormalDensity implements Operation {
    private final Vec values;
    private final Vec shift;
    private final double[] centres;
    private final Vec variance;
    private final double[] residuals;
    private double squares;

    /** The shift and the variance are single numbers. */
    NormalDensity(Vec values, Vec shift, double[] centres, Vec variance) {
        this.values = values;
        this.shift = shift;
        this.centres = centres;
        this.variance = variance;
        residuals = new double[values.size()];
    }

    @Override
    public void forward(double[] out) {
        double[] x = values.values();
        double offset = shift.get(0);
        for (int i = 0; i < residuals.length; i++) {
            residuals[i] = x[i] + offset - centres[i];
        }
        squares = Loops.dot(residuals, residuals) / variance.get(0);
        out[0] = -0.5 * (squares + residuals.length * ExpLog.log(2 * Math.PI * variance.get(0)));
    }

    @Override
    public void backward(double[] out, double[] adjoint) {
        double factor = -adjoint[0] / variance.get(0);
        Loops.addScaled(values.adjoint(), factor, residuals);
        if (shift.varies()) {
            shift.adjoint()[0] += factor * Loops.sum(residuals);
        }
        variance.adjoint()[0] += 0.5 * factor * (residuals.length - squares);
    }
}
