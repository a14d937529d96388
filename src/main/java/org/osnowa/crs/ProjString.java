package org.osnowa.crs;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.osnowa.core.Decimals;
import org.osnowa.core.Words;

/** Turns a PROJ string into WKT, which GeoTools reads. A parameter that would be ignored is refused instead. */
final class ProjString {
    private record Spheroid(String name, double major, double inverseFlattening) {}

    private static final Map<String, Spheroid> ELLIPSOIDS = new TreeMap<>(Map.of(
            "bessel", new Spheroid("Bessel 1841", 6377397.155, 299.1528128),
            "krass", new Spheroid("Krassowsky 1940", 6378245, 298.3),
            "intl", new Spheroid("International 1924", 6378388, 297),
            "GRS80", new Spheroid("GRS 1980", 6378137, 298.257222101),
            "WGS84", new Spheroid("WGS 84", 6378137, 298.257223563)));

    private final Map<String, String> unread = new LinkedHashMap<>();

    private ProjString(String text) {
        for (String word : text.strip().split("\\s+", -1)) {
            String[] parts = word.replaceFirst("^\\+", "").split("=", 2);
            unread.put(parts[0], parts.length > 1 ? parts[1] : "");
        }
        unread.keySet().removeAll(List.of("no_defs", "type", "wktext"));
        unread.remove("units", "m");
        unread.remove("axis", "enu");
    }

    static String toWkt(String text) {
        return toWkt(text, text.replace("\"", ""), "Unknown");
    }

    static String toWkt(String text, String name, String datumName) {
        ProjString proj = new ProjString(text);
        String geographic = proj.geographic(datumName);
        String projection = proj.projection();
        if (!proj.unread.isEmpty()) {
            throw new IllegalArgumentException("the PROJ parameter " + Words.list(proj.unread.keySet())
                    + " is not supported; give an EPSG code or WKT");
        }
        // GDAL has no name for this projection, and reads it from the PROJ string.
        String extension = projection.contains(RoussilheTransform.NAME)
                ? ",EXTENSION[\"PROJ4\",\"" + text.replace("\"", "") + " +units=m +wktext\"]"
                : "";
        return projection.isEmpty()
                ? geographic
                : "PROJCS[\"" + name + "\"," + geographic + "," + projection + ",UNIT[\"metre\",1]" + extension + "]";
    }

    private String geographic(String datumName) {
        boolean wgs84 = unread.remove("datum", "WGS84");
        Spheroid spheroid = spheroid(wgs84 ? "WGS84" : "GRS80");
        String name = wgs84 ? "WGS_1984" : datumName;
        return "GEOGCS[\"" + name + "\",DATUM[\"" + name + "\",SPHEROID[\"" + spheroid.name + "\","
                + Decimals.shortest(spheroid.major) + "," + Decimals.shortest(spheroid.inverseFlattening) + "]"
                + shift() + "],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.017453292519943295]]";
    }

    private Spheroid spheroid(String usual) {
        if (unread.containsKey("a")) {
            double major = number("a", 0);
            double minor = number("b", major);
            return new Spheroid("Unknown", major, number("rf", minor == major ? 0 : major / (major - minor)));
        }
        String name = requireNonNullElse(unread.remove("ellps"), usual);
        Spheroid spheroid = ELLIPSOIDS.get(name);
        if (spheroid == null) {
            throw new IllegalArgumentException("+ellps=" + name + " is not one of "
                    + String.join(", ", ELLIPSOIDS.keySet()) + "; give +a and +rf");
        }
        return spheroid;
    }

    private String shift() {
        String text = unread.remove("towgs84");
        if (text == null) {
            return "";
        }
        double[] given = Arrays.stream(text.split(",", -1))
                .mapToDouble(Decimals::require)
                .toArray();
        if (given.length != 3 && given.length != 7) {
            throw new IllegalArgumentException("+towgs84 takes 3 or 7 numbers");
        }
        return Arrays.stream(Arrays.copyOf(given, 7))
                .mapToObj(Decimals::shortest)
                .collect(joining(",", ",TOWGS84[", "]"));
    }

    private String projection() {
        String name = requireNonNullElse(unread.remove("proj"), "");
        return switch (name) {
            case "longlat", "latlong" -> "";
            case "tmerc", "etmerc" -> withOrigin("Transverse_Mercator");
            case "sterea" -> withOrigin("Oblique_Stereographic");
            case "rouss" -> withOrigin(RoussilheTransform.NAME);
            case "utm" -> utm();
            default ->
                throw new IllegalArgumentException("+proj=" + name
                        + " is not one of tmerc, utm, sterea, rouss, longlat; give an EPSG code or WKT");
        };
    }

    private String utm() {
        double zone = number("zone", 0);
        if (zone < 1 || zone > 60) {
            throw new IllegalArgumentException("+proj=utm needs a +zone from 1 to 60");
        }
        return method(
                "Transverse_Mercator", 0, 6 * zone - 183, 0.9996, 500_000, unread.remove("south") == null ? 0 : 1e7);
    }

    private String withOrigin(String method) {
        return method(
                method,
                number("lat_0", 0),
                number("lon_0", 0),
                number("k", number("k_0", 1)),
                number("x_0", 0),
                number("y_0", 0));
    }

    static String method(String name, double latitude, double longitude, double scale, double east, double north) {
        return "PROJECTION[\"" + name + "\"]" + parameter("latitude_of_origin", latitude)
                + parameter("central_meridian", longitude) + parameter("scale_factor", scale)
                + parameter("false_easting", east) + parameter("false_northing", north);
    }

    private static String parameter(String name, double value) {
        return ",PARAMETER[\"" + name + "\"," + Decimals.shortest(value) + "]";
    }

    private double number(String key, double usual) {
        String text = unread.remove(key);
        return text == null ? usual : Decimals.require(text);
    }
}
