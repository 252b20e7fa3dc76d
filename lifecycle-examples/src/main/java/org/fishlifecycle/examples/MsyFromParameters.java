package org.fishlifecycle.examples;

import java.util.List;
import java.util.Locale;
import org.fishlifecycle.equilibrium.MsyAnalysis;
import org.fishlifecycle.prior.Parameter;
import org.fishlifecycle.refpoint.Msy;
import org.fishlifecycle.refpoint.MsyMethod;
import org.fishlifecycle.refpoint.ReferencePoints;
import org.fishlifecycle.stock.Stock;

/** Computes reference points from the true parameters of the simulated Channel sole, with no fit. */
public final class MsyFromParameters {
    private MsyFromParameters() {}

    public static void main(String[] args) {
        record Habitat(String nursery, double alpha, double capacity) {}
        List<Habitat> habitats = List.of(
                new Habitat("Seine", 0.07, 93),
                new Habitat("Veys", 0.14, 120),
                new Habitat("UK West", 0.14, 71),
                new Habitat("Rye", 0.44, 210),
                new Habitat("Somme", 0.27, 160));
        MsyAnalysis analysis = MsyAnalysis.of(Stock.example())
                .parameter(Parameter.A50.whole(), 2)
                .parameter(Parameter.DELTA.whole(), 0.4)
                .parameter(Parameter.VAR_BH.whole(), 0.15)
                .parameter(Parameter.VAR_AGE0.whole(), 0.03)
                .recentF("West FR", 0.22)
                .recentF("UK", 0.40)
                .recentF("East FR", 0.52);
        for (Habitat habitat : habitats) {
            analysis = analysis.parameter(Parameter.ALPHA.of(habitat.nursery()), habitat.alpha())
                    .parameter(Parameter.K.of(habitat.nursery()), habitat.capacity());
        }

        ReferencePoints points = analysis.run();
        for (String area : points.areas()) {
            for (MsyMethod method : MsyMethod.values()) {
                Msy msy = points.area(area, method);
                System.out.printf(
                        Locale.ROOT,
                        "%-8s %-13s F %.3f, SSB %.0f t, catch %.0f t%n",
                        area,
                        method,
                        msy.fMsy().median(),
                        msy.ssbMsy().median(),
                        msy.msy().median());
            }
        }
    }
}
