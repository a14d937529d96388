package org.osnowa.scan;

import static org.osnowa.core.Message.tr;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.io.raster.ImageFile;
import org.osnowa.io.raster.Patch;
import org.osnowa.io.raster.Picture;
import org.osnowa.io.raster.Shading;
import org.osnowa.io.raster.Upright;

/**
 * A scanned sheet, wholly in memory. As a {@link Picture} its coordinates are pixels from the top left corner, with the
 * row as north and the column as east.
 */
public final class Scan implements Picture {
    private final Path file;
    private final BufferedImage samples;
    private final Shading shading;
    private final OptionalDouble dotsPerInch;

    public Scan(Path file, Job job) {
        job.stage(tr("Reading {0}", file.getFileName()));
        this.file = file;
        ImageFile image = new ImageFile(file);
        samples = Upright.of(
                image.read(new Rectangle(image.width(), image.height()), 1).samples(), image.orientation());
        shading = Shading.of(samples, Double.NaN);
        dotsPerInch = image.dotsPerInch();
    }

    public Path file() {
        return file;
    }

    public int width() {
        return samples.getWidth();
    }

    public int height() {
        return samples.getHeight();
    }

    /** As its file states it. */
    public OptionalDouble dotsPerInch() {
        return dotsPerInch;
    }

    /** Each pixel is the mean of a block of so many each way, so that no thin line is lost. */
    public BufferedImage reduced(int block, Job job) {
        BufferedImage small = new BufferedImage(
                Math.max(1, width() / block), Math.max(1, height() / block), BufferedImage.TYPE_INT_RGB);
        int[] target = Patch.pixels(small);
        int side = Math.min(block, Math.min(width(), height()));
        IntStream.range(0, small.getHeight()).parallel().forEach(row -> {
            int[] strip = Patch.pixels(shading.colours(samples.getSubimage(0, row * side, width(), side), job));
            for (int column = 0; column < small.getWidth(); column++) {
                int red = 0;
                int green = 0;
                int blue = 0;
                for (int y = 0; y < side; y++) {
                    for (int x = 0; x < side; x++) {
                        int colour = onPaper(strip[y * width() + column * side + x]);
                        red += (colour >> 16) & 255;
                        green += (colour >> 8) & 255;
                        blue += colour & 255;
                    }
                }
                int count = side * side;
                target[row * small.getWidth() + column] =
                        ((red / count) << 16) | ((green / count) << 8) | (blue / count);
            }
        });
        return small;
    }

    /** What is clear counts as white. */
    static int onPaper(int colour) {
        return colour >>> 24 < 128 ? -1 : colour;
    }

    @Override
    public Optional<Patch> patch(Envelope window, double size, boolean patient, Job job) {
        Rectangle region = new Rectangle2D.Double(
                        window.getMinX() - 2, window.getMinY() - 2, window.getWidth() + 4, window.getHeight() + 4)
                .getBounds()
                .intersection(new Rectangle(width(), height()));
        return region.isEmpty()
                ? Optional.empty()
                : Optional.of(new Patch(
                        shading.colours(samples.getSubimage(region.x, region.y, region.width, region.height), job),
                        AffineTransform.getTranslateInstance(region.x, region.y)));
    }

    @Override
    public @Nullable Crs crs() {
        return null;
    }

    @Override
    public Envelope bounds() {
        return new Envelope(0, width(), 0, height());
    }

    @Override
    public double pixelSize() {
        return 1;
    }
}
