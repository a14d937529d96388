package org.osnowa.map.render;

import static org.osnowa.core.Message.tr;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.style.LineSymbolizer;
import org.geotools.api.style.PointSymbolizer;
import org.geotools.api.style.Symbolizer;
import org.osnowa.core.Decimals;
import org.osnowa.geodesy.Unit;
import org.osnowa.map.FeatureLayer;
import org.osnowa.map.MapLayer;
import org.osnowa.map.MapScene;
import org.osnowa.map.Viewport;

/** What stays put while the map moves: the scale bars at the lower left and the legend at the lower right. */
public final class ScaleAndLegend {
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    private static final Color INK = new Color(0x1f2937);
    private static final Color CARD = new Color(255, 255, 255, 225);
    private static final int EDGE = 8;
    private static final int LINE = 18;
    private static final int LONGEST_BAR = 130;
    private static final int SWATCH = 22;

    private record Bar(double pixels, String caption) {}

    private record Entry(String title, FeatureLayer layer, FeatureLayer.Group group) {}

    private final Viewport view;
    private final Graphics2D graphics;
    private final List<Bar> bars = new ArrayList<>();
    private final List<Entry> legend = new ArrayList<>();

    public ScaleAndLegend(MapScene scene, Viewport view, Graphics2D graphics) {
        this.view = view;
        this.graphics = graphics;
        double metres = scene.unit().orElse(Unit.M).toBase(view.unitsPerPixel());
        if (scene.unit().isPresent() && !scene.layers().isEmpty()) {
            bars.add(bar(metres, ""));
        }
        scene.exaggerations()
                .forEach(larger -> bars.add(bar(metres / larger.factor(), " " + tr("for {0}", larger.caption()))));
        for (MapLayer layer : scene.layers()) {
            if (scene.legend() && layer instanceof FeatureLayer features) {
                features.groups().stream()
                        .filter(group -> group.rows().length > 0)
                        .map(group -> new Entry(
                                tr(Objects.toString(
                                        group.rule().getDescription().getTitle(), "")),
                                features,
                                group))
                        .filter(entry -> !entry.title.isEmpty()
                                && legend.stream().noneMatch(other -> other.title.equals(entry.title)))
                        .forEach(legend::add);
            }
        }
        Collections.reverse(legend);
        // A style of many classes must not bury the map.
        legend.subList(Math.min(legend.size(), Math.max(0, view.height() * 3 / 4 / LINE)), legend.size())
                .clear();
    }

    List<Rectangle2D> boxes() {
        return Stream.of(barBox(), legendBox()).filter(box -> !box.isEmpty()).toList();
    }

    public void draw() {
        MapRenderer.smooth(graphics);
        graphics.setFont(FONT);
        graphics.setColor(CARD);
        boxes().forEach(graphics::fill);
        for (int i = 0; i < bars.size(); i++) {
            drawBar(bars.get(i), barBox().getX() + EDGE, middle(barBox(), i));
        }
        for (int i = 0; i < legend.size(); i++) {
            drawEntry(legend.get(i), legendBox().getX() + EDGE, middle(legendBox(), i));
        }
    }

    private static Bar bar(double metresPerPixel, String suffix) {
        double metres = Decimals.roundDownToNice(LONGEST_BAR * metresPerPixel);
        double unit = metres >= 1000 ? 1000 : metres >= 1 ? 1 : 0.001;
        String length = new BigDecimal(metres / unit, new MathContext(2))
                .stripTrailingZeros()
                .toPlainString();
        return new Bar(
                metres / metresPerPixel, length + (metres >= 1000 ? " km" : metres >= 1 ? " m" : " mm") + suffix);
    }

    private void drawBar(Bar bar, double x, double y) {
        Path2D.Double shape = new Path2D.Double();
        shape.moveTo(x, y - 3);
        shape.lineTo(x, y + 3);
        shape.lineTo(x + bar.pixels, y + 3);
        shape.lineTo(x + bar.pixels, y - 3);
        graphics.setColor(INK);
        graphics.setStroke(new BasicStroke(1.3f));
        graphics.draw(shape);
        graphics.drawString(bar.caption, (float) (x + bar.pixels + EDGE), (float) y + 4);
    }

    private void drawEntry(Entry entry, double x, double y) {
        SymbolPainter painter = new SymbolPainter(graphics);
        SimpleFeature sample = entry.layer.sample(entry.group);
        for (Symbolizer symbolizer : entry.group.rule().symbolizers()) {
            if (symbolizer instanceof PointSymbolizer point) {
                painter.mark(point, x + SWATCH / 2.0, y, sample);
            } else {
                painter.draw(
                        symbolizer,
                        symbolizer instanceof LineSymbolizer
                                ? new Line2D.Double(x, y, x + SWATCH, y)
                                : new Rectangle2D.Double(x + 2, y - 5, SWATCH - 4, 10),
                        sample);
            }
        }
        graphics.setColor(INK);
        graphics.drawString(entry.title, (float) (x + SWATCH + EDGE), (float) y + 4);
    }

    private Rectangle2D barBox() {
        double width = bars.stream()
                .mapToDouble(bar -> bar.pixels + textWidth(bar.caption) + 3 * EDGE)
                .max()
                .orElse(0);
        return box(EDGE, width, bars.size());
    }

    private Rectangle2D legendBox() {
        double width = legend.stream()
                .mapToDouble(entry -> SWATCH + textWidth(entry.title) + 3 * EDGE)
                .max()
                .orElse(0);
        return box(view.width() - EDGE - width, width, legend.size());
    }

    private Rectangle2D box(double x, double width, int lines) {
        return new Rectangle2D.Double(x, view.height() - 2 * EDGE - lines * LINE, width, lines * LINE + EDGE);
    }

    private static double middle(Rectangle2D box, int line) {
        return box.getY() + EDGE / 2.0 + (line + 0.5) * LINE;
    }

    private int textWidth(String text) {
        return graphics.getFontMetrics(FONT).stringWidth(text);
    }
}
