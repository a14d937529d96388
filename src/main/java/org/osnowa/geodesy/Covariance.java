package org.osnowa.geodesy;

/** The covariance matrix of a position, in square metres. */
public record Covariance(double northNorth, double northEast, double eastEast) {
    public static final Covariance ZERO = new Covariance(0, 0, 0);

    public double sdNorth() {
        return Math.sqrt(Math.max(0, northNorth));
    }

    /** Helmert's mean position error. */
    public double sdPosition() {
        return Math.hypot(sdNorth(), sdEast());
    }

    public double sdEast() {
        return Math.sqrt(Math.max(0, eastEast));
    }

    public Covariance times(double factor) {
        return new Covariance(northNorth * factor, northEast * factor, eastEast * factor);
    }

    /** After a linear map that takes a metre north to the first step, and a metre east to the second. */
    public Covariance mapped(Position north, Position east) {
        Position toNorth = new Position(north.north(), east.north());
        Position toEast = new Position(north.east(), east.east());
        return new Covariance(between(toNorth, toNorth), between(toNorth, toEast), between(toEast, toEast));
    }

    private double between(Position left, Position right) {
        return left.north() * (northNorth * right.north() + northEast * right.east())
                + left.east() * (northEast * right.north() + eastEast * right.east());
    }

    /** The standard ellipse: its semi-axes are the roots of the eigenvalues. A circle has azimuth 0. */
    public Ellipse ellipse() {
        double mean = (northNorth + eastEast) / 2;
        double radius = Math.hypot((northNorth - eastEast) / 2, northEast);
        double azimuth = Angles.positive(Math.atan2(2 * northEast, northNorth - eastEast)) / 2;
        return new Ellipse(Math.sqrt(Math.max(0, mean + radius)), Math.sqrt(Math.max(0, mean - radius)), azimuth);
    }
}
