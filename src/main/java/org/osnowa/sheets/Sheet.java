package org.osnowa.sheets;

/** A map sheet. Its edges are nominal, in its zone's coordinates: degrees, or metres with the zone digit. */
public record Sheet(
        String name, String series, int scale, SheetZone zone, double west, double south, double east, double north) {
    /** Whether the other sheet is the next one to the east or to the north. */
    public boolean adjoins(Sheet other) {
        return zone.equals(other.zone)
                && ((south == other.south && east == other.west) || (west == other.west && north == other.south));
    }
}
