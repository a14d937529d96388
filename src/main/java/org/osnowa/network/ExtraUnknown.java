package org.osnowa.network;

import org.jspecify.annotations.Nullable;

/**
 * An unknown that is no coordinate. A quantity {@linkplain Quantity#extraUnknowns names} those that it depends on, and
 * equal ones are the same unknown. Each starts at zero.
 */
public sealed interface ExtraUnknown {
    /** The point beside whose coordinates it is solved for; null for one of the whole network. */
    @Nullable
    String station();

    /** By how much it must change, for its observations to stay the same, when the whole network turns by 1. */
    default double byRotation() {
        return 0;
    }

    /** The azimuth of the zero of the circle, which a set of directions shares. */
    record Orientation(String station, String set) implements ExtraUnknown {
        @Override
        public double byRotation() {
            return 1;
        }

        // Written out, because Java takes a twentieth of a small job to link the first ones that it generates.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Orientation that && station.equals(that.station) && set.equals(that.set);
        }

        @Override
        public int hashCode() {
            return 31 * station.hashCode() + set.hashCode();
        }
    }

    /** An effect on the observations of one instrument; the empty name stands for those that name none. */
    record Systematic(Effect effect, String instrument) implements ExtraUnknown {
        @Override
        public @Nullable String station() {
            return null;
        }

        public String describe() {
            return effect.title() + (instrument.isEmpty() ? "" : " (" + instrument + ")");
        }
    }
}
