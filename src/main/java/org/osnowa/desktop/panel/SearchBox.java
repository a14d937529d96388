package org.osnowa.desktop.panel;

import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JTextField;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.DataException;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.Glyph;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.analysis.Analysis;
import org.osnowa.edit.analysis.Search;
import org.osnowa.map.MapScene;
import org.osnowa.map.stack.LayerStack;

/** Goes to a point, a town, a sheet or a pair of coordinates. */
public final class SearchBox {
    private final Session session;
    private final JTextField field = Widgets.plain(new JTextField(24), "search");

    public SearchBox(Session session) {
        this.session = session;
        field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, tr("Point, town, sheet or east,north"));
        field.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, Glyph.SEARCH);
        field.setMaximumSize(field.getPreferredSize());
        field.addActionListener(event -> session.attempt(
                tr("Search"),
                () -> session.current()
                        .filter(any -> !field.getText().isBlank())
                        .ifPresent(this::search)));
        Widgets.onTyping(field, () -> field.putClientProperty(FlatClientProperties.OUTLINE, null));
        session.onChange(() -> field.setEnabled(session.isOpen()));
    }

    public JComponent component() {
        return field;
    }

    public void focus() {
        field.requestFocusInWindow();
        field.selectAll();
    }

    private void show(Search found, Analysis analysis) {
        List<Geometry> shapes = Stream.ofNullable(found.shape()).toList();
        session.select(found.selection());
        session.mark(shapes);
        session.map()
                .goTo(
                        shapes,
                        found.selection().isEmpty() ? 0 : 1.2 * analysis.index().usualSight());
        session.say(found.message());
        shapes.forEach(session::found);
    }

    private void search(Analysis analysis) {
        String text = field.getText();
        MapScene scene = session.composer().isPlaceless()
                ? session.map().scene().in(null)
                : session.map().scene();
        LayerStack stack = session.document().stack();
        try {
            Search found = session.waiting()
                    .on(job -> Search.of(text, analysis, scene, stack, job))
                    .value();
            if (found.system() == null) {
                show(found, analysis);
            } else {
                session.composer().borrow(found.system(), () -> show(found, analysis));
            }
            field.selectAll();
        } catch (DataException | IllegalArgumentException nothing) {
            field.putClientProperty(FlatClientProperties.OUTLINE, FlatClientProperties.OUTLINE_ERROR);
            session.say(String.valueOf(nothing.getMessage()));
        }
    }
}
