package org.osnowa.network;

/** The kinds of observation, by the names that the tables use. */
public enum ObservationType {
    DIRECTION(true),
    ANGLE(true),
    AZIMUTH(true),
    DISTANCE(false);

    private final boolean angular;

    ObservationType(boolean angular) {
        this.angular = angular;
    }

    public boolean isAngular() {
        return angular;
    }
}
