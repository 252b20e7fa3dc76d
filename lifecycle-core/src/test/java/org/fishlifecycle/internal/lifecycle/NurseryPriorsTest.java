package org.fishlifecycle.internal.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fishlifecycle.internal.model.StockDesign;
import org.fishlifecycle.internal.parameter.PriorShape;
import org.fishlifecycle.internal.population.Demography;
import org.fishlifecycle.prior.Parameter;
import org.fishlifecycle.prior.Prior;
import org.fishlifecycle.stock.Biology;
import org.fishlifecycle.stock.ModelKind;
import org.fishlifecycle.stock.Stock;
import org.junit.jupiter.api.Test;

class NurseryPriorsTest {
    private static Prior prior(Stock stock, ModelKind model, Parameter parameter) {
        return Priors.of(new Demography(stock.with(stock.settings().withModel(model))))
                .of(parameter.whole());
    }

    @Test
    void theSlopeIsCentredOnASteepnessOfThreeQuartersAndReachesDownToReplacement() {
        Stock stock = StockDesign.spatial(6, 12, 1, 1).template();
        double eggs = 0;
        double alive = Math.exp(-1.5 / 3);
        for (int age = 1; age <= 12; age++) {
            Biology fish = stock.biology(stock.areas().get(0), StockDesign.FIRST_YEAR, age);
            eggs += alive * fish.maturity() * 0.5 * Math.exp(5.6 + 1.17 * Math.log(1000 * fish.weightKg()));
            alive *= Math.exp(-fish.naturalMortality());
        }
        double larvae = 1e-3 * eggs;
        PriorShape logAlpha =
                PriorShape.of(Parameter.MU_LOG_ALPHA, prior(stock, ModelKind.STANDARD, Parameter.MU_LOG_ALPHA));
        double compensation = Math.exp(logAlpha.quantile(0.5)) * larvae;
        assertThat(compensation / (4 + compensation)).isCloseTo(0.75, within(1e-6));
        assertThat(Math.exp(logAlpha.quantile(0.025)) * larvae).isCloseTo(1, within(1e-3));
    }

    @Test
    void halfACapacityIsAsLikelyAsTwiceIt() {
        PriorShape mean = PriorShape.of(Parameter.MU_K, prior(Stock.example(), ModelKind.STANDARD, Parameter.MU_K));
        assertThat(Math.sqrt(mean.quantile(0.1) * mean.quantile(0.9))).isCloseTo(119.92, within(0.01));
    }

    /** Saved runs rest on these, which are the values of release 1.0.0. */
    @Test
    void theEarlierModelsKeepTheirPriors() {
        Stock stock = Stock.example();
        Prior.Normal capacity = (Prior.Normal) prior(stock, ModelKind.STANDARD_1, Parameter.MU_K);
        Prior.Normal slope = (Prior.Normal) prior(stock, ModelKind.STANDARD_1, Parameter.MU_LOG_ALPHA);
        assertThat(capacity.mean()).isEqualTo(capacity.sd()).isCloseTo(119.921580271, within(1e-8));
        assertThat(slope.mean()).isCloseTo(-1.898855968, within(1e-8));
        assertThat(slope.sd()).isEqualTo(1);
        assertThat(prior(stock, ModelKind.STANDARD_1, Parameter.SD_K))
                .isEqualTo(Prior.uniform(0.1 * capacity.mean(), 3 * capacity.mean()));
        assertThat(prior(stock, ModelKind.ARCHAMBAULT2016, Parameter.MU_LOG_ALPHA))
                .isEqualTo(Prior.normal(-3, Math.sqrt(0.1)));
        assertThat(prior(stock, ModelKind.STANDARD_1, Parameter.VAR_SURVIVAL)).isEqualTo(Prior.logNormal(0.01, 1));
        assertThat(prior(stock, ModelKind.ARCHAMBAULT2016, Parameter.SD_K)).isEqualTo(Prior.uniform(10, 300));
    }
}
