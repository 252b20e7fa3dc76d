package org.fishlifecycle.internal.chart;

import java.util.regex.Pattern;

/** Text and numbers as they are written into HTML and SVG. */
public final class Markup {
    private static final Pattern MSY = Pattern.compile("\\b(F|SSB)_MSY\\b");

    private Markup() {}

    /** Makes any text safe as the content of an element or of a quoted attribute. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** Escapes the content of an HTML element, and lowers the MSY in F_MSY and SSB_MSY. */
    public static String typeset(String text) {
        return MSY.matcher(escape(text)).replaceAll("$1<sub>MSY</sub>");
    }

    static String typesetInSvg(String text) {
        return MSY.matcher(escape(text)).replaceAll("$1<tspan class='sub'>MSY</tspan>");
    }

    /** Writes a position to a tenth of a pixel. */
    static String pixels(double value) {
        long tenths = Math.round(10 * value);
        String whole = (tenths < 0 ? "-" : "") + Math.abs(tenths / 10);
        return tenths % 10 == 0 ? whole : whole + "." + Math.abs(tenths % 10);
    }

    /** Estimates, a little generously, the width in pixels of text in the charts' 13-pixel sans-serif type. */
    static double width(String text) {
        double width = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            width += width(text.codePointAt(at));
        }
        return width;
    }

    private static double width(int letter) {
        if (" .,:;'|!iljtfr()[]/-".indexOf(letter) >= 0) {
            return 4.6;
        }
        if (letter >= 0x2e80 || "mwMW%…".indexOf(letter) >= 0) {
            return 13;
        }
        return Character.isUpperCase(letter) ? 9.5 : Character.isDigit(letter) ? 8.3 : 7.7;
    }

    /** Cuts the middle out of text that is too wide, since names tend to differ at their ends. */
    static String shorten(String text, double room) {
        if (width(text) <= room) {
            return text;
        }
        int[] letters = text.codePoints().toArray();
        String shown = text;
        for (int kept = Math.min(letters.length - 1, 200); kept > 1 && width(shown) > room; kept--) {
            int tail = kept / 2;
            shown = new String(letters, 0, kept - tail) + "…" + new String(letters, letters.length - tail, tail);
        }
        return shown;
    }
}
