package org.osnowa.io.raster;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;

/** A picture that may be far larger than the memory. */
public interface Picture {
    @Nullable
    Crs crs();

    /** In its own system; null, in the envelope's sense, for one that has no edge. */
    Envelope bounds();

    /** The side of its finest pixels, in its system's unit. */
    double pixelSize();

    /**
     * The window, with pixels of about this size or a little finer; empty where it has nothing there.
     *
     * @param patient whether to wait for what has to come over the network
     */
    Optional<Patch> patch(Envelope window, double pixelSize, boolean patient, Job job);

    /** Whether asking again later will give more. */
    default boolean isLoading() {
        return false;
    }

    /** What must be said beside it: whose it is, and whether it cannot be had. */
    default List<String> notices() {
        return List.of();
    }

    /** Whether its pixels are numbers, such as heights, which are only shown as shades of grey. */
    default boolean holdsNumbers() {
        return false;
    }
}
