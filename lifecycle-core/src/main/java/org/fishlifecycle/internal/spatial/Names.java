package org.fishlifecycle.internal.spatial;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of the estimates, as in {@code estimates.csv}. */
public final class Names {
    public static final String SSB = "ssb";
    public static final String FISHING = "f";
    public static final String RECRUITMENT = "recruitment";
    public static final String REPORTING = "reporting";

    private Names() {}

    /** Returns a name such as {@code ssb[GB][2006]}. */
    public static String of(String quantity, Object... indices) {
        return Stream.of(indices).map(index -> "[" + index + "]").collect(Collectors.joining("", quantity, ""));
    }

    static List<String> byStratum(String quantity, Frame frame, IntStream strata) {
        return strata.mapToObj(stratum -> of(quantity, frame.area(stratum), frame.year(stratum)))
                .toList();
    }

    static List<String> byArea(String quantity, List<String> areas) {
        return areas.stream().map(area -> of(quantity, area)).toList();
    }
}
