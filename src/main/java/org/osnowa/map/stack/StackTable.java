package org.osnowa.map.stack;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;

import java.awt.Color;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.geodesy.Position;
import org.osnowa.io.InputLayer;
import org.osnowa.io.ProjectSettings;
import org.osnowa.io.RasterFile;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.Row;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.map.stack.LayerStack.Entry;
import org.osnowa.map.stack.LayerStack.Source;
import org.osnowa.map.style.Look;

/**
 * A stack as a project file stores it. Files go by their paths from the project's folder, so both can move together.
 */
public final class StackTable {
    public static final String NAME = ProjectSettings.MAP_TABLE;

    private StackTable() {}

    private record Stored(
            Entry entry,
            String kind,
            @Nullable Path file,
            @Nullable String layer,
            @Nullable Integer scale) {}

    /** The table, then the layers that have no file of their own. */
    public static List<Layer> layers(LayerStack stack, Path project) {
        List<Layer> held = new ArrayList<>();
        List<Stored> rows = new ArrayList<>();
        for (Entry entry : stack.entries()) {
            if (entry.source() instanceof Source.Held source) {
                held.add(source.layer().named(NAME + "_" + (held.size() + 1)));
                rows.add(new Stored(entry, "held", null, source.layer().name(), held.size()));
            } else if (entry.source() instanceof Source.Vector source) {
                rows.add(new Stored(entry, "vector", source.file(), source.layer(), null));
            } else if (entry.source() instanceof Source.Sheets source) {
                rows.add(new Stored(entry, "sheets", null, source.series(), source.scale()));
            } else if (entry.source() instanceof Source.Web source) {
                rows.add(new Stored(entry, "web", null, source.address(), null));
            } else {
                rows.add(
                        entry.source() instanceof Source.Raster source
                                ? new Stored(
                                        entry,
                                        "raster",
                                        source.file().file(),
                                        source.file().table(),
                                        null)
                                : new Stored(entry, "network", null, null, null));
            }
        }
        held.add(0, table(rows, project));
        return held;
    }

    private static Layer table(List<Stored> rows, Path project) {
        return new LayerBuilder<>(NAME, rows)
                .text("name", row -> row.entry.name())
                .text("kind", Stored::kind)
                .text(
                        "file",
                        row -> row.file == null || PendingFiles.isSame(row.file, project)
                                ? null
                                : relative(row.file, project))
                .text("layer", Stored::layer)
                .wholeOrEmpty("number", Stored::scale)
                .flag("visible", row -> row.entry.visible())
                .text("sld", row -> row.entry.sld())
                .text("credit", row -> row.entry.source() instanceof Source.Web web ? web.credit() : null)
                .text(
                        "anchor",
                        row -> row.entry.source() instanceof Source.Sheets grid && grid.anchor() != null
                                ? grid.anchor().corner().east() + " "
                                        + grid.anchor().corner().north() + " "
                                        + grid.anchor().label()
                                : null)
                .text(
                        "picked",
                        row -> row.entry.source() instanceof Source.Sheets grid
                                ? grid.picked().stream()
                                        .map(pick -> pick.scale() + " " + pick.label())
                                        .collect(joining("\n"))
                                : null)
                .text("alias", row -> row.entry.alias())
                .text(
                        "colour",
                        row -> Optional.ofNullable(row.entry.look().colour())
                                .map(Look::hex)
                                .orElse(null))
                .real("width", row -> row.entry.look().width())
                .real("opacity", row -> row.entry.look().opacity())
                .flag("relabelled", row -> row.entry.look().label() != null)
                .text("label", row -> row.entry.look().label())
                .table();
    }

    public static Optional<LayerStack> among(List<InputLayer> layers) {
        return layers.stream()
                .filter(layer -> layer.name().equals(NAME))
                .findFirst()
                .map(table -> {
                    List<Entry> entries = new ArrayList<>(table.layer().rows().stream()
                            .map(row -> entry(row, table))
                            .toList());
                    LayerStack.USUAL.entries().stream()
                            .filter(usual -> entries.stream()
                                    .noneMatch(entry ->
                                            entry.isOfNetwork() && entry.name().equals(usual.name())))
                            .toList()
                            .forEach(entries::add);
                    return new LayerStack(entries);
                });
    }

    private static Entry entry(Row row, InputLayer table) {
        UnaryOperator<String> cell =
                column -> Row.asText(row.value(table.schema().indexOf(column)));
        Path file = cell.apply("file").isEmpty()
                ? table.file()
                : table.file()
                        .toAbsolutePath()
                        .resolveSibling(cell.apply("file"))
                        .normalize();
        OptionalDouble number = row.number(table.schema().indexOf("number"));
        Source source = switch (cell.apply("kind")) {
            case "network" -> new Source.OfNetwork();
            case "raster" -> new Source.Raster(new RasterFile(file, cell.apply("layer")));
            case "web" -> new Source.Web(cell.apply("layer"), cell.apply("credit"));
            case "sheets" ->
                new Source.Sheets(
                        cell.apply("layer"),
                        number.isPresent() ? (int) number.getAsDouble() : null,
                        anchor(cell.apply("anchor")),
                        picks(cell.apply("picked")));
            case "held" ->
                new Source.Held(Source.Vector.at(file, NAME + "_" + cell.apply("number"))
                        .opener()
                        .get()
                        .layer()
                        .named(cell.apply("layer")));
            case "vector" -> Source.Vector.at(file, cell.apply("layer"));
            default ->
                throw new DataException(row.place().says(message("'{0}' is no kind of layer", cell.apply("kind"))));
        };
        return new Entry(
                cell.apply("name"),
                source,
                // Opening a file must not contact a server that the file names.
                !cell.apply("visible").equals("false") && !(source instanceof Source.Web),
                cell.apply("sld").isEmpty() ? null : cell.apply("sld"),
                new Look(
                        cell.apply("colour").matches("#\\p{XDigit}{6}") ? Color.decode(cell.apply("colour")) : null,
                        cell.apply("width").isEmpty()
                                ? null
                                : row.number(table.schema().indexOf("width")).orElse(1),
                        Math.max(
                                0,
                                Math.min(
                                        1,
                                        row.number(table.schema().indexOf("opacity"))
                                                .orElse(1))),
                        cell.apply("relabelled").equals("true") ? cell.apply("label") : null),
                cell.apply("alias"));
    }

    private static LayerStack.@Nullable Anchor anchor(String text) {
        String[] words = text.split(" ", 3);
        return words.length < 3
                ? null
                : new LayerStack.Anchor(words[2], new Position(Decimals.require(words[1]), Decimals.require(words[0])));
    }

    /** Each line has a scale and a label. */
    private static List<LayerStack.Pick> picks(String text) {
        return text.lines()
                .map(line -> line.split(" ", 2))
                .filter(words -> words.length == 2)
                .map(words -> new LayerStack.Pick(words[1], (int) Decimals.require(words[0])))
                .toList();
    }

    private static String relative(Path file, Path project) {
        Path whole = file.toAbsolutePath().normalize();
        Path folder = requireNonNull(project.toAbsolutePath().normalize().getParent());
        return (Objects.equals(whole.getRoot(), folder.getRoot()) ? folder.relativize(whole) : whole)
                .toString()
                .replace(File.separatorChar, '/');
    }
}
