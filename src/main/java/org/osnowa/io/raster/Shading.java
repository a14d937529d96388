package org.osnowa.io.raster;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.DoubleSummaryStatistics;
import org.osnowa.core.Job;

/**
 * Turns a file's samples into colours. Bytes are colours as they stand; other numbers, such as heights, are stretched
 * from black to white.
 *
 * @param opaque the sample of the band of transparency that hides all behind it
 */
public record Shading(double least, double most, double opaque, double noData) {
    static boolean holdsNumbers(BufferedImage sample) {
        return sample.getSampleModel().getSampleSize(0) > Byte.SIZE
                && !(sample.getColorModel() instanceof IndexColorModel);
    }

    /** The range is that of this image, which stands for the whole picture. */
    public static Shading of(BufferedImage overview, double noData) {
        Raster raster = overview.getRaster();
        if (!holdsNumbers(overview)) {
            int most = (1 << raster.getSampleModel().getSampleSize(0)) - 1;
            return new Shading(0, most, most, noData);
        }
        int bands = raster.getNumBands();
        boolean hasAlpha = overview.getColorModel().hasAlpha() && bands % 2 == 0;
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        double strongest = 0;
        double[] line = new double[raster.getWidth() * bands];
        for (int y = 0; y < raster.getHeight(); y++) {
            raster.getPixels(0, y, raster.getWidth(), 1, line);
            for (int at = 0; at < line.length; at += bands) {
                double alpha = hasAlpha ? line[at + bands - 1] : 1;
                strongest = Math.max(strongest, alpha);
                for (int band = at; alpha > 0 && band < at + (bands < 3 ? 1 : 3); band++) {
                    if (line[band] != noData && Double.isFinite(line[band])) {
                        range.accept(line[band]);
                    }
                }
            }
        }
        // GDAL writes 255 for opaque into some files of 16 bits, and 65 535 into others.
        return new Shading(range.getMin(), range.getMax(), strongest > 255 ? 65_535 : 255, noData);
    }

    public BufferedImage colours(BufferedImage image, Job job) {
        Raster raster = image.getRaster();
        ColorModel model = image.getColorModel();
        IndexColorModel palette = model instanceof IndexColorModel indexed ? indexed : null;
        int bands = raster.getNumBands();
        int width = raster.getWidth();
        int step = bands < 3 ? 0 : 1;
        boolean hasAlpha = model.hasAlpha() && bands % 2 == 0;
        boolean inks = model.getColorSpace().getType() == ColorSpace.TYPE_CMYK;
        double[] line = new double[width * bands];
        BufferedImage colours = new BufferedImage(width, raster.getHeight(), BufferedImage.TYPE_INT_ARGB);
        int[] argb = Patch.pixels(colours);
        for (int y = 0; y < raster.getHeight(); y++) {
            job.stopIfCancelled();
            raster.getPixels(0, y, width, 1, line);
            for (int x = 0; x < width; x++) {
                int at = x * bands;
                if (Double.isNaN(line[at])
                        || (line[at] == noData && line[at + step] == noData && line[at + 2 * step] == noData)) {
                    continue;
                }
                for (int band = at; inks && band < at + 3; band++) {
                    line[band] = (most - line[band]) * (most - line[at + 3]) / most;
                }
                argb[y * width + x] = palette != null
                        ? palette.getRGB((int) line[at])
                        : ((hasAlpha ? (int) Math.min(255, 255 * line[at + bands - 1] / opaque) : 255) << 24)
                                | (level(line[at]) << 16)
                                | (level(line[at + step]) << 8)
                                | level(line[at + 2 * step]);
            }
        }
        return colours;
    }

    private int level(double sample) {
        return least == 0 && most == 255
                ? (int) sample
                : (int) Math.max(0, Math.min(255, 255 * (sample - least) / (most - least)));
    }
}
