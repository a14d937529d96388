package org.osnowa.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osnowa.core.Job;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.geopackage.GeoPackageFormat;
import org.osnowa.io.geopackage.StoredTiles;
import org.osnowa.io.raster.Georeference;
import org.osnowa.io.raster.ImageFile;
import org.osnowa.io.raster.Picture;
import org.osnowa.io.raster.PlacedImage;

/**
 * A picture among the user's files.
 *
 * @param table of a GeoPackage; else empty
 */
public record RasterFile(Path file, String table) {
    public static final List<String> EXTENSIONS = Stream.concat(
                    ImageFile.EXTENSIONS.stream(), Stream.of(StoredTiles.MBTILES))
            .toList();

    /** World files and the like, which people drop along with their pictures. */
    private static final Pattern SIDE_FILE =
            Pattern.compile("(?i).*\\.([tpjg][fg]w|(tiff?|png|jpe?g|gif)w|wld|ovr|msk|aux\\.xml)");

    /** Without those that are only pictures, or belong to them. */
    public static List<Path> others(List<Path> files) {
        List<Path> pictures = files.stream()
                .filter(file -> EXTENSIONS.contains(FileNames.extension(file)))
                .toList();
        return files.stream()
                .filter(file -> !pictures.contains(file)
                        && (pictures.isEmpty()
                                || !SIDE_FILE.matcher(file.toString()).matches())
                        && pictures.stream()
                                .noneMatch(picture ->
                                        FileNames.companion(picture, "prj").equals(file)))
                .toList();
    }

    public static List<RasterFile> among(List<Path> files) {
        return files.stream()
                .flatMap(file -> EXTENSIONS.contains(FileNames.extension(file))
                        ? Stream.of(new RasterFile(file, ""))
                        : FileNames.extension(file).equals(GeoPackageFormat.EXTENSION) && Files.isRegularFile(file)
                                ? StoredTiles.tables(file).stream().map(table -> new RasterFile(file, table))
                                : Stream.of())
                .toList();
    }

    /** Those that exist beside a picture; none for a file of another kind. */
    static List<Path> sideFiles(Path file) {
        return !ImageFile.EXTENSIONS.contains(FileNames.extension(file))
                ? List.of()
                : Stream.concat(
                                Georeference.worldFiles(file),
                                Stream.of(
                                        FileNames.companion(file, "prj"),
                                        Path.of(file + ".aux.xml"),
                                        Path.of(file + ".ovr"),
                                        Path.of(file + ".msk")))
                        .filter(Files::exists)
                        .toList();
    }

    public String name() {
        return table.isEmpty() ? FileNames.stem(file) : table;
    }

    public Picture open(Job job) {
        return ImageFile.EXTENSIONS.contains(FileNames.extension(file))
                ? new PlacedImage(file, job)
                : new StoredTiles(file, table, job);
    }
}
