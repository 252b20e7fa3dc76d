package org.fishlifecycle.examples;

import org.fishlifecycle.assessment.Assessment;
import org.fishlifecycle.prior.Parameter;
import org.fishlifecycle.prior.Prior;
import org.fishlifecycle.result.AssessmentResult;
import org.fishlifecycle.stock.Stock;
import org.fishlifecycle.stock.Structure;

/** Assesses the simulated Channel sole as one population, with a firmer prior on the catch error. */
public final class SinglePopulation {
    private SinglePopulation() {}

    public static void main(String[] args) {
        Stock stock = Stock.example();
        stock = stock.with(stock.settings().withPrior(Parameter.VAR_CATCH.whole(), Prior.logNormal(0.02, 0.5)));

        AssessmentResult result =
                Assessment.of(stock).structure(Structure.SINGLE).seed(1).run();

        System.out.println(result.diagnostics());
        for (int year = 2007; year <= 2011; year++) {
            System.out.println(year + ": SSB " + result.ssb("all").in(year) + " t, F "
                    + result.fbar("all").in(year));
        }
        System.out.println("F_MSY " + result.referencePoints().area("all").fMsy());
        System.out.println("F / F_MSY " + result.status("all").fOverFMsy());
    }
}
