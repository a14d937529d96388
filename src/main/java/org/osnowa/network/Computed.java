package org.osnowa.network;

/** A quantity's value in a {@link Figure}, with its derivatives by the parts of that figure. */
public record Computed(double value, Partials byTarget, Partials byBacksight, double byOrientation) {
    /** Derivatives by the length and the azimuth of one {@link Sight}. */
    public record Partials(double byLength, double byAzimuth) {
        public static final Partials NONE = new Partials(0, 0);
        static final Partials LENGTH = new Partials(1, 0);
        static final Partials AZIMUTH = new Partials(0, 1);
    }

    Computed(double value, Partials byTarget) {
        this(value, byTarget, Partials.NONE, 0);
    }
}
