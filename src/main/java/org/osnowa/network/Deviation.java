package org.osnowa.network;

import static org.osnowa.core.Message.tr;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.core.Decimals;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Unit;

/**
 * A default standard deviation: a constant part in metres or radians, plus a share of the length.
 *
 * @param text as the user writes it
 */
public record Deviation(double constant, double perLength, Growth growth, String text) {
    /**
     * In levelling, the constant part is that of a kilometre or of a setup, and grows with the root of their number.
     */
    public enum Growth {
        NONE,
        KM,
        SETUP
    }

    private static final Pattern LENGTH = Pattern.compile("(?i)([\\d.,]+)\\s*(?:mm)?(?:\\s*\\+\\s*([\\d.,]+)\\s*ppm)?");
    private static final Pattern LEVELLING = Pattern.compile("(?i)([\\d.,]+)\\s*mm\\s*/\\s*(km|setup)");
    private static final Pattern ANGLE = Pattern.compile("(?i)([\\d.,]+)\\s*(cc|mgon|s|sec|arcsec|\"|″)");

    /** In the form that the type takes. */
    public static Deviation of(ObservationType type, String text) {
        return type.isAngular() ? ofAngle(text) : type == ObservationType.DH ? ofLevelling(text) : ofLength(text);
    }

    /** Reads {@code 3mm} or {@code 2mm+2ppm}. */
    public static Deviation ofLength(String text) {
        Matcher parts = LENGTH.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException(tr("'{0}' is not a deviation such as 3mm or 2mm+2ppm", text));
        }
        return positive(
                Unit.M.smallToBase(Decimals.require(parts.group(1))),
                parts.group(2) == null ? 0 : Decimals.require(parts.group(2)) * 1e-6,
                Growth.NONE,
                text);
    }

    /** Reads {@code 1mm/km} or {@code 0.3mm/setup} too. */
    public static Deviation ofLevelling(String text) {
        Matcher parts = LEVELLING.matcher(text);
        return parts.matches()
                ? positive(
                        Unit.M.smallToBase(Decimals.require(parts.group(1))),
                        0,
                        Words.constant(Growth.class, parts.group(2)),
                        text)
                : ofLength(text);
    }

    /** Reads {@code 10cc}, {@code 1mgon} or {@code 3s}. */
    public static Deviation ofAngle(String text) {
        Matcher parts = ANGLE.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    tr("'{0}' is not a deviation such as 10cc, 1mgon or 3s (arcseconds)", text));
        }
        double number = Decimals.require(parts.group(1));
        return positive(
                switch (parts.group(2).toLowerCase(Locale.ROOT)) {
                    case "cc" -> Unit.GON.smallToBase(number);
                    case "mgon" -> Unit.GON.smallToBase(10 * number);
                    default -> Unit.DEG.smallToBase(number);
                },
                0,
                Growth.NONE,
                text);
    }

    private static Deviation positive(double constant, double perLength, Growth growth, String text) {
        if (constant + perLength == 0) {
            throw new IllegalArgumentException(tr("a default deviation must be more than 0"));
        }
        return new Deviation(constant, perLength, growth, text);
    }

    public double at(double length) {
        return constant + perLength * Math.abs(length);
    }
}
