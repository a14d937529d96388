package org.osnowa.desktop.mode;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.osnowa.core.DataException;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.desktop.map.Pointer;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.change.Edit;
import org.osnowa.edit.change.PointEdits;
import org.osnowa.edit.change.Revision;
import org.osnowa.edit.change.Selection;
import org.osnowa.geodesy.Position;
import org.osnowa.map.MapScene;
import org.osnowa.network.Role;
import org.osnowa.project.settings.SystemOptions;

/** Adds a point at each click, or places one that has no position yet. */
final class AddPointMode implements MapMode {
    private final Session session;
    private final JTextField name = Widgets.plain(new JTextField(6), "new id");
    private final JComboBox<String> role = Widgets.keywords("new role", List.of("free", "fixed", "datum"));

    private boolean startedDesign;

    AddPointMode(Session session) {
        this.session = session;
        name.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, tr("next"));
        name.setToolTipText(tr("The next point's name; by default the last one's, counted on"));
        session.onChange(() -> {
            boolean starting = session.isDesigning()
                    && session.revision().network().points().isEmpty();
            if (starting && !startedDesign) {
                role.setSelectedItem("fixed");
            }
            startedDesign = starting;
        });
    }

    @Override
    public boolean takesPlaces() {
        return true;
    }

    @Override
    public String hint() {
        return tr("Click to add a point. Type exact coordinates in the table.");
    }

    @Override
    public List<JComponent> options() {
        return List.of(new JLabel(tr("Name")), name, role);
    }

    @Override
    public void clicked(Pointer pointer) {
        Revision revision = session.revision();
        MapScene scene = session.map().scene();
        if (scene.unit().isEmpty()) {
            throw new DataException(message(
                    "The map counts degrees. Choose a projected system first, in Network → Coordinate system."));
        }
        Optional<String> taken = session.pointAt(pointer);
        if (taken.isPresent()) {
            session.say(tr("Point {0} is there. Zoom in to add one beside it.", taken.get()));
            return;
        }
        String id = name.getText().isBlank()
                ? PointEdits.nextId(revision)
                : Words.composed(name.getText().strip());
        Position position = pointer.rounded(pointer.at());
        Edit edit = revision.point(id).filter(known -> known.position() == null).isPresent()
                ? PointEdits.move(Map.of(id, position))
                : PointEdits.add(id, Words.constant(Role.class, String.valueOf(role.getSelectedItem())), position);
        Crs borrowed = scene.crs();
        // The first point is placed in the system of the background that it is placed on.
        session.edit(
                revision.crs() != null || borrowed == null
                        ? edit
                        : new Edit(
                                edit.title(),
                                edit.change()
                                        .andThen(draft -> draft.withSettings(
                                                draft.settings().with(SystemOptions.CRS, borrowed.definition())))));
        name.setText("");
        session.select(Selection.ofPoints(List.of(id)));
    }
}
