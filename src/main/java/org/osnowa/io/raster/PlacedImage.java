package org.osnowa.io.raster;

import static org.osnowa.core.Message.tr;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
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
        return new Patch(shading.colours(piece.samples(), job), toWorld);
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
