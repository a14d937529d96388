package org.osnowa.project;

import static org.osnowa.core.Message.message;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.crs.DeclaredSystem;
import org.osnowa.crs.SystemUnits;
import org.osnowa.geodesy.CoordinateUnits;
import org.osnowa.io.InputLayer;
import org.osnowa.io.LayerInput;
import org.osnowa.io.csv.CsvFormat;
import org.osnowa.io.field.FieldFormat;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.network.Axes;
import org.osnowa.io.network.ColumnMap;
import org.osnowa.io.network.FieldFilePoints;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.LayerArea;
import org.osnowa.io.xlsx.XlsxFormat;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.tool.Arguments;

/** Reads a tool's files as its options ask. */
public final class InputFiles {
    private InputFiles() {}

    /** Every column that {@code --map} names must be in one of them. */
    public static List<InputLayer> read(List<Path> files, Arguments arguments, Job job) {
        List<InputLayer> layers = open(files, arguments, job);
        return settled(arguments.find(InputOptions.MAP).orElse(ColumnMap.NONE).apply(layers), arguments, job);
    }

    /** For layers that join an open network: typed tables get Osnowa's columns, as they do when a network is opened. */
    public static List<InputLayer> recognised(List<InputLayer> layers, Arguments arguments, Job job) {
        return layers.stream()
                .map(layer -> layer.schema().geometry() == null
                                || layer.format() instanceof CsvFormat
                                || layer.format() instanceof XlsxFormat
                        ? Recognition.ofNetwork(List.of(layer), arguments, job).get(0)
                        : layer)
                .toList();
    }

    /** For one of several inputs that share {@code --map}. */
    public static List<InputLayer> readPart(List<Path> files, Arguments arguments, Job job) {
        List<InputLayer> layers = open(files, arguments, job);
        return settled(
                arguments
                        .find(InputOptions.MAP)
                        .orElse(ColumnMap.NONE)
                        .fitting(layers, job)
                        .apply(layers),
                arguments,
                job);
    }

    private static List<InputLayer> open(List<Path> files, Arguments arguments, Job job) {
        List<InputLayer> layers = LayerInput.open(
                files,
                arguments.find(InputOptions.ENCODING).orElse(null),
                arguments.get(InputOptions.SKIP_DAMAGED),
                job);
        layers.stream()
                .filter(layer -> !OwnLayers.hasOwnName(layer))
                .forEach(layer -> job.account().addUnless(layer.asUnused(), layer::isRead));
        if (arguments.has(SystemOptions.TO_CRS)) {
            // An input that lacks a .prj would take that of a reprojected output of its name.
            layers.stream()
                    .filter(layer -> layer.format().sideExtensions().contains("prj"))
                    .forEach(layer -> job.noteInput(FileNames.companion(layer.file(), "prj")));
        }
        return layers;
    }

    private static List<InputLayer> settled(List<InputLayer> layers, Arguments arguments, Job job) {
        Optional<Crs> asked = arguments.find(SystemOptions.CRS);
        CoordinateUnits units = layers.stream().anyMatch(layer -> layer.format() instanceof FieldFormat)
                ? SystemUnits.of(asked.or(() -> layers.stream()
                                .filter(layer -> NetworkTables.holdsPoints(layer.schema()) || !layer.sharesItsFile())
                                .flatMap(layer ->
                                        Stream.ofNullable(layer.schema().crs()))
                                .findFirst())
                        .orElse(null))
                : CoordinateUnits.METRES;
        return Recognition.placed(
                layers.stream()
                        .map(layer -> FieldFilePoints.countedIn(units, layer))
                        .map(layer ->
                                asked.map(crs -> completed(layer, crs, job)).orElse(layer))
                        .toList(),
                arguments,
                job);
    }

    private static InputLayer completed(InputLayer layer, Crs asked, Job job) {
        Crs declared = layer.schema().crs();
        if (declared == null || !DeclaredSystem.yieldsTo(declared, asked)) {
            return layer;
        }
        job.warn(message(
                "{0} declares '{1}', which is not known; it is taken as {2}.",
                layer.describe(), declared.name(), asked.label()));
        return layer.in(asked);
    }

    /** Those that {@code --layers} names; or else all that can be read. */
    public static List<InputLayer> chosen(List<InputLayer> layers, Arguments arguments, Job job) {
        return arguments
                .find(InputOptions.LAYERS)
                .map(names -> LayerInput.named(layers, names))
                .orElseGet(() -> NetworkTables.readable(layers, job));
    }

    /** The layer in its own system, or else in that of {@code --crs}; with a warning if it lies far outside that. */
    public static Layer located(InputLayer input, Arguments arguments, Job job) {
        Crs declared = input.schema().crs();
        Crs asked = arguments.find(SystemOptions.CRS).orElse(null);
        if (declared != null && asked != null && !declared.mayBe(asked)) {
            job.warn(message(
                    "{0} is in {1}, so {--crs} does not apply to it. If the file is wrong, mend it with convert --crs.",
                    input.describe(), declared.label()));
        }
        Layer layer = input.layer()
                .in(
                        asked == null || (declared != null && !declared.mayBe(asked))
                                ? declared
                                : DeclaredSystem.fuller(declared, asked));
        LayerArea.check(input.describe(), layer, job);
        return layer;
    }

    /** The system of a layer that {@link #located} gave, which it must have. */
    public static Crs systemOf(Layer located, InputLayer input) {
        return Optional.ofNullable(located.schema().crs())
                .orElseThrow(() ->
                        new DataException(message("{0} has no coordinate system; give {--crs}.", input.describe())));
    }

    /** For a tool that needs geometry: a table of x and y must not drop out for want of {@code --axes}. */
    public static void requirePlaced(List<InputLayer> layers) {
        layers.stream().filter(Axes::leaveUnplaced).findFirst().ifPresent(layer -> {
            throw new DataException(Axes.question(layer));
        });
    }
}
