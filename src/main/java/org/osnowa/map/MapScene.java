package org.osnowa.map;

import java.util.List;
import java.util.Objects;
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

    /** For drawing in another system; the focus is not carried over. */
    public MapScene reprojected(Crs from, Crs to, Job job) {
        return new MapScene(
                layers.stream().map(layer -> layer.reprojected(from, to, job)).toList(),
                new Envelope(),
                ellipses,
                to,
                to.isMetricGrid());
    }

    /**
     * With a tool's layers on top, which replace any of their names. An empty map takes their system and their extent.
     */
    public MapScene with(List<Layer> added, Job job) {
        Crs system = !layers.isEmpty()
                ? crs
                : added.stream()
                        .map(layer -> layer.schema().crs())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
        List<MapLayer> fresh = drawable(
                added.stream()
                        .map(layer -> system == null ? layer : layer.reprojected(system, job))
                        .toList(),
                job);
        Envelope extent = new Envelope(focus);
        fresh.stream().filter(layer -> focus.isNull()).forEach(layer -> extent.expandToInclude(layer.bounds()));
        Stream<MapLayer> kept = layers.stream()
                .filter(layer -> fresh.stream().noneMatch(other -> other.name().equals(layer.name())));
        return new MapScene(
                Stream.concat(kept, fresh.stream()).toList(),
                extent,
                ellipses,
                system,
                system == null || system.isMetricGrid());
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
