package org.osnowa.desktop;

import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.function.Consumer;
import org.osnowa.core.Decimals;
import org.osnowa.geodesy.Position;

/** Drag to pan, wheel or double click to zoom; and the coordinates under the cursor. */
final class MapNavigation extends MouseAdapter {
    static final double ZOOM_STEP = 1.4;

    private final MapView map;
    private final Consumer<String> coordinates;
    private java.awt.Point last = new java.awt.Point();

    private MapNavigation(MapView map, Consumer<String> coordinates) {
        this.map = map;
        this.coordinates = coordinates;
    }

    static void install(MapView map, Consumer<String> coordinates) {
        MapNavigation navigation = new MapNavigation(map, coordinates);
        map.addMouseListener(navigation);
        map.addMouseMotionListener(navigation);
        map.addMouseWheelListener(navigation);
    }

    @Override
    public void mousePressed(MouseEvent event) {
        last = event.getPoint();
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        map.setCursor(Cursor.getPredefinedCursor(Cursor.MOVE_CURSOR));
        map.moveTo(map.viewport().dragged(event.getX() - last.x, event.getY() - last.y));
        last = event.getPoint();
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        map.setCursor(Cursor.getDefaultCursor());
    }

    @Override
    public void mouseClicked(MouseEvent event) {
        if (event.getClickCount() == 2) {
            map.moveTo(map.viewport().zoomed(2, event.getX(), event.getY()));
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        map.moveTo(map.viewport()
                .zoomed(Math.pow(ZOOM_STEP, -event.getPreciseWheelRotation()), event.getX(), event.getY()));
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        Position at = map.viewport().at(event.getX(), event.getY());
        int decimals = map.scene().metric() ? 2 : 6;
        coordinates.accept("N " + Decimals.fixed(at.north(), decimals) + "   E " + Decimals.fixed(at.east(), decimals));
    }

    @Override
    public void mouseExited(MouseEvent event) {
        coordinates.accept("");
    }
}
