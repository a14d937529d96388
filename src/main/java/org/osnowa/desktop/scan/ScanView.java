package org.osnowa.desktop.scan;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Job;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.geodesy.Position;
import org.osnowa.io.raster.Patch;
import org.osnowa.io.table.Shapes;
import org.osnowa.map.render.MapRenderer;
import org.osnowa.scan.Scan;

/**
 * A scan, whole or magnified at one corner, with the neat line drawn over it. A corner is dragged, or moved by a click;
 * in a magnified view the arrow keys move it by a quarter of a pixel.
 */
@SuppressWarnings("serial")
final class ScanView extends JComponent {
    static final int WHOLE = -1;

    private static final Color LINE = new Color(230, 0, 120);

    /** A magnified view shows about this share of the scan's width, but never fewer pixels than these. */
    private static final double SHARE = 1 / 45.0;

    private static final double FEWEST_PIXELS = 50;

    private final int corner;
    private final transient List<Position> corners;
    private final transient Runnable moved;
    private transient @Nullable Scan scan;
    private transient @Nullable Patch shown;
    private transient Position centre = Position.ORIGIN;
    private int held;

    /** The views of one scan share the list of its corners, which have the row as north. */
    ScanView(int corner, List<Position> corners, Runnable moved) {
        this.corner = corner;
        this.corners = corners;
        this.moved = moved;
        setName(corner == WHOLE ? "whole scan" : "corner " + corner);
        setCursor(Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR));
        MouseAdapter mouse = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                requestFocusInWindow();
                Position at = place(event);
                held = corner != WHOLE
                        ? corner
                        : IntStream.range(0, corners.size())
                                .boxed()
                                .min(Comparator.comparingDouble(
                                        k -> corners.get(k).distanceTo(at)))
                                .orElse(0);
                mouseDragged(event);
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                if (scan != null) {
                    corners.set(held, place(event));
                    getParent().repaint();
                }
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                moved.run();
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        Map.of(
                        "UP",
                        new Position(-1, 0),
                        "DOWN",
                        new Position(1, 0),
                        "LEFT",
                        new Position(0, -1),
                        "RIGHT",
                        new Position(0, 1))
                .forEach((key, step) -> Widgets.bind(this, WHEN_FOCUSED, key, () -> nudge(step.times(0.25))));
    }

    private void nudge(Position step) {
        if (scan != null) {
            corners.set(held, corners.get(held).plus(step));
            moved.run();
        }
    }

    /** The overview is a small copy of the whole scan. A magnified view is centred on its corner anew. */
    void show(@Nullable Scan whole, @Nullable Patch overview) {
        scan = whole;
        shown = overview;
        if (whole != null) {
            centre = corner == WHOLE ? new Position(whole.height() / 2.0, whole.width() / 2.0) : corners.get(corner);
            Envelope window = new Envelope(Shapes.point(centre).getCoordinate());
            window.expandBy(2 * span(whole));
            shown = corner == WHOLE
                    ? overview
                    : whole.patch(window, 1, true, Job.unwatched()).orElse(null);
        }
        repaint();
    }

    private static double span(Scan whole) {
        return Math.max(FEWEST_PIXELS, SHARE * whole.width());
    }

    private double zoom() {
        Scan whole = scan;
        return whole == null
                ? 1
                : corner == WHOLE
                        ? Math.min((double) getWidth() / whole.width(), (double) getHeight() / whole.height())
                        : Math.min(getWidth(), getHeight()) / span(whole);
    }

    private Position place(MouseEvent event) {
        return centre.plus(
                new Position(event.getY() - getHeight() / 2.0, event.getX() - getWidth() / 2.0).times(1 / zoom()));
    }

    @Override
    protected void paintComponent(Graphics screen) {
        Graphics2D graphics = (Graphics2D) screen.create();
        graphics.setColor(Color.GRAY);
        graphics.fillRect(0, 0, getWidth(), getHeight());
        AffineTransform toScreen = AffineTransform.getTranslateInstance(getWidth() / 2.0, getHeight() / 2.0);
        toScreen.scale(zoom(), zoom());
        toScreen.translate(-centre.east(), -centre.north());
        if (shown != null) {
            AffineTransform placed = new AffineTransform(toScreen);
            placed.concatenate(shown.toWorld());
            graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            graphics.drawImage(shown.image(), placed, null);
        }
        if (scan != null) {
            MapRenderer.smooth(graphics);
            graphics.setColor(LINE);
            graphics.setStroke(
                    new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {4, 5}, 0));
            Path2D.Double outline = new Path2D.Double();
            outline.moveTo(corners.get(3).east(), corners.get(3).north());
            corners.forEach(at -> outline.lineTo(at.east(), at.north()));
            graphics.draw(toScreen.createTransformedShape(outline));
            graphics.setStroke(new BasicStroke(1.5f));
            for (Position at : corners) {
                Point2D spot = toScreen.transform(new Point2D.Double(at.east(), at.north()), null);
                graphics.draw(new Ellipse2D.Double(spot.getX() - 8, spot.getY() - 8, 16, 16));
            }
        }
        graphics.dispose();
    }
}
