package org.osnowa.adjust;

import org.jspecify.annotations.Nullable;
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
    public boolean hasEllipse() {
        return covariance != null && point.role() != Role.FIXED;
    }

    public boolean isNew() {
        return hasEllipse() || (sdHeight != null && point.heightRole() != Role.FIXED);
    }
}
