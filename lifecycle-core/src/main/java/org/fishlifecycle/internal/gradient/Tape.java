package org.fishlifecycle.internal.gradient;

import java.util.Collections;
import java.util.Optional;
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
public final class Tape implements LogDensity {
    private final Vec[] unknowns;
    private final int dimension;
    private final Vec result;
    private final Vec[] steps;
    private final Operation[] operations;
    private final int stepsToResult;
    private final boolean[] cleared;
    private final double[][] outletAdjoints;

    /** For each step, a bit for each block of unknowns that it depends on. Blocks 64 apart share a bit. */
    private final long[] dependsOn;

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
        List<Vec> order = new ArrayList<>();
        Set<Vec> seen = new HashSet<>();
        schedule(result, seen, order);
        stepsToResult = order.size();
        alsoWanted.forEach(wanted -> schedule(wanted, seen, order));
        steps = order.toArray(Vec[]::new);
        operations = order.stream().map(step -> step.operation).toArray(Operation[]::new);
        outletAdjoints = order.stream().flatMap(step -> step.outlets.stream()).map(Vec::adjoint).toArray(double[][]::new);
        dependsOn = dependencies();
        cleared = new boolean[steps.length];
 assignAdjoints();
    }

    private long[] dependencies() {
        Map<Vec, Long> bits = new HashMap<>();
        for (int block = 0; block < unknowns.length; block++) {
            bits.put(unknowns[block], 1L << block);
        }
        long[] byStep = new long[steps.length];
        for (int k = 0; k < steps.length; k++) {
            for (Vec input : steps[k].inputs) {
                byStep[k] |= bits.getOrDefault(input, 0L);
            }
            bits.put(steps[k], byStep[k]);
            for (Vec outlet : steps[k].outlets) {
                bits.put(outlet, byStep[k]);
            }
        }
        return byStep;
    }

    /** Depth first, so that an array is used while it is still in the cache; on our own stack, as models run deep. */
    private static void schedule(Vec root, Set<Vec> seen, List<Vec> order) {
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
                Vec done = stack.pop().vec();
                if (done.operation != null) {
                    order.add(done);
                }
            }
        }
    }

    /** Steps whose adjoints are never needed at the same time share an array, which then stays in the cache. */
    private void assignAdjoints() {
        Map<Integer, Deque<double[]>> free = new HashMap<>();
        Map<Integer, double[]> unread = new HashMap<>();
        Set<Vec> assigned = new HashSet<>(List.of(unknowns));
        assigned.add(result);
        assigned.forEach(vec -> vec.adjoint = new double[vec.size()]);
        Arrays.stream(steps).forEach(step -> assigned.addAll(step.outlets));
        for (int k = stepsToResult - 1; k >= 0; k--) {
            if (assigned.add(steps[k])) {
                // Only its outlets are used.
                steps[k].adjoint = spare(free, steps[k].size());
            }
            Optional<Vec> heir = heir(steps[k], assigned);
            for (Vec input : steps[k].inputs) {
                if (!input.varies()) {
                    input.adjoint = unread.computeIfAbsent(input.size(), double[]::new);
                } else if (assigned.add(input)) {
                    input.adjoint = heir.equals(Optional.of(input)) ? steps[k].adjoint : spare(free, input.size());
                }
            }
            cleared[k] = heir.isEmpty();
            if (cleared[k]) {
                free.computeIfAbsent(steps[k].size(), size -> new ArrayDeque<>()).push(steps[k].adjoint);
            }
        }
    }

    /** Returns an input that can take over a step's adjoint, because no later step has passed anything back to it. */
    private static Optional<Vec> heir(Vec step, Set<Vec> assigned) {
        return step.inputs.stream()
                .filter(input -> step.operation instanceof InPlace && input.size() == step.size() && step.size() > 1)
                .filter(input -> input.varies() && !assigned.contains(input))
                .filter(input -> Collections.frequency(step.inputs, input) == 1)
                .findFirst();
    }

    private static double[] spare(Map<Integer, Deque<double[]>> free, int size) {
        Deque<double[]> ofSize = free.get(size);
        return ofSize == null || ofSize.isEmpty() ? new double[size] : ofSize.pop();
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public double logDensity(double[] position) {
        forward(position);
        return result.get(0);
    }

    @Override
    public double logDensity(double[] position, double[] gradient) {
        forward(position);
        result.adjoint[0] = 1;
        for (int k = stepsToResult - 1; k >= 0; k--) {
            double[] adjoint = steps[k].adjoint;
            operations[k].backward(steps[k].values(), adjoint);
            if (adjoint.length == 1) {
                adjoint[0] = 0;
            } else if (cleared[k]) {
 Arrays.fill(adjoint, 0);
            }
        }
        for (double[] adjoint : outletAdjoints) {
            Arrays.fill(adjoint, 0);
        }
        int from = 0;
        for (Vec block : unknowns) {
            System.arraycopy(block.adjoint, 0, gradient, from, block.size());
            Arrays.fill(block.adjoint, 0);
            from += block.size();
        }
        return result.get(0);
    }

    /** Brings the result and everything else that was wanted up to date with a position. */
    public void evaluateAll(double[] position) {
        forward(position);
        for (int k = stepsToResult; k < steps.length; k++) {
            operations[k].forward(steps[k].values());
        }
    }

    /** Repeats only the steps that depend on a block that has changed, which is what makes Gibbs updates cheap. */
    private void forward(double[] position) {
        long changed = 0;
        int from = 0;
        for (int block = 0; block < unknowns.length; block++) {
            double[] values = unknowns[block].values();
            if (!Arrays.equals(values, 0, values.length, position, from, from + values.length)) {
                System.arraycopy(position, from, values, 0, values.length);
                changed |= 1L << block;
            }
            from += values.length;
        }
        for (int k = 0; k < stepsToResult; k++) {
            if ((dependsOn[k] & changed) != 0) {
                operations[k].forward(steps[k].values());
            }
        }
    }
}
