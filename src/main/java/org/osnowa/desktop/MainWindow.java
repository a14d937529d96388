package org.osnowa.desktop;

import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import java.awt.AWTError;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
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
import org.osnowa.desktop.mode.MapInput;
import org.osnowa.desktop.mode.Modes;
import org.osnowa.desktop.panel.SearchBox;
import org.osnowa.desktop.panel.Welcome;
import org.osnowa.desktop.session.Autosave;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.FileDrop;
import org.osnowa.desktop.widget.Glyph;
import org.osnowa.desktop.widget.StatusBar;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.document.Document;
import org.osnowa.edit.document.Preferences;
import org.osnowa.edit.document.Recovery;

/** The frame, which puts the window's parts together. */
public final class MainWindow {
    private final JFrame frame = new JFrame("Osnowa");
    private final Session session;
    private final FileCommands files;
    private final Autosave autosave;
    private final Workspace workspace;
    private final Preferences preferences;

    /** On the event thread. */
    MainWindow(Preferences preferences) {
        this.preferences = preferences;
        SwingWords.translate();
        StatusBar status = new StatusBar();
        session = new Session(frame, status);
        session.setLive(preferences.isOn("live", true));
        Imports imports = new Imports(session);
        files = new FileCommands(session, imports, preferences);
        autosave = new Autosave(session, new Recovery(preferences.recoveryFolder()));
        MapInput input = new MapInput(session);
        workspace = new Workspace(session, input, imports, new Welcome(session, files, preferences));
        Commands commands = new Commands(session);
        commands.before(() -> {
            input.abandonDrag();
            return workspace.finishEditing();
        });
        new Menus(session, commands, files, imports, preferences)
                .install(
                        frame,
                        new Modes(session, input, commands, workspace::showIdentified),
                        workspace,
                        new SearchBox(session),
                        this::quit,
                        this::speak);
        status.onSystem(() -> session.attempt(tr("Coordinate system"), () -> EditCommands.chooseSystem(session)));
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
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        Dimension usual = Widgets.scaled(1600, 1000);
        frame.setSize(Math.min(usual.width, screen.width), Math.min(usual.height, screen.height));
        frame.setLocationRelativeTo(null);
        session.changed();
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

    private void show() {
        frame.setVisible(true);
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, failure) -> SwingUtilities.invokeLater(() -> session.say(Failures.text(failure))));
    }

    /** A new window takes over the open network, with its unsaved edits and their history. */
    MainWindow speak(Language language) {
        preferences.remember(language);
        language.use();
        Document document = session.isOpen() ? session.document() : null;
        MainWindow next = new MainWindow(preferences);
        next.frame.setBounds(frame.getBounds());
        next.frame.setExtendedState(frame.getExtendedState());
        next.show();
        close();
        next.session.show(document);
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
                session.isOpen()
                        ? (session.document().isUnsaved() ? "*" : "")
                                + session.document().name() + " – Osnowa"
                        : "Osnowa");
        Crs crs = session.map().scene().crs();
        session.status().showSystem(!session.isOpen() ? "" : crs == null ? tr("No coordinate system") : crs.label());
    }

    private void quit() {
        if (workspace.finishEditing() && files.mayDrop()) {
            close();
        }
    }

    /** Without a question. */
    void close() {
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
