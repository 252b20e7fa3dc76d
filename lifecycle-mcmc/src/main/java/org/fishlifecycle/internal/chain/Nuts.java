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

    private static final int MAX_STRIDE = 64;

    private final RandomStream random;
    private final int warmup;
    private final List<Role> roles;
    private final Leapfrog leapfrog;
    private final Trajectory trajectory;
    private final Point current;
    private final StepSize stepSize = new StepSize();
    private final LeastTime leastTime;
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
        leastTime = new LeastTime(density);
        // Until there are draws, a steep coordinate is taken to be a narrow one.
        Arrays.setAll(leapfrog.scale, i -> 1 / Math.sqrt(Math.max(1, Math.abs(current.gradient[i]))));
        stepSize.restart(findStepSize(1));
    }

    @Override
    public void warmUp(int iteration) {
        Transition transition = trajectory.run(current, plan(stepSize.current()));
        stepSize.learn(transition.acceptance());
        leastTime.observe(current.position, transition);
        positions.add(current.position);
        gradients.add(current.gradient);
        if (Windows.endsAt(iteration, warmup)) {
            leastTime.endWindow();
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
     * Fills the least time with eight leaves. Leaves far apart can miss a U-turn altogether, as a film misses the turn of
     * a wheel, so their spacing varies at random and the tree may then double only once more.
     */
    private Trajectory.Plan plan(double size) {
        double steps = leastTime.value() / size / ((1 << LEAST_DEPTH) - 1);
        if (steps < 1) {
            return Trajectory.Plan.plain(size);
        }
        int stride = (int) Math.min(MAX_STRIDE, steps * random.nextDouble(0.75, 1.25) + random.nextDouble());
        return new Trajectory.Plan(size, Math.max(1, stride), LEAST_DEPTH, LEAST_DEPTH + 1);
    }

    @Override
    public Transition step() {
        return trajectory.run(current, plan(stepSize.settled()));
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
        leastTime.archive(archive);
        positions.archive(archive);
        gradients.archive(archive);
    }
}
