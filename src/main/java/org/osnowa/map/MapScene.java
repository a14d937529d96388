package org.osnowa.map;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.io.table.Layer;
import org.osnowa.layers.EllipseScale;
import org.osnowa.layers.ResultLayers;

/**
 * What a map shows.
 *
 * @param layers from the bottom to the top
 * @param focus what "the whole map" means: the network, without its sheets and backgrounds
 * @param ellipses absent where none are shown
 */
public record MapScene(
        List<MapLayer> layers,
        Envelope focus,
        @Nullable EllipseScale ellipses,
        @Nullable Crs crs,
        boolean metric) {
    public static final MapScene EMPTY = new MapScene(List.of(), new Envelope(), null, null, true);

    /** Both lists run from the bottom to the top; layers without geometry are passed over. */
    public static MapScene of(
            List<Layer> background, List<Layer> network, @Nullable EllipseScale ellipses, @Nullable Crs crs, Job job) {
        List<MapLayer> below = drawable(background, job);
        List<MapLayer> above = drawable(network, job);
        Envelope focus = new Envelope();
        above.stream()
                .filter(layer -> !layer.name().equals(ResultLayers.SHEETS))
                .forEach(layer -> focus.expandToInclude(layer.bounds()));
        if (focus.isNull()) {
            below.forEach(layer -> focus.expandToInclude(layer.bounds()));
        }
        return new MapScene(
                Stream.concat(below.stream(), above.stream()).toList(),
                focus,
                ellipses,
                crs,
                crs == null || crs.isMetricGrid());
    }

    private static List<MapLayer> drawable(List<Layer> layers, Job job) {
        return layers.stream()
                .filter(layer -> layer.schema().geometry() != null)
                .map(layer -> new MapLayer(layer, job))
                .toList();
    }

    public MapScene showing(Predicate<MapLayer> visible) {
        List<MapLayer> shown = layers.stream().filter(visible).toList();
        return new MapScene(
                shown,
                focus,
                shown.stream().anyMatch(layer -> layer.name().endsWith("_ellipses")) ? ellipses : null,
                crs,
                metric);
    }
}
