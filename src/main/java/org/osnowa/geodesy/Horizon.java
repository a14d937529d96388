package org.osnowa.geodesy;

/** The unit vectors to the north, to the east and up the ellipsoid's normal at one place. */
public record Horizon(Geocentric north, Geocentric east, Geocentric up) {
    /** At a latitude and longitude in degrees. */
    public static Horizon at(Position geographic) {
        double sinLat = Math.sin(Math.toRadians(geographic.north()));
        double cosLat = Math.cos(Math.toRadians(geographic.north()));
        double sinLon = Math.sin(Math.toRadians(geographic.east()));
        double cosLon = Math.cos(Math.toRadians(geographic.east()));
        return new Horizon(
                new Geocentric(-sinLat * cosLon, -sinLat * sinLon, cosLat),
                new Geocentric(-sinLon, cosLon, 0),
                new Geocentric(cosLat * cosLon, cosLat * sinLon, sinLat));
    }

    /** The level part of a vector. */
    public Position level(Geocentric vector) {
        return new Position(north.dot(vector), east.dot(vector));
    }

    /** The vector with its level part multiplied by one factor, and its rise by another. */
    public Geocentric stretched(Geocentric vector, double level, double vertical) {
        return vector.times(level).plus(up.times((vertical - level) * up.dot(vector)));
    }
}
