package org.osnowa.map;

import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.map.style.Look;

/** Something that a map can draw, in the map's coordinate system. */
public sealed interface MapLayer permits FeatureLayer, RasterLayer, SheetOverlay {
    String name();

    /** Null, in the envelope's own sense, for one without an extent. */
    Envelope bounds();

    /** With the user's changes to its style. */
    MapLayer looking(Look look, Job job);

    MapLayer reprojected(Crs from, Crs to, Job job);
}
