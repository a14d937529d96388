package org.osnowa.network;

import java.util.List;
import org.osnowa.geodesy.Geocentric;

/** The coordinates that need an ellipsoid: geocentric ones in metres, and geographic ones in radians. */
public enum EarthAxis {
    X,
    Y,
    Z,
    LAT,
    LON;

    public static final List<EarthAxis> GEOCENTRIC = List.of(X, Y, Z);

    public boolean isAngular() {
        return this == LAT || this == LON;
    }

    /** A vector's component along a geocentric axis. */
    public double of(Geocentric vector) {
        return this == X ? vector.x() : this == Y ? vector.y() : vector.z();
    }
}
