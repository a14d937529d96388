package org.osnowa.map.render;

import static org.osnowa.core.Message.tr;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.style.LineSymbolizer;
import org.geotools.api.style.PointSymbolizer;
import org.geotools.api.style.Symbolizer;
import org.geotools.api.style.TextSymbolizer;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Decimals;
import org.osnowa.geodesy.Unit;
import org.osnowa.map.FeatureLayer;
import org.osnowa.map.MapLayer;
import org.osnowa.map.MapScene;
import org.osnowa.map.Viewport;

/**
 * What stays put while the map moves: the scale bars at the lower left, and the legend at the lower right or, where
 * the two would meet, at the upper.
 */
public final class ScaleAndLegend {
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    private static final Color INK = new Color(0x1f2937);
    private static final Color CARD = new Color(255, 255, 255, 225);
    private static final Color NOTICE = new Color(0x6b7280);
    private static final int NOTICE_LINE = 14;
    static final int ROWS = 3;
    private static final int EDGE = 8;
    public static final int LINE = 18;
    private static final int LONGEST_BAR = 130;
    public static final int SWATCH = 22;

    private record Bar(double pixels, String caption) {}

    private record Entry(String title, FeatureLayer layer, FeatureLayer.Group group) {}

    private final Viewport view;
    private final Graphics2D graphics;
    private final List<String> notices;
    private final List<Bar> bars = new ArrayList<>();
    private final List<Entry> legend = new ArrayList<>();

    public ScaleAndLegend(MapScene scene, Viewport view, Graphics2D graphics) {
        this.view = view;
        this.graphics = graphics;
        double metres = scene.unit().orElse(Unit.M).toBase(view.unitsPerPixel());
        if (scene.schematic()) {
            bars.add(new Bar(0, tr("Schematic, not to scale")));
        } else if (scene.unit().isPresent() && !scene.layers().isEmpty()) {
            bars.add(bar(metres, ""));
        }
        notices = scene.layers().stream()
                .flatMap(layer -> layer.notices().stream())
                .distinct()
                .toList();
        scene.exaggerations()
                .forEach(larger -> bars.add(bar(metres / larger.factor(), " " + tr("for {0}", larger.caption()))));
        for (MapLayer layer : scene.layers()) {
            if (scene.legend() && layer instanceof FeatureLayer features) {
                features.groups().stream()
                        .filter(group -> group.rows().length > 0)
                        .map(group -> new Entry(
                                tr(Objects.toString(
                                        group.rule().getDescription().getTitle(),
                                        isPlain(features, group) ? features.name() : "")),
                                features,
                                group))
                        .filter(entry -> !entry.title.isEmpty()
                                && legend.stream().noneMatch(other -> other.title.equals(entry.title)))
                        .forEach(legend::add);
            }
        }
        Collections.reverse(legend);
        // A style of many classes must not bury the map.
        legend.subList(
                        Math.min(
                                legend.size(),
                                Math.max(
                                        0,
                                        Math.min(view.height() * 3 / 4, view.height() - 4 * EDGE - bars.size() * LINE)
                                                / LINE)),
                        legend.size())
                .clear();
    }

    /** A background's style has no titles, so its one look goes by the layer's name. */
    private static boolean isPlain(FeatureLayer layer, FeatureLayer.Group group) {
        return layer.groups().stream()
                        .allMatch(other -> other.rule().getDescription().getTitle() == null)
                && !group.rule().symbolizers().stream().allMatch(TextSymbolizer.class::isInstance);
    }

    /** A view of the bounds in which neither the legend nor the bars hide any of them. */
    public static Viewport fitting(MapScene scene, Envelope bounds, int width, int height) {
        Viewport whole = Viewport.showing(bounds, width, height);
        Graphics2D scratch = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        ScaleAndLegend furniture = new ScaleAndLegend(scene, whole, scratch);
        Rectangle2D legend = furniture.legendBox();
        int below =
                furniture.bars.isEmpty() ? 0 : height - (int) furniture.barBox().getY();
        int beside = legend.isEmpty() ? 0 : Math.min(width / 2, width - (int) legend.getX());
        scratch.dispose();
        Viewport free = Viewport.showing(bounds, width - beside, height - Math.min(height / 2, below));
        return new Viewport(free.at(width / 2.0, height / 2.0), free.unitsPerPixel(), width, height);
    }

    /** How a layer's commonest features look, in a box of the legend's size. */
    public static void drawSwatch(FeatureLayer layer, Graphics2D graphics, Palette palette) {
        layer.groups().stream()
                .filter(group -> !group.rule().symbolizers().stream().allMatch(TextSymbolizer.class::isInstance))
                .max(Comparator.comparingInt(group -> group.rows().length))
                .ifPresent(group ->
                        drawSwatch(new Entry("", layer, group), 0, LINE / 2.0, new SymbolPainter(graphics, palette)));
    }

    public List<Rectangle2D> boxes() {
        return Stream.of(barBox(), legendBox()).filter(box -> !box.isEmpty()).toList();
    }

    public void draw(Palette palette) {
        MapRenderer.smooth(graphics);
        graphics.setFont(FONT);
        graphics.setColor(palette.of(CARD));
        boxes().forEach(graphics::fill);
        graphics.setColor(palette.of(INK));
        for (int i = 0; i < bars.size(); i++) {
            drawBar(bars.get(i), barBox().getX() + EDGE, middle(barBox(), i));
        }
        for (int i = 0; i < notices.size(); i++) {
            graphics.setColor(palette.of(CARD));
            graphics.fillRect(0, i * NOTICE_LINE, textWidth(notices.get(i)) + EDGE, NOTICE_LINE);
            graphics.setColor(palette.of(NOTICE));
            graphics.drawString(notices.get(i), EDGE / 2, (i + 1) * NOTICE_LINE - 3);
        }
        for (int i = 0; i < legend.size(); i++) {
            drawEntry(legend.get(i), legendBox().getX() + EDGE, middle(legendBox(), i), palette);
        }
    }

    /** The legend alone, for a margin: only what occurs in the view, and each row in the middle of the width. */
    void drawInRows(int width) {
        MapRenderer.smooth(graphics);
        graphics.setFont(FONT);
        ToDoubleFunction<Entry> room = entry -> SWATCH + textWidth(entry.title) + 2.5 * EDGE;
        Deque<Entry> left = legend.stream()
                .filter(entry -> entry.layer.outlines().within(view.bounds(0), entry.group.rows()).length > 0)
                .collect(Collectors.toCollection(ArrayDeque::new));
        for (int row = 0; row < ROWS; row++) {
            List<Entry> line = new ArrayList<>();
            while (!left.isEmpty()
                    && (line.isEmpty()
                            || line.stream().mapToDouble(room).sum() + room.applyAsDouble(left.element()) <= width)) {
                line.add(left.remove());
            }
            double x = Math.max(0, (width - line.stream().mapToDouble(room).sum()) / 2);
            for (Entry entry : line) {
                drawEntry(entry, x, (row + 0.5) * LINE, Palette.PAPER);
                x += room.applyAsDouble(entry);
            }
        }
    }

    private void drawEntry(Entry entry, double x, double y, Palette palette) {
        drawSwatch(entry, x, y, new SymbolPainter(graphics, palette));
        graphics.setColor(palette.of(INK));
        graphics.drawString(entry.title, (float) (x + SWATCH + EDGE), (float) y + 4);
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
        graphics.setStroke(new BasicStroke(1.3f));
        if (bar.pixels > 0) {
            graphics.draw(shape);
        }
        graphics.drawString(bar.caption, (float) (x + bar.pixels + EDGE), (float) y + 4);
    }

    private static void drawSwatch(Entry entry, double x, double y, SymbolPainter painter) {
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
        Rectangle2D box = box(view.width() - EDGE - width, width, legend.size());
        return box.intersects(barBox()) ? new Rectangle2D.Double(box.getX(), EDGE, width, box.getHeight()) : box;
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
