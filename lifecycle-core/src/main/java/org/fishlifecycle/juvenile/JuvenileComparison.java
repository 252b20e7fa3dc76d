package org.fishlifecycle.juvenile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.internal.likelihood.Maximum;
import org.fishlifecycle.internal.parallel.Workers;
import org.fishlifecycle.likelihood.Fit;

/** The fits of all the models that a set of surveys can support. It is immutable. */
public final class JuvenileComparison {
    private final List<JuvenileFit> fits;
    private final Map<JuvenileModel, String> skipped;

    private JuvenileComparison(List<JuvenileFit> fits, Map<JuvenileModel, String> skipped) {
        this.fits = List.copyOf(fits);
        this.skipped = Collections.unmodifiableMap(skipped);
    }

    /** Fits the models on the calling thread. */
    public static JuvenileComparison of(JuvenileSurveys surveys) {
        return of(surveys, 1, (done, total) -> {});
    }

    /**
     * Fits the models. The results do not depend on the number of threads.
     *
     * @param progress is told, on the calling thread, how many fits are done and how many there will be
     * @throws InputException if the surveys can support no model
     */
    public static JuvenileComparison of(JuvenileSurveys surveys, int threads, BiConsumer<Integer, Integer> progress) {
        Map<JuvenileModel, String> skipped = new EnumMap<>(JuvenileModel.class);
        List<JuvenileModel> models = new ArrayList<>();
        for (JuvenileModel model : JuvenileModel.values()) {
            model.obstacle(surveys).ifPresentOrElse(reason -> skipped.put(model, reason), () -> models.add(model));
        }
        if (models.isEmpty()) {
            throw InputException.of(
                    "these surveys cannot support even M2: " + skipped.get(JuvenileModel.M2), "Add years or ages");
        }
        try (Workers workers = new Workers(threads)) {
            return new JuvenileComparison(
                    workers.map(
                            models.size(),
                            i -> models.get(i).fit(surveys),
                            done -> progress.accept(done, models.size())),
                    skipped);
        }
    }

    /** Returns the fits, in the order of the models. */
    public List<JuvenileFit> fits() {
        return fits;
    }

    /** Returns the reason for each model that was not fitted. */
    public Map<JuvenileModel, String> skipped() {
        return skipped;
    }

    /** Returns the fit with the lowest AIC, among those that converged and are identifiable if there are any. */
    public JuvenileFit best() {
        return Maximum.best(fits, Fit::aic);
    }
}
