package org.osnowa.map.stack;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Position;
import org.osnowa.io.InputLayer;
import org.osnowa.io.RasterFile;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.Layer;
import org.osnowa.layers.ResultLayers;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.map.style.Look;
import org.osnowa.sheets.SeriesOptions;
import org.osnowa.sheets.SheetSeries;

/** Which layers a map has, from the bottom to the top, and how each is shown. */
public record LayerStack(List<Entry> entries) {
    /** The network's layers alone. Before and after an adjustment they go by the same names. */
    public static final LayerStack USUAL = new LayerStack(ResultLayers.DRAWN.stream()
            .map(name -> new Entry(slotOf(name), new Source.OfNetwork()))
            .toList());

    /** A sheet that the user knows, with its south-west corner. */
    public record Anchor(String label, Position corner) {}

    /** Where a layer comes from. */
    public sealed interface Source {
        /** Follows the network and its adjustment. */
        record OfNetwork() implements Source {}

        /** A layer of a shapefile or a GeoPackage. */
        record Vector(Path file, String layer, Supplier<InputLayer> opener) implements Source {
            public static Vector of(InputLayer input) {
                return new Vector(input.file(), input.name(), () -> input);
            }
        }

        record Raster(RasterFile file) implements Source {}

        /** An XYZ tile service or a WMS, with the words that its owner wants beside it. */
        record Web(String address, String credit) implements Source {}

        /** The file that it is read from, if it has one. */
        default Optional<Path> path() {
            return this instanceof Vector vector
                    ? Optional.of(vector.file)
                    : this instanceof Raster raster ? Optional.of(raster.file.file()) : Optional.empty();
        }

        default boolean isPicture() {
            return this instanceof Raster || this instanceof Web;
        }

        /** A tool's result, which has no file of its own. */
        record Held(Layer layer) implements Source {}

        /** Without a scale, the one that suits the view. */
        record Sheets(
                String series,
                @Nullable Integer scale,
                @Nullable Anchor anchor) implements Source {
            /** Throws {@link DataException} where there is no such series, or it needs more than this says. */
            public SheetSeries resolved() {
                return SeriesSystems.find(series)
                        .map(known -> anchor == null
                                ? known
                                : known.configured(
                                        new SeriesOptions(anchor.corner, anchor.label, null, null, null, null)))
                        .filter(known -> !known.zones().isEmpty())
                        .orElseThrow(() -> new DataException(message("there is no series {0}.", series)));
            }
        }
    }

    /**
     * One layer.
     *
     * @param sld the user's style, in place of the usual one
     * @param alias the user's name for it, or empty
     */
    public record Entry(
            String name,
            Source source,
            boolean visible,
            @Nullable String sld,
            Look look,
            String alias) {
        Entry(String name, Source source) {
            this(name, source, true, null, Look.USUAL, "");
        }

        public Entry shown(boolean shown) {
            return new Entry(name, source, shown, sld, look, alias);
        }

        public Entry styled(@Nullable String style) {
            return new Entry(name, source, visible, style, look, alias);
        }

        public Entry looking(Look other) {
            return new Entry(name, source, visible, sld, other, alias);
        }

        public Entry renamed(String other) {
            return new Entry(name, source, visible, sld, look, other);
        }

        public String title() {
            return !alias.isEmpty() ? alias : isOfNetwork() ? tr(Words.capitalised(name.replace('_', ' '))) : name;
        }

        /** Whether a layer of the map that has this name is drawn for it. */
        public boolean stands(String layer) {
            return name.equals(isOfNetwork() ? slotOf(layer) : layer);
        }

        public boolean isOfNetwork() {
            return source instanceof Source.OfNetwork;
        }
    }

    public LayerStack {
        entries = List.copyOf(entries);
    }

    /** The entry that one of the network's layers falls under. */
    public static String slotOf(String layer) {
        return layer.replaceFirst("^adjusted_", "");
    }

    /** Under the network, a raster under all; a tool's result on top. A name that is taken gets a number. */
    public LayerStack with(String name, Source source) {
        Set<String> taken = entries.stream()
                .map(entry -> entry.name.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        List<Entry> more = new ArrayList<>(entries);
        int place = source instanceof Source.Held
                ? entries.size()
                : (int) entries.stream()
                        .takeWhile(entry -> source.isPicture() ? entry.source.isPicture() : !entry.isOfNetwork())
                        .count();
        more.add(place, new Entry(Column.unusedName(name, taken), source));
        return new LayerStack(more);
    }

    /** With those of the layers that have geometry, and with the rasters. */
    public LayerStack withFiles(List<InputLayer> layers, List<RasterFile> rasters) {
        LayerStack stack = this;
        for (InputLayer layer : layers) {
            stack = layer.schema().geometry() == null ? stack : stack.with(layer.name(), Source.Vector.of(layer));
        }
        for (RasterFile raster : rasters) {
            stack = stack.with(raster.name(), new Source.Raster(raster));
        }
        return stack;
    }

    /** Those of its layers, shown or hidden. */
    public List<Path> files() {
        return entries.stream()
                .flatMap(entry -> entry.source.path().stream())
                .distinct()
                .toList();
    }

    /** Of one of the map's layers, by its name. */
    public String titleOf(String layer) {
        return entries.stream()
                .filter(entry -> entry.stands(layer))
                .map(Entry::title)
                .findFirst()
                .orElse(layer);
    }

    public LayerStack without(Predicate<Entry> unwanted) {
        return new LayerStack(entries.stream().filter(unwanted.negate()).toList());
    }

    public LayerStack changed(String name, UnaryOperator<Entry> change) {
        return new LayerStack(entries.stream()
                .map(entry -> entry.name.equals(name) ? change.apply(entry) : entry)
                .toList());
    }

    /** With one entry where another is now. */
    public LayerStack moved(String name, String onto) {
        List<String> names = entries.stream().map(Entry::name).toList();
        List<Entry> order = new ArrayList<>(entries);
        order.add(names.indexOf(onto), order.remove(names.indexOf(name)));
        return new LayerStack(order);
    }
}
