package org.osnowa.desktop.form;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.UIManager;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.geodesy.Angles;
import org.osnowa.map.render.MapRenderer;
import org.osnowa.project.form.Diagram;
import org.osnowa.project.form.Diagram.Mark;

/** Draws a form's diagram in the theme's colours: known points as triangles, and sought ones as rings. */
@SuppressWarnings("serial")
final class DiagramView extends JComponent {
    private final Diagram diagram;

    DiagramView(Diagram diagram) {
        this.diagram = diagram;
        setName("diagram");
        setPreferredSize(Widgets.scaled(Diagram.WIDTH, Diagram.HEIGHT));
    }

    @Override
    protected void paintComponent(Graphics screen) {
        Graphics2D graphics = (Graphics2D) screen.create();
        MapRenderer.smooth(graphics);
        graphics.translate((getWidth() - UIScale.scale(Diagram.WIDTH)) / 2, 0);
        UIScale.scaleGraphics(graphics);
        graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
        diagram.lines().forEach(line -> line(graphics, line));
        graphics.setStroke(new BasicStroke(1.2f));
        graphics.setColor(UIManager.getColor("Component.linkColor"));
        List<Mark> seen = new ArrayList<>();
        for (Diagram.Turn turn : diagram.turns()) {
            turn(graphics, turn, 15 + 12 * Collections.frequency(seen, turn.at()));
            seen.add(turn.at());
        }
        diagram.marks().forEach(mark -> mark(graphics, mark));
        graphics.dispose();
    }

    private static void line(Graphics2D graphics, Diagram.Line line) {
        graphics.setColor(UIManager.getColor("Label.disabledForeground"));
        graphics.setStroke(new BasicStroke(
                1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, line.measured() ? null : new float[] {4, 3}, 0));
        graphics.drawLine(
                line.from().x(), line.from().y(), line.to().x(), line.to().y());
        double left = bearing(line.from(), line.to()) + Math.PI / 2;
        double aside = 9 + Math.abs(Math.cos(left)) * graphics.getFontMetrics().stringWidth(line.label()) / 2;
        graphics.setColor(UIManager.getColor("Component.linkColor"));
        text(
                graphics,
                line.label(),
                (line.from().x() + line.to().x()) / 2.0 + aside * Math.cos(left),
                (line.from().y() + line.to().y()) / 2.0 - aside * Math.sin(left));
    }

    /** An arrow, with its label near its head, where the angles of one station differ. */
    private static void turn(Graphics2D graphics, Diagram.Turn turn, int radius) {
        double start = bearing(turn.at(), turn.from());
        double sweep = Angles.positive(start - bearing(turn.at(), turn.to()));
        Arc2D arc = new Arc2D.Double();
        arc.setArcByCenter(
                turn.at().x(), turn.at().y(), radius, Math.toDegrees(start), -Math.toDegrees(sweep), Arc2D.OPEN);
        graphics.draw(arc);
        Point2D head = arc.getEndPoint();
        for (double barb : new double[] {1.2, 2.2}) {
            double back = start - sweep + barb;
            graphics.draw(new Line2D.Double(
                    head.getX(), head.getY(), head.getX() + 5 * Math.cos(back), head.getY() - 5 * Math.sin(back)));
        }
        double at = start - sweep + Math.min(sweep / 2, 0.5);
        double away = radius + (sweep < 0.7 ? 24 : 8);
        text(
                graphics,
                turn.label(),
                turn.at().x() + away * Math.cos(at),
                turn.at().y() - away * Math.sin(at));
    }

    private static void mark(Graphics2D graphics, Mark mark) {
        int x = mark.x();
        int y = mark.y();
        graphics.setColor(UIManager.getColor("Label.foreground"));
        if (mark.known()) {
            graphics.fillPolygon(new int[] {x - 5, x + 5, x}, new int[] {y + 4, y + 4, y - 5}, 3);
        } else {
            graphics.drawOval(x - 3, y - 3, 6, 6);
        }
        text(graphics, mark.name(), x, y + (y < Diagram.HEIGHT / 2 ? -12 : 13));
    }

    /** Anticlockwise from the right, as Java counts arcs. */
    private static double bearing(Mark from, Mark to) {
        return Math.atan2(from.y() - to.y(), to.x() - from.x());
    }

    private static void text(Graphics2D graphics, String text, double x, double y) {
        graphics.drawString(text, (float) (x - graphics.getFontMetrics().stringWidth(text) / 2.0), (float) y + 4);
    }
}
