package org.osnowa.io.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osnowa.core.Words;
import org.osnowa.io.file.Limits;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Role;

/** Recognises the columns of a network's two tables under the names that people give them. */
public final class ColumnNames {
    /** The two that stand for north and east, in either order. */
    private static final Map<String, List<String>> OPEN_AXES = Map.of(
            "x", List.of("x", "wspx", "xcoord", "coordx", "pointx", "x2000", "x1992"),
            "y", List.of("y", "wspy", "ycoord", "coordy", "pointy", "y2000", "y1992"));

    private static final Pattern DECORATION = Pattern.compile("[\\[(]m[\\])]|[^a-z0-9]");

    private static final Pattern UNIT = Pattern.compile("[\\[(]([^\\[(]*)[\\])]\\s*$");
    private static final Pattern WITH_FACE =
            Pattern.compile("([a-z]+?)(?:(?:face|f|polozenie|pol)?(?:ii?|[12])|k[lp]|(?:face|f)(?:l|r|left|right))");

    /** With a face after them, these can only be the readings of a circle. */
    private static final Map<String, String> OF_A_CIRCLE =
            Map.of("hz", "direction", "v", "zenith", "vz", "zenith", "zenit", "zenith", "katzenitalny", "zenith");

    private static final Map<String, String> POLISH_TYPES = Map.of(
            "kierunek",
            "direction",
            "kat",
            "angle",
            "azymut",
            "azimuth",
            "odleglosc",
            "distance",
            "dlugosc",
            "distance",
            "przewyzszenie",
            "dh",
            "biezaca",
            "chainage",
            "domiar",
            "offset");

    private ColumnNames() {}

    /** For each of these names of ours, the header that means it, where one does. */
    public static Map<String, String> recognised(List<String> headers, List<String> ours) {
        Map<String, String> found = new LinkedHashMap<>();
        List<String> plain = headers.stream().map(ColumnNames::plain).toList();
        for (String name : ours) {
            List<String> others = NetworkColumn.named(name)
                    .map(NetworkColumn::otherNames)
                    .orElseGet(() -> OPEN_AXES.getOrDefault(name, List.of()));
            Stream.concat(
                            headers.stream().filter(header -> header.strip().equalsIgnoreCase(name)),
                            others.stream().filter(plain::contains).map(other -> headers.get(plain.indexOf(other))))
                    .findFirst()
                    .ifPresent(header -> found.put(name, header));
        }
        return found;
    }

    /** Whether a header means one of these names of ours. */
    public static boolean meanAny(List<String> headers, String... ours) {
        return !recognised(headers, List.of(ours)).isEmpty();
    }

    public static boolean meanAny(List<String> headers, NetworkColumn... ours) {
        return !recognised(headers, NetworkColumn.headers(ours)).isEmpty();
    }

    /** The header that means this column, if one does. */
    public static Optional<String> meaning(List<String> headers, NetworkColumn ours) {
        return recognised(headers, List.of(ours.header())).values().stream().findFirst();
    }

    /** What stands in brackets at the end of a header: the {@code m} of {@code X [m]}; else empty. */
    public static String unitOf(String header) {
        Matcher unit = UNIT.matcher(header);
        return unit.find() ? unit.group(1).strip() : "";
    }

    public static String withoutUnit(String header) {
        return UNIT.matcher(header).replaceFirst("");
    }

    /** The type of observation that a word names in Polish, or else the word in its plain form. */
    public static String typeOf(String word) {
        return POLISH_TYPES.getOrDefault(plain(word), plain(word));
    }

    /**
     * The type of observation that a heading such as {@code Kierunek [g]} names, also with its face, as in {@code Hz
     * II}.
     */
    public static Optional<ObservationType> typeNamed(String header) {
        String plain = plain(withoutUnit(header));
        return typeCalled(typeOf(plain)).or(() -> {
            Matcher faced = WITH_FACE.matcher(plain);
            return faced.matches()
                    ? typeCalled(OF_A_CIRCLE.getOrDefault(faced.group(1), typeOf(faced.group(1))))
                    : Optional.empty();
        });
    }

    private static Optional<ObservationType> typeCalled(String word) {
        return Arrays.stream(ObservationType.values())
                .filter(type -> Words.keyword(type).equals(word))
                .findFirst();
    }

    /** The role that a word names, in English or in Polish. */
    public static Optional<Role> roleOf(String word) {
        return Optional.ofNullable(
                switch (plain(word)) {
                    case "fixed", "staly", "stala", "nawiazanie", "nawiazania" -> Role.FIXED;
                    case "free", "wolny", "wyznaczany", "nowy" -> Role.FREE;
                    case "datum", "dostosowania" -> Role.DATUM;
                    case "weighted", "wazony" -> Role.WEIGHTED;
                    default -> null;
                });
    }

    /** How many of our columns, and of x and y, these headers name. */
    public static int countKnown(List<String> headers) {
        List<String> ours = Stream.of(NetworkColumn.headers(NetworkColumn.values()), List.of("x", "y"))
                .flatMap(List::stream)
                .toList();
        return recognised(headers.subList(0, Math.min(headers.size(), Limits.MOST_COLUMNS)), ours)
                .size();
    }

    /** In lower case, without accents, spaces and punctuation, and without the unit in {@code X [m]}. */
    public static String plain(String header) {
        return Normalizer.normalize(header.toLowerCase(Locale.ROOT).replace('ł', 'l'), Normalizer.Form.NFD)
                .transform(text -> DECORATION.matcher(text).replaceAll(""));
    }
}
