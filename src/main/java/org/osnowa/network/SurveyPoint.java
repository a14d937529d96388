package org.osnowa.network;

import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Place;
import org.osnowa.geodesy.Position;

/**
 * A point of the network.
 *
 * @param position final for a fixed point; rough, or absent, for a free one
 * @param height carried to the results as it is
 */
public record SurveyPoint(
        String id,
        Role role,
        @Nullable Position position,
        @Nullable Double height,
        Place place) {
    public SurveyPoint {
        if (role == Role.FIXED && position == null) {
            throw new DataException(place.says("point " + id + " is fixed but has no coordinates"));
        }
    }
}
