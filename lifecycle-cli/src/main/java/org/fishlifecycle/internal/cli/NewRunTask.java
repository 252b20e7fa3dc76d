package org.fishlifecycle.internal.cli;

import org.fishlifecycle.assessment.Assessment;
import org.fishlifecycle.internal.model.LifeCycleModel;
import org.fishlifecycle.stock.Stock;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that begins a run. */
abstract class NewRunTask extends AssessmentTask {
    @Mixin
    private OutputOptions output;

    @Mixin
    private StockOptions changes;

    @Mixin
    private SamplerOptions sampler;

    @Option(names = "--no-reference-points", description = "Leave out MSY and stock status.")
    private boolean noReferencePoints;

    abstract Stock read();

    @Override
    final ExitStatus run() {
        Stock stock = changes.applyTo(read());
        Assessment assessment = sampler.applyTo(Assessment.of(stock)).saveTo(output.folder());
        assessment = output.force() ? assessment.overwriting() : assessment;
        note((LifeCycleModel.pools(stock) ? stock.pooled() : stock).notes());
        return sample(noReferencePoints ? assessment.withoutReferencePoints() : assessment, output.folder());
    }
}
