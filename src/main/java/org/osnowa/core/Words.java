package org.osnowa.core;

import static org.osnowa.core.Message.tr;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Small pieces of wording. */
public final class Words {
    private static final int MOST_LISTED = 12;
    private static final int FIRST_COMBINING_MARK = 0x300;

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** Made once, since every row of a large table asks. */
    private static final ClassValue<List<String>> KEYWORDS = new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant ->
                            ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .toList();
        }
    };

    private Words() {}

    /** {@code A, B and C}; a long list ends in {@code and 40 more}. */
    public static String list(Collection<String> items) {
        List<String> shown = new ArrayList<>(items.stream().limit(MOST_LISTED).toList());
        if (items.size() > MOST_LISTED) {
            shown.add(tr("{0} more", items.size() - MOST_LISTED));
        }
        if (shown.size() < 2) {
            return String.join("", shown);
        }
        return tr("{0} and {1}", String.join(", ", shown.subList(0, shown.size() - 1)), shown.get(shown.size() - 1));
    }

    /** A constant's {@link #keyword} as a word of the language, for people and not for files. */
    public static String term(Enum<?> constant) {
        return tr(keyword(constant));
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

    /** For searching: in small letters and without accents, so that Krakow finds Kraków. */
    public static String unaccented(String text) {
        return Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replace('ł', 'l');
    }

    /** For sorting names so that P9 comes before P10, whatever their letter case. */
    public static String sortKey(String name) {
        return DIGITS.matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(digits -> "0".repeat(Math.max(0, 12 - digits.group().length())) + digits.group());
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** How a constant is written in tables, options and JSON: {@code A_PRIORI} is {@code a-priori}. */
    @SuppressWarnings("EnumOrdinal") // The list is made from the constants themselves
    public static String keyword(Enum<?> constant) {
        return KEYWORDS.get(constant.getDeclaringClass()).get(constant.ordinal());
    }

    /** The constant with this {@link #keyword}, in any letter case; else an exception that lists the choices. */
    public static <E extends Enum<E>> E constant(Class<E> type, String text) {
        int usual = KEYWORDS.get(type).indexOf(text);
        if (usual >= 0) {
            return type.getEnumConstants()[usual];
        }
        for (E constant : type.getEnumConstants()) {
            if (constant.name().equalsIgnoreCase(text.replace('-', '_'))) {
                return constant;
            }
        }
        throw new IllegalArgumentException(tr("'{0}' is not one of {1}", text, String.join(", ", keywords(type))));
    }

    public static List<String> keywords(Class<? extends Enum<?>> type) {
        return KEYWORDS.get(type);
    }

    /** Reads yes or no, in English or Polish, or throws {@link IllegalArgumentException}. */
    public static boolean truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "t", "y", "1", "tak", "prawda" -> true;
            case "false", "no", "f", "n", "0", "nie", "fałsz" -> false;
            default -> throw new IllegalArgumentException(tr("'{0}' is neither true nor false", text));
        };
    }
}
