package org.osnowa.command;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.UsageException;
import org.osnowa.crs.Crs;
import org.osnowa.io.InputLayer;
import org.osnowa.io.LayerOutput;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.layers.sheets.SheetCover;
import org.osnowa.layers.sheets.SheetFinder;
import org.osnowa.project.GuardedTool;
import org.osnowa.project.InputFiles;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.SeriesChoice;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.report.Values;
import org.osnowa.sheets.Sheet;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.ToolResult;

/** {@code osnowa stamp}. */
public final class StampTool implements GuardedTool {
    private static final Parameter<Path> OUTPUT = Parameter.outputFile(
                    "A .gpkg, .shp, .geojson, .dxf or .csv file, or a folder for shapefiles.")
            .mandatory();
    private static final Parameter<String> COLUMN = Parameter.<String>of(
                    "column", "Column", "NAME", "The new column; it gets a number if the name is taken.", text -> text)
            .withDefault("sheet");

    @Override
    public String name() {
        return "stamp";
    }

    @Override
    public String title() {
        return tr("Stamp sheet labels");
    }

    @Override
    public String description() {
        return tr("Copies layers, adding to each feature the labels of the sheets that it lies on.");
    }

    @Override
    public String example() {
        return "parcels.shp --series pl2000 --scale 2000 -o stamped.gpkg";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(
                        Stream.<Parameter<?>>of(
                                InputOptions.FILES,
                                OUTPUT,
                                COLUMN,
                                SystemOptions.CRS,
                                SystemOptions.TRANSFORMATION,
                                InputOptions.LAYERS,
                                InputOptions.MAP,
                                InputOptions.AXES,
                                InputOptions.ENCODING),
                        SeriesChoice.PARAMETERS.stream())
                .toList();
    }

    @Override
    public ToolResult work(Arguments arguments, PendingFiles files, Job job) {
        LayerOutput output = new LayerOutput(arguments.get(OUTPUT));
        List<InputLayer> all = InputFiles.read(arguments.all(InputOptions.FILES), arguments, job);
        List<Layer> layers = InputFiles.chosen(all, arguments, job).stream()
                .filter(input -> input.schema().geometry() != null)
                .map(input -> stamped(input, arguments, job))
                .toList();
        if (layers.isEmpty()) {
            InputFiles.requirePlaced(all);
            throw new DataException(message("The input has no layer with geometry."));
        }
        List<Path> written = output.write(layers, layer -> Optional.empty(), Set.of(), files, job);
        Values values = new Values();
        layers.forEach(layer -> values.rows(layer.name(), layer));
        return new ToolResult(layers, values, LayerOutput.wrote(written));
    }

    private static Layer stamped(InputLayer input, Arguments arguments, Job job) {
        Layer layer = InputFiles.located(input, arguments, job);
        Crs crs = InputFiles.systemOf(layer, input);
        SeriesSystems systems = SeriesChoice.series(arguments, crs, job)
                .orElseThrow(
                        () -> new UsageException(message("no series is at home in {0}; give {--series}", crs.label())));
        SheetFinder finder = new SheetFinder(systems, SeriesChoice.scale(systems.series(), arguments), crs);
        List<Row> rows = layer.rows();
        List<String> labels = rows.stream()
                .map(row -> row.geometry() == null
                        ? ""
                        : Shapes.parts(row.geometry()).stream()
                                .filter(part -> !part.isEmpty())
                                .flatMap(part -> SheetCover.of(part, finder, 0, job).stream())
                                .map(Sheet::name)
                                .distinct()
                                .collect(joining("; ")))
                .toList();
        long without = labels.stream().filter(String::isEmpty).count();
        if (without > 0) {
            job.warn(message(
                    "{0} has {1} {1|feature|features} on no {2} sheet.",
                    input.describe(), without, systems.series().id()));
        }
        return layer.joinedWith(new LayerBuilder<>(input.name(), labels)
                .text(arguments.get(COLUMN), label -> label.isEmpty() ? null : label)
                .table());
    }
}
