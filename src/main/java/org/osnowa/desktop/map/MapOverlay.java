package org.osnowa.desktop.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Shapes;
import org.osnowa.map.Viewport;

/** What is drawn over the map for the moment: the selection, and a gesture under way. */
public record MapOverlay(Graphics2D graphics, Viewport view) {
    private static final Color HIGHLIGHT = new Color(255, 200, 0, 140);
    private static final Color INK = new Color(0x0b5cad);
    private static final Color SHADE = new Color(40, 130, 220, 50);
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

    public void highlight(List<Geometry> shapes) {
        graphics.setColor(HIGHLIGHT);
        Envelope visible = view.bounds(10);
        for (Geometry shape : shapes) {
            if (visible.intersects(shape.getEnvelopeInternal())) {
                if (shape instanceof Point point) {
                    graphics.fill(circle(Shapes.position(point.getCoordinate()), 11));
                } else {
                    graphics.setStroke(new BasicStroke(7, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
                    graphics.draw(view.outline(shape));
                }
            }
        }
    }

    public void shade(List<Geometry> areas) {
        graphics.setStroke(new BasicStroke(1.5f));
        for (Geometry area : areas) {
            if (view.bounds(0).intersects(area.getEnvelopeInternal())) {
                Shape outline = view.outline(area);
                graphics.setColor(SHADE);
                graphics.fill(outline);
                graphics.setColor(INK);
                graphics.draw(outline);
            }
        }
    }

    public void ring(Position at) {
        graphics.setColor(INK);
        graphics.setStroke(new BasicStroke(2));
        graphics.draw(circle(at, 9));
    }

    public void path(List<Position> positions) {
        if (positions.size() > 1) {
            graphics.setColor(INK);
            graphics.setStroke(
                    new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0));
            graphics.draw(view.outline(Shapes.line(positions)));
        }
    }

    public void box(Position corner, Position opposite) {
        path(List.of(
                corner,
                new Position(corner.north(), opposite.east()),
                opposite,
                new Position(opposite.north(), corner.east()),
                corner));
    }

    /** Beside the position, but inside the view. */
    public void note(Position at, String text) {
        graphics.setFont(FONT);
        int width = graphics.getFontMetrics().stringWidth(text) + 10;
        int x = (int) Math.max(0, Math.min(view.width() - width, view.x(at.east()) + 14));
        int y = (int) Math.max(0, Math.min(view.height() - 20, view.y(at.north()) - 30));
        graphics.setColor(INK);
        graphics.fillRoundRect(x, y, width, 20, 6, 6);
        graphics.setColor(Color.WHITE);
        graphics.drawString(text, x + 5, y + 14);
    }

    private Shape circle(Position at, double radius) {
        return new Ellipse2D.Double(view.x(at.east()) - radius, view.y(at.north()) - radius, 2 * radius, 2 * radius);
    }
}
