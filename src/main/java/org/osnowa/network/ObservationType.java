package org.osnowa.network;

import java.util.List;

/** The kinds of observation, by the names that the tables use. */
public enum ObservationType {
    DIRECTION("10cc", Trait.ANGULAR),
    ANGLE("15cc", Trait.ANGULAR, Trait.BACKSIGHT),
    AZIMUTH("15cc", Trait.ANGULAR),
    DISTANCE("2mm+2ppm"),
    CHAINAGE("10mm", Trait.BACKSIGHT),
    OFFSET("10mm", Trait.BACKSIGHT),
    SLOPE("2mm+2ppm", Trait.SPATIAL),
    ZENITH("15cc", Trait.ANGULAR, Trait.SPATIAL),
    DH("2mm"),
    VECTOR("10mm"),
    COORDINATE("10mm"),
    BASELINE("5mm+1ppm");

    private enum Trait {
        ANGULAR,
        BACKSIGHT,
        SPATIAL
    }

    private final String usualDeviation;
    private final boolean angular;
    private final boolean backsight;
    private final boolean spatial;

    ObservationType(String usualDeviation, Trait... traits) {
        this.usualDeviation = usualDeviation;
        angular = List.of(traits).contains(Trait.ANGULAR);
        backsight = List.of(traits).contains(Trait.BACKSIGHT);
        spatial = List.of(traits).contains(Trait.SPATIAL);
    }

    /** For an observation that has none, as {@link Deviation} reads it. */
    public String usualDeviation() {
        return usualDeviation;
    }

    public boolean isAngular() {
        return angular;
    }

    public boolean hasBacksight() {
        return backsight;
    }

    /** Whether it depends on positions and heights at once. */
    public boolean isSpatial() {
        return spatial;
    }
}
