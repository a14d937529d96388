package org.osnowa.network;

/** The kinds of observation, by the names that the tables use. */
public enum ObservationType {
    DIRECTION,
    ANGLE,
    AZIMUTH,
    DISTANCE,
    CHAINAGE,
    OFFSET,
    SLOPE,
    ZENITH,
    DH,
    VECTOR,
    COORDINATE;

    public boolean isAngular() {
        return this == DIRECTION || this == ANGLE || this == AZIMUTH || this == ZENITH;
    }

    public boolean hasBacksight() {
        return this == ANGLE || this == CHAINAGE || this == OFFSET;
    }
}
