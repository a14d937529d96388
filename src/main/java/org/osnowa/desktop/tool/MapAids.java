package org.osnowa.desktop.tool;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import javax.swing.JButton;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Decimals;
import org.osnowa.crs.Crs;
import org.osnowa.desktop.form.FormAids;
import org.osnowa.desktop.form.ParameterForm;
import org.osnowa.desktop.mode.MapInput;
import org.osnowa.desktop.mode.PickMode;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.Glyph;
import org.osnowa.project.SystemOptions;
import org.osnowa.tool.Parameter;

/**
 * The buttons of a tool's form: those of any form, and those that take a point, the view or the network from the map.
 */
record MapAids(Session session, MapInput map) implements ParameterForm.Aid {
    /** Among a tool's files, this stands for the network as it is in the window. */
    static String openNetwork() {
        return tr("(open network)");
    }

    @Override
    public List<JButton> buttons(Parameter<?> parameter, ParameterForm form) {
        List<JButton> buttons = new ArrayList<>(new FormAids(session.dialogs()).buttons(parameter, form));
        if (parameter.kind() == Parameter.Kind.INPUT_FILES || parameter.kind() == Parameter.Kind.INPUT_FILE) {
            buttons.add(FormAids.button(
                    parameter,
                    Glyph.OBSERVE,
                    tr("Take the open network, as it is now"),
                    () -> form.write(parameter, openNetwork())));
        } else if (parameter.pick() == Parameter.Pick.VIEW) {
            buttons.add(FormAids.button(
                    parameter, Glyph.SHOW_ALL, tr("Take the map's view"), () -> takeView(parameter, form)));
        } else if (buttons.isEmpty() && parameter.pick() != Parameter.Pick.NOTHING) {
            buttons.add(FormAids.button(
                    parameter,
                    Glyph.PICK,
                    tr("Pick on the map"),
                    () -> map.borrow(new PickMode(
                            session,
                            parameter,
                            (text, more) -> takePick(text, more, parameter, form),
                            map::giveBack))));
        }
        return buttons;
    }

    private void takePick(String text, boolean more, Parameter<?> parameter, ParameterForm form) {
        String old = form.read(parameter);
        form.write(
                parameter,
                more && !old.isEmpty()
                        ? old + (parameter.pick() == Parameter.Pick.POINT_ID ? "," : "; ") + text
                        : text);
        takeSystem(form);
    }

    private void takeView(Parameter<?> parameter, ParameterForm form) {
        Envelope view = session.map().viewport().bounds(0);
        form.write(
                parameter,
                DoubleStream.of(view.getMinX(), view.getMinY(), view.getMaxX(), view.getMaxY())
                        .mapToObj(edge -> Decimals.fixed(
                                edge, session.map().scene().unit().isPresent() ? 0 : 5))
                        .collect(joining(",")));
        takeSystem(form);
    }

    /** What comes from the map is in the map's system. */
    private void takeSystem(ParameterForm form) {
        Crs crs = session.map().scene().crs();
        if (crs != null && form.has(SystemOptions.CRS)) {
            form.write(SystemOptions.CRS, crs.definition());
        }
    }
}
