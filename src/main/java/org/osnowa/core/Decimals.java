package org.osnowa.core;

import static org.osnowa.core.Message.tr;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as text, the same in every locale. */
public final class Decimals {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern SPACE_GROUPS = Pattern.compile("[+-]?\\d{1,3}([ \\u00a0\\u202f']\\d{3})+([.,]\\d+)?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[+-]?\\d{1,3}(,\\d{3})+\\.\\d+");
    private static final Pattern DOT_GROUPS = Pattern.compile("[+-]?\\d{1,3}(\\.\\d{3})+,\\d+");
    private static final Pattern GROUP_MARK = Pattern.compile("[ \\u00a0\\u202f']");

    private static final int EXACT_DIGITS = 15;

    private Decimals() {}

    /** Reads a finite number with a decimal point or comma, and with thousands grouped where that is unambiguous. */
    public static OptionalDouble parse(String text) {
        if (text.isEmpty()) {
            return OptionalDouble.empty();
        }
        double simple = ofFewDigits(text);
        if (!Double.isNaN(simple)) {
            return OptionalDouble.of(simple);
        }
        String plain = PLAIN.matcher(text).matches() ? text : withoutLocalHabits(text);
        if (plain == null) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(plain);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** As {@link #parse}, but throws {@link IllegalArgumentException} with words for the user. */
    public static double require(String text) {
        return parse(text).orElseThrow(() -> new IllegalArgumentException(tr("'{0}' is not a number", text)));
    }

    /** Up to 15 digits and a power of ten are both exact doubles, so their quotient is correctly rounded. Else NaN. */
    public static double ofFewDigits(String text) {
        boolean negative = text.startsWith("-");
        long whole = 0;
        long divisor = 0;
        int digits = 0;
        for (int i = negative ? 1 : 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter >= '0' && letter <= '9' && ++digits <= EXACT_DIGITS) {
                whole = 10 * whole + (letter - '0');
                divisor *= 10;
            } else if (letter == '.' && divisor == 0) {
                divisor = 1;
            } else {
                return Double.NaN;
            }
        }
        return digits == 0 ? Double.NaN : (negative ? -1.0 : 1.0) * whole / Math.max(1, divisor);
    }

    private static @Nullable String withoutLocalHabits(String typed) {
        String text = typed.strip().replace('−', '-');
        if (SPACE_GROUPS.matcher(text).matches()) {
            text = GROUP_MARK.matcher(text).replaceAll("");
        } else if (COMMA_GROUPS.matcher(text).matches()) {
            text = text.replace(",", "");
        } else if (DOT_GROUPS.matcher(text).matches()) {
            text = text.replace(".", "");
        }
        text = text.replace(',', '.');
        return PLAIN.matcher(text).matches() ? text : null;
    }

    /** The shortest text that reads back as the same number, without an exponent: 12.0 is {@code 12}. */
    public static String shortest(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    /** Undoes the last-bit noise of the way to radians and back, by rounding to 14 digits. */
    public static double asTyped(double value) {
        double scale = value == 0 ? 1 : Math.pow(10, 13 - Math.floor(Math.log10(Math.abs(value))));
        return scale >= 1 && scale <= 1e22 ? Math.rint(value * scale) / scale : value;
    }

    /** Rounded to so many decimals, never as {@code -0.0}. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString()
                : Double.toString(value);
    }

    /** The number that {@link #fixed} shows. */
    public static double rounded(double value, int decimals) {
        return Double.parseDouble(fixed(value, decimals));
    }

    /** The largest of 1, 2 or 5 times a power of ten that does not exceed the positive value. */
    public static double roundDownToNice(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        double leading = value / power;
        return power * (leading >= 5 ? 5 : leading >= 2 ? 2 : 1);
    }
}
