package org.fishlifecycle.examples;

import org.fishlifecycle.advice.Scenario;
import org.fishlifecycle.advice.ScenarioEffects;
import org.fishlifecycle.assessment.Assessment;
import org.fishlifecycle.prior.Parameter;
import org.fishlifecycle.result.AssessmentResult;
import org.fishlifecycle.stock.Nursery;
import org.fishlifecycle.stock.Stock;
import org.fishlifecycle.stock.Structure;

/** Assesses the simulated Channel sole as three subpopulations, as Archambault et al. 2016 did the real one. */
public final class ThreeSubpopulations {
    private ThreeSubpopulations() {}

    public static void main(String[] args) {
        AssessmentResult result = Assessment.of(Stock.example())
                .structure(Structure.SPATIAL)
                .seed(1)
                .run();

        System.out.println(result.diagnostics());
        for (String area : result.areas()) {
            System.out.println(area + ": SSB " + result.ssb(area).in(2011) + " t, F / F_MSY "
                    + result.status(area).fOverFMsy());
        }
        for (Nursery nursery : result.stock().nurseries()) {
            System.out.println(nursery.name() + ": K " + result.parameter(Parameter.K.of(nursery.name())));
        }
        ScenarioEffects loss = Scenario.of(result).surface("Seine", 0.5).run();
        System.out.println("Losing half the Seine changes West FR's MSY by "
                + loss.percentChange("West FR", ScenarioEffects.Measure.MSY) + " %");
    }
}
