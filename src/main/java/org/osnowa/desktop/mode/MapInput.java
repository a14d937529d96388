package org.osnowa.desktop.mode;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.FlowLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.desktop.action.ContextMenu;
import org.osnowa.desktop.map.MapView;
import org.osnowa.desktop.map.Pointer;
import org.osnowa.desktop.map.Readout;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.change.Selection;

/** Hands the mouse to the present mode, pans and zooms, and shows the mode's hint and options above the map. */
public final class MapInput extends MouseAdapter {
    /** A press that moves less than this is a click. */
    private static final int SLACK_PIXELS = 4;

    private enum Drag {
        UNDECIDED,
        PANNING,
        OF_THE_MODE,
        ABANDONED
    }

    private final Session session;
    private final MapView map;
    private final JPanel bar = new JPanel(new BorderLayout(UIScale.scale(8), 0));
    private final JPanel options = new JPanel(new FlowLayout(FlowLayout.LEFT, UIScale.scale(4), 0));
    private final JLabel hint = Widgets.label("hint");
    private MapMode chosen;
    private MapMode mode;
    private @Nullable Pointer press;
    private Drag drag = Drag.UNDECIDED;
    private java.awt.Point last = new java.awt.Point();

    public MapInput(Session session) {
        this.session = session;
        map = session.map();
        chosen = new PanMode(map);
        mode = chosen;
        map.addMouseListener(this);
        map.addMouseMotionListener(this);
        map.addMouseWheelListener(this);
        map.setOverlay(sketch -> {
            sketch.highlight(session.highlighted());
            mode.draw(sketch);
        });
        Widgets.bind(map, JComponent.WHEN_IN_FOCUSED_WINDOW, "ESCAPE", this::escape);
        bar.setBorder(Widgets.margin(3, 0, 3, 6));
        bar.add(options, BorderLayout.WEST);
        bar.add(hint);
        bar.add(Box.createVerticalStrut(new JTextField().getPreferredSize().height), BorderLayout.EAST);
    }

    public JComponent bar() {
        return bar;
    }

    void choose(MapMode next) {
        mode.abandon();
        chosen = next;
        giveBack();
    }

    /** Until {@link #giveBack}. */
    public void borrow(MapMode temporary) {
        mode = temporary;
        options.removeAll();
        mode.options().forEach(options::add);
        map.setCursor(Cursor.getPredefinedCursor(mode.cursor()));
        bar.revalidate();
        bar.repaint();
        refresh();
    }

    public void giveBack() {
        borrow(chosen);
    }

    /** Before a command, which may change the network under the mouse. */
    public void abandonDrag() {
        if (drag == Drag.OF_THE_MODE) {
            escape();
        }
    }

    public void refresh() {
        hint.setText(mode.hint());
        hint.setToolTipText(" " + mode.hint());
        map.repaint();
    }

    private boolean isUsable() {
        return !(mode.takesPlaces() && map.scene().schematic());
    }

    private void escape() {
        drag = Drag.ABANDONED;
        if (!mode.abandon()) {
            session.select(Selection.NONE);
        }
        refresh();
    }

    @Override
    public void mousePressed(MouseEvent event) {
        map.requestFocusInWindow();
        if (press == null) {
            press = Pointer.of(event, map.viewport());
            drag = Drag.UNDECIDED;
            last = event.getPoint();
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (press != null && drag == Drag.UNDECIDED && event.getPoint().distance(last) >= UIScale.scale(SLACK_PIXELS)) {
            drag = press.event().getButton() == MouseEvent.BUTTON1 && isUsable() && mode.grabs(press)
                    ? Drag.OF_THE_MODE
                    : Drag.PANNING;
        }
        if (drag == Drag.PANNING) {
            map.moveTo(map.viewport()
                    .dragged(
                            MapView.units(event.getX()) - MapView.units(last.x),
                            MapView.units(event.getY()) - MapView.units(last.y)));
            last = event.getPoint();
        } else if (drag == Drag.OF_THE_MODE) {
            mode.dragged(Pointer.of(event, map.viewport()));
            showCursor(event);
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        Pointer start = press;
        if (start == null || event.getButton() != start.event().getButton()) {
            return;
        }
        press = null;
        Drag was = drag;
        drag = Drag.ABANDONED;
        session.attempt(tr("Cannot do that"), () -> {
            if (was == Drag.OF_THE_MODE) {
                mode.dropped(Pointer.of(event, map.viewport()));
            } else if (was == Drag.UNDECIDED && (start.event().isPopupTrigger() || event.isPopupTrigger())) {
                ContextMenu.show(session, start);
            } else if (was == Drag.UNDECIDED && event.getButton() == MouseEvent.BUTTON1) {
                if (!isUsable()) {
                    throw new DataException(
                            message("This is a schematic, and has no coordinates. Tick All columns and type a"
                                    + " point's north and east into the table, or add"
                                    + " a background to place points on."));
                }
                mode.clicked(start);
            }
        });
        refresh();
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        map.moveTo(map.viewport()
                .zoomed(
                        Math.pow(MapView.ZOOM_STEP, -event.getPreciseWheelRotation()),
                        MapView.units(event.getX()),
                        MapView.units(event.getY())));
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        press = null;
        mode.moved(Pointer.of(event, map.viewport()));
        showCursor(event);
    }

    @Override
    public void mouseExited(MouseEvent event) {
        session.status().showCursor("");
    }

    private void showCursor(MouseEvent event) {
        session.status()
                .showCursor(Readout.place(
                        map.scene(), Pointer.of(event, map.viewport()).at()));
        map.repaint();
    }
}
