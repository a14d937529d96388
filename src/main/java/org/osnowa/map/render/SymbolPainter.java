package org.osnowa.map.render;

import static java.util.Objects.requireNonNullElse;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.IdentityHashMap;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Literal;
import org.geotools.api.style.Fill;
import org.geotools.api.style.LineSymbolizer;
import org.geotools.api.style.Mark;
import org.geotools.api.style.PointSymbolizer;
import org.geotools.api.style.PolygonSymbolizer;
import org.geotools.api.style.Stroke;
import org.geotools.api.style.Symbolizer;
import org.jspecify.annotations.Nullable;
import org.osnowa.map.style.Marks;

/** Draws shapes with a style's fills, strokes and marks. Literal values are converted once. */
final class SymbolPainter {
    /** A symbolizer's colours as ARGB, each 0 where there is none. */
    record Ink(int fill, int stroke, double width, boolean dashed) {}

    private final Graphics2D graphics;
    private final IdentityHashMap<Expression, Object> literals = new IdentityHashMap<>();

    private final Palette palette;

    SymbolPainter(Graphics2D graphics, Palette palette) {
        this.graphics = graphics;
        this.palette = palette;
    }

    Palette palette() {
        return palette;
    }

    /** Lines and polygons; any other symbolizer draws nothing here. */
    void draw(Symbolizer symbolizer, Shape shape, SimpleFeature feature) {
        if (symbolizer instanceof PolygonSymbolizer polygon) {
            draw(shape, polygon.getFill(), polygon.getStroke(), feature);
        } else if (symbolizer instanceof LineSymbolizer line) {
            draw(shape, null, line.getStroke(), feature);
        }
    }

    Ink ink(Symbolizer symbolizer, SimpleFeature feature) {
        Fill fill = symbolizer instanceof PolygonSymbolizer polygon ? polygon.getFill() : null;
        Stroke stroke = symbolizer instanceof PolygonSymbolizer polygon
                ? polygon.getStroke()
                : ((LineSymbolizer) symbolizer).getStroke();
        int inside = fill == null ? 0 : colour(fill, feature).getRGB();
        return stroke == null
                ? new Ink(inside, 0, 0, false)
                : new Ink(
                        inside,
                        colour(stroke.getColor(), stroke.getOpacity(), feature).getRGB(),
                        number(stroke.getWidth(), feature),
                        dashes(stroke, feature) != null);
    }

    /** Returns the box that the mark takes. */
    Rectangle2D mark(PointSymbolizer symbolizer, double x, double y, SimpleFeature feature) {
        Mark mark = (Mark) symbolizer.getGraphic().graphicalSymbols().get(0);
        double size = number(symbolizer.getGraphic().getSize(), feature);
        Shape shape = new AffineTransform(size, 0, 0, size, x, y)
                .createTransformedShape(Marks.named(text(mark.getWellKnownName(), feature)));
        draw(shape, mark.getFill(), mark.getStroke(), feature);
        return shape.getBounds2D();
    }

    Color colour(Fill fill, SimpleFeature feature) {
        return colour(fill.getColor(), fill.getOpacity(), feature);
    }

    double number(Expression expression, SimpleFeature feature) {
        return value(expression, feature, Double.class, 1.0);
    }

    String text(Expression expression, SimpleFeature feature) {
        return value(expression, feature, String.class, "");
    }

    private void draw(Shape shape, @Nullable Fill fill, @Nullable Stroke stroke, SimpleFeature feature) {
        if (fill != null) {
            graphics.setColor(colour(fill, feature));
            graphics.fill(shape);
        }
        if (stroke != null) {
            graphics.setColor(colour(stroke.getColor(), stroke.getOpacity(), feature));
            graphics.setStroke(new BasicStroke(
                    (float) Math.max(0, number(stroke.getWidth(), feature)),
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_ROUND,
                    1,
                    dashes(stroke, feature),
                    0));
            graphics.draw(shape);
        }
    }

    private float @Nullable [] dashes(Stroke stroke, SimpleFeature feature) {
        List<Expression> given = stroke.dashArray();
        if (given == null || given.isEmpty()) {
            return null;
        }
        float[] dashes = new float[given.size()];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = (float) number(given.get(i), feature);
        }
        return dashes;
    }

    private Color colour(Expression rgb, Expression opacity, SimpleFeature feature) {
        Color colour = palette.of(value(rgb, feature, Color.class, Color.GRAY));
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(
                255 * Math.max(0, Math.min(1, number(opacity, feature)))));
    }

    private <T> T value(Expression expression, SimpleFeature feature, Class<T> type, T usual) {
        if (expression instanceof Literal) {
            return type.cast(literals.computeIfAbsent(
                    expression, literal -> requireNonNullElse(literal.evaluate(feature, type), usual)));
        }
        return requireNonNullElse(expression.evaluate(feature, type), usual);
    }
}
