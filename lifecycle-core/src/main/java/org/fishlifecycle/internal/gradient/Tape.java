package org.fishlifecycle.internal.gradient;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.fishlifecycle.density.LogDensity;

/**
 * The operations that lead from the unknowns to a log density, in order, ready to run forwards and backwards. It owns
 * its arrays: build the calculation anew for each tape, and use a tape from one thread at a time.
 */
public class Tape implements LogDensity {
    private final Vec[] unknowns;
    private final int dimension;
    private final Vec result;
    private final int stepsToResult;

    // By step.
    private final Operation[] operations;
    private final double[][] values;
    private final double[][] adjoints;
    private final boolean[] cleared;

    /** For each step, a bit for each block of unknowns that it depends on. Blocks 64 apart share a bit. */
    private final long[] dependsOn;

    private final double[][] outletAdjoints;

    public Tape(Unknowns unknowns, Vec result) {
        this(unknowns, result, List.of());
    }

    /** Also records quantities that the result does not need, for {@link #evaluateAll}. */
    public Tape(Unknowns unknowns, Vec result, List<Vec> alsoWanted) {
        if (result.size() != 1) {
            throw new IllegalArgumentException("the result must be one number, not " + result.size());
        }
        this.unknowns = unknowns.blocks().toArray(Vec[]::new);
        this.dimension = unknowns.size();
        this.result = result;
        List<Vec> steps = new ArrayList<>();
        Set<Vec> seen = new HashSet<>();
        schedule(result, seen, steps);
        stepsToResult = steps.size();
        cleared = Adjoints.assign(steps, unknowns.blocks(), result);
        alsoWanted.forEach(wanted -> schedule(wanted, seen, steps));
        operations = steps.stream().map(step -> step.operation).toArray(Operation[]::new);
        values = steps.stream().map(Vec::values).toArray(double[][]::new);
        adjoints = steps.stream().map(Vec::adjoint).toArray(double[][]::new);
        outletAdjoints = steps.stream()
                .flatMap(step -> step.outlets.stream())
                .map(Vec::adjoint)
                .toArray(double[][]::new);
        dependsOn = dependencies(unknowns.blocks(), steps);
    }

    private static long[] dependencies(List<Vec> blocks, List<Vec> steps) {
        Map<Vec, Long> bits = new HashMap<>();
        for (int block = 0; block < blocks.size(); block++) {
            bits.put(blocks.get(block), 1L << block);
        }
        long[] byStep = new long[steps.size()];
        for (int k = 0; k < byStep.length; k++) {
            Vec step = steps.get(k);
            for (Vec input : step.inputs) {
                byStep[k] |= bits.getOrDefault(input, 0L);
            }
            bits.put(step, byStep[k]);
            for (Vec outlet : step.outlets) {
                bits.put(outlet, byStep[k]);
            }
        }
        return byStep;
    }

    /** Depth first, so that an array is used while it is still in the cache; on our own stack, as models run deep. */
    private static void schedule(Vec root, Set<Vec> seen, List<Vec> steps) {
        record Visit(Vec vec, Iterator<Vec> inputs) {}
        Deque<Visit> stack = new ArrayDeque<>();
        Consumer<Vec> visit = vec -> {
            if (!vec.inputs.isEmpty() && seen.add(vec)) {
                stack.push(new Visit(vec, vec.inputs.iterator()));
            }
        };
        visit.accept(root);
        while (!stack.isEmpty()) {
            Iterator<Vec> inputs = stack.element().inputs();
            if (inputs.hasNext()) {
                visit.accept(inputs.next());
            } else {
                Vec ready = stack.pop().vec();
                if (ready.operation != null) {
                    steps.add(ready);
                }
            }
        }
    }

    @Override
    public final int dimension() {
        return dimension;
    }

    /** Repeats only the steps that depend on a block that has changed, which is what makes Gibbs updates cheap. */
    @Override
    public final double logDensity(double[] position) {
        long changed = 0;
        int from = 0;
        for (int block = 0; block < unknowns.length; block++) {
            double[] held = unknowns[block].values();
            if (!Arrays.equals(held, 0, held.length, position, from, from + held.length)) {
                System.arraycopy(position, from, held, 0, held.length);
                changed |= 1L << block;
            }
            from += held.length;
        }
        for (int k = 0; k < stepsToResult; k++) {
            if ((dependsOn[k] & changed) != 0) {
                operations[k].forward(values[k]);
            }
        }
        return result.get(0);
    }

    @Override
    public final double logDensity(double[] position, double[] gradient) {
        double logDensity = logDensity(position);
        result.adjoint[0] = 1;
        for (int k = stepsToResult - 1; k >= 0; k--) {
            operations[k].backward(values[k], adjoints[k]);
            if (cleared[k]) {
                clear(adjoints[k]);
            }
        }
        for (double[] adjoint : outletAdjoints) {
            clear(adjoint);
        }
        int from = 0;
        for (Vec block : unknowns) {
            System.arraycopy(block.adjoint, 0, gradient, from, block.size());
            clear(block.adjoint);
            from += block.size();
        }
        return logDensity;
    }

    private static void clear(double[] adjoint) {
        if (adjoint.length == 1) {
            adjoint[0] = 0;
        } else {
            Arrays.fill(adjoint, 0);
        }
    }

    /** Brings the result and everything else that was wanted up to date with a position. */
    public final void evaluateAll(double[] position) {
        logDensity(position);
        for (int k = stepsToResult; k < operations.length; k++) {
            operations[k].forward(values[k]);
        }
    }
}
