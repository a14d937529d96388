package org.osnowa.crs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Systems by the names that {@code --crs} takes: those that EPSG lacks, and the Polish names of some that it has. */
public final class NamedSystems {
    /** Unofficial, and good to a few metres at best. */
    private static final String BOROWA_GORA = " +ellps=bessel +towgs84=569,34,502";

    private static final Map<String, Crs> SYSTEMS = new LinkedHashMap<>();

    static {
        IntStream.rangeClosed(5, 8).forEach(zone -> SYSTEMS.put("PL-2000/" + zone, Crs.epsg(2171 + zone)));
        SYSTEMS.put("PL-1992", Crs.epsg(2180));
        IntStream.rangeClosed(1, 5)
                .forEach(zone -> SYSTEMS.put("PL-1965/" + zone, Crs.epsg(zone == 1 ? 3120 : 2170 + zone)));
        // Zones 3 and 4 are the 6° ones, 5 to 8 the 3° ones.
        IntStream.rangeClosed(3, 8)
                .forEach(zone -> SYSTEMS.put("PL-1942/" + zone, Crs.epsg(zone < 5 ? 3330 + zone : 3324 + zone)));
        for (int zone = 5; zone <= 8; zone++) {
            // Różycki, I.A.
            String proj = "+proj=tmerc +lon_0=" + 3 * zone + " +x_0=" + zone + "500000" + BOROWA_GORA;
            add("PL-1952/" + zone, proj, "Borowa Gora / Gauss-Kruger zone " + zone, "Borowa_Gora");
            add(
                    "PL-1947/" + zone,
                    proj + " +k=0.999935",
                    "Borowa Gora / Gauss-Kruger 1947 zone " + zone,
                    "Borowa_Gora");
        }
        // The false northing is derived from the maps, not found stated.
        add(
                "WIG",
                "+proj=rouss +lat_0=52 +lon_0=22 +k=0.9995 +x_0=600000 +y_0=500000" + BOROWA_GORA,
                "Borowa Gora / WIG",
                "Borowa_Gora");
        add("BOROWA-GORA", "+proj=longlat" + BOROWA_GORA, "", "Borowa_Gora");
        // Molnár and Timár, 2009.
        add("HERMANNSKOGEL", "+proj=longlat +ellps=bessel +towgs84=600,205,437", "", "Hermannskogel_1892");
        add("PULKOVO-BESSEL", "+proj=longlat +ellps=bessel", "", "Pulkovo_Bessel");
    }

    private NamedSystems() {}

    private static void add(String name, String proj, String title, String datum) {
        SYSTEMS.put(name, Crs.defined(name, ProjString.toWkt(proj, title, datum)));
    }

    /** Also {@code UTM/34}, on WGS 84; with an S for the south. */
    static Optional<Crs> named(String typed) {
        String name = typed.toUpperCase(Locale.ROOT);
        Matcher utm = Pattern.compile("UTM[/ ]?([1-9]|[1-5]\\d|60)([NS]?)").matcher(name);
        return utm.matches()
                ? Optional.of(Crs.epsg((utm.group(2).equals("S") ? 32_700 : 32_600) + Integer.parseInt(utm.group(1))))
                : Optional.ofNullable(SYSTEMS.get(name));
    }

    public static List<String> names() {
        return Stream.concat(SYSTEMS.keySet().stream(), Stream.of("UTM/33", "UTM/34"))
                .toList();
    }

    /** Those without a code. */
    static List<Crs> all() {
        return SYSTEMS.values().stream().filter(crs -> crs.epsgCode().isEmpty()).toList();
    }
}
