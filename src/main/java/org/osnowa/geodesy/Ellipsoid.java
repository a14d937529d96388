package org.osnowa.geodesy;

import net.sf.geographiclib.Geodesic;

/** A reference ellipsoid, by its semi-major axis in metres and its flattening. */
public record Ellipsoid(double major, double flattening) {
    public static final Ellipsoid BESSEL = new Ellipsoid(6377397.155, 1 / 299.1528128);
    public static final Ellipsoid GRS80 = new Ellipsoid(6378137, 1 / 298.257222101);

    public static final Ellipsoid WGS84 = new Ellipsoid(6378137, 1 / 298.257223563);
    public static final Ellipsoid KRASOVSKY = new Ellipsoid(6378245, 1 / 298.3);
    public static final Ellipsoid HAYFORD = new Ellipsoid(6378388, 1 / 297.0);

    /** The area between the equator and a latitude, for one radian of longitude. */
    public double zoneArea(double latitude) {
        double sine = Math.sin(Math.toRadians(latitude));
        double e = Math.sqrt(eccentricitySquared());
        return major
                * major
                * (1 - e * e)
                * (e == 0
                        ? sine
                        : sine / (2 * (1 - e * e * sine * sine)) + Math.log((1 + e * sine) / (1 - e * sine)) / (4 * e));
    }

    public double minor() {
        return major * (1 - flattening);
    }

    /** Whether both semi-axes agree within so many metres. */
    public boolean isLike(Ellipsoid other, double metres) {
        return Math.abs(major - other.major) < metres && Math.abs(minor() - other.minor()) < metres;
    }

    /** Whether it is that of the satellite datums, GRS 80 or WGS 84. */
    public boolean isGeocentric() {
        return isLike(GRS80, 0.01);
    }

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
