package org.osnowa.map;

import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;

/** Something that a map can draw, in the map's coordinate system. */
public sealed interface MapLayer permits FeatureLayer, RasterLayer, SheetOverlay {
    String name();

    /** Null, in the envelope's own sense, for one without an extent. */
    Envelope bounds();

    MapLayer reprojected(Crs from, Crs to, Job job);
}
