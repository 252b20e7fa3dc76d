package org.fishlifecycle.internal.gradient;

/**
 * An operation by element whose backward step also works where one input's adjoint is the very array of the result's.
 * It then overwrites that array, last of all, instead of adding to it. This spares the tape an array and its clearing.
 */
interface InPlace extends Operation {

    /** Passes factor · adjoint back to an input. */
    static void pass(Vec input, double factor, double[] adjoint) {
        if (input.adjoint != adjoint) {
            if (input.varies()) {
                Loops.addScaled(input.adjoint, factor, adjoint);
            }
        } else if (factor != 1) {
            Loops.affine(adjoint, factor, adjoint, 0);
        }
    }

    /** Passes slopes · adjoint back to an input. */
    static void pass(Vec input, double[] slopes, double[] adjoint) {
        if (input.adjoint == adjoint) {
            Loops.product(adjoint, adjoint, slopes);
        } else if (input.varies()) {
            Loops.addProduct(input.adjoint, adjoint, slopes);
        }
    }

    /** Passes adjoint / divisors back to an input. */
    static void passOver(Vec input, double[] divisors, double[] adjoint) {
        double[] target = input.adjoint;
        if (target == adjoint) {
            Loops.quotient(target, target, divisors);
        } else if (input.varies()) {
            for (int i = 0; i < target.length; i++) {
                target[i] += adjoint[i] / divisors[i];
            }
        }
    }
}
