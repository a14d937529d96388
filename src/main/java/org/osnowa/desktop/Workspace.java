package org.osnowa.desktop;

import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.osnowa.core.Background;
import org.osnowa.desktop.action.Imports;
import org.osnowa.desktop.mode.MapInput;
import org.osnowa.desktop.panel.DisplayPanel;
import org.osnowa.desktop.panel.LayerPanel;
import org.osnowa.desktop.panel.ProblemsPanel;
import org.osnowa.desktop.panel.Welcome;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.table.GridPanel;
import org.osnowa.desktop.tool.ResultView;
import org.osnowa.desktop.tool.ToolDock;
import org.osnowa.desktop.widget.ReportArea;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.analysis.Analysis;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.tool.Tool;

/** The middle of the window: layers and display on the left, the map and its problems, and the tables below them. */
final class Workspace {
    private static final int REPORT_TAB = 2;
    private static final int IDENTIFY_TAB = 3;

    /** In a window narrower than this, the layers give way to a tool's form. */
    private static final int ROOMY = 1100;

    private final Session session;
    private final Welcome welcome;
    private final CardLayout cards = new CardLayout();
    private final JPanel panel = new JPanel(cards);
    private final JTabbedPane tabs = Widgets.plain(new JTabbedPane(), "tabs");
    private final List<GridPanel> grids;
    private final ReportArea report = Widgets.plain(new ReportArea(), "report");
    private final ReportArea identified = Widgets.plain(new ReportArea(), "identified");
    private final ToolDock dock;
    private final JSplitPane beside;
    private final JSplitPane upper;
    private Optional<Analysis> reported = Optional.empty();
    private boolean wasOpen = true;

    Workspace(Session session, MapInput input, Imports imports, Welcome welcome) {
        this.session = session;
        this.welcome = welcome;
        grids = Arrays.stream(NetworkTable.values())
                .map(table -> new GridPanel(session, table, () -> reveal(table == NetworkTable.POINTS ? 0 : 1)))
                .toList();
        grids.forEach(grid -> tabs.addTab("", grid.component()));
        tabs.addTab(tr("Report"), Widgets.scrolling(report));
        tabs.addTab(tr("Identify"), Widgets.scrolling(identified));
        tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_HEIGHT, 26);
        tabs.addChangeListener(event -> refreshReport());
        tabs.setPreferredSize(Widgets.scaled(0, 215));
        tabs.setMinimumSize(Widgets.scaled(0, 60));
        identified.show(tr("Choose Mode → Identify, and click the map."), List.of());
        JComponent side = Widgets.stacked(
                null, new LayerPanel(session, imports).component(), new DisplayPanel(session).component());
        side.setPreferredSize(new Dimension(side.getMinimumSize().width, 0));
        upper = split(
                JSplitPane.HORIZONTAL_SPLIT,
                Widgets.stacked(input.bar(), session.map(), null),
                new ProblemsPanel(session).component(),
                1);
        // The hint gives way to the other panels.
        input.bar().setMinimumSize(new Dimension());
        input.bar().setPreferredSize(new Dimension(0, input.bar().getPreferredSize().height));
        panel.add(welcome.component(), "welcome");
        beside = split(JSplitPane.HORIZONTAL_SPLIT, side, split(JSplitPane.VERTICAL_SPLIT, upper, tabs, 1), 0);
        dock = new ToolDock(session, imports, input, new ResultView(tabs), this::makeRoom);
        JPanel project = new JPanel(new BorderLayout());
        project.add(beside);
        project.add(dock.component(), BorderLayout.EAST);
        panel.add(project, "project");
        session.onChange(this::refresh);
    }

    JComponent component() {
        return panel;
    }

    void openTool(Tool tool) {
        dock.open(tool);
    }

    /** A tool's form takes the place of the problems. */
    private void makeRoom(boolean docked) {
        show(upper, upper.getRightComponent(), !docked);
        show(beside, beside.getLeftComponent(), !docked || panel.getWidth() >= UIScale.scale(ROOMY));
    }

    private static void show(JSplitPane pane, Component part, boolean shown) {
        if (part.isVisible() != shown) {
            if (!shown && part.getWidth() > 0) {
                part.setPreferredSize(part.getSize());
            }
            part.setVisible(shown);
            pane.setDividerSize(shown ? UIManager.getInt("SplitPane.dividerSize") : 0);
            pane.resetToPreferredSizes();
        }
    }

    /** False if a cell holds a value that is refused. */
    boolean finishEditing() {
        return grids.stream().allMatch(GridPanel::finishEditing);
    }

    void showIdentified(String text) {
        identified.show(text, List.of());
        reveal(IDENTIFY_TAB);
    }

    /** The tabs would pass the focus on to the new tab's filter, and keys meant for the map with it. */
    private void reveal(int tab) {
        boolean heldFocus = tabs.isAncestorOf(
                KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner());
        tabs.setSelectedIndex(tab);
        if (heldFocus) {
            tabs.validate();
            session.map().requestFocusInWindow();
        }
    }

    private void refresh() {
        if (session.isOpen() != wasOpen) {
            wasOpen = session.isOpen();
            welcome.refresh();
            cards.show(panel, wasOpen ? "project" : "welcome");
            session.map().requestFocusInWindow();
        }
        tabs.setTitleAt(
                0, tr("Points ({0})", session.revision().network().points().size()));
        tabs.setTitleAt(1, tr("Observations ({0})", session.revision().observationRows()));
        refreshReport();
    }

    /** The text is made only while it is looked at. */
    private void refreshReport() {
        Optional<Analysis> current = session.current();
        if (tabs.getSelectedIndex() == REPORT_TAB && !current.equals(reported)) {
            reported = current;
            report.show("…", List.of());
            if (current.isPresent()) {
                Background.then(
                        Background.start(current.get()::account),
                        SwingUtilities::invokeLater,
                        text -> {
                            if (current.equals(reported)) {
                                report.show(text, current.get().warnings());
                            }
                        },
                        session::say);
            }
        }
    }

    private static JSplitPane split(int orientation, JComponent first, JComponent second, double weight) {
        JSplitPane pane = new JSplitPane(orientation, first, second);
        pane.setResizeWeight(weight);
        return pane;
    }
}
