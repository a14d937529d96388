package org.osnowa.geodesy;

import net.sf.geographiclib.Geodesic;

/** A reference ellipsoid, by its semi-major axis in metres and its flattening. */
public record Ellipsoid(double major, double flattening) {
    public static final Ellipsoid BESSEL = new Ellipsoid(6377397.155, 1 / 299.1528128);
    public static final Ellipsoid GRS80 = new Ellipsoid(6378137, 1 / 298.257222101);

    public double eccentricitySquared() {
        return flattening * (2 - flattening);
    }

    /** N, the radius of curvature across the meridian, at a latitude in degrees. */
    public double normalRadius(double latitude) {
        double sine = Math.sin(Math.toRadians(latitude));
        return major / Math.sqrt(1 - eccentricitySquared() * sine * sine);
    }

    /** M, the radius of curvature along the meridian. */
    public double meridianRadius(double latitude) {
        return Math.pow(normalRadius(latitude), 3) * (1 - eccentricitySquared()) / (major * major);
    }

    public Geodesic geodesics() {
        return new Geodesic(major, flattening);
    }
}
