package org.osnowa.desktop.tool;

import java.awt.BorderLayout;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.osnowa.desktop.action.Imports;
import org.osnowa.desktop.mode.MapInput;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.document.Document;
import org.osnowa.project.form.FormGuide;
import org.osnowa.tool.Tool;

/** The place beside the map where one tool's form stands at a time. */
public final class ToolDock {
    private static final int WIDTH = 350;

    private final Session session;
    private final Imports imports;
    private final MapInput map;
    private final ResultView results;
    private final Consumer<Boolean> onShown;
    private final JPanel panel = Widgets.plain(new JPanel(new BorderLayout()), "dock");
    private @Nullable Tool shown;
    private @Nullable Document startedFrom;

    /** The listener is told whenever the dock opens or closes. */
    public ToolDock(Session session, Imports imports, MapInput map, ResultView results, Consumer<Boolean> onShown) {
        this.session = session;
        this.imports = imports;
        this.map = map;
        this.results = results;
        this.onShown = onShown;
        panel.setPreferredSize(Widgets.scaled(WIDTH, 0));
        panel.setVisible(false);
        session.onChange(() -> {
            // A form holds the system and the points of the network that it was opened over.
            if (shown != null && !(session.isOpen() && session.document().equals(startedFrom))) {
                close();
            }
        });
    }

    public JComponent component() {
        return panel;
    }

    /** The manual's page about the tool that is open. */
    public Optional<String> page() {
        return Optional.ofNullable(shown).map(tool -> FormGuide.of(tool).page());
    }

    public void open(Tool tool) {
        imports.ensureOpen();
        startedFrom = session.document();
        shown = tool;
        results.clear();
        ToolPanel form = new ToolPanel(session, map, tool, results, this::close);
        map.giveBack();
        panel.removeAll();
        panel.add(new JSeparator(SwingConstants.VERTICAL), BorderLayout.WEST);
        panel.add(form.component());
        panel.setVisible(true);
        onShown.accept(true);
        panel.revalidate();
        SwingUtilities.invokeLater(form::focus);
    }

    private void close() {
        shown = null;
        startedFrom = null;
        map.giveBack();
        panel.removeAll();
        panel.setVisible(false);
        results.clear();
        onShown.accept(false);
        session.map().requestFocusInWindow();
    }
}
