package org.osnowa.adjust.datum;

/** A way in which a whole network may be free to move. */
public enum Freedom {
    POSITION,
    ROTATION,
    HEIGHT,
    SCALE,
    TILT
}
