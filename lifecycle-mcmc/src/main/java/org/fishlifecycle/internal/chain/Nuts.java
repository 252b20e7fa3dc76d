package org.fishlifecycle.internal.chain;

import java.util.Arrays;
import java.util.List;
import org.fishlifecycle.density.LogDensity;
import org.fishlifecycle.internal.math.RandomStream;
import org.fishlifecycle.internal.math.Role;
import org.fishlifecycle.internal.math.StructuredDensity;

/** The No-U-Turn sampler, tuning its step size and a diagonal metric, and for a large model a {@link JumpTime}. */
public final class Nuts implements Kernel {
    /** The share of a large model's transitions that stay No-U-Turn trees, which adapt to where the chain is. */
    private static final double TREE_SHARE = 0.1;

    private static final double TREE_SHARE_OF_FIRST_RELEASE = 0.2;

    /** A swing of a whole turn would always be accepted, and go nowhere. */
    private static final double LONGEST_SWING = 1;

    private final LogDensity density;
    private final RandomStream random;
    private final int warmup;
    private final List<Role> roles;
    private final Leapfrog leapfrog;
    private final Trajectory trajectory;
    private final PhasePoint current;
    private final StepSize stepSize = new StepSize();
    private final JumpTime jumpTime;
    private final RunningMoments positions;
    private final RunningMoments gradients;

    /** The life-cycle model's coordinates are near normal. In the heavy tails of another density, swings would fail. */
    private boolean swings;

    public Nuts(LogDensity density, RandomStream random, int warmup) {
        this.density = density;
        this.random = random;
        this.warmup = warmup;
        int dimension = density.dimension();
        roles = density instanceof StructuredDensity structured ? structured.roles() : List.of();
        swings = density instanceof StructuredDensity;
        leapfrog = new Leapfrog(density);
        trajectory = new Trajectory(leapfrog, random);
        positions = new RunningMoments(dimension);
        gradients = new RunningMoments(dimension);
        current = new PhasePoint(dimension);
        current.position = Kernel.start(density, random, true);
        leapfrog.evaluate(current);
        jumpTime = new JumpTime(density);
        // Until there are draws, a steep coordinate is taken to be a narrow one.
        Arrays.setAll(leapfrog.scale, i -> 1 / Math.sqrt(Math.max(1, Math.abs(current.gradient[i]))));
        stepSize.restart(findStepSize(1));
    }

    @Override
    public void warmUp(int iteration) {
        Transition transition = trajectory.run(current, plan(stepSize.current()));
        stepSize.learn(transition.acceptance());
        jumpTime.observe(current.position, transition);
        positions.add(current.position);
        gradients.add(current.gradient);
        if (WarmupWindows.endsAt(iteration, warmup)) {
            jumpTime.endWindow();
            if (swings) {
                jumpTime.begin();
            }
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
        if (swings) {
            leapfrog.centre = new double[leapfrog.scale.length];
            Arrays.setAll(leapfrog.centre, this::centre);
        }
        positions.clear();
        gradients.clear();
    }

    /** For a normal density, the mean gradient tells exactly how far the mean of a few draws is out. */
    private double centre(int i) {
        return positions.mean(i) + leapfrog.scale[i] * leapfrog.scale[i] * gradients.mean(i);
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
        PhasePoint trial = new PhasePoint(current.position.length);
        trial.copyFrom(current);
        leapfrog.advance(trial, size, 1);
        return trial.energy() - current.energy() < Math.log(2);
    }

    /**
     * Once a jump time is known, most transitions go straight to the end of a trajectory of about that length, which is
     * twice as far for the work as a tree goes. Its length varies, so that no direction keeps returning to its start.
     */
    private Trajectory.Plan plan(double tuned) {
        double size = swings ? Math.min(tuned, LONGEST_SWING) : tuned;
        if (jumpTime.value() == 0) {
            return Trajectory.Plan.tree(size);
        }
        if (random.nextDouble() < (swings ? TREE_SHARE : TREE_SHARE_OF_FIRST_RELEASE)) {
            // When all coordinates swing in step, a tree can miss its U-turn at every doubling.
            return swings ? Trajectory.Plan.treeReaching(jumpTime.value(), size) : Trajectory.Plan.tree(size);
        }
        return Trajectory.Plan.jump(size, (int) Math.ceil(jumpTime.value() * random.nextDouble(0.5, 1.5) / size));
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
    public double[] inverseMass() {
        return Arrays.stream(leapfrog.scale).map(scale -> scale * scale).toArray();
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
        jumpTime.archive(archive);
        positions.archive(archive);
        gradients.archive(archive);
        // A run of release 1.0.0 goes on as it began.
        swings = !archive.isOfFirstRelease() && archive.of(swings ? 1 : 0) == 1;
        leapfrog.centre = swings ? archive.of(leapfrog.centre) : new double[0];
        // Another release may have left different constants out of the density.
        current.logDensity = archive.isReading() ? density.logDensity(current.position) : current.logDensity;
    }
}
