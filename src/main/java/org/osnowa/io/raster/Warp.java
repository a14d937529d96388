package org.osnowa.io.raster;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.Reprojection;
import org.osnowa.geodesy.Position;

/** Draws a picture anew on another grid of pixels, with colours interpolated between the nearest four. */
public final class Warp {
    /** The warp is exact at the corners of cells of so many pixels, and bilinear within them. */
    private static final int CELL = 32;

    private final int width;
    private final int height;
    private final int across;
    private final Position[] knots;

    /**
     * @param toSource from a place in the new image, with its row as north and its column as east, to the picture's
     *     coordinates; it may throw {@link DataException} where there are none
     */
    public Warp(int width, int height, UnaryOperator<Position> toSource) {
        this.width = width;
        this.height = height;
        across = (width + CELL - 1) / CELL + 1;
        knots = new Position[across * ((height + CELL - 1) / CELL + 1)];
        Arrays.setAll(knots, k -> {
            try {
                return toSource.apply(new Position(CELL * Math.floorDiv(k, across), CELL * (k % across)));
            } catch (DataException beyondTheProjection) {
                return Position.NOWHERE;
            }
        });
    }

    /** Clear where the picture is not. */
    public BufferedImage of(Picture picture, boolean patient, Job job) {
        return of(patchFor(List.of(this), picture, patient, job), job);
    }

    /** The one piece of the picture that all of them draw from. */
    static Optional<Patch> patchFor(List<Warp> warps, Picture picture, boolean patient, Job job) {
        Envelope window = Reprojection.bounds(
                warps.stream().flatMap(warp -> Stream.of(warp.knots)).filter(knot -> Double.isFinite(knot.length())));
        double[] sizes = warps.stream()
                .flatMapToDouble(warp -> IntStream.range(0, warp.knots.length - warp.across)
                        .mapToDouble(k -> warp.knots[k].distanceTo(warp.knots[k + warp.across]) / CELL))
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        return sizes.length == 0 ? Optional.empty() : picture.patch(window, sizes[sizes.length / 2], patient, job);
    }

    BufferedImage of(Optional<Patch> piece, Job job) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        if (piece.isEmpty()) {
            return image;
        }
        Patch patch = piece.get();
        AffineTransform toPixels = Patch.inverse(patch.toWorld());
        Point2D[] places = Stream.of(knots)
                .map(knot -> toPixels.transform(new Point2D.Double(knot.east(), knot.north()), null))
                .toArray(Point2D[]::new);
        int[] source = Patch.pixels(patch.image());
        int[] target = Patch.pixels(image);
        int sourceWidth = patch.image().getWidth();
        for (int y = 0; y < height; y++) {
            job.stopIfCancelled();
            double down = (y % CELL + 0.5) / CELL;
            for (int left = 0; left < width; left += CELL) {
                int k = y / CELL * across + left / CELL;
                double column = between(places[k].getX(), places[k + across].getX(), down);
                double row = between(places[k].getY(), places[k + across].getY(), down);
                double right = (between(places[k + 1].getX(), places[k + across + 1].getX(), down) - column) / CELL;
                double lower = (between(places[k + 1].getY(), places[k + across + 1].getY(), down) - row) / CELL;
                for (int x = 0; x < Math.min(CELL, width - left); x++) {
                    target[y * width + left + x] =
                            colour(source, sourceWidth, column + (x + 0.5) * right, row + (x + 0.5) * lower);
                }
            }
        }
        return image;
    }

    private static double between(double first, double second, double share) {
        return first + share * (second - first);
    }

    /** At a place counted from the image's top left corner; clear beyond it. */
    public static int colour(int[] source, int width, double column, double row) {
        int height = source.length / width;
        if (!(column >= 0 && column < width && row >= 0 && row < height)) {
            return 0;
        }
        int x = (int) (256 * Math.max(0, column - 0.5) + 0.5);
        int y = (int) (256 * Math.max(0, row - 0.5) + 0.5);
        int left = Math.min(width - 1, x >> 8);
        int right = Math.min(width - 1, left + 1);
        int upper = Math.min(height - 1, y >> 8) * width;
        int lower = Math.min(height - 1, (y >> 8) + 1) * width;
        return Patch.mix(
                Patch.mix(source[upper + left], source[upper + right], x & 255),
                Patch.mix(source[lower + left], source[lower + right], x & 255),
                y & 255);
    }
}
