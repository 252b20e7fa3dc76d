package org.fishlifecycle.internal.ices;

import java.util.Locale;
import org.fishlifecycle.refpoint.IcesPoint;

/** How the ICES points are named and measured in files and pages. */
public final class PointNames {
    private PointNames() {}

    /** Returns the name used in files, such as {@code f_p05}. */
    public static String key(IcesPoint point) {
        return point.name().toLowerCase(Locale.ROOT);
    }

    /** Returns the name used in advice, such as {@code Fpa}. */
    public static String title(IcesPoint point) {
        return switch (point) {
            case BLIM -> "Blim";
            case BPA -> "Bpa";
            case MSY_BTRIGGER -> "MSY Btrigger";
            case F_LIM -> "Flim";
            case F_P05 -> "Fpa";
            case F_MSY -> "F_MSY";
            case F_MSY_LOWER -> "F_MSY lower";
            case F_MSY_UPPER -> "F_MSY upper";
            case F_MSY_UNCONSTRAINED -> "F_MSY unconstrained";
        };
    }

    /** Tells whether a point is an SSB, and not an F. */
    public static boolean isBiomass(IcesPoint point) {
        return point.compareTo(IcesPoint.MSY_BTRIGGER) <= 0;
    }
}
