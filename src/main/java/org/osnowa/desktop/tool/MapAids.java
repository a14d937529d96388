package org.osnowa.desktop.tool;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import javax.swing.JButton;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.command.GeoreferenceTool;
import org.osnowa.command.SheetQuery;
import org.osnowa.core.Decimals;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.desktop.form.FormAids;
import org.osnowa.desktop.form.ParameterForm;
import org.osnowa.desktop.mode.MapInput;
import org.osnowa.desktop.mode.PickMode;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.sheets.SheetGrids;
import org.osnowa.desktop.widget.Glyph;
import org.osnowa.edit.analysis.Analysis;
import org.osnowa.edit.change.Revision;
import org.osnowa.map.MapScene;
import org.osnowa.map.SheetOverlay;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.project.form.FormGuide;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.SeriesChoice;
import org.osnowa.project.settings.Settings;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.Tool;

/**
 * The buttons of a tool's form: those of any form, and those that take a point, the view or the network from the map.
 */
record MapAids(Session session, MapInput map) implements ParameterForm.Aid {
    /** Among a tool's files, this stands for the network as it is in the window. */
    static String openNetwork() {
        return tr("(open network)");
    }

    /** What a tool's form starts with: the network and its settings, the selected points, the view and the grid. */
    Arguments start(Tool tool, FormGuide guide) {
        List<Parameter<?>> all = tool.parameters();
        Revision revision = session.revision();
        boolean adjusts = all.containsAll(Settings.ALL);
        boolean takesNetwork = !revision.network().points().isEmpty()
                && all.stream().anyMatch(parameter -> parameter.pick() == Parameter.Pick.NETWORK);
        Arguments start = (adjusts ? revision.draft().settings() : Arguments.NONE)
                .with(InputOptions.FILES, takesNetwork ? openNetwork() : "");
        if (adjusts) {
            return start;
        }
        List<Parameter<?>> first = all.stream().filter(guide::isEssential).toList();
        if (first.stream().anyMatch(parameter -> parameter.name().equals(InputOptions.ANGLES.name()))
                && revision.network().observations().stream()
                        .anyMatch(one -> one.quantity().type().isAngular())) {
            start = start.with(InputOptions.ANGLES, Words.keyword(revision.angles()));
        }
        return withSelection(
                first.contains(SeriesChoice.SERIES) && !(tool instanceof GeoreferenceTool)
                        ? withGrid(withView(start, first))
                        : withView(start, first),
                first);
    }

    /** Before a run: a box that is empty means the view, and places that have no system are on the map. */
    void complete(Tool tool, ParameterForm form) {
        tool.parameters().stream()
                .filter(parameter -> parameter.pick() == Parameter.Pick.VIEW
                        && form.counts(parameter)
                        && form.read(parameter).isEmpty())
                .forEach(parameter -> takeView(parameter, form));
        if (form.has(SheetQuery.BBOX)
                && form.read(SystemOptions.CRS).isEmpty()
                && form.read(SeriesChoice.SERIES).isEmpty()) {
            takeSystem(form);
        }
    }

    /** Never the system of files, which would declare them to be in the map's. */
    private Arguments withView(Arguments start, List<Parameter<?>> first) {
        MapScene scene = session.map().scene();
        Arguments placed = start;
        for (Parameter<?> parameter : first) {
            boolean view = parameter.pick() == Parameter.Pick.VIEW;
            if (scene.crs() != null
                    && first.contains(SystemOptions.CRS)
                    && (view || parameter.pick() == Parameter.Pick.POSITION)) {
                placed =
                        placed.with(SystemOptions.CRS, scene.crs().definition()).with(parameter, view ? view() : "");
            }
        }
        return placed;
    }

    private Arguments withGrid(Arguments start) {
        MapScene scene = session.map().scene();
        Optional<SheetOverlay> grid = scene.grid();
        if (grid.isPresent()) {
            Arguments known = SheetGrids.shown(session)
                    .map(LayerStack.Source.Sheets::anchor)
                    .map(SeriesChoice::anchoredAt)
                    .orElse(Arguments.NONE);
            return start.with(SeriesChoice.SERIES, grid.get().series().id())
                    .with(SeriesChoice.ORIGIN, known.texts(SeriesChoice.ORIGIN))
                    .with(SeriesChoice.ORIGIN_LABEL, known.texts(SeriesChoice.ORIGIN_LABEL))
                    .with(
                            SeriesChoice.SCALE,
                            grid.get()
                                    .scaleAt(session.map().viewport())
                                    .map(scale -> "1:" + scale)
                                    .orElse(""));
        }
        Arguments settings = session.revision().draft().settings();
        return settings.texts(SeriesChoice.SERIES).contains(SeriesChoice.NONE)
                ? start
                : start.with(SeriesChoice.SERIES, settings.texts(SeriesChoice.SERIES))
                        .with(SeriesChoice.SCALE, settings.texts(SeriesChoice.SCALE));
    }

    /** In the order in which they were selected; but no point whose coordinates are only rough. */
    private Arguments withSelection(Arguments start, List<Parameter<?>> first) {
        List<String> ids = List.copyOf(session.selection().points());
        List<Parameter<?>> places = first.stream()
                .filter(parameter -> parameter.pick() == Parameter.Pick.POINT
                        && !parameter.kind().isList())
                .toList();
        boolean sound = session.current().map(Analysis::result).isPresent()
                || session.revision().controlAmong(ids).size() == ids.size();
        Arguments filled = start;
        for (int k = 0; sound && ids.size() <= places.size() && k < ids.size(); k++) {
            filled = filled.with(places.get(k), ids.get(k));
        }
        return filled;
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
        form.write(parameter, view());
        takeSystem(form);
    }

    private String view() {
        Envelope view = session.map().viewport().bounds(0);
        return DoubleStream.of(view.getMinX(), view.getMinY(), view.getMaxX(), view.getMaxY())
                .mapToObj(edge ->
                        Decimals.fixed(edge, session.map().scene().unit().isPresent() ? 0 : 5))
                .collect(joining(","));
    }

    /** What comes from the map is in the map's system. */
    private void takeSystem(ParameterForm form) {
        Crs crs = session.map().scene().crs();
        if (crs != null && form.has(SystemOptions.CRS)) {
            form.write(SystemOptions.CRS, crs.definition());
        }
    }
}
