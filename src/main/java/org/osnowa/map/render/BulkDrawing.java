package org.osnowa.map.render;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.style.PointSymbolizer;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.IntList;
import org.osnowa.map.Outlines;
import org.osnowa.map.Rasteriser;
import org.osnowa.map.Viewport;

/** Draws many features that look alike into an image. It hands back those that need Java2D. */
final class BulkDrawing {
    /** Beyond so many, dashes are drawn solid. */
    private static final int MOST_DASHED = 2000;

    private static final double TINY_PIXELS = 1.5;
    /** Among so many, nobody can tell a shape of twice that size from a dot either. */
    private static final int CROWD = 50_000;

    private static final double SMALLEST_MARK = 2.2;

    private final Rasteriser pixels;
    private final Viewport view;
    private final double density;
    private final double left;
    private final double top;
    private final double scale;
    private final double[] xs = new double[128];
    private final double[] ys = new double[128];

    /** The image has so many pixels to one of the view. */
    BulkDrawing(BufferedImage image, Viewport view, double density) {
        pixels = new Rasteriser(image);
        this.view = view;
        this.density = density;
        left = view.at(0, 0).east();
        top = view.at(0, 0).north();
        scale = density / view.unitsPerPixel();
    }

    /** Marks that would bury each other are drawn smaller. The others keep labels off. */
    int[] marks(
            PointSymbolizer symbolizer,
            SimpleFeature sample,
            Outlines outlines,
            int[] features,
            SymbolPainter painter,
            Labels labels) {
        Envelope covered = outlines.bounds().intersection(view.bounds(0));
        double spacing = Math.sqrt(covered.getArea() / features.length) / view.unitsPerPixel();
        double size = painter.number(symbolizer.getGraphic().getSize(), sample);
        double shrink = Math.min(1, Math.max(SMALLEST_MARK, 0.45 * spacing) / size);
        int side = (int) Math.ceil(Math.min(200, (1.2 * size + 2) * shrink * density));
        BufferedImage sprite = new BufferedImage(Math.max(1, side), Math.max(1, side), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = sprite.createGraphics();
        MapRenderer.smooth(graphics);
        graphics.translate(side / 2.0, side / 2.0);
        graphics.scale(shrink * density, shrink * density);
        new SymbolPainter(graphics, painter.palette()).mark(symbolizer, 0, 0, sample);
        graphics.dispose();
        int[] stamp = Rasteriser.data(sprite);
        IntList rest = new IntList();
        for (int feature : features) {
            if (outlines.vertexCount(feature) != 1) {
                rest.add(feature);
                continue;
            }
            double x = x(outlines.east(feature, 0));
            double y = y(outlines.north(feature, 0));
            pixels.stamp(stamp, side, x, y);
            if (shrink > 0.6) {
                labels.reserve(new Rectangle2D.Double(x / density - size / 2, y / density - size / 2, size, size));
            }
        }
        return rest.toArray();
    }

    int[] shapes(SymbolPainter.Ink ink, Outlines outlines, int[] features) {
        if (ink.dashed() && features.length < MOST_DASHED) {
            return features;
        }
        IntList rest = new IntList();
        double tiny = features.length > CROWD ? 2 * TINY_PIXELS : TINY_PIXELS;
        for (int feature : features) {
            if (outlines.size(feature) * scale < tiny) {
                pixels.dot(
                        x(outlines.middleEast(feature)),
                        y(outlines.middleNorth(feature)),
                        ink.stroke() != 0 ? ink.stroke() : ink.fill());
            } else if (outlines.vertexCount(feature) < 2) {
                rest.add(feature);
            } else {
                int count = project(outlines, feature);
                if (ink.fill() != 0 && outlines.dimension(feature) == 2) {
                    pixels.fill(xs, ys, count, ink.fill());
                }
                for (int i = 1; i < count && ink.stroke() != 0; i++) {
                    pixels.line(xs[i - 1], ys[i - 1], xs[i], ys[i], ink.width() * density, ink.stroke());
                }
            }
        }
        return rest.toArray();
    }

    /** Leaves out vertices that lie within a pixel or two of the one before. */
    private int project(Outlines outlines, int feature) {
        int last = outlines.vertexCount(feature) - 1;
        int count = 0;
        for (int i = 0; i <= last; i++) {
            xs[count] = x(outlines.east(feature, i));
            ys[count] = y(outlines.north(feature, i));
            if (i == 0
                    || i == last
                    || Math.abs(xs[count] - xs[count - 1]) + Math.abs(ys[count] - ys[count - 1]) > TINY_PIXELS) {
                count++;
            }
        }
        return count;
    }

    private double x(double east) {
        return (east - left) * scale;
    }

    private double y(double north) {
        return (top - north) * scale;
    }
}
