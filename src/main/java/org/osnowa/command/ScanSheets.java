package org.osnowa.command;

import static org.osnowa.core.Message.message;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.raster.ImageFile;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.project.settings.SeriesChoice;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.scan.SheetOnPaper;
import org.osnowa.sheets.Sheet;
import org.osnowa.sheets.SheetLabel;
import org.osnowa.sheets.SheetSeries;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** Which sheet a scan shows: by the label that was typed, or else by its file's name. */
public final class ScanSheets {
    public static final Parameter<String> NAME =
            Parameter.text("name", "Sheet label", "LABEL", "By default the file's name.");

    /** Archives put the scale before the label, and a town or a year after it. */
    private static final Pattern AROUND =
            Pattern.compile("(?iu)^\\d+k[-_]+|(--|[-_ ]*\\(|[-_ ]+(?=(?![IVX]+\\b)\\p{L}{3}|(18|19|20)\\d\\d\\b)).*$");

    private ScanSheets() {}

    /** The pictures among the files, and those in folders. */
    public static List<Path> scans(List<Path> files) {
        List<Path> scans = files.stream()
                .flatMap(file -> Files.isDirectory(file)
                        ? Stream.ofNullable(file.toFile().listFiles())
                                .flatMap(Arrays::stream)
                                .map(File::toPath)
                                .filter(one -> ImageFile.EXTENSIONS.contains(FileNames.extension(one))
                                        && !FileNames.stem(one).startsWith("."))
                                .sorted()
                        : Stream.of(file))
                .distinct()
                .toList();
        if (scans.isEmpty()) {
            throw new DataException(message("{0} holds no file of these: {1}", files, ImageFile.EXTENSIONS));
        }
        return scans;
    }

    public static SheetOnPaper of(Path scan, Arguments arguments, Job job) {
        Optional<SeriesSystems> asked = arguments.has(SeriesChoice.SERIES)
                ? SeriesChoice.series(
                        arguments, arguments.find(SystemOptions.CRS).orElse(null), job)
                : Optional.empty();
        List<SheetSeries> series = asked.map(one -> List.of(one.series())).orElse(SheetSeries.all());
        String stem = FileNames.stem(scan);
        List<String> labels = arguments
                .find(NAME)
                .map(List::of)
                .orElse(List.of(stem, AROUND.matcher(stem).replaceAll("")));
        for (String text : labels) {
            SheetLabel label = new SheetLabel(
                    text,
                    arguments.find(SeriesChoice.SCALE).map(Double::intValue).orElse(null),
                    !arguments.has(NAME));
            List<SheetSeries> fitting = series.stream()
                    .filter(one -> fits(label, one, asked.isEmpty()))
                    .toList();
            if (fitting.size() > 1) {
                throw new DataException(message(
                        "'{0}' fits {1}; choose with {--series}.",
                        text, fitting.stream().map(SheetSeries::id).toList()));
            }
            if (fitting.size() == 1) {
                return new SheetOnPaper(
                        label.in(fitting.get(0), job),
                        asked.orElseGet(() -> new SeriesSystems(
                                fitting.get(0),
                                List.of(),
                                arguments.find(SystemOptions.TRANSFORMATION).orElse(null),
                                job)));
            }
        }
        throw new DataException(message(
                "'{0}' is not the label of a sheet{1}; give {--name}.",
                labels.get(0), asked.map(one -> " (" + one.series().id() + ")").orElse("")));
    }

    /** Where no series is named, one fits only in the land that its maps were made for. */
    private static boolean fits(SheetLabel label, SheetSeries series, boolean onlyAtHome) {
        try {
            Sheet sheet = label.in(series, Job.unwatched());
            if (label.scale() != null && sheet.scale() != label.scale()) {
                return false;
            }
            SeriesSystems systems = new SeriesSystems(series, Job.unwatched());
            Position degrees = systems.frame(sheet.zone()).projection().toGeographic(sheet.centre());
            Crs grid = systems.mapGrid(sheet);
            return !onlyAtHome
                    || series.homeSystems().isEmpty()
                    || grid.covers(grid.projection().toGrid(degrees));
        } catch (IllegalArgumentException | DataException ofAnotherSeries) {
            return false;
        }
    }
}
