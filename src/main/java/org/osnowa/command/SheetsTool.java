package org.osnowa.command;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.io.InputLayer;
import org.osnowa.io.LayerOutput;
import org.osnowa.io.RasterFile;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.geojson.GeoJsonFormat;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.Row;
import org.osnowa.layers.ResultLayers;
import org.osnowa.layers.SheetLayers;
import org.osnowa.layers.sheets.PlaceNames;
import org.osnowa.layers.sheets.SheetFinder;
import org.osnowa.map.style.Styles;
import org.osnowa.project.GuardedTool;
import org.osnowa.project.InputFiles;
import org.osnowa.project.Project;
import org.osnowa.project.ProjectMaps;
import org.osnowa.project.form.FormGuide;
import org.osnowa.project.form.Guided;
import org.osnowa.project.settings.BackgroundOptions;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.PrintOptions;
import org.osnowa.project.settings.SeriesChoice;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.report.TextTable;
import org.osnowa.report.Values;
import org.osnowa.sheets.Sheet;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.ToolResult;

/** {@code osnowa sheets}. */
public final class SheetsTool implements Guided, GuardedTool {
    private static final int MOST_SHOWN = 60;
    private static final int MOST_WITH_GRIDS = 50_000;
    private static final Parameter<Path> OUTPUT = Parameter.outputFile(
            "A .gpkg, .shp, .geojson, .dxf or .csv file, a folder for shapefiles, or a .pdf to print.");
    private static final Parameter<Path> DRAWN = Parameter.inputFiles(
                    "Layers or a network to draw inside the frames of a PDF.")
            .labelled("Drawn in a PDF")
            .optional()
            .pickedAs(Parameter.Pick.NETWORK);
    private static final Parameter<Path> PLACES = Parameter.inputFile(
            "places",
            "Layer of place names",
            "Names each sheet after the largest of these on it; by default the base map's towns do.");
    private static final Parameter<Boolean> GRID =
            Parameter.flag("grid", "Grid and ticks", "Adds layers of the kilometre grid and the graticule ticks.");

    @Override
    public String name() {
        return "sheets";
    }

    @Override
    public String title() {
        return tr("Map sheets");
    }

    @Override
    public String description() {
        return tr("Finds map sheets by label, point or area, as a layer or as printed frames.");
    }

    @Override
    public String example() {
        return "--series wig --covering 7.173.21 -o wig.gpkg";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(
                        SeriesChoice.PARAMETERS.subList(0, 2),
                        List.<Parameter<?>>of(
                                SheetQuery.NAME,
                                SheetQuery.AT,
                                SheetQuery.BBOX,
                                SheetQuery.AREA,
                                SheetQuery.COVERING,
                                SheetQuery.RELATED,
                                SheetQuery.OVERLAP,
                                SystemOptions.CRS,
                                SystemOptions.TO_CRS,
                                SystemOptions.TRANSFORMATION,
                                InputOptions.AXES,
                                InputOptions.ENCODING,
                                OUTPUT,
                                PLACES,
                                GRID,
                                DRAWN,
                                PrintOptions.IMPRINT,
                                PrintOptions.INDEX,
                                BackgroundOptions.WEB,
                                BackgroundOptions.CREDIT),
                        SeriesChoice.PARAMETERS.subList(2, SeriesChoice.PARAMETERS.size()))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public FormGuide guide(FormGuide usual) {

        return SheetQuery.guide(usual)
                .listing("name", "series", "scale", "place")
                .knownAs(later("sheet index, nomenclature, map frames, atlas"))
                .explainedIn("sheets");
    }

    @Override
    public ToolResult work(Arguments arguments, PendingFiles files, Job job) {
        SheetQuery query = new SheetQuery(arguments, job);
        List<Sheet> sheets = query.sheets();
        if (sheets.isEmpty()) {
            throw new DataException(message("There is no such sheet."));
        }
        // The first and the last show every zone of a cover, which runs zone by zone.
        List<Sheet> sample = sheets.size() > MOST_WITH_GRIDS
                ? List.of(sheets.get(0), sheets.get(sheets.size() - 1))
                : List.copyOf(sheets);
        SheetLayers all = new SheetLayers(
                sheets,
                query::systemsOf,
                arguments
                        .find(
                                SystemOptions
                                        .TO_CRS) // Frames are bent as they are reprojected, which the writer would not
                        // do.
                        .or(() -> arguments
                                .find(OUTPUT)
                                .map(FileNames::extension)
                                .filter(GeoJsonFormat.EXTENSION::equals)
                                .map(any -> GeoJsonFormat.system()))
                        .orElseGet(() -> commonSystem(sample, query)));
        all.check(sample, job);
        PlaceNames places = arguments
                .find(PLACES)
                .map(file -> places(file, sample, query, arguments, job))
                .orElseGet(() -> PlaceNames.ofTowns(sheets, query::systemsOf));
        if (arguments.get(GRID) && sheets.size() > MOST_WITH_GRIDS) {
            throw new DataException(
                    message("Grids are made for at most {0} sheets, not {1}.", MOST_WITH_GRIDS, sheets.size()));
        }
        Layer frames = all.frames(places);
        List<Layer> layers = Stream.concat(Stream.of(frames), arguments.get(GRID) ? all.grids().stream() : Stream.of())
                .toList();

        String written = arguments
                .find(OUTPUT)
                .map(target -> LayerOutput.wrote(
                        FileNames.extension(target).equals("pdf")
                                ? print(target, all, places, arguments, files, job)
                                : new LayerOutput(target)
                                        .write(
                                                layers,
                                                Styles::stored,
                                                Set.of(ResultLayers.SHEETS, SheetLayers.GRID, SheetLayers.TICKS),
                                                files,
                                                job)))
                .orElse("");
        String table = TextTable.of(
                frames.schema(),
                List.copyOf(frames.rows().subList(0, Math.min(MOST_SHOWN, sheets.size()))),
                List.of("name", "series", "scale", "west", "south", "east", "north", "place"),
                SheetsTool::cell);
        return new ToolResult(
                layers,
                new Values().rows("sheets", frames),
                table + tr("{0} {0|sheet|sheets}", sheets.size()) + "\n" + written);
    }

    private static String cell(String column, @Nullable Object value) {
        return value instanceof Double edge ? Decimals.shortest(Math.rint(edge * 1e7) / 1e7) : Row.asText(value);
    }

    /** The sheets' own system; for several zones their common latitudes and longitudes, for several series ETRS89's. */
    private static Crs commonSystem(List<Sheet> sheets, SheetQuery query) {
        Crs first = query.systemsOf(sheets.get(0)).frame(sheets.get(0).zone());
        if (sheets.stream().allMatch(sheet -> sheet.zone().equals(sheets.get(0).zone()))) {
            return first;
        }
        return sheets.stream()
                        .allMatch(sheet -> sheet.series().equals(sheets.get(0).series()))
                ? first.geographic()
                : Crs.epsg(4258);
    }

    private static PlaceNames places(Path file, List<Sheet> sheets, SheetQuery query, Arguments arguments, Job job) {
        InputLayer input = InputFiles.read(List.of(file), arguments, job).stream()
                .filter(layer -> layer.schema().geometry() != null)
                .findFirst()
                .orElseThrow(() -> new DataException(message("{0} has no layer with geometry.", file)));
        Layer places = InputFiles.located(input, arguments, job);
        Crs crs = InputFiles.systemOf(places, input);
        Map<List<Object>, SheetFinder> finders = new HashMap<>();
        sheets.forEach(sheet -> finders.computeIfAbsent(
                List.of(sheet.series(), sheet.scale()),
                any -> new SheetFinder(query.systemsOf(sheet), sheet.scale(), crs)));
        return PlaceNames.of(places, List.copyOf(finders.values()), job);
    }

    private static List<Path> print(
            Path target, SheetLayers sheets, PlaceNames places, Arguments arguments, PendingFiles files, Job job) {
        Arguments drawn = arguments
                .only(DRAWN)
                .with(BackgroundOptions.WEB, arguments.texts(BackgroundOptions.WEB))
                .with(BackgroundOptions.CREDIT, arguments.texts(BackgroundOptions.CREDIT));
        // Here --crs may be meant for the place asked for, so it only completes what the files say.
        Project project =
                Project.of(InputFiles.read(RasterFile.others(arguments.all(DRAWN)), arguments, job), drawn, job);
        PrintOptions.sheets(sheets, places, ProjectMaps.whole(project, true, job), arguments, job)
                .write(target, files, job);
        return List.of(target);
    }
}
