package org.osnowa.sheets;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A coordinate system in which a series' frames are rectangles.
 *
 * @param crs as {@code --crs} takes it
 * @param digit the millions of its eastings, where a series has several zones; else 0
 * @param band the longitudes and latitudes that it serves
 * @param mapGrid the system that its sheets are drawn in, or {@link #GAUSS_3} or {@link #GAUSS_6} on its own datum
 */
public record SheetZone(String crs, int digit, Band band, String mapGrid) {
    public static final String GAUSS_3 = "3° zones";
    public static final String GAUSS_6 = "6° zones";

    /** In degrees. */
    public record Band(double west, double south, double east, double north) {
        public static final Band WORLD = new Band(-180, -90, 180, 90);

        /** How many degrees outside it a longitude lies; the western edge belongs to it, the eastern does not. */
        public double remoteness(double longitude) {
            return longitude < east ? Math.max(0, west - longitude) : longitude - east + Double.MIN_NORMAL;
        }
    }

    /** Poland's four 3° zones, of which the outer two also take what lies a degree beyond them. */
    public static List<SheetZone> polish(IntFunction<String> crs) {
        return IntStream.rangeClosed(5, 8)
                .mapToObj(zone -> new SheetZone(
                        crs.apply(zone),
                        zone,
                        new Band(3 * zone - (zone == 5 ? 2.5 : 1.5), 45, 3 * zone + (zone == 8 ? 2.5 : 1.5), 60),
                        crs.apply(zone)))
                .toList();
    }
}
