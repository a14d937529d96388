package org.osnowa.desktop.sheets;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.util.UIScale;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.osnowa.core.Background;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.desktop.mode.MapInput;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.Clipboards;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.sheets.PlaceNames;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.layers.sheets.SheetCover;
import org.osnowa.layers.sheets.SheetFinder;
import org.osnowa.layers.sheets.SheetFrames;
import org.osnowa.map.MapScene;
import org.osnowa.map.SheetOverlay;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.sheets.Sheet;
import org.osnowa.sheets.SheetSeries;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Tool;

/** Beside the map: a series, the list of its sheets that are picked, and what can be done with them. */
public final class SheetPicker {
    private static final int MOST_PICKED = 2000;

    private record Picked(Geometry frame, String place) {}

    private final Session session;
    private final MapInput input;
    private final BiConsumer<Tool, Arguments> openTool;
    /** The sheets that the project has picked, in their order, as far as their frames are worked out. */
    private final Map<Sheet, Picked> picked = new LinkedHashMap<>();

    private final JList<String> list = Widgets.plain(new JList<>(), "picked sheets");
    private final JLabel count = Widgets.label("picked count");
    private final List<JButton> buttons = new ArrayList<>();
    private final SheetPickMode mode;
    private final JPanel panel;

    /** The grid with its picks, and the system, that the frames are for. */
    private List<Object> pickedIn = List.of();

    public SheetPicker(Session session, MapInput input, BiConsumer<Tool, Arguments> openTool) {
        this.session = session;
        this.input = input;
        this.openTool = openTool;
        mode = new SheetPickMode(
                this::pick, () -> picked.values().stream().map(Picked::frame).toList(), input::refresh);
        list.setCellRenderer(Widgets.plain(new DefaultListCellRenderer(), "sheet"));
        Widgets.bind(list, JComponent.WHEN_FOCUSED, "DELETE", () -> {
            List<Sheet> all = List.copyOf(picked.keySet());
            Arrays.stream(list.getSelectedIndices()).mapToObj(all::get).forEach(picked::remove);
            store();
        });
        SheetGrids grids = new SheetGrids(session, "picked");
        JPanel choices = new JPanel(new GridBagLayout());
        Widgets.addRow(choices, 0, new JLabel(tr("Sheet series")), grids.series());
        Widgets.addRow(choices, 1, new JLabel(tr("Sheet scale")), grids.scale());
        JTextArea hint = Widgets.paragraph(
                "picker hint", tr("Pick sheets on the map, or type a town or a label into the search box."));
        hint.setRows(2);
        hint.setBorder(Widgets.margin(4, 4, 4, 4));
        count.setBorder(Widgets.margin(0, 4, 4, 4));
        panel = Widgets.stacked(Widgets.stacked(choices, hint, count), new JScrollPane(list), actions());
        session.onFound(found -> {
            if (panel.isShowing() && session.map().scene().grid().isPresent()) {
                picked.clear();
                pick(
                        found instanceof LinearRing ring
                                ? Shapes.FACTORY.createPolygon(ring)
                                : found.getDimension() == 2 ? found.buffer(-1e-3 * Math.sqrt(found.getArea())) : found);
            }
        });
        session.onChange(this::follow);
        refresh();
    }

    /** Lays a grid over the map if there is none: the one at home in its system, or else the last that was used. */
    public JComponent opened() {
        if (SheetGrids.shown(session).isEmpty()) {
            Crs crs = session.composer().isPlaceless()
                    ? null
                    : session.map().scene().crs();
            SheetSeries series = session.waiting()
                    .on(job -> Optional.ofNullable(crs)
                            .flatMap(SeriesSystems::defaultSeries)
                            .or(() -> SeriesSystems.find(session.preferences().text("series"))
                                    .filter(last -> !last.zones().isEmpty()))
                            .or(() -> SeriesSystems.find("pl1992"))
                            .orElseThrow())
                    .value();
            SheetGrids.show(session, series.id(), series.defaultScale());
        }
        input.borrow(mode);
        return panel;
    }

    private JComponent actions() {
        JPanel actions = new JPanel(new GridLayout(0, 2, UIScale.scale(4), UIScale.scale(4)));
        actions.setBorder(Widgets.margin(6, 0, 0, 0));
        BiConsumer<String, Runnable> add = (text, action) ->
                buttons.add(Widgets.button(text, () -> session.attempt(text.replace("…", ""), action)));
        add.accept(tr("Export…"), () -> chosen().export());
        add.accept(tr("Print…"), () -> chosen().print());
        add.accept(tr("Cut layers…"), () -> openTool.accept(Tool.named("cut"), chosen().forCutting()));
        add.accept(tr("Copy the labels"), () -> {
            Clipboards.put(
                    picked.keySet().stream().map(sheet -> sheet.name() + "\n").collect(joining()));
            session.say(tr("Copied {0} {0|label|labels}", picked.size()));
        });
        add.accept(tr("Clear"), () -> {
            picked.clear();
            store();
        });
        buttons.forEach(actions::add);
        actions.add(Widgets.button(tr("Other ways…"), () -> openTool.accept(Tool.named("sheets"), Arguments.NONE)));
        return actions;
    }

    private PickedSheets chosen() {
        return new PickedSheets(
                session,
                List.copyOf(picked.keySet()),
                new SeriesSystems(SheetGrids.shown(session).orElseThrow().resolved(), Job.unwatched()));
    }

    /** A click on a sheet that is picked lets it go; any other shape adds its sheets. */
    private void pick(Geometry shape) {
        MapScene scene = session.map().scene();
        SheetOverlay grid = scene.grid().orElseThrow(() -> new DataException(message("Choose a sheet series first.")));
        Crs crs = requireNonNull(scene.crs());
        int scale = grid.scaleAt(session.map().viewport()).orElse(grid.series().defaultScale());
        Map<Sheet, Picked> found = session.waiting()
                .on(job -> {
                    SheetFinder finder = new SheetFinder(grid.systems(), scale, crs);
                    List<Sheet> sheets = Shapes.parts(shape).stream()
                            .flatMap(part -> SheetCover.of(part, finder, 0, job).stream())
                            .limit(MOST_PICKED + 1)
                            .toList();
                    if (sheets.size() + picked.size() > MOST_PICKED) {
                        throw new DataException(message(
                                "At most {0} sheets can be picked. For more, use Tools → Map sheets.", MOST_PICKED));
                    }
                    return framed(sheets, grid.systems(), crs);
                })
                .value();
        if (found.isEmpty()) {
            session.say(tr("The series has no sheet there."));
        } else if (shape.getDimension() > 0 || !picked.keySet().removeAll(found.keySet())) {
            picked.putAll(found);
        }
        session.preferences().remember("series", grid.series().id());
        store();
    }

    private static Map<Sheet, Picked> framed(List<Sheet> sheets, SeriesSystems systems, Crs crs) {
        PlaceNames places = PlaceNames.ofTowns(sheets, any -> systems);
        Map<Sheet, Picked> framed = new LinkedHashMap<>();
        sheets.forEach(sheet -> framed.put(
                sheet,
                new Picked(
                        Shapes.polygon(SheetFrames.outline(sheet, systems, crs)),
                        requireNonNullElse(places.on(sheet), ""))));
        return framed;
    }

    /** The picks belong to the project, and are saved with its map. */
    private void store() {
        List<LayerStack.Pick> picks = picked.keySet().stream()
                .map(sheet -> new LayerStack.Pick(sheet.name(), sheet.scale()))
                .toList();
        pickedIn = stateOf(SheetGrids.shown(session).map(grid -> grid.picking(picks)));
        session.setStack(session.document().stack().picking(picks));
        refresh();
    }

    private List<Object> stateOf(Optional<LayerStack.Source.Sheets> grid) {
        return List.of(grid, String.valueOf(session.map().scene().crs()));
    }

    /** Works out the frames of picks that were not made just now: after opening, or in another system. */
    private void follow() {
        Optional<LayerStack.Source.Sheets> grid = SheetGrids.shown(session);
        List<Object> now = stateOf(grid);
        if (now.equals(pickedIn)) {
            return;
        }
        pickedIn = now;
        picked.clear();
        refresh();
        Crs crs = session.map().scene().crs();
        if (grid.isPresent() && !grid.get().picked().isEmpty() && crs != null) {
            Job job = Job.unwatched();
            Background.then(
                    Background.start(() -> framed(
                            grid.get().pickedSheets(job),
                            new SeriesSystems(grid.get().resolved(), job),
                            crs)),
                    SwingUtilities::invokeLater,
                    frames -> {
                        if (now.equals(pickedIn)) {
                            picked.putAll(frames);
                            refresh();
                        }
                    },
                    session::say);
        }
    }

    private void refresh() {
        list.setListData(picked.entrySet().stream()
                .map(one -> (one.getKey().name() + "   " + one.getValue().place).strip())
                .toArray(String[]::new));
        count.setText(tr("{0} {0|sheet|sheets}", picked.size()));
        buttons.forEach(button -> button.setEnabled(!picked.isEmpty()));
        session.map().repaint();
    }
}
