package org.osnowa.desktop.mode;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.osnowa.core.Words;
import org.osnowa.desktop.action.ObservationForm;
import org.osnowa.desktop.map.MapOverlay;
import org.osnowa.desktop.map.Pointer;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.change.ObservationEdits;
import org.osnowa.edit.change.Revision;
import org.osnowa.geodesy.Position;
import org.osnowa.network.ObservationType;

/** Draws an observation by clicks on its points. Directions go on from the same station until Esc. */
final class ObserveMode implements MapMode {
    private static final String BOTH = later("direction and distance");

    private final Session session;
    private final Snap snap;
    private final JComboBox<String> type = Widgets.keywords(
            "new type",
            Stream.concat(Stream.of(BOTH), Words.keywords(ObservationType.class).stream())
                    .filter(name -> !name.equals("coordinate"))
                    .toList());
    private final List<String> points = new ArrayList<>();

    private boolean designing;

    ObserveMode(Session session, Runnable onChange) {
        this.session = session;
        snap = new Snap(session);
        type.setSelectedItem("distance");
        type.addActionListener(event -> {
            abandon();
            onChange.run();
        });
        session.onChange(() -> {
            if (designing != session.isDesigning()) {
                designing = session.isDesigning();
                type.setSelectedItem(designing ? BOTH : "distance");
            }
        });
    }

    @Override
    public String hint() {
        return points.isEmpty()
                ? tr("Click the station.")
                : type().hasBacksight() && points.size() == 1
                        ? tr("From {0}: click the backsight, or Esc for another station.", points.get(0))
                        : tr("From {0}: click the target, or Esc for another station.", points.get(0));
    }

    @Override
    public List<JComponent> options() {
        return List.of(type);
    }

    @Override
    public void moved(Pointer pointer) {
        snap.follow(pointer);
    }

    @Override
    public void clicked(Pointer pointer) {
        snap.follow(pointer);
        points.removeIf(id -> session.revision().numberOf(id) < 0);
        String id = snap.id().orElse(null);
        if (id == null || points.contains(id)) {
            session.say(id == null ? tr("There is no point there. An observation joins points of the network.") : "");
            return;
        }
        points.add(id);
        if (points.size() == (type().hasBacksight() ? 3 : 2)) {
            List<String> ends = List.copyOf(points);
            points.subList(type() == ObservationType.DIRECTION ? 1 : 0, points.size())
                    .clear();
            if (!BOTH.equals(type.getSelectedItem())) {
                ObservationForm.add(session, type(), ends);
            } else if (session.isDesigning()) {
                session.edit(ObservationEdits.planSight(ends));
            } else {
                Revision before = session.revision();
                ObservationForm.add(session, ObservationType.DIRECTION, ends);
                if (!before.equals(session.revision())) {
                    ObservationForm.add(session, ObservationType.DISTANCE, ends);
                }
            }
        }
    }

    @Override
    public boolean abandon() {
        boolean underWay = !points.isEmpty();
        points.clear();
        return underWay;
    }

    @Override
    public void draw(MapOverlay sketch) {
        List<Position> placed =
                points.stream().flatMap(id -> session.position(id).stream()).toList();
        placed.forEach(sketch::ring);
        if (!placed.isEmpty()) {
            Stream.concat(placed.stream().skip(1), snap.position().stream())
                    .forEach(end -> sketch.path(List.of(placed.get(0), end)));
        }
        snap.draw(sketch);
    }

    private ObservationType type() {
        return BOTH.equals(type.getSelectedItem())
                ? ObservationType.DIRECTION
                : Words.constant(ObservationType.class, String.valueOf(type.getSelectedItem()));
    }
}
