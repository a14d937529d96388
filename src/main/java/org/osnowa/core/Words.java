package org.osnowa.core;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Small pieces of English for messages. */
public final class Words {
    private static final int MOST_LISTED = 12;
    private static final int FIRST_COMBINING_MARK = 0x300;

    private Words() {}

    /** {@code 1 point}, {@code 3 points}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** {@code A, B and C}; a long list ends in {@code and 40 more}. */
    public static String list(Collection<String> items) {
        List<String> shown = new ArrayList<>(items.stream().limit(MOST_LISTED).toList());
        if (items.size() > MOST_LISTED) {
            shown.add((items.size() - MOST_LISTED) + " more");
        }
        if (shown.size() < 2) {
            return String.join("", shown);
        }
        return String.join(", ", shown.subList(0, shown.size() - 1)) + " and " + shown.get(shown.size() - 1);
    }

    /** {@code point A}, {@code points A and B}. */
    public static String named(String noun, Collection<String> names) {
        return noun + (names.size() == 1 ? " " : "s ") + list(names);
    }

    /** In Unicode's composed form. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_COMBINING_MARK) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** How a constant is written in tables, options and JSON: {@code A_PRIORI} is {@code a-priori}. */
    public static String keyword(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant with this {@link #keyword}, in any letter case; else an exception that lists the choices. */
    public static <E extends Enum<E>> E constant(Class<E> type, String text) {
        for (E constant : type.getEnumConstants()) {
            if (constant.name().equalsIgnoreCase(text.replace('-', '_'))) {
                return constant;
            }
        }
        throw new IllegalArgumentException("'" + text + "' is not one of " + String.join(", ", keywords(type)));
    }

    public static List<String> keywords(Class<? extends Enum<?>> type) {
        return Arrays.stream(type.getEnumConstants()).map(Words::keyword).toList();
    }

    /** Reads yes or no, in English or Polish, or throws {@link IllegalArgumentException}. */
    public static boolean truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "t", "y", "1", "tak", "prawda" -> true;
            case "false", "no", "f", "n", "0", "nie", "fałsz" -> false;
            default -> throw new IllegalArgumentException("'" + text + "' is neither true nor false");
        };
    }
}
