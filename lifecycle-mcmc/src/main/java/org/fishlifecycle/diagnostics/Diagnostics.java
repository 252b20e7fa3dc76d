package org.fishlifecycle.diagnostics;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The verdict on a run. It has converged if every judged quantity has, and under 0.5% of transitions diverged. */
public final class Diagnostics {
    /** The largest R-hat that counts as converged. */
    public static final double MAX_RHAT = 1.01;

    /** The least bulk effective sample size that counts as converged. */
    public static final int MIN_ESS = 400;

    /** The share of divergent transitions from which a run has not converged. */
    public static final double MAX_DIVERGENT_SHARE = 0.005;

    private static final int NAMED = 5;

    private final List<Mixing> worstFirst;
    private final long divergences;
    private final long transitions;

    /**
     * How well one quantity mixed.
     *
     * @param name the quantity
     * @param rhat see {@link Chains#rhat()}
     * @param essBulk see {@link Chains#essBulk()}
     */
    public record Mixing(String name, double rhat, double essBulk) {

        /** Measures a quantity. One that never varies passes; one with a draw that is not finite fails. */
        public static Mixing of(String name, Chains chains) {
            double rhat = chains.rhat();
            if (!Double.isNaN(rhat)) {
                return new Mixing(name, rhat, chains.essBulk());
            }
            return Double.isFinite(chains.estimate().mean())
                    ? new Mixing(name, 1, Double.POSITIVE_INFINITY)
                    : new Mixing(name, Double.POSITIVE_INFINITY, 0);
        }

        /** Returns roughly how many times its present draws it needs to converge with the given sample size. */
        public double shortfall(double targetEss) {
            return Math.max(targetEss / essBulk, (rhat - 1) / (MAX_RHAT - 1));
        }
    }

    private Diagnostics(List<Mixing> quantities, long divergences, long transitions) {
        worstFirst = quantities.stream()
                .sorted(Comparator.comparingDouble(quantity -> -quantity.shortfall(MIN_ESS)))
                .toList();
        this.divergences = divergences;
        this.transitions = transitions;
    }

    /** Judges quantities, given the counts of divergent and of all transitions after warm-up. */
    public static Diagnostics of(List<Mixing> quantities, long divergences, long transitions) {
        return new Diagnostics(quantities, divergences, transitions);
    }

    /** Tells whether the run has converged. */
    public boolean converged() {
        return mixed() && !divergent();
    }

    /** Returns the largest rank-normalised split R-hat. */
    public double maxRhat() {
        return worstFirst.stream().mapToDouble(Mixing::rhat).max().orElse(Double.NaN);
    }

    /** Returns the least bulk effective sample size; 0 if nothing moved at all. */
    public double minEssBulk() {
        return worstFirst.stream()
                .mapToDouble(Mixing::essBulk)
                .filter(Double::isFinite)
                .min()
                .orElse(0);
    }

    /** Returns the number of divergent transitions after warm-up. */
    public long divergences() {
        return divergences;
    }

    /** Returns the judged quantities, furthest from convergence first. */
    public List<Mixing> worstFirst() {
        return worstFirst;
    }

    private boolean mixed() {
        return maxRhat() <= MAX_RHAT && minEssBulk() >= MIN_ESS;
    }

    private boolean divergent() {
        return divergences >= MAX_DIVERGENT_SHARE * transitions;
    }

    /** Returns the verdict in words. If the run has not converged, they name the worst quantities and a remedy. */
    @Override
    public String toString() {
        String verdict = String.format(
                Locale.ROOT,
                "%s: largest R-hat %.3f, least bulk ESS %.0f, %d of %d transitions divergent.",
                converged() ? "Converged" : "NOT CONVERGED",
                maxRhat(),
                minEssBulk(),
                divergences,
                transitions);
        if (converged()) {
            return verdict;
        }
        String worst = worstFirst.stream()
                .limit(NAMED)
                .map(one ->
                        String.format(Locale.ROOT, "%s (R-hat %.3f, ESS %.0f)", one.name(), one.rhat(), one.essBulk()))
                .collect(Collectors.joining(", "));
        return verdict + "\nWorst: " + worst + ".\n" + remedy();
    }

    private String remedy() {
        if (divergent()) {
            return "Divergences mean that part of the posterior is out of reach. Use a longer warm-up, or give the"
                    + " parameters that the data say little about, often variances, firmer priors or fixed values.";
        }
        if (maxRhat() > 1.2 && transitions >= 10 * MIN_ESS) {
            return "The chains disagree after many draws, so the data may not identify these quantities. Give them"
                    + " firmer priors or fixed values, or simplify the model.";
        }
        return "Sample for longer: allow more time, or ask for more draws.";
    }
}
