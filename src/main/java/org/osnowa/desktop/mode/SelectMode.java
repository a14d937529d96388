package org.osnowa.desktop.mode;

import static org.osnowa.core.Message.tr;

import java.awt.Cursor;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.desktop.map.MapOverlay;
import org.osnowa.desktop.map.Pointer;
import org.osnowa.desktop.session.Session;
import org.osnowa.edit.change.Selection;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Shapes;

/** Selects by a click or a box. */
final class SelectMode implements MapMode {
    private final Session session;
    private final Snap snap;
    private List<Position> box = List.of();

    SelectMode(Session session) {
        this.session = session;
        snap = new Snap(session);
    }

    @Override
    public String hint() {
        return tr("Click or drag a box; Shift adds. Right click for more; right drag pans.");
    }

    @Override
    public int cursor() {
        return Cursor.DEFAULT_CURSOR;
    }

    @Override
    public void moved(Pointer pointer) {
        snap.follow(pointer);
    }

    @Override
    public void clicked(Pointer pointer) {
        select(session.at(pointer), pointer);
    }

    @Override
    public boolean grabs(Pointer start) {
        box = List.of(start.at(), start.at());
        return true;
    }

    @Override
    public void dragged(Pointer pointer) {
        box = List.of(box.get(0), pointer.at());
    }

    @Override
    public void dropped(Pointer pointer) {
        Envelope bounds = Shapes.line(List.of(box.get(0), pointer.at())).getEnvelopeInternal();
        abandon();
        session.index().ifPresent(index -> select(index.within(bounds), pointer));
    }

    @Override
    public boolean abandon() {
        boolean underWay = !box.isEmpty();
        box = List.of();
        return underWay;
    }

    @Override
    public void draw(MapOverlay sketch) {
        if (box.isEmpty()) {
            snap.draw(sketch);
        } else {
            sketch.box(box.get(0), box.get(1));
        }
    }

    private void select(Selection found, Pointer pointer) {
        session.select(pointer.adding() ? session.selection().toggled(found) : found);
        session.say(
                session.selection().isEmpty()
                        ? ""
                        : tr("Selected {0}", session.selection().describe()));
    }
}
