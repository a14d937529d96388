package org.osnowa.map.stack;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Position;
import org.osnowa.io.InputLayer;
import org.osnowa.io.LayerInput;
import org.osnowa.io.RasterFile;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.Layer;
import org.osnowa.layers.ResultLayers;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.map.style.Look;
import org.osnowa.sheets.SeriesOptions;
import org.osnowa.sheets.Sheet;
import org.osnowa.sheets.SheetSeries;

/** Which layers a map has, from the bottom to the top, and how each is shown. */
public record LayerStack(List<Entry> entries) {
    /** The network's layers alone. Before and after an adjustment they go by the same names. */
    public static final LayerStack USUAL = new LayerStack(ResultLayers.DRAWN.stream()
            .map(name -> new Entry(slotOf(name), new Source.OfNetwork()))
            .toList());

    /** A sheet that the user knows, with its south-west corner. */
    public record Anchor(String label, Position corner) {}

    /** A sheet that the user has picked on a grid. */
    public record Pick(String label, int scale) {
        private Sheet in(SheetSeries series, Job job) {
            try {
                return series.readings(label, job).stream()
                        .filter(sheet -> sheet.scale() == scale)
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(tr("There is no such sheet.")));
            } catch (IllegalArgumentException unknown) {
                throw new DataException(label + ": " + unknown.getMessage(), unknown);
            }
        }
    }

    /** Where a layer comes from. */
    public sealed interface Source {
        /** Follows the network and its adjustment. */
        record OfNetwork() implements Source {}

        /** A layer of a shapefile or a GeoPackage. */
        record Vector(Path file, String layer, Supplier<InputLayer> opener) implements Source {
            public static Vector of(InputLayer input) {
                return new Vector(input.file(), input.name(), () -> input);
            }

            /** It is opened when it is needed. A file of one layer serves under any name. */
            static Vector at(Path file, String layer) {
                return new Vector(file, layer, () -> {
                    List<InputLayer> all = LayerInput.open(List.of(file), null, Job.unwatched());
                    return (all.size() == 1 && !all.get(0).sharesItsFile()
                                    ? all
                                    : LayerInput.named(all, List.of(layer)))
                            .get(0);
                });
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
                @Nullable Anchor anchor,
                List<Pick> picked) implements Source {
            public Sheets(String series, @Nullable Integer scale, @Nullable Anchor anchor) {
                this(series, scale, anchor, List.of());
            }

            public Sheets picking(List<Pick> others) {
                return new Sheets(series, scale, anchor, List.copyOf(others));
            }

            /** Throws {@link DataException} for a label that the series does not have. */
            public List<Sheet> pickedSheets(Job job) {
                SheetSeries known = resolved();
                return picked.stream().map(pick -> pick.in(known, job)).toList();
            }

            /** Whether it differs at most in what is picked. */
            public boolean isGridOf(Sheets other) {
                return picking(other.picked).equals(other);
            }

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

        public Entry from(Source other) {
            return new Entry(name, other, visible, sld, look, alias);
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

    /** The sheets that are picked on its grid. */
    public List<Pick> picked() {
        return entries.stream()
                .flatMap(entry -> entry.source instanceof Source.Sheets grid ? grid.picked.stream() : Stream.of())
                .toList();
    }

    public LayerStack picking(List<Pick> sheets) {
        return new LayerStack(entries.stream()
                .map(entry -> entry.source instanceof Source.Sheets grid ? entry.from(grid.picking(sheets)) : entry)
                .toList());
    }

    /**
     * With a file at its new place. Other missing files that lay beside it, or below, follow if they have moved with
     * it. Throws {@link DataException} where the new file cannot serve as that layer.
     */
    public LayerStack relocated(Path old, Path found, Job job) {
        Path from = requireNonNull(old.toAbsolutePath().getParent());
        Map<Path, Path> moves = new HashMap<>(Map.of(old, found));
        for (Path file : missing()) {
            Path moved = file.toAbsolutePath().startsWith(from)
                    ? found.resolveSibling(from.relativize(file.toAbsolutePath()))
                    : file;
            if (Files.exists(moved)) {
                moves.putIfAbsent(file, moved);
            }
        }
        return new LayerStack(entries.stream()
                .map(entry -> entry.source
                        .path()
                        .map(moves::get)
                        .map(file -> entry.from(opened(entry.source, file, job)))
                        .orElse(entry))
                .toList());
    }

    private static Source opened(Source source, Path file, Job job) {
        if (source instanceof Source.Raster raster) {
            RasterFile picture = new RasterFile(file, raster.file.table());
            picture.open(job);
            return new Source.Raster(picture);
        }
        return Source.Vector.of(
                Source.Vector.at(file, ((Source.Vector) source).layer).opener.get());
    }

    /** Those of its files that are not there. This asks the disk, so it is not for the event thread. */
    public Set<Path> missing() {
        return files().stream().filter(file -> !Files.exists(file)).collect(Collectors.toSet());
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
