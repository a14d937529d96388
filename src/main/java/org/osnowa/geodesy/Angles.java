package org.osnowa.geodesy;

import java.util.Arrays;

/** Arithmetic on the circle, in radians. */
public final class Angles {
    public static final double FULL_CIRCLE = 2 * Math.PI;

    private Angles() {}

    /** The same direction, from −π to π. */
    public static double signed(double angle) {
        return angle - FULL_CIRCLE * Math.rint(angle / FULL_CIRCLE);
    }

    /** The same direction, from 0 up to but not including 2π. */
    public static double positive(double angle) {
        double reduced = angle - FULL_CIRCLE * Math.floor(angle / FULL_CIRCLE);
        return reduced < FULL_CIRCLE ? reduced : 0;
    }

    /** The median of one or more directions, most of which agree: a few wild ones do not move it. */
    public static double median(double... directions) {
        double north = 0;
        double east = 0;
        for (double direction : directions) {
            north += Math.cos(direction);
            east += Math.sin(direction);
        }
        double middle = Math.atan2(east, north);
        double[] offsets = new double[directions.length];
        Arrays.setAll(offsets, i -> signed(directions[i] - middle));
        Arrays.sort(offsets);
        return middle + (offsets[offsets.length / 2] + offsets[(offsets.length - 1) / 2]) / 2;
    }
}
