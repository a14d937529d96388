package org.osnowa.io.raster;

import java.awt.AlphaComposite;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Shapes;

/**
 * A picture drawn within an outline, as a GeoTIFF. It reaches a pixel beyond the outline, so that neighbours join
 * without a gap whatever their pixels' size.
 *
 * @param grid from the corners of pixels to east and north; the file is the part of it that holds the outline
 * @param toSource from east and north to the picture's coordinates
 */
public record ClippedRaster(
        Geometry outline, AffineTransform grid, @Nullable Crs crs, UnaryOperator<Position> toSource) {
    /** North up, with the corners of its pixels on whole multiples of their size. */
    public static AffineTransform upright(double pixelSize) {
        return AffineTransform.getScaleInstance(pixelSize, -pixelSize);
    }

    /** False where the outline holds only clear pixels, and the rim by which a neighbour that was clipped overlaps. */
    public static boolean showsAnything(Picture picture, Geometry outline, Job job) {
        double pixel = picture.pixelSize();
        Geometry inner = outline.buffer(-2 * pixel);
        Envelope window =
                inner.intersection(Shapes.FACTORY.toGeometry(picture.bounds())).getEnvelopeInternal();
        if (inner.getArea() < outline.getArea() / 2 || window.getArea() > 4e6 * pixel * pixel) {
            return true;
        }
        IndexedPointInAreaLocator area = new IndexedPointInAreaLocator(inner);
        return !window.isNull()
                && picture.patch(window, pixel, true, job)
                        .filter(patch -> {
                            int[] colours = Patch.pixels(patch.image());
                            int width = patch.image().getWidth();
                            return IntStream.range(0, colours.length)
                                    .filter(k -> colours[k] >>> 24 != 0)
                                    .mapToObj(k -> patch.toWorld()
                                            .transform(
                                                    new Point2D.Double(k % width + 0.5, Math.floorDiv(k, width) + 0.5),
                                                    null))
                                    .anyMatch(at ->
                                            area.locate(new Coordinate(at.getX(), at.getY())) != Location.EXTERIOR);
                        })
                        .isPresent();
    }

    public void write(Path file, Picture picture, Job job) throws IOException {
        double pixel = Patch.pixelSize(grid);
        Envelope box = Patch.moved(outline.buffer(pixel).getEnvelopeInternal(), Patch.inverse(grid));
        AffineTransform toWorld = new AffineTransform(grid);
        toWorld.translate(Math.floor(box.getMinX() + 1e-6), Math.floor(box.getMinY() + 1e-6));
        Dimension size = new Dimension((int) (Math.ceil(box.getMaxX() - 1e-6) - Math.floor(box.getMinX() + 1e-6)), (int)
                (Math.ceil(box.getMaxY() - 1e-6) - Math.floor(box.getMinY() + 1e-6)));
        Path2D.Double outside = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        outside.append(
                new org.locationtech.jts.awt.ShapeWriter()
                        .toShape(org.locationtech.jts.geom.util.AffineTransformation.translationInstance(
                                        -toWorld.getTranslateX(), -toWorld.getTranslateY())
                                .transform(outline.buffer(pixel)))
                        .getPathIterator(linear(Patch.inverse(grid))),
                false);
        outside.append(
                new Rectangle2D.Double(
                        -1, -1, size.width + 2 * GeoTiffWriter.TILE, size.height + 2 * GeoTiffWriter.TILE),
                false);
        GeoTiffWriter.write(
                file, size, toWorld, crs, row -> tiles(picture, toWorld, outside, size.width, row, job), job);
    }

    private static AffineTransform linear(AffineTransform transform) {
        return new AffineTransform(
                transform.getScaleX(), transform.getShearY(), transform.getShearX(), transform.getScaleY(), 0, 0);
    }

    private IntFunction<BufferedImage> tiles(
            Picture picture, AffineTransform toWorld, Path2D outside, int width, int row, Job job) {
        int side = GeoTiffWriter.TILE;
        // Projections are not all safe on several threads, so the knots are placed here.
        List<Warp> warps = IntStream.range(0, (width + side - 1) / side)
                .mapToObj(column -> new Warp(side, side, at -> {
                    Point2D world = toWorld.transform(
                            new Point2D.Double(column * side + at.east(), row * side + at.north()), null);
                    return toSource.apply(new Position(world.getY(), world.getX()));
                }))
                .toList();
        Optional<Patch> strip = Warp.patchFor(warps, picture, true, job);
        return column -> {
            BufferedImage tile = warps.get(column).of(strip, job);
            Graphics2D graphics = tile.createGraphics();
            graphics.setComposite(AlphaComposite.Clear);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.translate(-column * side, -row * side);
            graphics.fill(outside);
            graphics.dispose();
            return tile;
        };
    }
}
