package org.osnowa.command;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.UsageException;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.io.InputFolder;
import org.osnowa.io.LayerInput;
import org.osnowa.io.LayerOutput;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.raster.GeoTiffWriter;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.Row;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.layers.SheetLayers;
import org.osnowa.project.GuardedTool;
import org.osnowa.project.form.FormGuide;
import org.osnowa.project.form.Guided;
import org.osnowa.project.settings.SeriesChoice;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.report.TextTable;
import org.osnowa.report.Values;
import org.osnowa.scan.NeatLine;
import org.osnowa.scan.PlacedScan;
import org.osnowa.scan.Scan;
import org.osnowa.scan.SheetOnPaper;
import org.osnowa.sheets.Sheet;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.ToolResult;

/** {@code osnowa georeference}. */
public final class GeoreferenceTool implements Guided, GuardedTool {
    public static final Parameter<Path> SCANS =
            Parameter.inputFiles("TIFF, PNG or JPEG files, or folders of them.").labelled("Scans");
    public static final Parameter<Path> OUTPUT = Parameter.outputFile(
                    "output", "Output", "OUT.tif|FOLDER", "A .tif file for one scan, or a folder.")
            .mandatory();
    public static final Parameter<List<Double>> CORNERS = Parameter.of(
                    "corners",
                    "Corners",
                    "COLUMN,ROW",
                    "Of the neat line, in pixels from the top left: north-west, north-east,"
                            + " south-east, south-west. By default they are found.",
                    text -> Parameter.numbers(text.strip().replaceAll("\\s*,\\s*|\\s+", ","), "COLUMN,ROW", 2, 8))
            .several();
    private static final Parameter<Double> DPI =
            Parameter.positive("dpi", "Resolution, dpi", "For the paper's shrinkage; by default the file's own.");

    private static final List<String> CORNER_NAMES = List.of("nw", "ne", "se", "sw");
    private static final List<String> SIDE_NAMES = List.of("n", "e", "s", "w");

    /** What is kept of a scan once its picture is let go. */
    private record Outcome(
            Path scan,
            @Nullable String problem,
            @Nullable Sheet sheet,
            @Nullable Path file,
            List<Corner> corners,
            OptionalDouble dpi) {}

    /** With the side from it to the next. */
    private record Corner(
            Path scan,
            int number,
            Position pixel,
            Position residual,
            double millimetres,
            double theoretical,
            double measured) {}

    @Override
    public String name() {
        return "georeference";
    }

    @Override
    public String title() {
        return tr("Georeference scans");
    }

    @Override
    public String description() {
        return tr("Places scanned map sheets by their labels and frames, and writes them without their collars.");
    }

    @Override
    public String example() {
        return "scans --series wig -o placed";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(
                        List.<Parameter<?>>of(
                                SCANS,
                                SeriesChoice.SERIES,
                                ScanSheets.NAME,
                                SystemOptions.TO_CRS,
                                OUTPUT,
                                CORNERS,
                                DPI,
                                SystemOptions.CRS,
                                SystemOptions.TRANSFORMATION),
                        SeriesChoice.PARAMETERS.subList(1, SeriesChoice.PARAMETERS.size()))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public FormGuide guide(FormGuide usual) {
        return usual.first(ScanSheets.NAME, SystemOptions.TO_CRS, SeriesChoice.ORIGIN, SeriesChoice.ORIGIN_LABEL)
                .knownAs(later("calibrate, rectify, scanned map, georeferencer"))
                .explainedIn("scans");
    }

    @Override
    public ToolResult work(Arguments arguments, PendingFiles files, Job job) {
        List<Path> scans = ScanSheets.scans(arguments.all(SCANS));
        Path output = arguments.get(OUTPUT);
        boolean toFolder = FileNames.meansFolder(output);
        if (!toFolder && (scans.size() > 1 || !FileNames.extension(output).matches("tiff?"))) {
            throw new UsageException(message("{0}: the output must be a folder, or for one scan a .tif file", output));
        }
        if (scans.size() > 1 && (arguments.has(ScanSheets.NAME) || arguments.has(CORNERS))) {
            throw new UsageException(message("{--name} and {--corners} are for a single scan"));
        }
        scans.forEach(scan -> LayerInput.noteInput(scan, job));
        arguments.all(SCANS).stream()
                .filter(Files::isDirectory)
                .forEach(folder -> InputFolder.accountForUnread(
                        folder, message("the whole file, which is no picture of a kind that Osnowa reads"), job));
        List<Outcome> outcomes = new ArrayList<>();
        for (Path scan : scans) {
            Job own = scans.size() == 1 ? job : job.numbered(outcomes.size() + 1, scans.size());
            Path target = toFolder ? output.resolve(FileNames.stem(scan) + ".tif") : output;
            GeoTiffWriter.recognise(target, files);
            try {
                outcomes.add(place(scan, target, arguments, files, own));
            } catch (DataException problem) {
                if (scans.size() == 1) {
                    throw problem;
                }
                job.warn(problem.message());
                outcomes.add(new Outcome(scan, problem.getMessage(), null, null, List.of(), OptionalDouble.empty()));
            }
        }
        if (outcomes.stream().allMatch(outcome -> outcome.file == null)) {
            throw new DataException(
                    message("None of the {0} scans could be placed. {1}", scans.size(), outcomes.get(0).problem));
        }
        return result(outcomes);
    }

    private static Outcome place(Path file, Path target, Arguments arguments, PendingFiles files, Job job) {
        SheetOnPaper sheet = ScanSheets.of(file, arguments, job);
        Optional<List<Position>> given = corners(arguments);
        Scan scan = new Scan(file, job);
        PlacedScan placed =
                PlacedScan.checked(scan, sheet, given.orElseGet(() -> NeatLine.find(scan, sheet, job)), job);
        Crs crs = SystemOptions.outputSystem(arguments).orElse(sheet.grid());
        new SheetLayers(List.of(sheet.sheet()), any -> sheet.systems(), crs).check(List.of(sheet.sheet()), job);
        OptionalDouble dpi = placed.resolution(arguments.find(DPI));
        files.write(target, temporary -> placed.write(temporary, crs, job));
        SheetOnPaper.Misfit misfit = placed.misfit();
        return new Outcome(
                file,
                null,
                sheet.sheet(),
                target,
                IntStream.range(0, 4)
                        .mapToObj(k -> new Corner(
                                file,
                                k,
                                placed.corners().get(k),
                                misfit.residuals().get(k),
                                misfit.residuals().get(k).length() / misfit.pixelsPerMillimetre(),
                                sheet.side(k),
                                placed.measured(k, dpi)))
                        .toList(),
                dpi);
    }

    private static Optional<List<Position>> corners(Arguments arguments) {
        List<Double> numbers =
                arguments.all(CORNERS).stream().flatMap(List::stream).toList();
        if (!numbers.isEmpty() && numbers.size() != 8) {
            throw new UsageException(message("{--corners} takes four pairs of COLUMN,ROW"));
        }
        return Optional.of(numbers)
                .filter(any -> !any.isEmpty())
                .map(all -> IntStream.range(0, 4)
                        .mapToObj(k -> new Position(all.get(2 * k + 1), all.get(2 * k)))
                        .toList());
    }

    private static ToolResult result(List<Outcome> outcomes) {
        Layer scans = new LayerBuilder<>(
                        "scans",
                        outcomes.stream()
                                .sorted(Comparator.comparing(one -> one.problem == null))
                                .toList())
                .text("scan", one -> one.scan.toString())
                .text("problem", Outcome::problem)
                .text("sheet", one -> one.sheet == null ? null : one.sheet.name())
                .text("series", one -> one.sheet == null ? null : one.sheet.series())
                .real("dpi", one -> one.dpi.isPresent() ? Decimals.rounded(one.dpi.getAsDouble(), 1) : null)
                .text("file", one -> one.file == null ? null : one.file.toString())
                .table();
        List<Corner> all =
                outcomes.stream().flatMap(one -> one.corners.stream()).toList();
        Layer corners = new LayerBuilder<>("corners", all)
                .text("scan", one -> String.valueOf(one.scan.getFileName()))
                .text("corner", one -> CORNER_NAMES.get(one.number))
                .real("column", one -> Decimals.rounded(one.pixel.east(), 2))
                .real("row", one -> Decimals.rounded(one.pixel.north(), 2))
                .real("residual_px", one -> Decimals.rounded(one.residual.length(), 2))
                .real("residual_mm", one -> Decimals.rounded(one.millimetres, 2))
                .table();
        Layer sides = new LayerBuilder<>("sides", all)
                .text("scan", one -> String.valueOf(one.scan.getFileName()))
                .text("side", one -> SIDE_NAMES.get(one.number))
                .real("theoretical_mm", one -> Decimals.rounded(one.theoretical, 2))
                .real("measured_mm", one -> Decimals.rounded(one.measured, 2))
                .real("shrinkage_percent", one -> Decimals.rounded(100 * (1 - one.measured / one.theoretical), 2))
                .table();
        List<Path> written =
                outcomes.stream().map(Outcome::file).filter(Objects::nonNull).toList();
        List<String> doubtful = outcomes.stream()
                .filter(one -> one.file == null)
                .map(one -> String.valueOf(one.scan.getFileName()))
                .toList();
        List<String> remarks = Stream.of(
                        outcomes.stream().anyMatch(one -> one.file != null && one.dpi.isEmpty())
                                ? tr("Without the scanner's resolution, shrinkage only compares"
                                        + " the sides with each other; give {--dpi}.")
                                : "",
                        doubtful.isEmpty() ? "" : tr("{0} {0|needs|need} a look.", doubtful))
                .filter(remark -> !remark.isEmpty())
                .toList();
        Values values =
                new Values().rows("scans", scans).rows("corners", corners).rows("sides", sides);
        remarks.forEach(values::remark);
        return new ToolResult(
                List.of(),
                values,
                Stream.of(
                                        new Layer(
                                                scans.schema(),
                                                scans.rows().stream()
                                                        .filter(row -> row.value(scans.schema()
                                                                        .indexOf("problem"))
                                                                == null)
                                                        .toList()),
                                        corners,
                                        sides)
                                .map(layer -> TextTable.of(
                                                layer.schema(),
                                                layer.rows(),
                                                layer.schema().columnNames(),
                                                (column, value) -> Row.asText(value))
                                        + "\n")
                                .collect(joining())
                        + remarks.stream().map(remark -> remark + "\n").collect(joining())
                        + LayerOutput.wrote(written));
    }
}
