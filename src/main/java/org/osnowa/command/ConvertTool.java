package org.osnowa.command;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.osnowa.adjust.Scaling;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.UsageException;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.crs.SystemUnits;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.InputLayer;
import org.osnowa.io.LayerOutput;
import org.osnowa.io.ProjectSettings;
import org.osnowa.io.field.FieldFormat;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.gama.GkfFormat;
import org.osnowa.io.gama.GkfParameters;
import org.osnowa.io.gama.GkfWriter;
import org.osnowa.io.geopackage.GeoPackageFormat;
import org.osnowa.io.network.Axes;
import org.osnowa.io.network.ColumnMap;
import org.osnowa.io.network.NetworkReader;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.io.table.ColumnNames;
import org.osnowa.io.table.CoordinateColumns;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.LayerArea;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.Schema;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.map.style.Styles;
import org.osnowa.project.GuardedTool;
import org.osnowa.project.InputFiles;
import org.osnowa.project.Project;
import org.osnowa.project.ProjectFile;
import org.osnowa.project.settings.AdjustmentOptions;
import org.osnowa.project.settings.GeoidChoice;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.report.TextTable;
import org.osnowa.report.Values;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.ToolResult;

/** {@code osnowa convert}. */
public final class ConvertTool implements GuardedTool {
    private static final Parameter<Path> OUTPUT = Parameter.outputFile(
                    "A .gpkg, .shp, .geojson, .dxf, .csv or .gkf file; .txt or .gsi"
                            + " for a list of points; or a folder for shapefiles.")
            .mandatory();

    @Override
    public String name() {
        return "convert";
    }

    @Override
    public String title() {
        return tr("Convert layers");
    }

    @Override
    public String description() {
        return tr("Copies layers between GeoPackage, shapefile, GeoJSON, DXF, CSV and Gama's .gkf.");
    }

    @Override
    public String example() {
        return "points.csv observations.csv --crs EPSG:2178 -o network.gpkg";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                InputOptions.FILES,
                OUTPUT,
                SystemOptions.CRS,
                SystemOptions.TO_CRS,
                SystemOptions.TRANSFORMATION,
                HeightChange.PARAMETER,
                GeoidChoice.PARAMETER,
                InputOptions.LAYERS,
                InputOptions.MAP,
                InputOptions.AXES,
                InputOptions.ENCODING,
                InputOptions.SKIP_DAMAGED,
                InputOptions.ANGLES);
    }

    @Override
    public ToolResult work(Arguments arguments, PendingFiles files, Job job) {
        boolean gama = FileNames.extension(arguments.get(OUTPUT)).equals(GkfFormat.EXTENSION);
        if (arguments.has(HeightChange.PARAMETER) != arguments.has(GeoidChoice.PARAMETER)
                || (gama && arguments.has(HeightChange.PARAMETER))) {
            throw new UsageException(message("{--to-heights} and {--geoid} go together, and not into a .gkf"));
        }
        if (gama) {
            return toGama(arguments, files, job);
        }
        LayerOutput output = new LayerOutput(arguments.get(OUTPUT));
        List<InputLayer> all = InputFiles.read(arguments.all(InputOptions.FILES), arguments, job);
        List<InputLayer> inputs = joinedFieldWork(InputFiles.chosen(all, arguments, job), job);
        if (inputs.isEmpty()) {
            throw new DataException(message("The input has no layer of features or attributes."));
        }

        Optional<Crs> target = SystemOptions.outputSystem(arguments);
        if (target.isPresent()) {
            InputFiles.requirePlaced(inputs);
        }
        inputs.stream()
                .filter(Axes::leaveUnplaced)
                .forEach(layer -> job.warn(message("{0} Until then it has no geometry.", Axes.question(layer))));
        List<Layer> layers = inputs.stream()
                .map(input -> converted(input, target, arguments, job))
                .toList();
        if (arguments.has(HeightChange.PARAMETER) && layers.stream().noneMatch(HeightChange::hasHeights)) {
            throw new DataException(message("No layer has a column height, or a Z, for {--to-heights} to change."));
        }
        boolean isProject = output.format() instanceof GeoPackageFormat
                && layers.stream().anyMatch(layer -> layer.name().equals(ProjectSettings.TABLE));
        List<Path> written = List.of(arguments.get(OUTPUT));
        if (isProject) {
            LayerOutput.requireDistinct(layers);
            ProjectFile.copy(inputs, layers, written.get(0), files, job);
        } else {
            written = output.write(withoutKeptFiles(layers, job), Styles::stored, Set.of(), files, job);
        }
        Layer counts = new LayerBuilder<>("layers", layers)
                .text("name", Layer::name)
                .integer("rows", layer -> layer.rows().size())
                .table();
        return new ToolResult(
                layers,
                new Values().rows("layers", counts),
                TextTable.of(counts.schema(), counts.rows(), counts.schema().columnNames())
                        + LayerOutput.wrote(written));
    }

    private static List<Layer> withoutKeptFiles(List<Layer> layers, Job job) {
        List<Layer> rest = layers.stream()
                .filter(layer -> !layer.name().equals(ProjectSettings.FILES_TABLE))
                .toList();
        if (rest.size() < layers.size()) {
            job.warn(message("Only a GeoPackage keeps a project's copies of files,"
                    + " such as its geoid. To adjust this output, name those files again."));
        }
        return rest;
    }

    private static Layer converted(InputLayer input, Optional<Crs> target, Arguments arguments, Job job) {
        Layer layer = arguments
                .find(SystemOptions.CRS)
                .map(crs -> declared(input, crs, job))
                .orElseGet(input::layer);
        LayerArea.check(input.describe(), layer, job);
        if (arguments.has(HeightChange.PARAMETER) && HeightChange.hasHeights(layer)) {
            GeoidChoice geoid = arguments.get(GeoidChoice.PARAMETER);
            Crs crs = arguments.find(SystemOptions.CRS).orElse(layer.schema().crs());
            layer = arguments
                    .get(HeightChange.PARAMETER)
                    .apply(layer.schema().crs() == null ? layer.in(crs) : layer, geoid, job);
        }
        if (target.isPresent()
                && layer.schema().geometry() == null
                && !NetworkTables.holdsObservations(layer.schema())) {
            layer = withDegreesAsGeometry(
                    layer.schema().crs() == null
                            ? layer.in(arguments.find(SystemOptions.CRS).orElse(null))
                            : layer,
                    input,
                    job);
        }
        if (target.isPresent() && layer.schema().geometry() != null) {
            if (layer.schema().crs() == null) {
                throw new DataException(
                        message("{0} has no coordinate system to reproject from; give {--crs}.", input.describe()));
            }

            warnOfHeightUnits(input, layer, target.get(), job);
            layer = CoordinateColumns.reprojected(layer, target.get(), job);
            LayerArea.check(tr("The copy of {0}", input.describe()), layer, job);
        }
        if (target.isPresent() && (layer.schema().has("ell_az") || NetworkTables.holdsObservations(layer.schema()))) {
            job.warn(message("Only geometry, north and east are reprojected: observations, deviations and"
                    + " ellipses still refer to the old grid. For results in the new one, give adjust --to-crs."));
        }
        return layer;
    }

    /** A list of latitudes and longitudes gets its points. */
    private static Layer withDegreesAsGeometry(Layer table, InputLayer input, Job job) {
        Map<String, String> degrees = ColumnNames.recognised(
                table.schema().columnNames(), NetworkColumn.headers(NetworkColumn.LAT, NetworkColumn.LON));
        if (degrees.size() < 2) {
            return table;
        }
        if (table.schema().crs() == null) {
            throw new DataException(
                    message("{0} has no coordinate system to reproject from; give {--crs}.", input.describe()));
        }
        job.warn(message(
                "The points of {0} are placed by {1}, and those columns stay as they are.",
                input.describe(), degrees.values()));
        Layer placed = NetworkReader.withDegreesAsGeometry(new ColumnMap(degrees).apply(table));
        return new Layer(
                new Schema(
                        table.name(),
                        table.schema().columns(),
                        placed.schema().geometry(),
                        table.schema().crs()),
                placed.rows());
    }

    /** The tables of several field files all have the same two names, so they become one network's. */
    private static List<InputLayer> joinedFieldWork(List<InputLayer> inputs, Job job) {
        List<InputLayer> field = inputs.stream()
                .filter(layer -> layer.format() instanceof FieldFormat)
                .toList();
        if (field.stream().map(InputLayer::file).distinct().count() < 2) {
            return inputs;
        }
        NetworkTables tables = NetworkTables.of(inputs, List.of(), job);
        return Stream.concat(
                        Stream.of(tables.points(), tables.observations())
                                .filter(Objects::nonNull)
                                .map(table -> field.get(0).changed(any -> table)),
                        tables.others().stream())
                .toList();
    }

    private static void warnOfHeightUnits(InputLayer input, Layer layer, Crs target, Job job) {
        Unit own = SystemUnits.of(layer.schema().crs()).height();
        Unit wanted = SystemUnits.of(target).height();
        if (own != wanted && NetworkColumn.HEIGHT.isIn(layer.schema())) {
            job.warn(message(
                    "The heights of {0} stay in {1}, but a network in {2} takes them as {3}. Convert them first.",
                    input.describe(), Words.keyword(own), target.label(), Words.keyword(wanted)));
        }
    }

    private static ToolResult toGama(Arguments arguments, PendingFiles files, Job job) {
        if (arguments.has(SystemOptions.TO_CRS)) {
            throw new UsageException(message("a .gkf has no coordinate system, so {--to-crs} does not apply"));
        }
        Project project = Project.open(arguments, job);
        if (!project.tables().isComplete()) {
            throw project.tables().incomplete();
        }
        if (project.arguments().get(AdjustmentOptions.SURFACE) != AdjustmentOptions.ReferenceSurface.PLANE) {
            job.warn(message("A .gkf is adjusted on the plane, and the observations are written unreduced."));
        }
        if (!project.network().units().areMetres()) {
            job.warn(message("A .gkf counts metres, so the coordinates are converted from feet."));
        }
        GkfWriter.write(
                arguments.get(OUTPUT),
                project.network().inMetres(),
                new GkfParameters(
                        project.arguments().get(AdjustmentOptions.SCALING) == Scaling.A_PRIORI,
                        project.arguments().get(AdjustmentOptions.TEST_CONFIDENCE)),
                files,
                job);
        return new ToolResult(List.of(), new Values(), LayerOutput.wrote(List.of(arguments.get(OUTPUT))));
    }

    private static Layer declared(InputLayer input, Crs crs, Job job) {
        Crs own = input.schema().crs();
        if (own != null && !own.definition().equals(crs.definition())) {
            job.warn(message(
                    "{0} declared {1}; its coordinates now count as {2}, unchanged."
                            + " To reproject them, give {--to-crs} instead.",
                    input.describe(), own.label(), crs.label()));
        }
        return input.layer().in(crs);
    }
}
