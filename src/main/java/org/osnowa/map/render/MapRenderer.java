package org.osnowa.map.render;

import static java.util.Objects.requireNonNull;

import java.awt.AlphaComposite;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.style.Halo;
import org.geotools.api.style.PointSymbolizer;
import org.geotools.api.style.Rule;
import org.geotools.api.style.Symbolizer;
import org.geotools.api.style.TextSymbolizer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.io.table.Row;
import org.osnowa.map.BaseMap;
import org.osnowa.map.FeatureLayer;
import org.osnowa.map.MapLayer;
import org.osnowa.map.MapScene;
import org.osnowa.map.RasterLayer;
import org.osnowa.map.Rasteriser;
import org.osnowa.map.SheetOverlay;
import org.osnowa.map.Viewport;
import org.osnowa.map.render.Labels.Label;

/** Draws a scene's layers by their styles, labels last. */
public final class MapRenderer {

    /** Marks this far outside the view may still reach into it. */
    private static final int MARGIN_PIXELS = 20;
    /** From so many features of one look on, an image is drawn by {@link BulkDrawing}. */
    private static final int FEWEST_IN_BULK = 250;
    /** With fewer pixels than this for each label, a layer is left unlabelled: one could not tell whose they are. */
    private static final int PIXELS_PER_LABEL = 1100;

    /** A raster is printed at 270 dots to the inch, unless that makes more pixels than these. */
    private static final double MOST_PRINTED_PIXELS = 24e6;

    private final Graphics2D graphics;
    private final Viewport view;
    private final @Nullable BulkDrawing bulk;
    private final Job job;
    private final SymbolPainter painter;
    private final Labels labels;

    private MapRenderer(Graphics2D graphics, Viewport view, @Nullable BulkDrawing bulk, Palette palette, Job job) {
        this.graphics = graphics;
        this.view = view;
        this.bulk = bulk;
        this.job = job;
        painter = new SymbolPainter(graphics, palette);
        labels = new Labels(view);
    }

    /** The map without scale bars and legend, at so many image pixels to one of the view. */
    public static BufferedImage image(MapScene scene, Viewport view, double density, Palette palette, Job job) {
        return image(scene, view, density, palette, true, job);
    }

    /** For the screen: without waiting for layers that {@linkplain MapLayer#isLoading are loading}. */
    public static BufferedImage soFar(MapScene scene, Viewport view, double density, Palette palette) {
        return image(scene, view, density, palette, false, Job.unwatched());
    }

    private static BufferedImage image(
            MapScene scene, Viewport view, double density, Palette palette, boolean patient, Job job) {
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(view.width() * density),
                (int) Math.ceil(view.height() * density),
                BufferedImage.TYPE_INT_RGB);
        Arrays.fill(Rasteriser.data(image), palette.ground().getRGB());
        Graphics2D graphics = image.createGraphics();
        graphics.scale(density, density);
        new MapRenderer(graphics, view, new BulkDrawing(image, view, density), palette, job)
                .draw(scene, new ScaleAndLegend(scene, view, graphics).boxes(), density, patient);
        graphics.dispose();
        return image;
    }

    public static void smooth(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    /** For print: all as vectors, but for rasters. Labels keep out of the given boxes. */
    public static void drawVectors(
            MapScene scene, Viewport view, List<Rectangle2D> reserved, Graphics2D graphics, Job job) {
        new MapRenderer(graphics, view, null, Palette.PAPER, job)
                .draw(
                        scene,
                        reserved,
                        Math.min(3, Math.sqrt(MOST_PRINTED_PIXELS / view.width() / view.height())),
                        true);
    }

    private void draw(MapScene scene, List<Rectangle2D> reserved, double rasterDensity, boolean patient) {
        smooth(graphics);
        reserved.forEach(labels::reserve);
        Deque<List<Label>> topFirst = new ArrayDeque<>();
        for (MapLayer layer : scene.layers()) {
            if (layer instanceof RasterLayer raster) {
                // The names of towns must not show through a picture that hides their marks.
                topFirst.forEach(beneath -> beneath.forEach(label -> labels.draw(label, graphics, bulk != null)));
                topFirst.clear();
                graphics.setComposite(AlphaComposite.SrcOver.derive(raster.opacity()));
                graphics.drawImage(
                        raster.warped(view, rasterDensity, patient, job),
                        AffineTransform.getScaleInstance(1 / rasterDensity, 1 / rasterDensity),
                        null);
                graphics.setComposite(AlphaComposite.SrcOver);
            } else if (layer instanceof BaseMap base) {
                base.over(view, patient, job).forEach(part -> topFirst.addFirst(drawLayer(part)));
            } else {
                topFirst.addFirst(drawLayer(
                        layer instanceof SheetOverlay overlay ? overlay.over(view, job) : (FeatureLayer) layer));
            }
        }
        for (List<Label> ofLayer : topFirst) {
            for (Label label : ofLayer) {
                job.stopIfCancelled();
                labels.draw(label, graphics, bulk != null);
            }
        }
    }

    private List<Label> drawLayer(FeatureLayer layer) {
        List<Label> wanted = new ArrayList<>();
        for (FeatureLayer.Group group : layer.groups()) {
            Rule rule = group.rule();
            if (view.scaleDenominator() < rule.getMinScaleDenominator()
                    || view.scaleDenominator() >= rule.getMaxScaleDenominator()) {
                continue;
            }
            int[] visible = layer.outlines().within(view.bounds(MARGIN_PIXELS), group.rows());
            for (Symbolizer symbolizer : rule.symbolizers()) {
                job.stopIfCancelled();
                for (int index : leftByCrowd(layer, group, symbolizer, visible)) {
                    job.stopIfCancelled();
                    Row row = layer.source().rows().get(index);
                    drawFeature(symbolizer, layer.feature(row), requireNonNull(row.geometry()), wanted);
                }
            }
        }
        return wanted;
    }

    /** Draws those features that can be drawn in bulk, and returns the others. */
    private int[] leftByCrowd(FeatureLayer layer, FeatureLayer.Group group, Symbolizer symbolizer, int[] visible) {
        if (visible.length < FEWEST_IN_BULK) {
            return visible;
        }
        if (symbolizer instanceof TextSymbolizer) {
            Envelope covered = layer.bounds().intersection(view.bounds(0));
            // Points along a line have no area, but room to both sides.
            covered.expandBy(2 * MARGIN_PIXELS * view.unitsPerPixel());
            return covered.getArea() / Math.pow(view.unitsPerPixel(), 2) < (double) visible.length * PIXELS_PER_LABEL
                    ? new int[0]
                    : visible;
        }
        if (bulk == null || !group.uniform()) {
            return visible;
        }
        return symbolizer instanceof PointSymbolizer point
                ? bulk.marks(point, layer.sample(group), layer.outlines(), visible, painter, labels)
                : bulk.shapes(painter.ink(symbolizer, layer.sample(group)), layer.outlines(), visible);
    }

    private void drawFeature(Symbolizer symbolizer, SimpleFeature feature, Geometry geometry, List<Label> wanted) {
        if (symbolizer instanceof TextSymbolizer text) {
            label(text, feature, geometry).ifPresent(wanted::add);
        } else if (symbolizer instanceof PointSymbolizer point) {
            for (Coordinate at : (geometry.getDimension() == 0 ? geometry : geometry.getCentroid()).getCoordinates()) {
                labels.reserve(painter.mark(point, view.x(at.x), view.y(at.y), feature));
            }
        } else {
            painter.draw(symbolizer, view.outline(geometry), feature);
        }
    }

    private Optional<Label> label(TextSymbolizer symbolizer, SimpleFeature feature, Geometry geometry) {
        String text = symbolizer.getLabel().evaluate(feature) instanceof Double number && Double.isFinite(number)
                ? Decimals.shortest(Decimals.rounded(number, 4))
                : painter.text(symbolizer.getLabel(), feature);
        Envelope area = geometry.getDimension() == 2
                ? geometry.getEnvelopeInternal().intersection(view.bounds(0))
                : geometry.getCentroid().getEnvelopeInternal();
        if (text.isEmpty() || area.isNull()) {
            return Optional.empty();
        }
        org.geotools.api.style.Font given = symbolizer.getFont();
        int style = (painter.text(given.getWeight(), feature).equals("bold") ? Font.BOLD : 0)
                | (painter.text(given.getStyle(), feature).equals("normal") ? 0 : Font.ITALIC);
        Font font = new Font(painter.text(given.getFamily().get(0), feature), style, (int)
                Math.round(painter.number(given.getSize(), feature)));
        Halo halo = symbolizer.getHalo();
        Rectangle2D anchor = new Rectangle2D.Double(
                view.x(area.getMinX()),
                view.y(area.getMaxY()),
                area.getWidth() / view.unitsPerPixel(),
                area.getHeight() / view.unitsPerPixel());
        return Optional.of(new Label(
                text,
                font,
                painter.colour(symbolizer.getFill(), feature),
                halo == null ? painter.palette().ground() : painter.colour(halo.getFill(), feature),
                halo == null ? 0 : painter.number(halo.getRadius(), feature),
                anchor));
    }
}
