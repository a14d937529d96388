package org.osnowa.network;

import static org.osnowa.core.Message.tr;

/** A systematic effect that can be estimated. The true distance is the observed one × (1 + scale) + constant. */
public enum Effect {
    SCALE(1e6, "ppm"),
    CONSTANT(1e3, "mm"),
    /** Gauss's k. */
    REFRACTION(1, "");

    private final double shownPerUnit;
    private final String unit;

    Effect(double shownPerUnit, String unit) {
        this.shownPerUnit = shownPerUnit;
        this.unit = unit;
    }

    /** An exact observation states the true value, so none acts on it. */
    public boolean actsOn(Observation observation) {
        ObservationType type = observation.quantity().type();
        return !observation.isExact()
                && (this == REFRACTION
                        ? type == ObservationType.ZENITH
                        : type == ObservationType.DISTANCE || type == ObservationType.SLOPE);
    }

    /** The air is the same for all instruments. */
    public ExtraUnknown.Systematic of(Observation observation) {
        return new ExtraUnknown.Systematic(this, this == REFRACTION ? "" : observation.instrument());
    }

    /** In its {@link #unit}. */
    public double shown(double value) {
        return value * shownPerUnit;
    }

    public String unit() {
        return unit;
    }

    public String title() {
        return switch (this) {
            case SCALE -> tr("scale of the distances");
            case CONSTANT -> tr("prism constant");
            case REFRACTION -> tr("refraction coefficient");
        };
    }
}
