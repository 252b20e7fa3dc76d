package org.fishlifecycle.internal.model;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.internal.coordinates.Coordinates;
import org.fishlifecycle.internal.coordinates.Mapping;
import org.fishlifecycle.internal.gradient.Tape;
import org.fishlifecycle.internal.gradient.Unknowns;
import org.fishlifecycle.internal.gradient.Vec;
import org.fishlifecycle.internal.lifecycle.Posterior;
import org.fishlifecycle.internal.lifecycle.PriorCheck;
import org.fishlifecycle.internal.lifecycle.Priors;
import org.fishlifecycle.internal.lifecycle.States;
import org.fishlifecycle.internal.management.FleetMix;
import org.fishlifecycle.internal.math.Lbfgs;
import org.fishlifecycle.internal.math.Role;
import org.fishlifecycle.internal.math.StructuredDensity;
import org.fishlifecycle.internal.population.Demography;
import org.fishlifecycle.internal.population.Fleet;
import org.fishlifecycle.internal.population.NamedArrays;
import org.fishlifecycle.internal.population.Realisation;
import org.fishlifecycle.internal.population.SpawningPairs;
import org.fishlifecycle.prior.ParameterName;
import org.fishlifecycle.stock.Stock;
import org.fishlifecycle.stock.Structure;
import org.jspecify.annotations.Nullable;

/** The life-cycle model of one stock. It is immutable, and makes a log density for each chain. */
public final class LifeCycleModel {
    private static final int MAX_CLIMB_STEPS = 2000;

    private final Demography demography;
    private final Coordinates coordinates;
    private final Priors priors;
    private final Layout layout;
    private final List<Role> roles;
    private double @Nullable [] mode;

    /** Throws {@link InputException} if a prior in the settings would break the model. */
    public LifeCycleModel(Stock stock) {
        this(Priors.of(new Demography(stock)));
    }

    public LifeCycleModel(Priors priors) {
        this(priors, Coordinates.bestFor(priors));
    }

    public LifeCycleModel(Priors priors, Coordinates coordinates) {
        this.priors = priors;
        this.coordinates = coordinates;
        demography = priors.demography();
        checkFbarIsFished(demography);
        checkFleetShares(demography);
        PriorCheck.values(demography.stock.settings());
        Mapping mapping = new Mapping(priors);
        States states = coordinates.map(mapping);
        logDensity(mapping, states);
        List<ParameterName> names = mapping.names();
        layout = Layout.of(
                demography,
                names,
                names.stream().filter(name -> mapping.get(name).varies()).toList(),
                states.history());
        roles = List.copyOf(mapping.roles);
    }

    /** Returns the same posterior in the coordinates of release 1.0.0, so that its runs can go on. */
    public static LifeCycleModel ofFirstRelease(Stock stock) {
        return new LifeCycleModel(Priors.of(new Demography(stock)), Coordinates.FIRST_RELEASE);
    }

    private static void checkFbarIsFished(Demography demography) {
        Stock stock = demography.stock;
        for (int r = 0; r < demography.areas; r++) {
            if (demography.fbar(demography.open.ages(r).values(), 0) == 0) {
                throw InputException.of(
                        "none of the Fbar ages " + stock.fbarAges() + " is ever caught"
                                + (demography.areas > 1 ? " in " + stock.areas().get(r) : ""),
                        "Choose ages that are fished, with --fbar or fbar_ages.");
            }
        }
    }

    private static void checkFleetShares(Demography demography) {
        for (Fleet fleet : demography.fleets.all()) {
            double share = demography.stock.settings().fleetShares().getOrDefault(fleet.name(), 0.0);
            if (demography.fleets.in(fleet.area()).size() > 1) {
                FleetMix.checkShare(demography, fleet, share);
            }
        }
    }

    /** Returns the model in the structure that a stock's settings ask for, after checking that they suit it. */
    public static LifeCycleModel checked(Stock stock) {
        Optional<Structure> structure = stock.settings().structure();
        if (structure.equals(Optional.of(Structure.SPATIAL)) && stock.areas().size() == 1) {
            throw InputException.of(
                    "a spatial model needs several areas, but this stock has one",
                    "Use the single structure, or name two or more areas in catch.csv or nurseries.csv.");
        }
        LifeCycleModel whole = new LifeCycleModel(stock);
        whole.checkPriorNames();
        SpawningPairs.usable(stock, stock.settings().recruitmentYears());
        return pools(stock) ? new LifeCycleModel(stock.pooled()) : whole;
    }

    /** Tells whether a stock's settings ask for its areas to be fitted as one. */
    public static boolean pools(Stock stock) {
        return stock.settings().structure().equals(Optional.of(Structure.SINGLE))
                && stock.areas().size() > 1;
    }

    private Vec logDensity(Mapping mapping, States states) {
        Vec posterior = Posterior.logDensity(priors, mapping, states, mapping::names);
        return Vec.total(List.of(posterior, mapping.logJacobian()));
    }

    /** Throws {@link InputException} if the settings hold a prior for a parameter that this model does not have. */
    public void checkPriorNames() {
        PriorCheck.names(demography.stock, priors, layout.parameters());
    }

    public Demography demography() {
        return demography;
    }

    public Layout layout() {
        return layout;
    }

    public Priors priors() {
        return priors;
    }

    public Density newDensity() {
        Mapping mapping = new Mapping(priors);
        States states = coordinates.map(mapping);
        Vec logDensity = logDensity(mapping, states);
        return new Density(mapping.unknowns, logDensity, layout.pack(mapping, states.history()));
    }

    /** Returns the peak of the density with its scales held at plausible values; with them free it is degenerate. */
    public synchronized double[] mode() {
        if (mode == null) {
            Density density = newDensity();
            double[] scale =
                    roles.stream().mapToDouble(LifeCycleModel::roughVariance).toArray();
            mode = Lbfgs.maximise(density, density.initial, scale, MAX_CLIMB_STEPS, 0.05);
        }
        return mode.clone();
    }

    private static double roughVariance(Role role) {
        return switch (role) {
            case SCALE -> 0;
            case PARAMETER -> 0.003;
            case STATE -> 0.1;
            case NOISE -> 1;
        };
    }

    /** The log posterior, for use by one thread. */
    public final class Density extends Tape implements StructuredDensity {
        private final double[] initial;
        private final Vec everything;

        private Density(Unknowns unknowns, Vec logDensity, Vec everything) {
            super(unknowns, logDensity, List.of(everything));
            this.everything = everything;
            initial = unknowns.values();
        }

        /** Disperses the mode: noises over their whole prior, and the rest by more than their usual posterior sd. */
        @Override
        public double[] start(UniformRandomProvider random) {
            double[] start = mode();
            for (int i = 0; i < start.length; i++) {
                double reach =
                        switch (roles.get(i)) {
                            case NOISE -> 1.7;
                            case SCALE -> 0.5;
                            case PARAMETER, STATE -> 0.2;
                        };
                start[i] += random.nextDouble(-reach, reach);
            }
            return start;
        }

        @Override
        public List<Role> roles() {
            return roles;
        }

        @Override
        public List<String> names() {
            return layout.names();
        }

        @Override
        public int judgedCount() {
            return layout.judgedCount();
        }

        @Override
        public double[] report(double[] position) {
            return layout.report(realise(position));
        }

        @Override
        public float[] detail(double[] position) {
            evaluateAll(position);
            return NamedArrays.narrow(everything);
        }

        /** Returns the parameters and states at a position. */
        public Realisation realise(double[] position) {
            evaluateAll(position);
            return layout.unpack(everything.frozen());
        }
    }
}
