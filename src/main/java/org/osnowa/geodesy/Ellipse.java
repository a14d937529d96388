package org.osnowa.geodesy;

/** An error ellipse: semi-axes in metres, and the azimuth of the major one in radians, from 0 to π. */
public record Ellipse(double major, double minor, double azimuth) {
    /** The step from the centre to the outline, at this eccentric angle from the major axis. */
    public Position outline(double angle) {
        Position axis = Position.polar(azimuth, 1);
        return axis.times(major * Math.cos(angle)).plus(axis.right().times(minor * Math.sin(angle)));
    }
}
