package org.osnowa.map.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.map.Viewport;

/**
 * Places labels so that none covers another, a point's mark or the scale bars and legend; one without room is left out.
 */
public final class Labels {
    private static final double GAP = 1.5;
    /** Steps from the point, in order of preference: upper right first. */
    private static final int[][] SIDES = {{1, -1}, {1, 1}, {-1, -1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}};

    private static final double[] DISTANCES = {6, 10};
    /** From the middle of an area, in its width and height. */
    private static final double[][] SHIFTS_INSIDE = {
        {0, 0}, {0, -0.3}, {0, 0.3}, {-0.25, 0.4}, {0.25, 0.4}, {-0.25, -0.4}, {0.25, -0.4}, {0, 0.2}, {0, -0.2}
    };

    /** The text goes beside a point, or inside an area where that has a size. */
    record Label(String text, Font font, Color colour, Color halo, double haloRadius, Rectangle2D anchor) {}

    private final Rectangle2D page;
    /** The pixels that are taken, row by row. */
    private final BitSet[] taken;

    public Labels(Viewport view) {
        page = new Rectangle2D.Double(0, 0, view.width(), view.height());
        taken = Stream.generate(BitSet::new).limit(view.height()).toArray(BitSet[]::new);
    }

    void reserve(Rectangle2D box) {
        Rectangle2D shown = box.createIntersection(page);
        for (int row = (int) shown.getMinY(); row < shown.getMaxY() && !shown.isEmpty(); row++) {
            taken[row].set((int) shown.getMinX(), (int) Math.ceil(shown.getMaxX()));
        }
    }

    /** Finds room for a text of this size and reserves it. */
    public Optional<Rectangle2D> place(Rectangle2D anchor, double textWidth, double textHeight) {
        double width = textWidth + 2 * GAP;
        double height = textHeight + 2 * GAP;
        for (int k = 0; k < (anchor.isEmpty() ? DISTANCES.length * SIDES.length : SHIFTS_INSIDE.length); k++) {
            int[] side = SIDES[k % SIDES.length];
            double distance = DISTANCES[k / SIDES.length];
            double x = anchor.getCenterX()
                    + (anchor.isEmpty() ? side[0] * (distance + width / 2) : SHIFTS_INSIDE[k][0] * anchor.getWidth());
            double y = anchor.getCenterY()
                    + (anchor.isEmpty() ? side[1] * (distance + height / 2) : SHIFTS_INSIDE[k][1] * anchor.getHeight());
            Rectangle2D box = new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
            if ((anchor.isEmpty() || anchor.contains(box)) && claim(box)) {
                return Optional.of(box);
            }
        }
        return Optional.empty();
    }

    /** In an image, the halo is the text again a step to each side, which is far quicker than stroking its outline. */
    void draw(Label label, Graphics2D graphics, boolean inImage) {
        FontMetrics metrics = graphics.getFontMetrics(label.font);
        List<String> lines = label.text.lines().toList();
        if (lines.size() > 1) {
            // Each line takes its share of the area.
            Rectangle2D area = label.anchor;
            double height = Math.min(area.getHeight() / lines.size(), 1.5 * metrics.getHeight());
            IntStream.range(0, lines.size())
                    .forEach(k -> draw(
                            new Label(
                                    lines.get(k),
                                    label.font,
                                    label.colour,
                                    label.halo,
                                    label.haloRadius,
                                    new Rectangle2D.Double(
                                            area.getX(),
                                            area.getCenterY() + (k - lines.size() / 2.0) * height,
                                            area.getWidth(),
                                            height)),
                            graphics,
                            inImage));
            return;
        }
        place(label.anchor, metrics.stringWidth(label.text), 0.8 * metrics.getAscent())
                .ifPresent(box -> {
                    float x = Math.round(box.getX() + GAP);
                    float y = Math.round(box.getMaxY() - GAP);
                    graphics.setFont(label.font);
                    graphics.setColor(label.halo);
                    if (inImage) {
                        for (int k = 0; k < 4 && label.haloRadius > 0; k++) {
                            graphics.drawString(label.text, x + SIDES[k][0], y + SIDES[k][1]);
                        }
                        graphics.setColor(label.colour);
                        graphics.drawString(label.text, x, y);
                        return;
                    }
                    Shape letters = label.font
                            .createGlyphVector(graphics.getFontRenderContext(), label.text)
                            .getOutline(x, y);
                    if (label.haloRadius > 0) {
                        graphics.setStroke(new BasicStroke(
                                (float) (2 * label.haloRadius), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
                        graphics.draw(letters);
                    }
                    graphics.setColor(label.colour);
                    graphics.fill(letters);
                });
    }

    /** Reserves the box if it is free, and says whether it was. */
    public boolean claim(Rectangle2D box) {
        boolean free = isFree(box);
        if (free) {
            reserve(box);
        }
        return free;
    }

    private boolean isFree(Rectangle2D box) {
        if (!page.contains(box)) {
            return false;
        }
        for (int row = (int) box.getMinY(); row < box.getMaxY(); row++) {
            int next = taken[row].nextSetBit((int) box.getMinX());
            if (next >= 0 && next < box.getMaxX()) {
                return false;
            }
        }
        return true;
    }
}
