package org.osnowa.adjust;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osnowa.geodesy.Covariance;
import org.osnowa.geodesy.Position;

/** Quantities computed from the adjusted grid coordinates, with deviations from their full covariance. */
public record Derived(List<Between> lines, List<Area> areas, List<Between> observedLines) {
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
