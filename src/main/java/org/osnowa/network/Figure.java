package org.osnowa.network;

/** The geometry around one observation, as the present coordinates give it. */
public interface Figure {
    Sight toTarget();

    Sight toBacksight();

    /** The azimuth of the zero of the station's circle. */
    double orientation();
}
