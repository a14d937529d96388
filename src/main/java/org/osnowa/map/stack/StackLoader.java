package org.osnowa.map.stack;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.style.Style;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Home;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.io.LayerInput;
import org.osnowa.io.raster.Picture;
import org.osnowa.io.raster.WebAddress;
import org.osnowa.io.raster.WebTiles;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.LayerArea;
import org.osnowa.layers.ResultLayers;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.map.FeatureLayer;
import org.osnowa.map.MapLayer;
import org.osnowa.map.MapScene;
import org.osnowa.map.RasterLayer;
import org.osnowa.map.SheetOverlay;
import org.osnowa.map.stack.LayerStack.Entry;
import org.osnowa.map.stack.LayerStack.Source;
import org.osnowa.map.style.SldReader;
import org.osnowa.map.style.Styles;
import org.osnowa.sheets.SheetSeries;

/** Makes a scene of a stack and a network's layers. What it has read and styled once, it keeps. Not thread-safe. */
public final class StackLoader {
    /** What a layer was made of and for, and what came of that. */
    private record Loaded(Object origin, String system, Entry entry, List<MapLayer> layer, List<String> warnings) {}

    private List<Loaded> kept = List.of();
    private final IdentityHashMap<Source, Picture> pictures = new IdentityHashMap<>();

    /** A layer that cannot be read is left out with a warning. Without a network, the lowest sets the system. */
    public MapScene scene(LayerStack stack, MapScene network, Job job) {
        if (network.schematic()
                && stack.entries().stream().anyMatch(entry -> entry.visible() && !entry.isOfNetwork())) {
            job.warn(message(
                    "No point has a position. The network's schematic is drawn while all other layers are hidden."));
            return scene(stack, MapScene.EMPTY.in(network.crs()), job);
        }
        stack.files().forEach(file -> LayerInput.noteInput(file, job));
        pictures.keySet().removeIf(source -> stack.entries().stream().noneMatch(entry -> entry.source() == source));
        Crs crs = network.crs() != null || !network.focus().isNull()
                ? network.crs()
                : firstSystem(stack, job).orElse(null);
        List<Loaded> used = new ArrayList<>();
        List<MapLayer> layers = new ArrayList<>();
        for (Entry entry : stack.entries()) {
            List<?> origins = entry.isOfNetwork()
                    ? network.layers().stream()
                            .filter(layer -> LayerStack.slotOf(layer.name()).equals(entry.name()))
                            .toList()
                    : List.of(entry.source());
            for (Object origin : origins) {
                String system = crs == null ? "" : crs.definition();
                Optional<Loaded> known = kept.stream()
                        .filter(old -> isSame(old.origin, origin)
                                && old.system.equals(system)
                                && Objects.equals(old.entry.sld(), entry.sld())
                                && old.entry.look().equals(entry.look()))
                        .findFirst();
                if (!entry.visible()) {
                    known.ifPresent(used::add);
                    continue;
                }
                Loaded loaded = known.orElseGet(() -> load(entry, origin, crs, system, job));
                used.add(loaded);
                layers.addAll(loaded.layer);
                loaded.warnings.forEach(job::warn);
            }
        }
        kept = used;
        return network.in(crs)
                .exaggerating(used.stream().flatMap(StackLoader::arrowScale).toList())
                .with(layers);
    }

    @SuppressWarnings("ReferenceEquality") // Comparing layers would compare all their rows
    private static boolean isSame(Object one, Object other) {
        return one == other
                || (one instanceof Source.Sheets grid && other instanceof Source.Sheets next && grid.isGridOf(next));
    }

    /** The arrows of a tool or of a file get their scale bar too. */
    private static Stream<MapScene.Exaggeration> arrowScale(Loaded loaded) {
        return loaded.layer.stream()
                .filter(layer -> !loaded.entry.isOfNetwork() && layer instanceof FeatureLayer)
                .flatMap(layer -> MapScene.Exaggeration.ofArrows(((FeatureLayer) layer).source()).stream());
    }

    private Optional<Crs> firstSystem(LayerStack stack, Job job) {
        // A grid only suggests a system, and a web service's Mercator is a last resort.
        return stack.entries().stream()
                .sorted(Comparator.comparing(entry ->
                        entry.source() instanceof Source.Web ? 2 : entry.source() instanceof Source.Sheets ? 1 : 0))
                .map(entry -> systemOf(entry.source(), job))
                .filter(Objects::nonNull)
                .findFirst();
    }

    private @Nullable Crs systemOf(Source source, Job job) {
        try {
            if (source.isPicture()) {
                return picture(source, job).crs();
            }
            if (source instanceof Source.Sheets sheets) {
                return SeriesSystems.overviewOf(sheets.resolved());
            }
            return source instanceof Source.Vector vector
                    ? vector.opener().get().schema().crs()
                    : source instanceof Source.Held held ? held.layer().schema().crs() : null;
        } catch (DataException reportedWhenLoaded) {
            return null;
        }
    }

    private Picture picture(Source source, Job job) {
        return pictures.computeIfAbsent(source, any -> {
            try {
                return source instanceof Source.Web web
                        ? new WebTiles(
                                new WebAddress(web.address()),
                                web.credit(),
                                Home.ofUser().resolve("tiles"))
                        : ((Source.Raster) source).file().open(job);
            } catch (IllegalArgumentException wrongAddress) {
                throw new DataException(String.valueOf(wrongAddress.getMessage()), wrongAddress);
            }
        });
    }

    private Loaded load(Entry entry, Object origin, @Nullable Crs crs, String system, Job job) {
        Job own = job.part();
        List<MapLayer> layer = List.of();
        try {
            layer = List.of(layer(entry, origin, crs, own).looking(entry.look(), own));
        } catch (DataException problem) {
            own.warn(message("The layer {0} is not drawn: {1}", entry.name(), problem.getMessage()));
        }
        return new Loaded(origin, system, entry, layer, own.warnings());
    }

    private MapLayer layer(Entry entry, Object origin, @Nullable Crs crs, Job job) {
        String sld = entry.sld();
        Style style = sld == null ? null : SldReader.read(sld, tr("The style of {0}", entry.name()), job);
        if (origin instanceof FeatureLayer own) {
            return style == null ? own : styled(own.source(), style, job);
        }
        if (origin instanceof Source source && source.isPicture()) {
            Picture picture = picture(source, job);
            if (crs == null && source instanceof Source.Web) {
                throw new DataException(message("the map has no coordinate system."));
            }
            warnOfSystems(entry, picture.crs(), crs, job);
            return RasterLayer.of(entry.name(), picture, crs, job);
        }
        if (origin instanceof Source.Sheets sheets) {
            if (crs == null) {
                throw new DataException(message("the map has no coordinate system."));
            }
            SheetSeries series = sheets.resolved();
            SeriesSystems systems = new SeriesSystems(series, job);
            // So that a change of datum is reported now, and not lost while the map is drawn.
            systems.between(crs, systems.frame(series.zones().get(0))).caveat(crs.middle());
            return new SheetOverlay(
                    entry.name(),
                    systems,
                    sheets.scale(),
                    crs,
                    style != null ? style : Styles.named(ResultLayers.SHEETS, job));
        }
        Layer given =
                origin instanceof Source.Vector vector ? vector.opener().get().layer() : ((Source.Held) origin).layer();
        if (given.schema().geometry() == null) {
            throw new DataException(message("it has no geometry."));
        }
        warnOfSystems(entry, given.schema().crs(), crs, job);
        LayerArea.check(tr("The layer {0}", entry.name()), given, job);
        Layer moved = crs == null ? given : given.reprojected(crs, job);
        Layer drawn = new Layer(moved.schema().named(entry.name()), List.copyOf(moved.rows()));
        return style != null
                ? styled(drawn, style, job)
                : new FeatureLayer(
                        drawn,
                        origin instanceof Source.Held ? Styles.ofResult(given, job) : Styles.of(given, job),
                        job);
    }

    private static void warnOfSystems(Entry entry, @Nullable Crs own, @Nullable Crs map, Job job) {
        if ((own == null) != (map == null) && !(entry.source() instanceof Source.Held)) {
            job.warn(message(
                    "{0} has no coordinate system, so {1} is drawn without reprojection.",
                    own == null ? tr("The layer {0}", entry.name()) : tr("The network"), entry.name()));
        }
    }

    private static FeatureLayer styled(Layer layer, Style style, Job job) {
        FeatureLayer styled = new FeatureLayer(layer, style, job);
        if (!styled.missingColumns().isEmpty()) {
            job.warn(message(
                    "The style of {0} reads the {1|column|columns} {1}, which the layer lacks.",
                    layer.name(), styled.missingColumns()));
        }
        return styled;
    }
}
