package org.fishlifecycle.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.fishlifecycle.internal.fit.FittedStock;
import org.fishlifecycle.internal.fit.PlaceNames;
import org.fishlifecycle.internal.ices.GivenPoints;
import org.fishlifecycle.internal.ices.PointNames;
import org.fishlifecycle.internal.table.Findings;
import org.fishlifecycle.refpoint.IcesPoint;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The ICES points that a forecast takes, beyond Blim, Btrigger and F_MSY. */
final class AgreedPoints {
    static final String FILE =
            "The folder that refpoints wrote, or a table like its ices_points.csv with agreed points.";

    @Option(names = "--points", paramLabel = "PATH", description = "Give the whole ICES table. " + FILE)
    private @Nullable Path file;

    @Option(
            names = "--bpa",
            paramLabel = "TONNES",
            description = "An agreed Bpa. It and the next four go before --points.")
    private List<String> bpa = List.of();

    @Option(names = "--f-lim", paramLabel = "F", description = "An agreed Flim.")
    private List<String> fLim = List.of();

    @Option(names = "--f-pa", paramLabel = "F", description = "An agreed Fpa.")
    private List<String> fPa = List.of();

    @Option(names = "--f-msy-lower", paramLabel = "F", description = "The agreed lower end of F_MSY's range.")
    private List<String> lower = List.of();

    @Option(names = "--f-msy-upper", paramLabel = "F", description = "The upper end.")
    private List<String> upper = List.of();

    /** Returns the points of all these options, with a note for anything in the file that is not used. */
    GivenPoints read(FittedStock fit, Findings findings) {
        GivenPoints points = file == null ? GivenPoints.NONE : GivenPoints.read(file, fit, findings);
        points = over(points, fit, "--bpa", IcesPoint.BPA, bpa);
        points = over(points, fit, "--f-lim", IcesPoint.F_LIM, fLim);
        points = over(points, fit, "--f-pa", IcesPoint.F_P05, fPa);
        points = over(points, fit, "--f-msy-lower", IcesPoint.F_MSY_LOWER, lower);
        return over(points, fit, "--f-msy-upper", IcesPoint.F_MSY_UPPER, upper);
    }

    /** An F for all areas replaces those that the file gives each. */
    private static GivenPoints over(
            GivenPoints earlier, FittedStock fit, String option, IcesPoint point, List<String> texts) {
        GivenPoints given = new NamedValues(option, fit.areas())
                .apply(GivenPoints.NONE, texts, (points, area, value) -> points.with(fit, area, point, value));
        boolean replacesAll =
                !PointNames.isBiomass(point) && given.get(PlaceNames.ALL, point).isPresent();
        return new GivenPoints(earlier.values().stream()
                        .filter(one -> !replacesAll || one.point() != point)
                        .toList())
                .plus(given);
    }
}
