package org.fishlifecycle.examples;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.fishlifecycle.spatial.SpatialAssessment;
import org.fishlifecycle.spatial.SpatialData;
import org.fishlifecycle.spatial.SpatialModel;
import org.fishlifecycle.spatial.SpatialResult;

/** The comparison of Goethel et al. 2015 on one simulated set of data: three stocks, closed or joined by tags. */
public final class FlounderStocks {
    private FlounderStocks() {}

    /** Takes a folder of your own, or reads the simulated one. */
    public static void main(String[] args) {
        run(args.length > 0 ? Path.of(args[0]) : simulated(), System.out);
    }

    static Path simulated() {
        return Path.of(System.getProperty("lifecycle.root", "."), "lifecycle-examples", "flounder-simulated");
    }

    /** Prints the comparison, and returns the fit with tags. */
    static SpatialResult run(Path folder, PrintStream out) {
        SpatialData data = SpatialData.read(folder);
        SpatialAssessment assessment = SpatialAssessment.of(data);
        SpatialResult closed = assessment.model(SpatialModel.closed()).run();
        SpatialResult tagged =
                assessment.model(SpatialModel.constant().withTags()).run();
        SpatialResult misreported =
                assessment.model(SpatialModel.constant().withTags(0.5)).run();

        int last = data.years().last();
        for (SpatialResult result : List.of(closed, tagged, misreported)) {
            out.printf("%s: SSB in %d, in tonnes%n", result.model(), last);
            data.areas().forEach(area -> out.printf("  %s  %s%n", area, result.ssb(area, last)));
        }
        out.printf("%n%s: reporting and yearly movement%n", tagged.model());
        for (String from : data.areas()) {
            out.printf("  %s reports %s%n", from, tagged.reporting(from));
            for (String to : data.areas()) {
                out.printf("    to %s  %s%n", to, tagged.move(from, to, last));
            }
        }
        return tagged;
    }
}
