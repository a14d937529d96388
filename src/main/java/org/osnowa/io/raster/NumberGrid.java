package org.osnowa.io.raster;

import it.geosolutions.imageio.plugins.tiff.TIFFDirectory;
import it.geosolutions.imageio.plugins.tiff.TIFFField;
import java.awt.geom.AffineTransform;
import java.awt.image.Raster;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.core.Decimals;

/**
 * A GeoTIFF of one number for each node of latitude and longitude, read whole.
 *
 * @param toWorld from the corners of its pixels to longitude and latitude
 */
public record NumberGrid(AffineTransform toWorld, Raster samples, double scale, double offset, double noData) {
    private static final int MODEL_TYPE = 1024;
    private static final int GEOGRAPHIC = 2;
    private static final int GDAL_METADATA = 42_112;

    /** Empty for any other picture. */
    public static Optional<NumberGrid> read(Path file) {
        return new ImageFile(file).reading(reader -> {
            if (!ImageFile.isTiff(reader)) {
                return Optional.empty();
            }
            TIFFDirectory tags = TIFFDirectory.createFromMetadata(reader.getImageMetadata(0));
            TIFFField notes = tags.getTIFFField(GDAL_METADATA);
            String metadata = notes == null ? "" : notes.getAsString(0);
            Optional<AffineTransform> toWorld = Georeference.tagged(tags);
            if (toWorld.isEmpty()
                    || !Georeference.hasKey(tags, MODEL_TYPE, GEOGRAPHIC)
                    || reader.getRawImageType(0).getNumBands() != 1) {
                return Optional.empty();
            }
            return Optional.of(new NumberGrid(
                    toWorld.get(),
                    reader.read(0).getRaster(),
                    item(metadata, "scale").orElse(1),
                    item(metadata, "offset").orElse(0),
                    Georeference.noData(tags)));
        });
    }

    private static OptionalDouble item(String metadata, String role) {
        Matcher item = Pattern.compile("role=\"" + role + "\"[^>]*>([^<]+)<").matcher(metadata);
        return item.find() ? Decimals.parse(item.group(1).strip()) : OptionalDouble.empty();
    }

    /** Not a number for a void. */
    public double value(int column, int row) {
        double sample = samples.getSampleDouble(column, row, 0);
        return (float) sample == (float) noData ? Double.NaN : sample * scale + offset;
    }
}
