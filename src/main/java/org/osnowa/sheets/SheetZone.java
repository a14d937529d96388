package org.osnowa.sheets;

/**
 * A coordinate system in which a series' frames are rectangles, and the band of longitudes that it serves.
 *
 * @param crs as {@code --crs} takes it
 */
public record SheetZone(String crs, double westLongitude, double eastLongitude) {
    /** A 3° Gauss–Krüger zone by its number. */
    static SheetZone threeDegree(String crs, int number) {
        return new SheetZone(crs, 3 * number - 1.5, 3 * number + 1.5);
    }

    /** How many degrees outside the band a longitude lies; the western edge belongs to it, the eastern does not. */
    public double remoteness(double longitude) {
        return longitude < eastLongitude
                ? Math.max(0, westLongitude - longitude)
                : longitude - eastLongitude + Double.MIN_NORMAL;
    }
}
