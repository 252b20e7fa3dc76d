package org.fishlifecycle.internal.chain;

import java.util.Arrays;
import java.util.List;
import org.fishlifecycle.density.LogDensity;
import org.fishlifecycle.internal.density.Role;
import org.fishlifecycle.internal.density.StructuredDensity;
import org.fishlifecycle.internal.random.RandomStream;

/** The No-U-Turn sampler, tuning its step size and a diagonal metric. */
public final class Nuts implements Kernel {
    private static final int LEAST_DEPTH = 3;
    private static final double LEAST_TIME = Double.parseDouble(System.getProperty("T", "10"));
    private static final int MAX_STRIDE = 64;

    private final RandomStream random;
    private final int warmup;
    private final List<Role> roles;
    private final Leapfrog leapfrog;
    private final Trajectory trajectory;
    private final Point current;
    private final StepSize stepSize = new StepSize();
    private final Spread positions;
    private final Spread gradients;

    public Nuts(LogDensity density, RandomStream random, int warmup) {
        this.random = random;
        this.warmup = warmup;
        int dimension = density.dimension();
        roles = density instanceof StructuredDensity structured ? structured.roles() : List.of();
        leapfrog = new Leapfrog(density);
        trajectory = new Trajectory(leapfrog, random);
        positions = new Spread(dimension);
        gradients = new Spread(dimension);
        current = new Point(dimension);
        current.position = Kernel.start(density, random, true);
        leapfrog.evaluate(current);
        // Until there are draws, a steep coordinate is taken to be a narrow one.
        Arrays.setAll(leapfrog.scale, i -> 1 / Math.sqrt(Math.max(1, Math.abs(current.gradient[i]))));
        stepSize.restart(findStepSize(1));
    }

    @Override
    public void warmUp(int iteration) {
        boolean settledIn = iteration >= 0.4 * warmup;
        stepSize.learn(
                trajectory.run(current, plan(stepSize.current(), settledIn)).acceptance());
        positions.add(current.position);
        gradients.add(current.gradient);
        if (Windows.endsAt(iteration, warmup)) {
            adoptMetric();
            stepSize.restart(findStepSize(stepSize.settled()));
        }
    }

    /**
     * The inverse mass is sd(draws) / sd(gradients), as in nutpie, which is accurate from few draws. Scales take the
     * variance of their draws instead: they drag many coordinates with them, and that makes them slow otherwise.
     */
    private void adoptMetric() {
        for (int i = 0; i < leapfrog.scale.length; i++) {
            boolean dragging = !roles.isEmpty() && roles.get(i) == Role.SCALE;
            double balanced = Math.sqrt(positions.sd(i) / gradients.sd(i));
            double scale = dragging ? Math.max(balanced, positions.sd(i)) : balanced;
            if (scale > 0 && Double.isFinite(scale)) {
                leapfrog.scale[i] = scale;
            }
        }
        positions.clear();
        gradients.clear();
    }

    /** Halves or doubles a guess until one leapfrog step is accepted about half the time. */
    private double findStepSize(double guess) {
        Arrays.setAll(current.momentum, i -> random.normal());
        boolean grow = acceptable(guess);
        double size = guess;
        for (int attempt = 0; attempt < 60 && acceptable(grow ? 2 * size : size) == grow; attempt++) {
            size *= grow ? 2 : 0.5;
        }
        return size;
    }

    private boolean acceptable(double size) {
        Point trial = new Point(current.position.length);
        trial.copyFrom(current);
        leapfrog.advance(trial, size, 1);
        return trial.energy() - current.energy() < Math.log(2);
    }

    /**
     * In a large model the many noises make their U-turn together, long before the few slow scales have gone anywhere.
     * So its trajectories run for a least time, in which a coordinate of unit scale goes round about one and a half times.
     */
    private Trajectory.Plan plan(double size, boolean settledIn) {
        if (roles.isEmpty() || !settledIn) {
            return new Trajectory.Plan(size, 1, 0);
        }
        double stride = LEAST_TIME / size / (1 << LEAST_DEPTH);
        return new Trajectory.Plan(size, (int) Math.max(1, Math.min(MAX_STRIDE, Math.round(stride))), LEAST_DEPTH);
    }

    @Override
    public Transition step() {
        return trajectory.run(current, plan(stepSize.settled(), true));
    }

    @Override
    public double[] position() {
        return current.position;
    }

    @Override
    public long evaluations() {
        return leapfrog.gradients;
    }

    @Override
    public void takeMoreCare() {
        stepSize.restart(0.6 * stepSize.settled());
    }

    @Override
    public void archive(Archive archive) {
        current.position = archive.of(current.position);
        current.gradient = archive.of(current.gradient);
        current.logDensity = archive.of(current.logDensity);
        leapfrog.scale = archive.of(leapfrog.scale);
        leapfrog.gradients = archive.of(leapfrog.gradients);
        stepSize.archive(archive);
        positions.archive(archive);
        gradients.archive(archive);
    }
}
