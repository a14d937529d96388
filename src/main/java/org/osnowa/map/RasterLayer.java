package org.osnowa.map;

import static org.osnowa.core.Message.message;

import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.crs.Reprojection;
import org.osnowa.geodesy.Position;
import org.osnowa.io.GeoTiff;
import org.osnowa.map.style.Look;

/** A GeoTIFF, warped onto each view. */
public final class RasterLayer implements MapLayer {
    /** The warp is exact at the corners of cells of so many pixels, and linear within them. */
    private static final int CELL = 32;

    private final String name;
    private final AffineTransform toWorld;
    private final AffineTransform toPixels;
    private final @Nullable Crs own;
    /** The picture, then each half as large as the one before. */
    private final List<BufferedImage> levels;

    private final Reprojection fromMap;
    private final Envelope bounds;
    private final float opacity;

    public static RasterLayer of(String name, GeoTiff picture, @Nullable Crs mapCrs, Job job) {
        List<BufferedImage> levels = new ArrayList<>(List.of(picture.image()));
        for (BufferedImage last = levels.get(0); Math.min(last.getWidth(), last.getHeight()) > CELL; levels.add(last)) {
            last = halved(last);
        }
        return new RasterLayer(name, levels, picture.toWorld(), picture.crs(), mapCrs, job);
    }

    private RasterLayer(RasterLayer same, float opacity) {
        name = same.name;
        toWorld = same.toWorld;
        toPixels = same.toPixels;
        own = same.own;
        levels = same.levels;
        fromMap = same.fromMap;
        bounds = same.bounds;
        this.opacity = opacity;
    }

    private RasterLayer(
            String name,
            List<BufferedImage> levels,
            AffineTransform toWorld,
            @Nullable Crs own,
            @Nullable Crs mapCrs,
            Job job) {
        this.name = name;
        this.levels = levels;
        opacity = 1;
        this.toWorld = toWorld;
        this.own = own != null ? own : mapCrs;
        try {
            toPixels = toWorld.createInverse();
        } catch (NoninvertibleTransformException flat) {
            throw new DataException(message("its pixels have no size"), flat);
        }
        List<Position> outline = IntStream.range(0, 9)
                .mapToObj(k -> toWorld.transform(
                        new Point2D.Double(
                                k % 3 / 2.0 * levels.get(0).getWidth(),
                                Math.floorDiv(k, 3) / 2.0 * levels.get(0).getHeight()),
                        null))
                .map(corner -> new Position(corner.getY(), corner.getX()))
                .toList();
        Reprojection toMap = own == null || mapCrs == null
                ? Reprojection.NONE
                : Reprojection.between(own, mapCrs, () -> Reprojection.bounds(outline.stream()), job);
        bounds = Reprojection.bounds(outline.stream().map(toMap::apply));
        fromMap = own == null || mapCrs == null
                ? Reprojection.NONE
                : Reprojection.between(mapCrs, own, this::bounds, job);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Envelope bounds() {
        return new Envelope(bounds);
    }

    @Override
    public RasterLayer reprojected(Crs from, Crs to, Job job) {
        return new RasterLayer(new RasterLayer(name, levels, toWorld, own != null ? own : from, to, job), opacity);
    }

    @Override
    public RasterLayer looking(Look look, Job job) {
        return new RasterLayer(this, (float) look.opacity());
    }

    public float opacity() {
        return opacity;
    }

    /** The view at so many image pixels to one of its own; clear where the picture is not. */
    public BufferedImage warped(Viewport view, double density, Job job) {
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(view.width() * density),
                (int) Math.ceil(view.height() * density),
                BufferedImage.TYPE_INT_ARGB);
        for (int top = 0; top < image.getHeight(); top += CELL) {
            job.stopIfCancelled();
            for (int left = 0; left < image.getWidth(); left += CELL) {
                Position first = view.at(left / density, top / density);
                Position last = view.at((left + CELL) / density, (top + CELL) / density);
                if (bounds.intersects(new Envelope(first.east(), last.east(), first.north(), last.north()))) {
                    Position corner = source(first);
                    fill(
                            image,
                            left,
                            top,
                            corner,
                            source(new Position(first.north(), last.east()))
                                    .minus(corner)
                                    .times(1.0 / CELL),
                            source(new Position(last.north(), first.east()))
                                    .minus(corner)
                                    .times(1.0 / CELL));
                }
            }
        }
        return image;
    }

    /** Source pixels have their row as north and their column as east. */
    private void fill(BufferedImage image, int left, int top, Position corner, Position right, Position down) {
        int depth = Math.max(0, Math.min(levels.size() - 1, Math.getExponent(1.3 * right.length())));
        int[] source = Rasteriser.data(levels.get(depth));
        int width = levels.get(depth).getWidth();
        int height = levels.get(depth).getHeight();
        double shrink = 1.0 / (1 << depth);
        int[] target = Rasteriser.data(image);
        for (int y = 0; y < Math.min(CELL, image.getHeight() - top); y++) {
            for (int x = 0; x < Math.min(CELL, image.getWidth() - left); x++) {
                double column = shrink * (corner.east() + (x + 0.5) * right.east() + (y + 0.5) * down.east());
                double row = shrink * (corner.north() + (x + 0.5) * right.north() + (y + 0.5) * down.north());
                if (column >= 0 && column < width && row >= 0 && row < height) {
                    target[(top + y) * image.getWidth() + left + x] = source[((int) row) * width + (int) column];
                }
            }
        }
    }

    private Position source(Position onMap) {
        try {
            Position world = fromMap.apply(onMap);
            Point2D pixel = toPixels.transform(new Point2D.Double(world.east(), world.north()), null);
            return new Position(pixel.getY(), pixel.getX());
        } catch (DataException beyondTheProjection) {
            return new Position(Double.NaN, Double.NaN);
        }
    }

    private static BufferedImage halved(BufferedImage level) {
        int[] source = Rasteriser.data(level);
        int width = level.getWidth();
        BufferedImage half = new BufferedImage(width / 2, level.getHeight() / 2, BufferedImage.TYPE_INT_ARGB);
        Arrays.setAll(Rasteriser.data(half), i -> {
            int at = 2 * (i / (width / 2)) * width + 2 * (i % (width / 2));
            return mean(mean(source[at], source[at + 1]), mean(source[at + width], source[at + width + 1]));
        });
        return half;
    }

    /** Of each channel. */
    private static int mean(int first, int second) {
        return (first & second) + (((first ^ second) >>> 1) & 0x7f7f7f7f);
    }
}
