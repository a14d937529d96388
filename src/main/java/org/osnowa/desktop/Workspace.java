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
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Background;
import org.osnowa.desktop.action.Imports;
import org.osnowa.desktop.layer.AttributeTable;
import org.osnowa.desktop.layer.LayerCommands;
import org.osnowa.desktop.layer.LayerPanel;
import org.osnowa.desktop.mode.MapInput;
import org.osnowa.desktop.panel.DisplayPanel;
import org.osnowa.desktop.panel.ProblemsPanel;
import org.osnowa.desktop.panel.Welcome;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.sheets.SheetPicker;
import org.osnowa.desktop.table.GridPanel;
import org.osnowa.desktop.tool.ResultView;
import org.osnowa.desktop.tool.ToolDock;
import org.osnowa.desktop.tool.ToolFinder;
import org.osnowa.desktop.widget.ReportArea;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.analysis.Analysis;
import org.osnowa.edit.change.Draft;
import org.osnowa.edit.document.Document;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.project.settings.PlanOptions;
import org.osnowa.tool.Arguments;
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
    private final SheetPicker picker;
    private final JSplitPane beside;
    private final JSplitPane upper;
    private Optional<Analysis> reported = Optional.empty();
    private boolean wasOpen = true;
    private boolean wasEverOpen;
    private @Nullable Document greeted;

    Workspace(Session session, MapInput input, Imports imports, Welcome welcome) {
        this.session = session;
        this.welcome = welcome;
        grids = Arrays.stream(NetworkTable.values())
                .map(table -> new GridPanel(session, table, () -> reveal(table == NetworkTable.POINTS ? 0 : 1)))
                .toList();
        grids.forEach(grid -> tabs.addTab("", Widgets.explainedIn(grid.component(), "window#tables")));
        tabs.addTab(tr("Report"), Widgets.explainedIn(Widgets.scrolling(report), "reading-a-result"));
        tabs.addTab(tr("Identify"), Widgets.scrolling(identified));
        tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_HEIGHT, 26);
        tabs.addChangeListener(event -> refreshReport());
        tabs.setTabLayoutPolicy(JTabbedPane.SCROLL_TAB_LAYOUT);
        tabs.setMinimumSize(Widgets.scaled(0, 60));
        identified.show(tr("Choose Mode → Identify, and click the map."), List.of());
        JComponent side = Widgets.stacked(
                null,
                new LayerPanel(new LayerCommands(session, imports, new AttributeTable(session, tabs))).component(),
                new DisplayPanel(session).component());

        Widgets.explainedIn(side, "map");
        upper = split(
                JSplitPane.HORIZONTAL_SPLIT,
                Widgets.stacked(input.bar(), session.map(), null),
                Widgets.explainedIn(new ProblemsPanel(session).component(), "reading-a-result"),
                1);
        // The hint gives way to the other panels.
        input.bar().setMinimumSize(new Dimension());
        input.bar().setPreferredSize(new Dimension(0, input.bar().getPreferredSize().height));
        panel.add(welcome.component(), "welcome");
        beside = split(JSplitPane.HORIZONTAL_SPLIT, side, split(JSplitPane.VERTICAL_SPLIT, upper, tabs, 1), 0);
        dock = new ToolDock(session, imports, input, new ResultView(tabs), this::makeRoom);
        picker = new SheetPicker(session, input, dock::open);
        JPanel project = new JPanel(new BorderLayout());
        project.add(beside);
        project.add(dock.component(), BorderLayout.EAST);
        panel.add(project, "project");
        session.onChange(this::refresh);
    }

    JComponent component() {
        return panel;
    }

    /** The layers' width, the problems' width and the tables' height, in pixels; none before they were ever shown. */
    List<Double> panelSizes() {
        return tabs.getHeight() == 0 || !wasEverOpen
                ? List.of()
                : DoubleStream.of(width(beside.getLeftComponent()), width(upper.getRightComponent()), tabs.getHeight())
                        .boxed()
                        .toList();
    }

    private static int width(Component part) {
        return (part.isVisible() ? part.getSize() : part.getPreferredSize()).width;
    }

    /** Without sizes, they take those that suit a window of this size. */
    void sizePanels(List<Double> sizes, Dimension window) {
        boolean given = sizes.size() == 3;
        Component layers = beside.getLeftComponent();
        layers.setPreferredSize(new Dimension(
                given ? Math.min(window.width / 3, sizes.get(0).intValue()) : layers.getMinimumSize().width, 0));
        upper.getRightComponent()
                .setPreferredSize(new Dimension(
                        Math.min(
                                window.width / 3,
                                given ? sizes.get(1).intValue() : Math.min(UIScale.scale(320), window.width / 4)),
                        0));
        tabs.setPreferredSize(new Dimension(
                0, Math.min(window.height / 2, given ? sizes.get(2).intValue() : window.height / 4)));
    }

    /** The manual's page for what is in front of the user. */
    String page() {
        if (!session.isOpen()) {
            return "tutorial";
        }
        return dock.page()
                .or(() -> Widgets.pageOf(
                        KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner()))
                .orElse(session.isDesigning() ? "window#designing-a-network" : "window");
    }

    void findTool() {
        ToolFinder.ask(session.dialogs()).ifPresent(this::openTool);
    }

    void pickSheets() {
        dock.show(tr("Pick sheets"), "sheets#picking-sheets-on-the-map", picker::opened);
    }

    void openTool(Tool tool) {
        dock.open(tool, Arguments.NONE);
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
            wasEverOpen |= wasOpen;
            welcome.refresh();
            cards.show(panel, wasOpen ? "project" : "welcome");
            session.map().requestFocusInWindow();
        }
        tabs.setTitleAt(
                0, tr("Points ({0})", session.revision().network().points().size()));
        tabs.setTitleAt(1, tr("Observations ({0})", session.revision().observationRows()));
        refreshReport();
        Document open = session.isOpen() ? session.document() : null;
        if (!Objects.equals(open, greeted)) {
            greeted = open;
            SwingUtilities.invokeLater(this::resumeWork);
        }
    }

    /** A project opens with the panel of its job: its epochs, its plan or its picked sheets. */
    private void resumeWork() {
        Draft draft = session.revision().draft();
        if (draft.epochs().size() > 1) {
            dock.compareEpochs();
        } else if (PlanOptions.areIn(draft.settings())) {
            dock.proposePlan();
        } else if (session.isOpen() && !session.document().stack().picked().isEmpty()) {
            pickSheets();
        }
    }

    ToolDock dock() {
        return dock;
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
