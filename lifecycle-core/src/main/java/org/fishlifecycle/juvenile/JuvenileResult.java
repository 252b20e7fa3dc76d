package org.fishlifecycle.juvenile;

import java.util.List;
import java.util.Map;
import org.fishlifecycle.internal.likelihood.Maximum;
import org.fishlifecycle.likelihood.Fit;

/** The fitted models of a {@link Juveniles} analysis. It is immutable. */
public final class JuvenileResult {
    private final List<JuvenileFit> fits;
    private final Map<JuvenileModel, String> skipped;

    JuvenileResult(List<JuvenileFit> fits, Map<JuvenileModel, String> skipped) {
        this.fits = List.copyOf(fits);
        this.skipped = skipped;
    }

    /** Returns the fits, in the order of the models. */
    public List<JuvenileFit> fits() {
        return fits;
    }

    /** Returns, for each model that the surveys cannot support, the reason. */
    public Map<JuvenileModel, String> skipped() {
        return skipped;
    }

    /** Returns the fit with the lowest AIC, among those that converged and are identifiable if there are any. */
    public JuvenileFit best() {
        return Maximum.best(fits, Fit::aic);
    }
}
