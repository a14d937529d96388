package org.osnowa.desktop.mode;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.tr;

import java.awt.Cursor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osnowa.desktop.action.EditCommands;
import org.osnowa.desktop.map.MapOverlay;
import org.osnowa.desktop.map.Pointer;
import org.osnowa.desktop.session.Session;
import org.osnowa.edit.change.PointEdits;
import org.osnowa.geodesy.Position;

/** Drags a point, or all selected ones. Where observations are planned, the ellipses follow. */
final class MoveMode implements MapMode {
    private static final int MOST_SKETCHED = 200;

    private final Session session;
    private final Snap snap;
    private Map<String, Position> origins = Map.of();
    private Map<String, Position> moved = Map.of();
    private Position start = Position.ORIGIN;
    private boolean planned;

    MoveMode(Session session) {
        this.session = session;
        snap = new Snap(session);
    }

    @Override
    public boolean takesPlaces() {
        return true;
    }

    @Override
    public String hint() {
        return tr("Drag a point; Esc puts it back.");
    }

    @Override
    public int cursor() {
        return Cursor.MOVE_CURSOR;
    }

    @Override
    public void moved(Pointer pointer) {
        snap.follow(pointer);
    }

    @Override
    public void clicked(Pointer pointer) {
        session.select(session.at(pointer));
    }

    @Override
    public boolean grabs(Pointer pointer) {
        Map<String, Position> taken = new LinkedHashMap<>();
        session.pointAt(pointer)
                .ifPresent(grabbed -> (session.selection().points().contains(grabbed)
                                ? session.selection().points()
                                : Set.of(grabbed))
                        .forEach(id -> session.position(id).ifPresent(position -> taken.put(id, position))));
        origins = taken;
        start = pointer.at();
        planned = !taken.isEmpty() && session.revision().hasPlanned();
        return !taken.isEmpty();
    }

    @Override
    public void dragged(Pointer pointer) {
        Map<String, Position> now = new LinkedHashMap<>();
        Position step = pointer.rounded(pointer.at().minus(start));
        origins.forEach((id, origin) ->
                now.put(id, origins.size() == 1 ? pointer.rounded(origin.plus(step)) : origin.plus(step)));
        moved = now;
        if (planned) {
            session.tryOut(PointEdits.move(now));
        }
    }

    @Override
    public void dropped(Pointer pointer) {
        dragged(pointer);
        try {
            if (EditCommands.mayMove(session, session.revision().controlAmong(moved.keySet()))) {
                session.edit(PointEdits.move(moved));
                if (!planned
                        && session.revision().observationRows() > 0
                        && session.revision().controlAmong(moved.keySet()).isEmpty()) {
                    session.say(
                            tr("Moved the rough position; the adjustment puts a point where its observations say."));
                }
            }
        } finally {
            abandon();
        }
    }

    @Override
    public boolean abandon() {
        boolean underWay = !origins.isEmpty();
        origins = Map.of();
        moved = Map.of();
        session.endTrial();
        return underWay;
    }

    @Override
    public void draw(MapOverlay sketch) {
        if (moved.isEmpty()) {
            snap.draw(sketch);
        }
        moved.entrySet().stream().limit(MOST_SKETCHED).forEach(point -> {
            sketch.path(List.of(requireNonNull(origins.get(point.getKey())), point.getValue()));
            sketch.ring(point.getValue());
        });
    }
}
