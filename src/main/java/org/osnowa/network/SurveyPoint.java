package org.osnowa.network;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.points;

import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Place;
import org.osnowa.geodesy.Position;

/** A point of the network. Its position and height are final where their role is fixed, else rough or absent. */
public record SurveyPoint(
        String id,
        Role role,
        @Nullable Position position,
        Role heightRole,
        @Nullable Double height,
        Plumb plumb,
        Place place) {
    public SurveyPoint(
            String id, Role role, @Nullable Position position, Role heightRole, @Nullable Double height, Place place) {
        this(id, role, position, heightRole, height, Plumb.UNKNOWN, place);
    }

    public SurveyPoint {
        if (role == Role.FIXED && position == null && height == null) {
            throw new DataException(place.says(message("point {0} is fixed but has no coordinates", points(id))));
        }
        if (heightRole == Role.FIXED && height == null) {
            throw new DataException(
                    place.says(message("the height of point {0} is fixed but is not given", points(id))));
        }
    }

    /** A new point, of which nothing is known. */
    public static SurveyPoint unknown(String id, Place place) {
        return new SurveyPoint(id, Role.FREE, null, Role.FREE, null, place);
    }

    public Role role(Axis axis) {
        return axis == Axis.HEIGHT ? heightRole : role;
    }

    public SurveyPoint at(@Nullable Position newPosition, @Nullable Double newHeight) {
        return new SurveyPoint(id, role, newPosition, heightRole, newHeight, plumb, place);
    }

    public SurveyPoint withRoles(Role inPlane, Role inHeight) {
        return new SurveyPoint(id, inPlane, position, inHeight, height, plumb, place);
    }
}
