package org.osnowa.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Places labels so that none covers another, a point's mark or the map's furniture; one without room is left out. */
final class Labels {
    private static final int CELL = 48;
    private static final double GAP = 1.5;
    /** Steps from the point, in order of preference: upper right first. */
    private static final int[][] SIDES = {{1, -1}, {1, 1}, {-1, -1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}};

    private static final double[] DISTANCES = {5, 9};

    /** The text goes beside a point, or inside an area where that has a size. */
    record Label(String text, Font font, Color colour, Color halo, double haloRadius, Rectangle2D anchor) {}

    private final Viewport view;
    private final Map<Integer, List<Rectangle2D>> taken = new HashMap<>();

    Labels(Viewport view) {
        this.view = view;
    }

    void reserve(Rectangle2D box) {
        cells(box)
                .forEach(cell ->
                        taken.computeIfAbsent(cell, empty -> new ArrayList<>()).add(box));
    }

    /** Finds room for a text of this size and reserves it. */
    Optional<Rectangle2D> place(Rectangle2D anchor, double width, double height) {
        Optional<Rectangle2D> room = candidates(anchor, width + 2 * GAP, height + 2 * GAP)
                .filter(this::isFree)
                .findFirst();
        room.ifPresent(this::reserve);
        return room;
    }

    void draw(Label label, Graphics2D graphics) {
        FontMetrics metrics = graphics.getFontMetrics(label.font);
        place(label.anchor, metrics.stringWidth(label.text), 0.8 * metrics.getAscent())
                .ifPresent(box -> {
                    Shape letters = label.font
                            .createGlyphVector(graphics.getFontRenderContext(), label.text)
                            .getOutline((float) (box.getX() + GAP), (float) (box.getMaxY() - GAP));
                    if (label.haloRadius > 0) {
                        graphics.setColor(label.halo);
                        graphics.setStroke(new BasicStroke(
                                (float) (2 * label.haloRadius), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
                        graphics.draw(letters);
                    }
                    graphics.setColor(label.colour);
                    graphics.fill(letters);
                });
    }

    private static Stream<Rectangle2D> candidates(Rectangle2D anchor, double width, double height) {
        if (!anchor.isEmpty()) {
            return DoubleStream.of(0, -0.3, 0.3)
                    .mapToObj(shift -> centred(
                            anchor.getCenterX(), anchor.getCenterY() + shift * anchor.getHeight(), width, height))
                    .filter(anchor::contains);
        }
        return Arrays.stream(DISTANCES)
                .boxed()
                .flatMap(distance -> Arrays.stream(SIDES)
                        .map(side -> centred(
                                anchor.getX() + side[0] * (distance + width / 2),
                                anchor.getY() + side[1] * (distance + height / 2),
                                width,
                                height)));
    }

    private static Rectangle2D centred(double x, double y, double width, double height) {
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }

    private boolean isFree(Rectangle2D box) {
        return new Rectangle(view.width(), view.height()).contains(box)
                && cells(box)
                        .noneMatch(cell ->
                                taken.getOrDefault(cell, List.of()).stream().anyMatch(box::intersects));
    }

    private IntStream cells(Rectangle2D box) {
        int columns = view.width() / CELL + 1;
        return IntStream.rangeClosed(cell(box.getMinY(), view.height()), cell(box.getMaxY(), view.height()))
                .flatMap(row -> IntStream.rangeClosed(
                                cell(box.getMinX(), view.width()), cell(box.getMaxX(), view.width()))
                        .map(column -> row * columns + column));
    }

    private static int cell(double pixel, int limit) {
        return (int) Math.max(0, Math.min(limit, pixel)) / CELL;
    }
}
