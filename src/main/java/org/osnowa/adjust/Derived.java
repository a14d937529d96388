package org.osnowa.adjust;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Decimals;
import org.osnowa.geodesy.Covariance;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Effect;
import org.osnowa.network.ExtraUnknown;

/** Quantities computed from the adjusted grid coordinates, with deviations from their full covariance. */
public record Derived(List<Between> lines, List<Area> areas, List<Between> observedLines, List<Estimated> effects) {
    /** A systematic effect, as a ratio or in metres; {@code assumed} is what counts where it is not estimated. */
    public record Estimated(ExtraUnknown.Systematic unknown, double value, double sd, double assumed) {
        /** Whether it differs from the assumed value by more than so many of its deviations. */
        public boolean exceeds(double factor) {
            return Math.abs(value - assumed) > factor * sd;
        }

        /** {@code prism constant (TS1) -34.2 ± 0.5 mm}. */
        public String describe() {
            Effect effect = unknown.effect();
            int digits = effect == Effect.REFRACTION ? 3 : 2;
            return (unknown.describe() + " " + Decimals.fixed(effect.shown(value), digits) + " ± "
                            + Decimals.fixed(effect.shown(sd), digits) + " " + effect.unit())
                    .strip();
        }
    }

    Derived withEffectsOf(Derived other) {
        return new Derived(lines, areas, observedLines, other.effects);
    }
    /**
     * From one point to another.
     *
     * @param covariance of the step: its ellipse is the relative error ellipse
     * @param geodesic the length on the ellipsoid; absent on the plane
     */
    public record Between(
            String from,
            String to,
            @Nullable Position step,
            Covariance covariance,
            @Nullable Double geodesic,
            @Nullable Double rise,
            double sdRise) {
        public double sdDistance() {
            return alongAndAcross().sdNorth();
        }

        public double sdAzimuth() {
            return alongAndAcross().sdEast() / requireNonNull(step).length();
        }

        private Covariance alongAndAcross() {
            Position back = Position.polar(-requireNonNull(step).azimuth(), 1);
            return covariance.mapped(back, back.right());
        }
    }

    /** In square metres. */
    public record Area(List<String> corners, double area, double sd) {}
}
