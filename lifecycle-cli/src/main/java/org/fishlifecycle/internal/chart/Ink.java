package org.fishlifecycle.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;

/**
 * How a mark looks. A mark whose ink has a name appears in the legend.
 *
 * @param rgb the colour, as 0xRRGGBB
 * @param weight a line's width in pixels; points are three times as wide
 */
public record Ink(int rgb, double opacity, double weight, Dash dash, String name) {
    // Okabe and Ito's colours, which readers with any common colour blindness can tell apart.
    public static final Ink BLUE = of(0x0072b2);
    public static final Ink ORANGE = of(0xe69f00);
    public static final Ink GREEN = of(0x009e73);
    public static final Ink RED = of(0xd55e00);
    public static final Ink SKY = of(0x56b4e9);
    public static final Ink PINK = of(0xcc79a7);
    public static final Ink YELLOW = of(0xd9ca2b);
    public static final Ink BLACK = of(0x1c2430);
    public static final Ink GREY = of(0x8b95a3);

    private static final List<Ink> SERIES = List.of(BLUE, ORANGE, GREEN, PINK, SKY, RED, BLACK, YELLOW);

    /** The pattern of a line. */
    public enum Dash {
        SOLID,
        DASHED,
        DOTTED,
        MIXED;

        float[] pattern() {
            return switch (this) {
                case SOLID -> new float[0];
                case DASHED -> new float[] {6, 5};
                case DOTTED -> new float[] {1, 4};
                case MIXED -> new float[] {9, 4, 1, 4};
            };
        }
    }

    public static Ink of(int rgb) {
        return new Ink(rgb, 1, 2, Dash.SOLID, "");
    }

    /** Returns one of 32 distinct inks: eight colours, then the same in other shades and dashes. */
    public static Ink series(int index) {
        Ink base = SERIES.get(index % SERIES.size());
        return switch (index / SERIES.size() % 4) {
            case 0 -> base;
            case 1 -> base.towards(0xffffff, 0.45).dash(Dash.DASHED);
            case 2 -> base.towards(0x404040, 0.5).dash(Dash.DOTTED);
            default -> base.towards(0xffffff, 0.7).dash(Dash.MIXED);
        };
    }

    public Ink named(String text) {
        return new Ink(rgb, opacity, weight, dash, text);
    }

    public Ink opacity(double share) {
        return new Ink(rgb, share, weight, dash, name);
    }

    public Ink weight(double pixels) {
        return new Ink(rgb, opacity, pixels, dash, name);
    }

    public Ink dash(Dash pattern) {
        return new Ink(rgb, opacity, weight, pattern, name);
    }

    /** A thin dashed line, as for a reference level. */
    public Ink dashed() {
        return dash(Dash.DASHED).weight(1.3);
    }

    /** See-through, as for an interval. */
    public Ink faint() {
        return opacity(0.22);
    }

    /** Mixes in a share of another colour. */
    public Ink towards(int other, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round((1 - share) * ((rgb >> shift) & 255) + share * ((other >> shift) & 255)) << shift;
        }
        return new Ink(mixed, opacity, weight, dash, name);
    }

    Color paint() {
        return new Color(rgb | ((int) Math.round(255 * opacity) << 24), true);
    }

    BasicStroke stroke() {
        float[] pattern = dash == Dash.SOLID ? null : dash.pattern();
        return new BasicStroke((float) weight, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 4, pattern, 0);
    }
}
