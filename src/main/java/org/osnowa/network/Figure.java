package org.osnowa.network;

/**
 * The geometry around one observation at the present coordinates, on whatever surface the network is adjusted. A
 * quantity reads what it depends on, and reports its derivative by each of those things.
 */
public interface Figure {
    /** The points of an observation. */
    enum End {
        STATION,
        TARGET,
        BACKSIGHT
    }

    /** Of the line from the station to this end, on the reference surface. */
    double length(End end);

    double azimuth(End end);

    /** The same about the station's plumb line, but for a turn that is equal for all its sights. */
    double pointing(End end);

    /** By how much the station's zenith leans from the normal towards the target. */
    double deflection();

    /** The reference surface's curvature towards this end: 1 / R, or 0 on the plane. */
    double curvature(End end);

    /** The height above the reference surface; not a number where it is unknown. */
    double elevation(End end);

    double coordinate(End end, Axis axis);

    /** Of the place so far above this end. */
    double coordinate(End end, double above, EarthAxis axis);

    /** Of one of the quantity's own {@link Quantity#extraUnknowns}. */
    double valueOf(ExtraUnknown unknown);

    /** The sight line's curvature as a share of the Earth's. */
    double refraction();

    void dependsOnLine(End end, double byLength, double byAzimuth);

    void dependsOnCoordinate(End end, Axis axis, double derivative);

    void dependsOnCoordinate(End end, double above, EarthAxis axis, double derivative);

    void dependsOnRefraction(double derivative);

    void dependsOn(ExtraUnknown unknown, double derivative);
}
