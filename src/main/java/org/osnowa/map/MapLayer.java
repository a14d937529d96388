package org.osnowa.map;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.map.style.Look;

/** Something that a map can draw, in the map's coordinate system. */
public sealed interface MapLayer permits BaseMap, FeatureLayer, RasterLayer, SheetOverlay {
    String name();

    /** Null, in the envelope's own sense, for one without an extent. */
    Envelope bounds();

    /** Whether it was last drawn without something that is still on its way. */
    default boolean isLoading() {
        return false;
    }

    /** What must be said beside it: whose it is, and whether it cannot be had. */
    default List<String> notices() {
        return List.of();
    }

    /** With the user's changes to its style. */
    MapLayer looking(Look look, Job job);

    MapLayer reprojected(Crs from, Crs to, Job job);
}
