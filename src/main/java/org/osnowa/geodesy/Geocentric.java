package org.osnowa.geodesy;

/**
 * Earth-centred coordinates in metres: x towards Greenwich on the equator, z towards the north pole.
 *
 * <p>The way back is by iteration (Hofmann-Wellenhof and Moritz, "Physical Geodesy", section 5.6), which gains two
 * digits a step and is exact to rounding within 100 km of the ellipsoid, at the poles too.
 */
public record Geocentric(double x, double y, double z) {
    public static final Geocentric ZERO = new Geocentric(0, 0, 0);

    private static final int STEPS = 5;

    /** Of a latitude and longitude in degrees, and a height above the ellipsoid. */
    public static Geocentric of(Position geographic, double height, Ellipsoid ellipsoid) {
        double latitude = Math.toRadians(geographic.north());
        double longitude = Math.toRadians(geographic.east());
        double normal = ellipsoid.normalRadius(geographic.north());
        double fromAxis = (normal + height) * Math.cos(latitude);
        return new Geocentric(
                fromAxis * Math.cos(longitude),
                fromAxis * Math.sin(longitude),
                (normal * (1 - ellipsoid.eccentricitySquared()) + height) * Math.sin(latitude));
    }

    /** Latitude and longitude in degrees. */
    public Position geographic(Ellipsoid ellipsoid) {
        double squared = ellipsoid.eccentricitySquared();
        double fromAxis = Math.sqrt(x * x + y * y);
        double rise = z / (1 - squared);
        for (int step = 0; step < STEPS; step++) {
            double sine = rise / Math.sqrt(rise * rise + fromAxis * fromAxis);
            rise = z + squared * sine * ellipsoid.major() / Math.sqrt(1 - squared * sine * sine);
        }
        return new Position(Math.toDegrees(Math.atan2(rise, fromAxis)), Math.toDegrees(Math.atan2(y, x)));
    }

    /** Above the ellipsoid. */
    public double height(Ellipsoid ellipsoid) {
        double degrees = geographic(ellipsoid).north();
        double latitude = Math.toRadians(degrees);
        return Math.sqrt(x * x + y * y) * Math.cos(latitude)
                + z * Math.sin(latitude)
                - ellipsoid.major() * ellipsoid.major() / ellipsoid.normalRadius(degrees);
    }

    public Geocentric plus(Geocentric other) {
        return new Geocentric(x + other.x, y + other.y, z + other.z);
    }

    public Geocentric minus(Geocentric other) {
        return new Geocentric(x - other.x, y - other.y, z - other.z);
    }

    public Geocentric times(double factor) {
        return new Geocentric(x * factor, y * factor, z * factor);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double dot(Geocentric other) {
        return x * other.x + y * other.y + z * other.z;
    }
}
