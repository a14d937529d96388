package org.osnowa.map;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.style.Halo;
import org.geotools.api.style.PointSymbolizer;
import org.geotools.api.style.Rule;
import org.geotools.api.style.Symbolizer;
import org.geotools.api.style.TextSymbolizer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.Job;
import org.osnowa.map.Labels.Label;

/** Draws a scene's layers by their styles, labels last. */
public final class MapRenderer {
    public static final Color PAPER = Color.WHITE;
    /** Marks this far outside the view may still reach into it. */
    private static final int MARGIN_PIXELS = 20;

    private final Viewport view;
    private final Job job;
    private final Pens pens;
    private final Labels labels;

    private MapRenderer(Graphics2D graphics, Viewport view, Job job) {

        this.view = view;
        this.job = job;
        pens = new Pens(graphics);
        labels = new Labels(view);
    }

    /** The map without its furniture, at so many image pixels to one of the view. */
    public static BufferedImage image(MapScene scene, Viewport view, double density, Job job) {
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(view.width() * density),
                (int) Math.ceil(view.height() * density),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setBackground(PAPER);
        graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(density, density);
        draw(scene, view, new Furniture(scene, view, graphics).boxes(), graphics, job);
        graphics.dispose();
        return image;
    }

    public static void smooth(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    /** Labels keep out of the given boxes. */
    static void draw(MapScene scene, Viewport view, List<Rectangle2D> reserved, Graphics2D graphics, Job job) {
        smooth(graphics);
        MapRenderer renderer = new MapRenderer(graphics, view, job);
        reserved.forEach(renderer.labels::reserve);
        Deque<List<Label>> topFirst = new ArrayDeque<>();
        for (MapLayer layer : scene.layers()) {
            topFirst.addFirst(renderer.drawLayer(layer));
        }
        for (List<Label> ofLayer : topFirst) {
            for (Label label : ofLayer) {
                job.stopIfCancelled();
                renderer.labels.draw(label, graphics);
            }
        }
    }

    private List<Label> drawLayer(MapLayer layer) {
        List<Label> wanted = new ArrayList<>();
        Envelope visible = view.bounds(MARGIN_PIXELS);
        for (MapLayer.Group group : layer.groups()) {
            Rule rule = group.rule();
            if (view.scaleDenominator() < rule.getMinScaleDenominator()
                    || view.scaleDenominator() >= rule.getMaxScaleDenominator()) {
                continue;
            }
            for (SimpleFeature feature : group.features()) {
                Geometry geometry = (Geometry) feature.getDefaultGeometry();
                if (visible.intersects(geometry.getEnvelopeInternal())) {
                    job.stopIfCancelled();
                    rule.symbolizers().forEach(symbolizer -> drawFeature(symbolizer, feature, geometry, wanted));
                }
            }
        }
        return wanted;
    }

    private void drawFeature(Symbolizer symbolizer, SimpleFeature feature, Geometry geometry, List<Label> wanted) {
        if (symbolizer instanceof TextSymbolizer text) {
            label(text, feature, geometry).ifPresent(wanted::add);
        } else if (symbolizer instanceof PointSymbolizer point) {
            for (Coordinate at : (geometry.getDimension() == 0 ? geometry : geometry.getCentroid()).getCoordinates()) {
                labels.reserve(pens.mark(point, view.x(at.x), view.y(at.y), feature));
            }
        } else {
            pens.draw(symbolizer, view.outline(geometry), feature);
        }
    }

    private Optional<Label> label(TextSymbolizer symbolizer, SimpleFeature feature, Geometry geometry) {
        String text = pens.text(symbolizer.getLabel(), feature);
        Envelope area = geometry.getDimension() == 2
                ? geometry.getEnvelopeInternal().intersection(view.bounds(0))
                : geometry.getCentroid().getEnvelopeInternal();
        if (text.isEmpty() || area.isNull()) {
            return Optional.empty();
        }
        org.geotools.api.style.Font given = symbolizer.getFont();
        int style = (pens.text(given.getWeight(), feature).equals("bold") ? Font.BOLD : 0)
                | (pens.text(given.getStyle(), feature).equals("normal") ? 0 : Font.ITALIC);
        Font font = new Font(pens.text(given.getFamily().get(0), feature), style, (int)
                Math.round(pens.number(given.getSize(), feature)));
        Halo halo = symbolizer.getHalo();
        Rectangle2D anchor = new Rectangle2D.Double(
                view.x(area.getMinX()),
                view.y(area.getMaxY()),
                area.getWidth() / view.unitsPerPixel(),
                area.getHeight() / view.unitsPerPixel());
        return Optional.of(new Label(
                text,
                font,
                pens.colour(symbolizer.getFill(), feature),
                halo == null ? PAPER : pens.colour(halo.getFill(), feature),
                halo == null ? 0 : pens.number(halo.getRadius(), feature),
                anchor));
    }
}
