package org.osnowa.desktop;

import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import java.awt.AWTError;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.osnowa.core.Failures;
import org.osnowa.core.Language;
import org.osnowa.core.Plugins;
import org.osnowa.crs.Crs;
import org.osnowa.desktop.action.Commands;
import org.osnowa.desktop.action.EditCommands;
import org.osnowa.desktop.action.FileCommands;
import org.osnowa.desktop.action.Imports;
import org.osnowa.desktop.map.MapView;
import org.osnowa.desktop.map.Readout;
import org.osnowa.desktop.mode.MapInput;
import org.osnowa.desktop.mode.Modes;
import org.osnowa.desktop.panel.SearchBox;
import org.osnowa.desktop.panel.Welcome;
import org.osnowa.desktop.session.Autosave;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.FileDrop;
import org.osnowa.desktop.widget.Glyph;
import org.osnowa.desktop.widget.Manual;
import org.osnowa.desktop.widget.RepaintWatch;
import org.osnowa.desktop.widget.StatusBar;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.change.Draft;
import org.osnowa.edit.document.Document;
import org.osnowa.edit.document.FaultLog;
import org.osnowa.edit.document.Preferences;
import org.osnowa.edit.document.Recovery;
import org.osnowa.map.Viewport;
import org.osnowa.tool.Tool;

/** The frame, which puts the window's parts together. */
public final class MainWindow {
    private final JFrame frame = new JFrame("Osnowa");
    private final Session session;
    private final FileCommands files;
    private final Autosave autosave;
    private final Workspace workspace;
    private final Preferences preferences;
    private final RepaintWatch watch;

    /** On the event thread. */
    MainWindow(Preferences preferences) {
        this.preferences = preferences;
        SwingWords.translate();
        FaultLog log = new FaultLog(preferences.logFile());
        Failures.logTo(log::add);
        watch = new RepaintWatch(frame, log::add);
        StatusBar status = new StatusBar();
        session = new Session(frame, status, preferences);
        session.setLive(preferences.isOn("live", true));
        session.composer().showBaseMap(preferences.isOn("base map", true));
        Imports imports = new Imports(session);
        files = new FileCommands(session, imports, preferences);
        autosave = new Autosave(session, new Recovery(preferences.recoveryFolder()));
        MapInput input = new MapInput(session);
        Welcome welcome = new Welcome(session, files, preferences);
        workspace = new Workspace(session, input, imports, welcome);
        Commands commands = new Commands(session);
        commands.before(() -> {
            input.abandonDrag();
            return workspace.finishEditing();
        });
        Modes modes = new Modes(session, input, commands, workspace::showIdentified);
        SearchBox search = new SearchBox(session);
        offerJobs(welcome, modes, search);
        new Menus(session, commands, files, imports, preferences)
                .install(frame, modes, workspace, search, this::quit, this::speak);
        status.onSystem(() -> session.attempt(tr("Coordinate system"), () -> EditCommands.chooseSystem(session)));
        status.onScale(this::setScale);
        session.map().onMove(this::showScale);
        session.onChange(this::refresh);
        frame.add(workspace.component());
        frame.add(status.component(), BorderLayout.SOUTH);
        frame.setTransferHandler(
                new FileDrop(dropped -> session.attempt(tr("Cannot open"), () -> files.open(dropped))));
        FileDrop.keepDropsFrom(frame);
        frame.setIconImages(
                IntStream.of(16, 32, 64).mapToObj(Glyph.APPLICATION::image).toList());
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                session.waiting().cancel();
                session.attempt(tr("Quit"), MainWindow.this::quit);
            }

            @Override
            public void windowActivated(WindowEvent event) {
                if (session.isOpen() && !session.waiting().isBusy()) {
                    session.document().changedSources().stream()
                            .findFirst()
                            .ifPresent(file -> session.say(
                                    tr("{0} was changed by another program; File → Reload reads it again.", file)));
                }
            }
        });
        place();
        session.changed();
    }

    private void offerJobs(Welcome welcome, Modes modes, SearchBox search) {
        welcome.offer(
                tr("Adjust a survey"),
                tr("Open an instrument's field file with its control, or tables of points and observations."),
                Glyph.ADJUST,
                () -> files.open(session.dialogs().inputFiles(tr("Open"))));
        welcome.offer(
                tr("Find map sheets"),
                tr("Pick them on a map or by a town's name; export, print, or cut your data by them."),
                Glyph.SHEETS,
                () -> {
                    workspace.pickSheets();
                    SwingUtilities.invokeLater(search::focus);
                });
        welcome.offer(
                tr("Georeference scans"),
                tr("Place scanned map sheets by their labels and frames, one or a whole folder."),
                Glyph.PICTURE,
                () -> workspace.openTool(Tool.named("georeference")));
        welcome.offer(
                tr("Design a network"),
                tr("Place points and sights on the map, and see their accuracy before you measure."),
                Glyph.DESIGN,
                () -> {
                    files.startEmpty();
                    session.setDesigning(true);
                    modes.addPoints();
                });
        welcome.offer(
                tr("Propose a plan"),
                tr("Open a list of points, and get a cheap set of setups that meets your tolerance."),
                Glyph.OBSERVE,
                () -> openFor(tr("Open the points, and any planned observations"), workspace.dock()::proposePlan));
        welcome.offer(
                tr("Find what moved"),
                tr("Open the first survey of a structure, add the later ones, and see the displacements."),
                Glyph.MOVE,
                () -> openFor(tr("Open the first epoch"), workspace.dock()::compareEpochs));
        welcome.offer(
                tr("Calculate"),
                tr("Resection, traverse, Helmert transformation, change of coordinate system, and more."),
                Glyph.MEASURE,
                workspace::findTool);
    }

    private void openFor(String question, Runnable work) {
        files.open(session.dialogs().inputFiles(question));
        if (session.isOpen()) {
            work.run();
        }
    }

    /** Where it last was, if a screen is still there. */
    private void place() {
        GraphicsEnvironment screens = GraphicsEnvironment.getLocalGraphicsEnvironment();
        int[] last = preferences.numbers("window").stream()
                .mapToInt(Double::intValue)
                .toArray();
        Rectangle bounds = last.length == 4 ? new Rectangle(last[0], last[1], last[2], last[3]) : new Rectangle();
        frame.setMinimumSize(Widgets.scaled(640, 420));
        if (Stream.of(screens.getScreenDevices())
                        .anyMatch(screen -> screen.getDefaultConfiguration()
                                .getBounds()
                                .contains(bounds.getCenterX(), bounds.getY() + 20))
                && !bounds.isEmpty()) {
            frame.setBounds(bounds);
        } else {
            Dimension usual = Widgets.scaled(1600, 1000);
            Rectangle screen = screens.getMaximumWindowBounds();
            frame.setSize(Math.min(usual.width, screen.width), Math.min(usual.height, screen.height));
            frame.setLocationRelativeTo(null);
        }
        boolean maximised = preferences.isOn("maximised", false);
        frame.setExtendedState(maximised ? Frame.MAXIMIZED_BOTH : Frame.NORMAL);
        workspace.sizePanels(
                preferences.numbers("panels"),
                maximised ? screens.getMaximumWindowBounds().getSize() : frame.getSize());
    }

    private void rememberPlace() {
        boolean maximised = (frame.getExtendedState() & Frame.MAXIMIZED_BOTH) == Frame.MAXIMIZED_BOTH;
        preferences.turn("maximised", maximised);
        if (!maximised) {
            preferences.remember(
                    "window",
                    DoubleStream.of(frame.getX(), frame.getY(), frame.getWidth(), frame.getHeight())
                            .boxed()
                            .toList());
        }
        if (!workspace.panelSizes().isEmpty()) {
            preferences.remember("panels", workspace.panelSizes());
        }
    }

    private void setScale(String typed) {
        MapView map = session.map();
        try {
            map.moveTo(Readout.atScale(typed, map.scene(), map.viewport()));
            map.requestFocusInWindow();
        } catch (IllegalArgumentException noScale) {
            session.say(tr("'{0}' is no scale such as 1:5000", typed));
        }
    }

    private void showScale() {
        session.status()
                .showScale(
                        session.isOpen()
                                ? Readout.scale(
                                        session.map().scene(), session.map().viewport())
                                : "");
    }

    /** Shows a window with these files in it; false where there is no display. */
    public static boolean open(List<Path> files, boolean languageGiven) {
        if (!hasDisplay()) {
            return false;
        }
        SwingUtilities.invokeLater(() -> {
            Preferences preferences = Preferences.ofUser();
            setUpTheme(preferences);
            if (!languageGiven) {
                preferences.language().use();
            }
            MainWindow window = new MainWindow(preferences);
            window.show();
            window.start(files);
        });
        return true;
    }

    void show() {
        frame.setVisible(true);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            // Logged at once, since the event thread may be what has failed.
            String text = Failures.text(failure);
            SwingUtilities.invokeLater(() -> session.say(text));
        });
    }

    /** A new window takes over the open network, with its unsaved edits and their history. */
    MainWindow speak(Language language) {
        preferences.remember(language);
        language.use();
        Document document = session.isOpen() ? session.document() : null;
        Optional<Viewport> view = session.map().chosenView();
        rememberPlace();
        MainWindow next = new MainWindow(preferences);
        next.show();
        close();
        next.session.show(document);
        view.ifPresent(next.session.map()::moveTo);
        return next;
    }

    static void setUpTheme(Preferences preferences) {
        FlatLaf.setup(preferences.isOn("dark", false) ? new FlatDarkLaf() : new FlatLightLaf());
    }

    void start(List<Path> given) {
        session.dialogs().warn(tr("Plug-ins"), Plugins.problems());
        session.attempt(tr("Cannot open"), () -> files.open(given));
        session.attempt(tr("Cannot recover"), () -> autosave.offerRecovery(files::mayDrop));
    }

    JFrame frame() {
        return frame;
    }

    Session session() {
        return session;
    }

    private void refresh() {
        frame.setTitle(
                session.isOpen() ? (session.document().isUnsaved() ? "*" : "") + openName() + " – Osnowa" : "Osnowa");
        Crs crs = session.map().scene().crs();
        if (!session.isOpen()) {
            showScale();
        }
        session.status().showSystem(!session.isOpen() ? "" : crs == null ? tr("No coordinate system") : crs.label());
    }

    private String openName() {
        Draft draft = session.revision().draft();
        return draft.epochs().size() == 1
                ? session.document().name()
                : tr("{0}, epoch {1}", session.document().name(), draft.epoch().name());
    }

    private void quit() {
        if (workspace.finishEditing() && files.mayDrop()) {
            close();
        }
    }

    /** Without a question. */
    void close() {
        rememberPlace();
        watch.end();
        Manual.close();
        session.show(null);
        autosave.end();
        frame.dispose();
    }

    private static boolean hasDisplay() {
        try {
            return !GraphicsEnvironment.isHeadless()
                    && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
        } catch (AWTError | LinkageError unreachable) {
            return false;
        }
    }
}
