package org.osnowa.io.raster;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Account;
import org.osnowa.core.Job;
import org.osnowa.crs.AreaOfUse;
import org.osnowa.crs.Crs;
import org.osnowa.io.table.Shapes;

/**
 * A georeferenced file. An overview of it is kept in memory; closer views are read from the file as they are wanted.
 */
public final class PlacedImage implements Picture {
    private static final double MOST_PIXELS_KEPT = 9e6;

    private final ImageFile image;
    private final Georeference place;
    private final Shading shading;
    private final boolean numbers;

    /** Each half as large as the one before. */
    private final List<Patch> overviews = new ArrayList<>();

    private final boolean wholeInMemory;

    public PlacedImage(Path file, Job job) {
        job.stage(tr("Reading {0}", file.getFileName()));
        image = new ImageFile(file);
        place = Georeference.of(image, job);
        Patch.inverse(place.toWorld());
        if (image.orientation() > 1) {
            Account.warn(
                    job,
                    file,
                    1,
                    message(
                            "{0} has a tag that turns it for viewing."
                                    + " Its georeferencing is taken to be for the stored pixels, as in GDAL.",
                            file));
        }
        image.reading(reader -> {
            int bands = ImageFile.isTiff(reader) ? reader.getRawImageType(0).getNumBands() : 0;
            int drawn = bands < 3 ? bands : FourthBand.isAlpha(reader) ? 4 : 3;
            if (bands > drawn) {
                job.account().add(file, message("the bands beyond red, green and blue"), bands - drawn);
            }
            return bands;
        });
        if (place.crs() != null) {
            AreaOfUse.check(file.toString(), List.of(Shapes.position(bounds().centre())), place.crs(), job);
        }
        double step = Math.sqrt((double) image.width() * image.height() / MOST_PIXELS_KEPT);
        // A power of two meets the file's own overviews.
        ImageFile.Piece overview =
                image.read(new Rectangle(image.width(), image.height()), step <= 1 ? 1 : 2 << Math.getExponent(step));
        wholeInMemory = step <= 1;
        shading = Shading.of(overview.samples(), place.noData());
        numbers = Shading.holdsNumbers(overview.samples());
        Patch last = patch(overview, job);
        for (overviews.add(last);
                Math.min(last.image().getWidth(), last.image().getHeight()) > 32;
                overviews.add(last)) {
            last = last.halved();
        }
    }

    private Patch patch(ImageFile.Piece piece, Job job) {
        AffineTransform toWorld = new AffineTransform(place.toWorld());
        toWorld.concatenate(piece.toWhole());
        BufferedImage colours = shading.colours(piece.samples(), job);
        Raster mask = piece.mask();
        if (mask != null) {
            int[] argb = Patch.pixels(colours);
            int[] line = new int[colours.getWidth()];
            for (int y = 0; y < colours.getHeight(); y++) {
                mask.getSamples(0, y, line.length, 1, 0, line);
                for (int x = 0; x < line.length; x++) {
                    argb[y * line.length + x] &= line[x] == 0 ? 0 : -1;
                }
            }
        }
        return new Patch(colours, toWorld);
    }

    /** From the corners of its pixels to east and north. */
    public AffineTransform toWorld() {
        return new AffineTransform(place.toWorld());
    }

    @Override
    public @Nullable Crs crs() {
        return place.crs();
    }

    @Override
    public Envelope bounds() {
        return Patch.moved(new Envelope(0, image.width(), 0, image.height()), place.toWorld());
    }

    @Override
    public double pixelSize() {
        return Patch.pixelSize(place.toWorld());
    }

    @Override
    public boolean holdsNumbers() {
        return numbers;
    }

    @Override
    public Optional<Patch> patch(Envelope window, double size, boolean patient, Job job) {
        Envelope wanted = Patch.moved(window, Patch.inverse(place.toWorld()));
        wanted.expandBy(2 + 2 * size / pixelSize());
        Envelope within = wanted.intersection(new Envelope(0, image.width(), 0, image.height()));
        if (within.getArea() == 0) {
            return Optional.empty();
        }
        if (wholeInMemory || overviews.get(0).pixelSize() < 1.35 * size) {
            return overviews.stream()
                    .filter(one -> one.pixelSize() < 1.35 * size)
                    .reduce((finer, coarser) -> coarser)
                    .or(() -> Optional.of(overviews.get(0)));
        }
        Rectangle region = new Rectangle2D.Double(
                        within.getMinX(), within.getMinY(), within.getWidth(), within.getHeight())
                .getBounds();
        // Twice as many pixels as are wanted, to be averaged: else thin lines would break up.
        return Optional.of(
                patch(image.read(region, 0.67 * size / pixelSize()), job).thinnedTo(size));
    }
}
