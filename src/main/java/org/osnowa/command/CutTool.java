package org.osnowa.command;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.awt.geom.AffineTransform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.UsageException;
import org.osnowa.crs.Crs;
import org.osnowa.io.InputLayer;
import org.osnowa.io.LayerOutput;
import org.osnowa.io.ProjectSettings;
import org.osnowa.io.RasterFile;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.raster.ClippedRaster;
import org.osnowa.io.raster.GeoTiffWriter;
import org.osnowa.io.raster.Picture;
import org.osnowa.io.raster.PlacedImage;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.layers.sheets.SheetCut;
import org.osnowa.layers.sheets.SheetFrames;
import org.osnowa.map.style.Styles;
import org.osnowa.project.GuardedTool;
import org.osnowa.project.InputFiles;
import org.osnowa.project.form.FormGuide;
import org.osnowa.project.form.Guided;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.SeriesChoice;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.report.Values;
import org.osnowa.sheets.Sheet;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.ToolResult;

/** {@code osnowa cut}. */
public final class CutTool implements Guided, GuardedTool {
    private static final int MOST_SHEETS = 5000;
    private static final Parameter<Path> OUTPUT = Parameter.outputFile(
                    "output", "Output", "FOLDER", "The folder for the sheets' files.")
            .mandatory();
    private static final Parameter<String> FORMAT = Parameter.choice(
                    "format",
                    "Format of layers",
                    "Rasters are always written as GeoTIFF.",
                    List.of("gpkg", "shp", "geojson", "dxf"))
            .withDefault("gpkg");

    private record Vector(SheetCut cut, Crs crs, List<Geometry> shapes) {}

    private record Raster(String name, Picture picture, Crs crs) {}

    private record Written(Sheet sheet, Path file) {}

    @Override
    public String name() {
        return "cut";
    }

    @Override
    public String title() {
        return tr("Cut into sheets");
    }

    @Override
    public String description() {
        return tr("Cuts layers and rasters along the frames of map sheets, into a file for each sheet.");
    }

    @Override
    public String example() {
        return "roads.shp ortho.tif --series pl1992 --scale 10000 -o sheets";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(
                        List.<Parameter<?>>of(InputOptions.FILES),
                        SeriesChoice.PARAMETERS.subList(0, 2),
                        SheetQuery.SELECTORS,
                        List.<Parameter<?>>of(
                                FORMAT,
                                OUTPUT,
                                SystemOptions.CRS,
                                SystemOptions.TRANSFORMATION,
                                InputOptions.LAYERS,
                                InputOptions.AXES,
                                InputOptions.ENCODING),
                        SeriesChoice.PARAMETERS.subList(2, SeriesChoice.PARAMETERS.size()))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public FormGuide guide(FormGuide usual) {
        return SheetQuery.guide(usual, FormGuide.branch(tr("where the data lie"), SeriesChoice.SCALE))
                .first(FORMAT)
                .knownAs(later("clip, split, tile"))
                .explainedIn("sheets#cutting");
    }

    @Override
    public ToolResult work(Arguments arguments, PendingFiles files, Job job) {
        Path folder = arguments.get(OUTPUT);
        if (!FileNames.meansFolder(folder)) {
            throw new UsageException(message("{0}: the output must be a folder", folder));
        }
        List<Vector> vectors = vectors(arguments, job);
        List<Raster> rasters = RasterFile.among(arguments.all(InputOptions.FILES)).stream()
                .map(file -> raster(file, arguments, job))
                .toList();
        SheetQuery query = new SheetQuery(arguments, job);
        List<Sheet> sheets = SheetQuery.SELECTORS.stream().anyMatch(arguments::has)
                ? query.sheets()
                : Stream.concat(
                                vectors.stream().flatMap(vector -> query.over(vector.shapes, vector.crs).stream()),
                                rasters.stream()
                                        .flatMap(raster -> query
                                                .over(
                                                        List.of(Shapes.FACTORY.toGeometry(raster.picture.bounds())),
                                                        raster.crs)
                                                .stream()))
                        .distinct()
                        .toList();
        if (sheets.size() > MOST_SHEETS) {
            throw new DataException(
                    message("At most {0} sheets are cut at a time, not {1}.", MOST_SHEETS, sheets.size()));
        }
        List<Written> written = new ArrayList<>();
        for (Sheet sheet : sheets) {
            job.stage(tr("Cutting {0}", sheet.name()));
            Function<Crs, Geometry> frame =
                    crs -> Shapes.polygon(SheetFrames.outline(sheet, query.systemsOf(sheet), crs));
            String name = FileNames.safe(sheet.name());
            List<Layer> layers = vectors.stream()
                    .map(vector -> vector.cut.within(frame.apply(vector.crs), job))
                    .filter(layer -> !layer.rows().isEmpty())
                    .toList();
            if (!layers.isEmpty()) {
                write(layers, vectors.size() > 1, folder, name, arguments.get(FORMAT), files, job)
                        .forEach(file -> written.add(new Written(sheet, file)));
            }
            for (Raster raster : rasters) {
                write(
                                raster,
                                frame.apply(raster.crs),
                                folder.resolve(
                                        name + (rasters.size() > 1 ? "_" + FileNames.safe(raster.name) : "") + ".tif"),
                                files,
                                job)
                        .ifPresent(file -> written.add(new Written(sheet, file)));
            }
        }
        return result(sheets, written, job);
    }

    private static List<Vector> vectors(Arguments arguments, Job job) {
        List<InputLayer> all = InputFiles.read(RasterFile.others(arguments.all(InputOptions.FILES)), arguments, job);
        InputFiles.requirePlaced(all);
        return InputFiles.chosen(all, arguments, job).stream()
                .filter(input -> input.schema().geometry() != null && !ProjectSettings.isBookkeeping(input.name()))
                .map(input -> {
                    Layer layer = InputFiles.located(input, arguments, job);
                    return new Vector(
                            new SheetCut(layer),
                            InputFiles.systemOf(layer, input),
                            layer.rows().stream()
                                    .map(Row::geometry)
                                    .filter(Objects::nonNull)
                                    .toList());
                })
                .toList();
    }

    private static Raster raster(RasterFile file, Arguments arguments, Job job) {
        Picture picture = file.open(job);
        if (picture.holdsNumbers()) {
            throw new DataException(message(
                    "{0} holds numbers, such as heights, and only pictures in colour or grey are cut.", file.file()));
        }
        return new Raster(
                file.name(),
                picture,
                Optional.ofNullable(picture.crs())
                        .or(() -> arguments.find(SystemOptions.CRS))
                        .orElseThrow(() -> new DataException(
                                message("{0} has no coordinate system; give {--crs}.", file.file()))));
    }

    /** Where a file holds one layer, its name says which, also on a sheet that has only one of several. */
    private static List<Path> write(
            List<Layer> layers, boolean several, Path folder, String name, String format, PendingFiles files, Job job) {
        LayerOutput output = new LayerOutput(folder.resolve(name + "." + format));
        return (several && layers.size() == 1 && !output.holdsSeveral()
                        ? new LayerOutput(folder.resolve(
                                name + "_" + FileNames.safe(layers.get(0).name()) + "." + format))
                        : output)
                .write(layers, Styles::stored, Set.of(), files, job);
    }

    /** A file keeps its own pixels. */
    private static Optional<Path> write(Raster raster, Geometry frame, Path target, PendingFiles files, Job job) {
        Geometry covered = frame.intersection(Shapes.FACTORY.toGeometry(raster.picture.bounds()));
        if (covered.getArea() < Math.pow(raster.picture.pixelSize(), 2)
                || !ClippedRaster.showsAnything(raster.picture, frame, job)) {
            return Optional.empty();
        }
        GeoTiffWriter.recognise(target, files);
        AffineTransform grid = raster.picture instanceof PlacedImage image
                ? image.toWorld()
                : ClippedRaster.upright(raster.picture.pixelSize());
        files.write(
                target,
                temporary ->
                        new ClippedRaster(covered, grid, raster.crs, at -> at).write(temporary, raster.picture, job));
        return Optional.of(target);
    }

    private static ToolResult result(List<Sheet> sheets, List<Written> written, Job job) {
        if (written.isEmpty()) {
            throw new DataException(message("Nothing of the input lies on these sheets."));
        }
        Set<Sheet> filled = written.stream().map(Written::sheet).collect(Collectors.toSet());
        List<String> empty = sheets.stream()
                .filter(sheet -> !filled.contains(sheet))
                .map(Sheet::name)
                .toList();
        if (!empty.isEmpty()) {
            job.warn(message("Nothing lies on {0|sheet|sheets} {0}, so no file is written for {0|it|them}.", empty));
        }
        Layer table = new LayerBuilder<>("files", written)
                .text("sheet", one -> one.sheet.name())
                .text("file", one -> one.file.toString())
                .table();
        return new ToolResult(
                List.of(),
                new Values().rows("files", table),
                LayerOutput.wrote(written.stream().map(Written::file).toList()));
    }
}
