package org.fishlifecycle.juvenile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.fishlifecycle.input.InputException;
import org.fishlifecycle.internal.parallel.Workers;

/**
 * Estimates cohort strength and changes in natural mortality from juvenile surveys (Robertson et al. 2022). It is
 * immutable: each setting returns a new analysis. By default it fits every model that the surveys can support.
 *
 * <pre>{@code Juveniles.of(JuvenileSurveys.read(file)).run().best().effects().mortality();}</pre>
 */
public final class Juveniles {
    private final JuvenileSurveys surveys;
    private final List<JuvenileModel> models;
    private final Map<JuvenileModel, String> skipped;
    private final int threads;

    private Juveniles(
            JuvenileSurveys surveys, List<JuvenileModel> models, Map<JuvenileModel, String> skipped, int threads) {
        this.surveys = surveys;
        this.models = models;
        this.skipped = skipped;
        this.threads = threads;
    }

    /**
     * Starts an analysis.
     *
     * @throws InputException if the surveys can support no model
     */
    public static Juveniles of(JuvenileSurveys surveys) {
        Map<JuvenileModel, String> skipped = new EnumMap<>(JuvenileModel.class);
        List<JuvenileModel> models = new ArrayList<>();
        for (JuvenileModel model : JuvenileModel.values()) {
            model.obstacle(surveys).ifPresentOrElse(reason -> skipped.put(model, reason), () -> models.add(model));
        }
        if (models.isEmpty()) {
            throw InputException.of(
                    "these surveys cannot support even M2: " + skipped.get(JuvenileModel.M2), "Add years or ages");
        }
        return new Juveniles(
                surveys,
                List.copyOf(models),
                Collections.unmodifiableMap(skipped),
                Runtime.getRuntime().availableProcessors());
    }

    /**
     * Fits this model alone.
     *
     * @throws InputException if the surveys cannot support it
     */
    public Juveniles model(JuvenileModel chosen) {
        chosen.requireSupport(surveys);
        return new Juveniles(surveys, List.of(chosen), Map.of(), threads);
    }

    /** Fits this many models at once. The default is one for each core, and the results do not depend on it. */
    public Juveniles threads(int count) {
        if (count < 1) {
            throw InputException.of("there cannot be " + count + " threads", "Give 1 or more");
        }
        return new Juveniles(surveys, models, skipped, count);
    }

    /** Returns the models that will be fitted. */
    public List<JuvenileModel> models() {
        return models;
    }

    /**
     * Fits the models by their exact marginal likelihood.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public JuvenileResult run() {
        return run(done -> {});
    }

    /** The same, telling a listener on the calling thread how many of the {@link #models()} are done. */
    public JuvenileResult run(IntConsumer progress) {
        try (Workers workers = new Workers(threads)) {
            return new JuvenileResult(
                    workers.map(models.size(), i -> models.get(i).fit(surveys), progress), skipped);
        }
    }
}
