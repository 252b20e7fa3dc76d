package org.fishlifecycle.internal.chain;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fishlifecycle.diagnostics.Chains;
import org.fishlifecycle.diagnostics.Diagnostics;

/** Judges a run, given the counts of divergent and of all transitions after warm-up. */
public record ConvergenceVerdict(List<Mixing> worstFirst, long divergences, long transitions) implements Diagnostics {
    private static final int NAMED = 5;

    /** Sorts the quantities. */
    public ConvergenceVerdict {
        worstFirst = worstFirst.stream()
                .sorted(Comparator.comparingDouble(quantity -> -shortfall(quantity)))
                .toList();
    }

    /** Measures a quantity. One that never varies passes; one with a draw that is not finite fails. */
    public static Mixing mixing(String name, Chains chains) {
        double rhat = chains.rhat();
        if (!Double.isNaN(rhat)) {
            return new Mixing(name, rhat, chains.essBulk());
        }
        return Double.isFinite(chains.estimate().mean())
                ? new Mixing(name, 1, Double.POSITIVE_INFINITY)
                : new Mixing(name, Double.POSITIVE_INFINITY, 0);
    }

    /** Returns roughly how many times its present draws a quantity needs to converge. */
    public static double shortfall(Mixing mixing) {
        return Math.max(MIN_ESS / mixing.essBulk(), (mixing.rhat() - 1) / (MAX_RHAT - 1));
    }

    @Override
    public boolean converged() {
        return maxRhat() <= MAX_RHAT && minEssBulk() >= MIN_ESS && !divergent();
    }

    @Override
    public double maxRhat() {
        return worstFirst.stream().mapToDouble(Mixing::rhat).max().orElse(Double.NaN);
    }

    @Override
    public double minEssBulk() {
        return worstFirst.stream()
                .mapToDouble(Mixing::essBulk)
                .filter(Double::isFinite)
                .min()
                .orElse(0);
    }

    private boolean divergent() {
        return divergences >= MAX_DIVERGENT_SHARE * transitions;
    }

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
        // Chains that pass between two solutions now and then have a fair R-hat, but hardly any effective draws.
        boolean stalled = transitions >= 50 * MIN_ESS && minEssBulk() < MIN_ESS / 8.0;
        if (stalled || (maxRhat() > 1.2 && transitions >= 10 * MIN_ESS)) {
            return "The chains disagree after many draws, so the data may not identify these quantities, or may allow"
                    + " two solutions. Give them firmer priors or fixed values, or simplify the model.";
        }
        return "Sample for longer: allow more time, or ask for more draws.";
    }
}
