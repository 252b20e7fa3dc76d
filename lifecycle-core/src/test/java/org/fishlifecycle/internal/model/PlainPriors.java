package org.fishlifecycle.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.fishlifecycle.internal.parameter.Densities;
import org.fishlifecycle.internal.parameter.ParameterValues;
import org.fishlifecycle.internal.parameter.Transform;
import org.fishlifecycle.prior.Parameter;
import org.fishlifecycle.prior.ParameterName;
import org.fishlifecycle.prior.Prior;

/** Prior densities on each parameter's own scale, from library distributions. */
final class PlainPriors {
    private PlainPriors() {}

    static double logDensity(LifeCycleModel model, ParameterValues values, ParameterName name) {
        double value = values.value(name);
        boolean hierarchical = model.priors().given(name).isEmpty();
        if (hierarchical && name.parameter() == Parameter.ALPHA) {
            NormalDistribution log = new NormalDistribution(
                    null, values.value(Parameter.MU_LOG_ALPHA), values.value(Parameter.SD_LOG_ALPHA));
            return log.logDensity(Math.log(value)) - Math.log(value * log.cumulativeProbability(0));
        }
        if (hierarchical && name.parameter() == Parameter.K) {
            NormalDistribution normal =
                    new NormalDistribution(null, values.value(Parameter.MU_K), values.value(Parameter.SD_K));
            return normal.logDensity(value) - Math.log(1 - normal.cumulativeProbability(0));
        }
        return logDensity(model.priors().of(name), value);
    }

    private static double logDensity(Prior prior, double value) {
        if (prior instanceof Prior.Normal normal) {
            return new NormalDistribution(null, normal.mean(), normal.sd()).logDensity(value);
        }
        if (prior instanceof Prior.LogNormal log) {
            return new LogNormalDistribution(null, Math.log(log.median()), log.sdLog()).logDensity(value);
        }
        if (prior instanceof Prior.Gamma gamma) {
            double squared = gamma.cv() * gamma.cv();
            return new GammaDistribution(null, 1 / squared, gamma.mean() * squared).logDensity(value);
        }
        if (prior instanceof Prior.Beta beta) {
            double[] shapes = Densities.betaShapes(beta);
            BetaDistribution unit = new BetaDistribution(null, shapes[0], shapes[1]);
            double width = beta.high() - beta.low();
            assertThat(beta.low() + width * unit.getNumericalMean()).isCloseTo(beta.mean(), within(1e-12));
            assertThat(width * Math.sqrt(unit.getNumericalVariance())).isCloseTo(beta.sd(), within(1e-12));
            return unit.logDensity((value - beta.low()) / width);
        }
        assertThat(Transform.support(prior).contains(value)).isTrue();
        return prior instanceof Prior.LogUniform ? -Math.log(value) : 0;
    }
}
