package org.osnowa.adjust.epochs;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.osnowa.geodesy.Covariance;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Axis;

/**
 * A point's later place less its first, in metres.
 *
 * @param step absent where the epochs do not both give its position
 * @param rise likewise for its height
 * @param confidence how many times the standard ellipse the confidence ellipse is
 * @param detectable the smallest movement that the test finds four times in five, whatever its direction
 */
public record Displacement(
        String id,
        @Nullable Position step,
        Covariance covariance,
        @Nullable Double rise,
        double sdRise,
        double confidence,
        double statistic,
        double critical,
        double detectable) {
    public boolean moved() {
        return statistic > critical;
    }

    /** Not a number on an axis that it lacks. */
    public double along(Axis axis) {
        Position level = requireNonNullElse(step, Position.NOWHERE);
        return axis == Axis.HEIGHT
                ? requireNonNullElse(rise, Double.NaN)
                : axis == Axis.NORTH ? level.north() : level.east();
    }

    public double sd(Axis axis) {
        return Double.isNaN(along(axis))
                ? Double.NaN
                : axis == Axis.HEIGHT ? sdRise : axis == Axis.NORTH ? covariance.sdNorth() : covariance.sdEast();
    }

    public double length() {
        return Math.hypot(step == null ? 0 : step.length(), requireNonNullElse(rise, 0.0));
    }
}
