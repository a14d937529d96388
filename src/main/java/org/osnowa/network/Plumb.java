package org.osnowa.network;

import org.jspecify.annotations.Nullable;
import org.osnowa.geodesy.Position;

/**
 * The gravity field at a point, as far as it is given.
 *
 * @param undulation the geoid's height above the ellipsoid, in metres
 * @param deflection of the vertical, in radians: ξ as north and η as east
 */
public record Plumb(@Nullable Double undulation, @Nullable Position deflection) {
    public static final Plumb UNKNOWN = new Plumb(null, null);

    public boolean isUnknown() {
        return undulation == null && deflection == null;
    }
}
