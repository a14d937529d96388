package org.osnowa.io.raster;

import it.geosolutions.imageio.plugins.tiff.TIFFDirectory;
import it.geosolutions.imageio.plugins.tiff.TIFFField;
import java.awt.geom.AffineTransform;
import java.awt.image.Raster;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import org.osnowa.core.Decimals;

/**
 * A grid in a GeoTIFF, of one number for each node of latitude and longitude, read whole.
 *
 * @param toWorld from the corners of its pixels to longitude and latitude
 * @param unit as the file names it; empty where it does not
 * @param type what PROJ's files say that they are for; else empty
 */
public record NumberGrid(
        AffineTransform toWorld, Raster samples, double scale, double offset, double noData, String unit, String type) {
    private static final int MODEL_TYPE = 1024;
    private static final int GEOGRAPHIC = 2;
    private static final int GDAL_METADATA = 42_112;

    /**
     * The file's first grid and its subgrids, which take from the first what they do not say. None for any other
     * picture.
     */
    public static List<NumberGrid> read(Path file) {
        return new ImageFile(file).reading(reader -> {
            if (!ImageFile.isTiff(reader)) {
                return List.of();
            }
            TIFFDirectory first = TIFFDirectory.createFromMetadata(reader.getImageMetadata(0));
            if (!Georeference.hasKey(first, MODEL_TYPE, GEOGRAPHIC)
                    || reader.getRawImageType(0).getNumBands() != 1) {
                return List.of();
            }
            List<NumberGrid> grids = new ArrayList<>();
            for (int k = 0; k < reader.getNumImages(true); k++) {
                TIFFDirectory tags = TIFFDirectory.createFromMetadata(reader.getImageMetadata(k));
                Optional<AffineTransform> toWorld = Georeference.tagged(tags);
                boolean overview = ImageFile.tag(reader, k, BaselineTIFFTagSet.TAG_NEW_SUBFILE_TYPE) % 2 == 1;
                if (toWorld.isPresent() && !overview && !ImageFile.isMask(reader, k)) {
                    String notes = notes(tags) + notes(first);
                    double noData = Georeference.noData(tags);
                    grids.add(new NumberGrid(
                            toWorld.get(),
                            reader.read(k).getRaster(),
                            Decimals.parse(item(notes(tags), "role", "scale")).orElse(1),
                            Decimals.parse(item(notes(tags), "role", "offset")).orElse(0),
                            Double.isNaN(noData) ? Georeference.noData(first) : noData,
                            item(notes, "role", "unittype"),
                            item(notes, "name", "TYPE")));
                }
            }
            return grids;
        });
    }

    private static String notes(TIFFDirectory tags) {
        TIFFField notes = tags.getTIFFField(GDAL_METADATA);
        return notes == null ? "" : notes.getAsString(0);
    }

    private static String item(String notes, String attribute, String value) {
        Matcher item =
                Pattern.compile(attribute + "=\"" + value + "\"[^>]*>([^<]+)<").matcher(notes);
        return item.find() ? item.group(1).strip() : "";
    }

    /** In its unit; not a number for a void. */
    public double value(int column, int row) {
        double sample = samples.getSampleDouble(column, row, 0);
        return (float) sample == (float) noData ? Double.NaN : sample * scale + offset;
    }
}
