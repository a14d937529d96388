package org.osnowa.desktop.tool;

import static org.osnowa.core.Message.tr;

import java.awt.BorderLayout;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.osnowa.desktop.action.Imports;
import org.osnowa.desktop.mode.MapInput;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.Glyph;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.document.Document;
import org.osnowa.project.form.FormGuide;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Tool;

/** The place beside the map where a tool's form, or the like, stands. */
public final class ToolDock {
    private static final int WIDTH = 350;

    private final Session session;
    private final Imports imports;
    private final MapInput map;
    private final ResultView results;
    private final Consumer<Boolean> onShown;
    private final JPanel panel = Widgets.plain(new JPanel(new BorderLayout()), "dock");
    private final EpochsPanel epochs;
    private @Nullable PlanPanel plan;
    private @Nullable String page;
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
            if (page != null && !(session.isOpen() && session.document().equals(startedFrom))) {
                close();
            }
            if (plan != null) {
                plan.follow();
            }
        });
        epochs = new EpochsPanel(session, results);
    }

    public JComponent component() {
        return panel;
    }

    /** The manual's page about the tool that is open. */
    public Optional<String> page() {
        return Optional.ofNullable(page);
    }

    /** The values go over those that the form takes from the map. */
    public void open(Tool tool, Arguments values) {
        show(tool.title(), FormGuide.of(tool).page(), () -> {
            ToolPanel form = new ToolPanel(session, map, tool, values, results);
            SwingUtilities.invokeLater(form::focus);
            return form.component();
        });
    }

    public void compareEpochs() {
        show(tr("Compare epochs"), "epochs", () -> epochs.opened(map));
    }

    public void proposePlan() {
        imports.ensureOpen();
        PlanPanel opened = new PlanPanel(session, results);
        show(tr("Propose a plan"), "planning", opened::component);
        plan = opened;
        opened.follow();
    }

    /** The contents are made once a document is open, and the map's mode is its own again. */
    public void show(String title, String manualPage, Supplier<JComponent> contents) {
        imports.ensureOpen();
        startedFrom = session.document();
        page = manualPage;
        results.clear();
        map.giveBack();
        JPanel whole = Widgets.plain(Widgets.stacked(heading(title, manualPage), contents.get(), null), title);
        whole.setBorder(Widgets.margin(0, 4, 6, 4));
        empty();
        panel.add(new JSeparator(SwingConstants.VERTICAL), BorderLayout.WEST);
        panel.add(whole);
        panel.setVisible(true);
        onShown.accept(true);
        panel.revalidate();
        panel.repaint();
    }

    private JComponent heading(String title, String manualPage) {
        JButton shut = Widgets.flat(new JButton(Glyph.CLOSE), "close tool");
        shut.setToolTipText(tr("Close"));
        shut.addActionListener(event -> close());
        JLabel label = Widgets.heading(title);
        label.setBorder(Widgets.margin(6, 4, 4, 4));
        Box buttons = Box.createHorizontalBox();
        buttons.add(Widgets.help(manualPage));
        buttons.add(shut);
        JPanel heading = new JPanel(new BorderLayout());
        heading.add(label);
        heading.add(buttons, BorderLayout.EAST);
        return heading;
    }

    private void empty() {
        panel.removeAll();
        plan = null;
        epochs.closed();
    }

    private void close() {
        page = null;
        startedFrom = null;
        map.giveBack();
        empty();
        panel.setVisible(false);
        results.clear();
        onShown.accept(false);
        session.map().requestFocusInWindow();
    }
}
