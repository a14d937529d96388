package org.osnowa.io.raster;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;

/** Mends what the TIFF reader makes of red, green and blue with a fourth band, such as an orthophoto's infrared. */
final class FourthBand {
    private FourthBand() {}

    static BufferedImage mended(BufferedImage samples, ImageReader reader) throws IOException {
        WritableRaster raster = samples.getRaster();
        if (raster.getNumBands() != 4
                || ImageFile.tag(reader, 0, BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION)
                        != BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_RGB) {
            return samples;
        }
        if (ImageFile.tag(reader, 0, BaselineTIFFTagSet.TAG_COMPRESSION) == BaselineTIFFTagSet.COMPRESSION_JPEG
                && ImageFile.tag(reader, 0, BaselineTIFFTagSet.TAG_PLANAR_CONFIGURATION)
                        != BaselineTIFFTagSet.PLANAR_CONFIGURATION_PLANAR) {
            // Java's JPEG decoder takes any four bands for inks, and inverts them.
            int[] line = new int[4 * raster.getWidth()];
            for (int y = 0; y < raster.getHeight(); y++) {
                raster.getPixels(0, y, raster.getWidth(), 1, line);
                Arrays.setAll(line, k -> 255 - line[k]);
                raster.setPixels(0, y, raster.getWidth(), 1, line);
            }
        }
        if (isAlpha(reader)) {
            return samples;
        }
        return new BufferedImage(
                new ComponentColorModel(
                        ColorSpace.getInstance(ColorSpace.CS_sRGB),
                        false,
                        false,
                        Transparency.OPAQUE,
                        raster.getTransferType()),
                raster.createWritableChild(0, 0, raster.getWidth(), raster.getHeight(), 0, 0, new int[] {0, 1, 2}),
                false,
                null);
    }

    /** Whether the first band beyond the colours is one of transparency. */
    static boolean isAlpha(ImageReader reader) throws IOException {
        return ImageFile.tag(reader, 0, BaselineTIFFTagSet.TAG_EXTRA_SAMPLES)
                != BaselineTIFFTagSet.EXTRA_SAMPLES_UNSPECIFIED;
    }
}
