package org.osnowa.map;

import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.crs.SystemUnits;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.Layer;
import org.osnowa.layers.DesignLayers;
import org.osnowa.layers.ResultLayers;

/**
 * What a map shows.
 *
 * @param layers from the bottom to the top
 * @param schematic whether its places are made up, to show how a levelling network is connected
 * @param focus what "the whole map" means: the network, without its sheets and backgrounds
 */
public record MapScene(
        List<MapLayer> layers,
        Envelope focus,
        List<Exaggeration> exaggerations,
        @Nullable Crs crs,

        boolean legend,
        boolean schematic) {
    public static final MapScene EMPTY = new MapScene(List.of(), new Envelope(), List.of(), null, true, false);

    /** The layers whose names end so are drawn larger than life, and get a scale bar of their own. */
    public record Exaggeration(String ending, double factor, String caption) {
        /** Empty for a layer that states no magnification. */
        public static Optional<Exaggeration> ofArrows(Layer layer) {
            return layer.rows().stream()
                    .limit(1)
                    .map(row -> row.value(layer.schema().indexOf(DesignLayers.MAGNIFICATION)))
                    .filter(value -> value instanceof Double factor && factor > 0)
                    .map(Double.class::cast)
                    .findFirst()
                    .map(factor ->
                            new Exaggeration(layer.name(), factor, tr("shifts (×{0})", Decimals.shortest(factor))));
        }
    }

    /** A network's own layers, from the bottom to the top. */
    public static MapScene of(List<? extends MapLayer> layers, List<Exaggeration> exaggerations, @Nullable Crs crs) {
        Envelope focus = new Envelope();
        layers.stream()
                .filter(layer -> !layer.name().equals(ResultLayers.SHEETS))
                .forEach(layer -> focus.expandToInclude(layer.bounds()));
        return new MapScene(List.copyOf(layers), focus, exaggerations, crs, true, false);
    }

    /** Empty for a map in degrees, or with axes that point elsewhere than east and north. */
    public Optional<Unit> unit() {
        return SystemUnits.plane(crs);
    }

    /** For drawing in another system; the focus is not carried over. */
    public MapScene reprojected(Crs from, Crs to, Job job) {
        return new MapScene(
                layers.stream()
                        .filter(layer -> !schematic)
                        .map(layer -> layer.reprojected(from, to, job))
                        .toList(),
                new Envelope(),
                exaggerations,
                to,
                legend,
                false);
    }

    /** With these layers instead. A scene without a focus takes theirs. */
    public MapScene with(List<MapLayer> others) {
        Envelope extent = new Envelope(focus);
        others.stream().filter(layer -> focus.isNull()).forEach(layer -> extent.expandToInclude(layer.bounds()));
        return new MapScene(
                others,
                extent,
                exaggerations.stream()
                        .filter(exaggeration ->
                                others.stream().anyMatch(layer -> layer.name().endsWith(exaggeration.ending)))
                        .toList(),
                crs,
                legend,
                schematic);
    }

    /** With the base map beneath, if it has a system to draw that in. */
    public MapScene overBaseMap(Function<Crs, BaseMap> base) {
        return crs == null || schematic
                ? this
                : new MapScene(
                        Stream.<MapLayer>concat(Stream.of(base.apply(crs)), layers.stream())
                                .toList(),
                        focus,
                        exaggerations,
                        crs,
                        legend,
                        false);
    }

    public Optional<SheetOverlay> grid() {
        return layers.stream()
                .filter(SheetOverlay.class::isInstance)
                .map(SheetOverlay.class::cast)
                .findFirst();
    }

    public MapScene showing(Predicate<MapLayer> visible) {
        return with(layers.stream().filter(visible).toList());
    }

    public MapScene exaggerating(List<Exaggeration> more) {
        return new MapScene(
                layers,
                focus,
                Stream.concat(exaggerations.stream(), more.stream()).toList(),
                crs,
                legend,
                schematic);
    }

    public MapScene withLegend(boolean shown) {
        return new MapScene(layers, focus, exaggerations, crs, shown, schematic);
    }

    public MapScene asSchematic(boolean madeUp) {
        return new MapScene(layers, focus, exaggerations, crs, legend, madeUp);
    }

    public MapScene in(@Nullable Crs system) {
        return new MapScene(layers, focus, exaggerations, system, legend, schematic);
    }
}
