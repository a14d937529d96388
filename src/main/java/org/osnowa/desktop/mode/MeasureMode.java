package org.osnowa.desktop.mode;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Words;
import org.osnowa.desktop.map.MapOverlay;
import org.osnowa.desktop.map.Pointer;
import org.osnowa.desktop.session.Session;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.Shapes;
import org.osnowa.project.settings.InputOptions;

/** Measures along clicked places, on the map's grid. */
final class MeasureMode implements MapMode {
    private final Session session;
    private final Snap snap;
    private final List<Position> path = new ArrayList<>();

    MeasureMode(Session session) {
        this.session = session;
        snap = new Snap(session);
    }

    @Override
    public boolean takesPlaces() {
        return true;
    }

    @Override
    public String hint() {
        return tr("Click along a line, or around an area; Esc starts again. Lengths are the grid's.");
    }

    @Override
    public void moved(Pointer pointer) {
        snap.follow(pointer);
    }

    @Override
    public void clicked(Pointer pointer) {
        if (session.map().scene().unit().isEmpty()) {
            throw new DataException(message(
                    "The map counts degrees. To measure, choose a projected system in Network → Coordinate system."));
        }
        path.add(snap.follow(pointer));
        if (path.size() > 1) {
            Geometry outline = path.size() < 3 ? null : Shapes.polygon(path);
            session.say(leg(path.get(path.size() - 2), path.get(path.size() - 1))
                    + (outline == null
                            ? ""
                            : tr(
                                    "; in all {0} {2}{1}",
                                    Decimals.fixed(Shapes.line(path).getLength(), 3),
                                    outline.isValid()
                                            ? tr(
                                                    ", enclosing {0} {1}²",
                                                    Decimals.fixed(outline.getArea(), 1), lengths())
                                            : "",
                                    lengths())));
        }
    }

    @Override
    public boolean abandon() {
        boolean underWay = !path.isEmpty();
        path.clear();
        return underWay;
    }

    @Override
    public void draw(MapOverlay sketch) {
        sketch.path(Stream.concat(path.stream(), snap.position().stream()).toList());
        snap.draw(sketch);
        snap.position()
                .filter(at -> !path.isEmpty() && !at.equals(path.get(path.size() - 1)))
                .ifPresent(at -> sketch.note(at, leg(path.get(path.size() - 1), at)));
    }

    private String leg(Position from, Position to) {
        Unit unit =
                session.revision().draft().settings().find(InputOptions.ANGLES).orElse(Unit.GON);
        return tr(
                "{0} {3} at {1}{2}",
                Decimals.fixed(from.distanceTo(to), 3),
                unit.format(Angles.positive(from.azimuthTo(to))),
                unit == Unit.DMS ? "" : " " + Words.keyword(unit),
                lengths());
    }

    private String lengths() {
        return Words.keyword(session.map().scene().unit().orElse(Unit.M));
    }
}
