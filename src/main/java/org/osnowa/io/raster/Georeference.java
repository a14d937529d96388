package org.osnowa.io.raster;

import static org.osnowa.core.Message.message;

import it.geosolutions.imageio.plugins.tiff.TIFFDirectory;
import it.geosolutions.imageio.plugins.tiff.TIFFField;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageReader;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.file.Limits;
import org.osnowa.io.file.TextEncoding;
import org.osnowa.io.table.PrjFile;
import org.osnowa.io.xml.SafeXml;

/**
 * Where a picture's file lies: by GDAL's {@code .aux.xml}, its GeoTIFF tags or a world file, in this order as in GDAL.
 * A {@code .prj} may give the system.
 *
 * @param toWorld from the corners of its pixels to east and north
 */
public record Georeference(
        AffineTransform toWorld, @Nullable Crs crs, double noData) {
    static final int PIXEL_SCALE = 33_550;
    static final int TIE_POINTS = 33_922;
    static final int KEYS = 34_735;
    static final int TRANSFORMATION = 34_264;
    private static final int NO_DATA = 42_113;
    static final int RASTER_TYPE = 1025;

    static Georeference of(ImageFile image, Job job) {
        Path file = image.file();
        return image.reading(reader -> {
            TIFFDirectory tags =
                    ImageFile.isTiff(reader) ? TIFFDirectory.createFromMetadata(reader.getImageMetadata(0)) : null;
            boolean keyed = tags != null && tags.containsTIFFField(KEYS);
            Crs crs = keyed ? system(reader, file, job) : null;

            return new Georeference(
                    note(file, "GeoTransform")
                            .map(text -> gdalTransform(text, file))
                            .or(() -> Optional.ofNullable(tags).flatMap(Georeference::tagged))
                            .or(() -> worldFile(file))
                            .orElseThrow(() -> new DataException(message(
                                    "{0} is a picture without georeferencing. A scanned map"
                                            + " sheet gets it from the tool georeference.",
                                    file))),
                    note(file, "SRS")
                            .map(wkt -> Crs.ofWkt(wkt, job::warn))
                            .orElseGet(() -> crs != null ? crs : PrjFile.read(file, job)),
                    tags == null ? Double.NaN : noData(tags));
        });
    }

    static double noData(TIFFDirectory tags) {
        TIFFField noData = tags.getTIFFField(NO_DATA);
        return noData == null
                ? Double.NaN
                : Decimals.parse(noData.getAsString(0).strip()).orElse(Double.NaN);
    }

    static boolean hasKey(TIFFDirectory tags, int key, int value) {
        TIFFField keys = tags.getTIFFField(KEYS);
        return keys != null
                && IntStream.range(1, keys.getCount() / 4)
                        .anyMatch(k -> keys.getAsInt(4 * k) == key && keys.getAsInt(4 * k + 3) == value);
    }

    static Optional<AffineTransform> tagged(TIFFDirectory tags) {
        IntFunction<double[]> numbers = tag -> Optional.ofNullable(tags.getTIFFField(tag))
                .map(field -> IntStream.range(0, field.getCount())
                        .mapToDouble(field::getAsDouble)
                        .toArray())
                .orElse(new double[0]);
        double[] matrix = numbers.apply(TRANSFORMATION);
        double[] scale = numbers.apply(PIXEL_SCALE);
        double[] tie = numbers.apply(TIE_POINTS);
        if (matrix.length < 16 && (scale.length < 2 || tie.length < 6)) {
            return Optional.empty();
        }
        AffineTransform toWorld = matrix.length >= 16
                ? new AffineTransform(matrix[0], matrix[4], matrix[1], matrix[5], matrix[3], matrix[7])
                : new AffineTransform(
                        scale[0], 0, 0, -scale[1], tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1]);

        // "Pixel is point": the coordinates are those of pixels' centres.
        if (hasKey(tags, RASTER_TYPE, 2)) {
            toWorld.translate(-0.5, -0.5);
        }
        return Optional.of(toWorld);
    }

    private static @Nullable Crs system(ImageReader reader, Path file, Job job) throws IOException {
        try {
            return new GeoKeys(new GeoTiffIIOMetadataDecoder(reader.getImageMetadata(0))).system(job::warn);
        } catch (IllegalArgumentException problem) {
            throw new DataException(
                    message("The coordinate system of {0} cannot be used: {1}.", file, problem.getMessage()), problem);
        }
    }

    /** The names that its world file may have. */
    public static Stream<Path> worldFiles(Path picture) {
        String extension = FileNames.extension(picture);
        return Stream.of(
                        "" + extension.charAt(0) + extension.charAt(extension.length() - 1) + "w",
                        extension + "w",
                        "wld")
                .map(name -> FileNames.companion(picture, name));
    }

    /** Its six numbers place the centre of the first pixel. */
    private static Optional<AffineTransform> worldFile(Path picture) {
        return worldFiles(picture).filter(Files::isRegularFile).findFirst().map(file -> {
            double[] numbers = Stream.of(text(file).strip().split("\\s+", -1))
                    .mapToDouble(word -> Decimals.parse(word.replace(',', '.')).orElse(Double.NaN))
                    .toArray();
            if (numbers.length != 6 || !Double.isFinite(Arrays.stream(numbers).sum())) {
                throw new DataException(message("{0} is no world file: it must hold six numbers.", file));
            }
            AffineTransform toWorld = new AffineTransform(numbers);
            toWorld.translate(-0.5, -0.5);
            return toWorld;
        });
    }

    /** An element of the {@code .aux.xml} in which GDAL keeps what a picture's own format cannot hold. */
    private static Optional<String> note(Path picture, String element) {
        return Optional.of(Path.of(picture + ".aux.xml"))
                .filter(Files::isRegularFile)
                .flatMap(file -> SafeXml.child(SafeXml.parse(text(file), file.toString()), element))
                .map(found -> found.getTextContent().strip())
                .filter(text -> !text.isEmpty());
    }

    /** East and its steps, then north and its steps, of the first pixel's corner. */
    private static AffineTransform gdalTransform(String text, Path picture) {
        double[] n = Stream.of(text.split(",", -1))
                .mapToDouble(word -> Decimals.parse(word.strip()).orElse(Double.NaN))
                .toArray();
        if (n.length != 6 || !Double.isFinite(Arrays.stream(n).sum())) {
            throw new DataException(message("The GeoTransform in {0}.aux.xml must hold six numbers.", picture));
        }
        return new AffineTransform(n[1], n[4], n[2], n[5], n[0], n[3]);
    }

    private static String text(Path file) {
        try {
            byte[] bytes = Limits.bytesOf(file);
            return new String(bytes, TextEncoding.of(bytes, file, Job.unwatched())).replace("\ufeff", "");
        } catch (IOException problem) {
            throw FileProblem.reading(file, problem);
        }
    }
}
