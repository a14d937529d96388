package org.osnowa.desktop;

import com.formdev.flatlaf.FlatLightLaf;
import java.awt.AWTError;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.ActionEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.osnowa.tool.Tool;
import org.osnowa.tool.builtin.Sample;

/** The frame with its menus and its tool bar. */
public final class MainWindow {
    private static final Dimension USUAL_SIZE = new Dimension(1280, 860);

    private final JFrame frame = new JFrame("Osnowa");
    private final Map<Action, BooleanSupplier> availability = new LinkedHashMap<>();
    private final Workspace workspace;
    private final Session session;

    /** On the event thread. */
    MainWindow() {
        StatusBar status = new StatusBar();
        Action open = action(
                "Open…",
                "control O",
                () -> session().open(session().dialogs().inputFiles("Open")),
                () -> session().isIdle());
        List<Action> samples = Arrays.stream(Sample.values())
                .map(sample -> action(
                        sample.title(),
                        "",
                        () -> session().open(List.of(sample.folder())),
                        () -> session().isIdle()))
                .toList();
        workspace =
                new Workspace(Stream.concat(Stream.of(open), samples.stream()).toList());
        session = new Session(frame, workspace, status, this::updateActions);
        MapNavigation.install(workspace.map(), status::showCursor);
        addCommands(open, samples);
        frame.add(workspace.component());
        frame.add(status.component(), BorderLayout.SOUTH);
        frame.setTransferHandler(new FileDrop(session::open));
        FileDrop.keepDropsFrom(frame);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                session.quit();
            }
        });
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        frame.setSize(Math.min(USUAL_SIZE.width, screen.width), Math.min(USUAL_SIZE.height, screen.height));
        frame.setLocationRelativeTo(null);
        updateActions();
    }

    /** Shows a window with these files in it; false where there is no display. */
    public static boolean open(List<Path> files) {
        if (!hasDisplay()) {
            return false;
        }
        SwingUtilities.invokeLater(() -> {
            FlatLightLaf.setup();
            MainWindow window = new MainWindow();
            window.frame.setVisible(true);
            window.session.open(files);
        });
        return true;
    }

    JFrame frame() {
        return frame;
    }

    Session session() {
        return session;
    }

    private static boolean hasDisplay() {
        try {
            return !GraphicsEnvironment.isHeadless()
                    && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
        } catch (AWTError | LinkageError unreachable) {
            return false;
        }
    }

    private void addCommands(Action open, List<Action> samples) {
        MapView map = workspace.map();
        Action adjust = action("Adjust", "F5", session::adjust, session::isOpen);
        Action settings = action("Settings…", "control COMMA", session::editSettings, session::isOpen);
        Action export = action("Export GeoPackage…", "control E", session::exportGeoPackage, session::isAdjusted);
        Action shapefiles =
                action("Export shapefiles…", "control shift E", session::exportShapefiles, session::isAdjusted);
        Action report = action("Export report…", "control R", session::exportReport, session::isAdjusted);
        Action showAll = action("Show all", "control 0", map::showAll, session::hasMap);
        JMenu file = menu("File", List.of(open));
        file.add(menu("Open sample", samples));
        file.add(action("Close", "control W", session::close, () -> session.isOpen() || session.hasMap()));
        file.addSeparator();
        List.of(
                        export,
                        shapefiles,
                        report,
                        action("Export map as PNG…", "", () -> session.exportImage("map.png"), session::hasMap),
                        action("Export map as PDF…", "", () -> session.exportImage("map.pdf"), session::hasMap))
                .forEach(file::add);
        file.addSeparator();
        file.add(action("Quit", "control Q", session::quit, () -> true));
        JMenuBar bar = new JMenuBar();
        bar.add(file);
        bar.add(menu("Network", List.of(adjust, settings)));
        bar.add(menu(
                "View",
                List.of(
                        action("Zoom in", "control EQUALS", () -> map.zoom(MapNavigation.ZOOM_STEP), session::hasMap),
                        action(
                                "Zoom out",
                                "control MINUS",
                                () -> map.zoom(1 / MapNavigation.ZOOM_STEP),
                                session::hasMap),
                        showAll)));
        bar.add(menu(
                "Tools",
                Tool.all().stream()
                        .map(tool -> action(tool.title() + "…", "", () -> session.runTool(tool), session::isIdle))
                        .toList()));
        frame.setJMenuBar(bar);
        JToolBar tools = new JToolBar();
        for (List<Action> group : List.of(
                List.of(open), List.of(adjust, settings), List.of(export, shapefiles, report), List.of(showAll))) {
            group.forEach(action -> tools.add(action).setName(String.valueOf(action.getValue(Action.NAME))));
            tools.addSeparator();
        }
        frame.add(tools, BorderLayout.NORTH);
    }

    private static JMenu menu(String title, List<Action> actions) {
        JMenu menu = new JMenu(title);
        menu.setMnemonic(title.charAt(0));
        actions.forEach(menu::add);
        return menu;
    }

    private Action action(String title, String shortcut, Runnable command, BooleanSupplier available) {
        @SuppressWarnings("serial")
        Action action = new AbstractAction(title) {
            @Override
            public void actionPerformed(ActionEvent event) {
                command.run();
            }
        };
        action.putValue(Action.ACCELERATOR_KEY, KeyStroke.getKeyStroke(shortcut));
        availability.put(action, available);
        return action;
    }

    private void updateActions() {
        availability.forEach((action, available) -> action.setEnabled(available.getAsBoolean()));
    }
}
