package org.osnowa.io.table;

import java.util.regex.Pattern;

/**
 * A spreadsheet runs a cell that starts with {@code =}, {@code +}, {@code -} or {@code @}; an apostrophe keeps it text.
 */
public final class SpreadsheetText {
    private static final Pattern FORMULA = Pattern.compile("(?s)'*[=+\\-@\\t\\r].*");
    /** Signed numbers and angles such as -0-12-30.5 can do no harm. */
    private static final Pattern HARMLESS = Pattern.compile("[+-][\\d.,eE+\\-°'\"′″: ]*");

    private SpreadsheetText() {}

    public static String guarded(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    /** Undoes {@link #guarded}. */
    public static String unguarded(String text) {
        return text.startsWith("'") && needsGuard(text.substring(1)) ? text.substring(1) : text;
    }

    private static boolean needsGuard(String text) {
        return !text.isEmpty()
                && !Character.isLetterOrDigit(text.charAt(0))
                && FORMULA.matcher(text).matches()
                && !HARMLESS.matcher(text).matches();
    }
}
