package org.osnowa.crs;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Systems that EPSG lacks, by the names that {@code --crs} takes. */
final class NamedSystems {
    private static final Map<String, Crs> SYSTEMS = new LinkedHashMap<>();

    static {
        for (int zone = 5; zone <= 8; zone++) {
            // Różycki, I.A. The shift is unofficial, and good to a few metres at best.
            String proj =
                    "+proj=tmerc +lon_0=" + 3 * zone + " +x_0=" + zone + "500000 +ellps=bessel +towgs84=569,34,502";
            add("PL-1952/" + zone, ProjString.toWkt(proj, "Borowa Gora / Gauss-Kruger zone " + zone, "Borowa_Gora"));
        }
    }

    private NamedSystems() {}

    private static void add(String name, String wkt) {
        SYSTEMS.put(name, Crs.defined(name, wkt));
    }

    static Optional<Crs> named(String name) {
        return Optional.ofNullable(SYSTEMS.get(name.toUpperCase(Locale.ROOT)));
    }

    static Collection<String> names() {
        return SYSTEMS.keySet();
    }

    static Collection<Crs> all() {
        return SYSTEMS.values();
    }
}
