package org.osnowa.adjust;

import org.jspecify.annotations.Nullable;
import org.osnowa.core.Decimals;
import org.osnowa.geodesy.CoordinateUnits;
import org.osnowa.geodesy.Covariance;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;

/**
 * A point after the adjustment. A fixed coordinate has no deviation; one that no observation concerns is as it was
 * given, and its deviation is absent.
 */
public record AdjustedPoint(
        SurveyPoint point,
        @Nullable Position position,
        @Nullable Covariance covariance,
        @Nullable Double height,
        @Nullable Double sdHeight) {
    AdjustedPoint fromMetres(CoordinateUnits units) {
        return new AdjustedPoint(
                        point.at(point.position() == null ? null : units.fromMetres(point.position()), point.height()),
                        position == null ? null : units.fromMetres(position),
                        covariance == null ? null : units.fromMetres(covariance),
                        height,
                        sdHeight)
                .withHeightTimes(units.height().fromBase(1));
    }

    /** For another unit. */
    public AdjustedPoint withHeightTimes(double factor) {
        return factor == 1
                ? this
                : new AdjustedPoint(
                        point.at(point.position(), times(point.height(), factor)),
                        position,
                        covariance,
                        times(height, factor),
                        times(sdHeight, factor));
    }

    private static @Nullable Double times(@Nullable Double value, double factor) {
        return value == null ? null : Decimals.asTyped(value * factor);
    }

    public boolean hasEllipse() {
        return covariance != null && point.role() != Role.FIXED;
    }

    public boolean isNew() {
        return hasEllipse() || (sdHeight != null && point.heightRole() != Role.FIXED);
    }
}
