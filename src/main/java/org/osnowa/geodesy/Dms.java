package org.osnowa.geodesy;

import static org.osnowa.core.Message.tr;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.core.Decimals;

/** Degrees, minutes and seconds as text: {@code 51-09-29.7}, {@code 51°09'29.7"} or {@code 51 09 29.7}. */
public final class Dms {
    private static final Pattern PARTS = Pattern.compile("([+−-]?)\\s*(\\d{1,4})(?:\\s*[-:°º˚]\\s*|\\s+)(\\d{1,2})"
            + "(?:(?:\\s*[-:'′’]\\s*|\\s+)(\\d{1,2}(?:[.,]\\d*)?)\\s*(?:[\"″”]|''|’’)?|\\s*['′’])?");

    private Dms() {}

    /** Whether the text has at least degrees and minutes, which no plain number has. */
    public static boolean matches(String text) {
        return Double.isNaN(Decimals.ofFewDigits(text)) && PARTS.matcher(text).matches();
    }

    /** Returns degrees, or throws {@link IllegalArgumentException} with words for the user. */
    public static double parse(String text) {
        Matcher parts = PARTS.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    tr("'{0}' is not degrees, minutes and seconds such as 51-09-29.7", text));
        }
        int minutes = Integer.parseInt(parts.group(3));
        double seconds = parts.group(4) == null ? 0 : Decimals.require(parts.group(4));
        // Instruments and spreadsheets round 59.96 up to 60.0, so that much is let through.
        if (minutes >= 60 || seconds > 60) {
            throw new IllegalArgumentException(tr("'{0}' has more than 59 minutes or 60 seconds", text));
        }
        double degrees = Integer.parseInt(parts.group(2)) + minutes / 60.0 + seconds / 3600;
        return parts.group(1).isEmpty() || parts.group(1).equals("+") ? degrees : -degrees;
    }

    /** Writes {@code 51-09-29.70}, with so many decimals of a second. */
    public static String format(double degrees, int decimals) {
        long perSecond = Math.round(Math.pow(10, decimals));
        long ticks = Math.round(Math.abs(degrees) * 3600 * perSecond);
        long minutes = ticks / (60 * perSecond);
        double seconds = (double) (ticks % (60 * perSecond)) / perSecond;
        return (degrees < 0 && ticks > 0 ? "-" : "")
                + minutes / 60
                + (minutes % 60 < 10 ? "-0" : "-")
                + minutes % 60
                + (seconds < 10 ? "-0" : "-")
                + Decimals.fixed(seconds, decimals);
    }
}
