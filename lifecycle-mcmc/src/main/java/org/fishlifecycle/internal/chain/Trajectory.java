package org.fishlifecycle.internal.chain;

import java.util.Arrays;
import java.util.List;
import org.fishlifecycle.internal.gradient.Loops;
import org.fishlifecycle.internal.math.RandomStream;

/**
 * One transition of the multinomial No-U-Turn sampler (Hoffman and Gelman 2014; Betancourt 2017).
 */
final class Trajectory {
    private static final int MAX_DEPTH = 10;
    private static final double DIVERGENT_ENERGY = 1000;

    private final Leapfrog leapfrog;
    private final RandomStream random;
    private final PhasePoint forwardEnd;
    private final PhasePoint backwardEnd;
    private final PhasePoint candidate;
    private final Stretch whole;
    private final Stretch added;
    private final Stretch[] spare = new Stretch[MAX_DEPTH];

    private Plan plan = Plan.tree(1);
    private double startEnergy;
    private double addedLogWeight;
    private double acceptanceSum;
    private int leaves;
    private boolean divergent;

    /** The step size, the leapfrog steps in one leaf, and the greatest depth of the tree. */
    record Plan(double stepSize, int stride, int maxDepth) {
        static Plan tree(double stepSize) {
            return new Plan(stepSize, 1, MAX_DEPTH);
        }

        /** A tree that stops doubling once it spans a time. */
        static Plan treeReaching(double time, double stepSize) {
            int depth = (int) Math.ceil(Math.log(time / stepSize + 1) / Math.log(2));
            return new Plan(stepSize, 1, Math.max(2, Math.min(MAX_DEPTH, depth)));
        }

        /** A tree of one leaf is plain Hamiltonian Monte Carlo: its end is accepted or not. */
        static Plan jump(double stepSize, int steps) {
            return new Plan(stepSize, Math.min(steps, 1 << MAX_DEPTH), 1);
        }
    }

    /** A run of leaves: the sum of their momenta, and the momentum at each end. */
    private static final class Stretch {
        final double[] sum;
        double[] first;
        double[] last;

        Stretch(int dimension) {
            sum = new double[dimension];
            first = new double[dimension];
            last = new double[dimension];
        }

        void set(double[] momentum) {
            for (double[] target : List.of(sum, first, last)) {
                System.arraycopy(momentum, 0, target, 0, momentum.length);
            }
        }

        void reverse() {
            double[] old = first;
            first = last;
            last = old;
        }

        /** Tests this joined to the next stretch, and each of them joined to the other's nearest leaf. */
        boolean turnsWith(Stretch next) {
            return turns(sum, next.sum, first, next.last)
                    || turns(sum, next.first, first, next.first)
                    || turns(last, next.sum, last, next.last);
        }

        private static boolean turns(double[] part, double[] rest, double[] oneEnd, double[] otherEnd) {
            return Loops.dot(part, oneEnd) + Loops.dot(rest, oneEnd) <= 0
                    || Loops.dot(part, otherEnd) + Loops.dot(rest, otherEnd) <= 0;
        }

        void append(Stretch next) {
            Loops.addScaled(sum, 1, next.sum);
            System.arraycopy(next.last, 0, last, 0, last.length);
        }
    }

    Trajectory(Leapfrog leapfrog, RandomStream random) {
        this.leapfrog = leapfrog;
        this.random = random;
        int dimension = leapfrog.scale.length;
        forwardEnd = new PhasePoint(dimension);
        backwardEnd = new PhasePoint(dimension);
        candidate = new PhasePoint(dimension);
        whole = new Stretch(dimension);
        added = new Stretch(dimension);
        Arrays.setAll(spare, depth -> new Stretch(dimension));
    }

    /** Moves the current point. */
    Transition run(PhasePoint current, Plan plan) {
        this.plan = plan;
        Arrays.setAll(current.momentum, i -> random.normal());
        startEnergy = current.energy();
        forwardEnd.copyFrom(current);
        backwardEnd.copyFrom(current);
        whole.set(current.momentum);
        acceptanceSum = 0;
        leaves = 0;
        divergent = false;
        double logWeight = 0;
        int depth = 0;
        boolean facingForward = true;
        for (boolean turned = false; !turned; ) {
            boolean forward = random.nextBoolean();
            addedLogWeight = Double.NEGATIVE_INFINITY;
            if (!grow(added, depth, forward ? forwardEnd : backwardEnd, forward ? plan.stepSize() : -plan.stepSize())) {
                break;
            }
            depth++;
            if (Math.log(random.nextDouble()) < addedLogWeight - logWeight) {
                current.copyFrom(candidate);
            }
            logWeight = logSum(logWeight, addedLogWeight);
            if (forward != facingForward) {
                whole.reverse();
                facingForward = forward;
            }
            turned = depth == plan.maxDepth() || !join(whole, added);
        }
        return new Transition(
                current.logDensity,
                acceptanceSum / leaves,
                plan.stepSize(),
                depth,
                leaves * plan.stride(),
                divergent,
                current.energy());
    }

    /** Adds 2^depth leaves beyond an end, and returns false if they diverge or turn among themselves. */
    private boolean grow(Stretch stretch, int depth, PhasePoint end, double stepSize) {
        if (depth > 0) {
            Stretch second = spare[depth - 1];
            return grow(stretch, depth - 1, end, stepSize)
                    && grow(second, depth - 1, end, stepSize)
                    && join(stretch, second);
        }
        leapfrog.advance(end, stepSize, plan.stride());
        leaves++;
        double logWeight = startEnergy - end.energy();
        acceptanceSum += Math.exp(Math.min(0, logWeight));
        if (logWeight < -DIVERGENT_ENERGY) {
            divergent = true;
            return false;
        }
        addedLogWeight = logSum(addedLogWeight, logWeight);
        if (random.nextDouble() < Math.exp(logWeight - addedLogWeight)) {
            candidate.copyFrom(end);
        }
        stretch.set(end.momentum);
        return true;
    }

    private static boolean join(Stretch stretch, Stretch next) {
        boolean turned = stretch.turnsWith(next);
        stretch.append(next);
        return !turned;
    }

    private static double logSum(double a, double b) {
        return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
    }
}
