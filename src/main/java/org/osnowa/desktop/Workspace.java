package org.osnowa.desktop;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.util.List;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;
import org.osnowa.map.MapScene;
import org.osnowa.tool.builtin.ProjectView;

/** The middle of the window: the layer list, the map, and below them the report and the two tables. */
final class Workspace {
    private final CardLayout cards = new CardLayout();
    private final JPanel panel = new JPanel(cards);
    private final MapView map = new MapView();
    private final LayerList layers = new LayerList(map);
    private final LayerTable points = new LayerTable("points", map);
    private final LayerTable observations = new LayerTable("observations", map);
    private final ReportArea report = new ReportArea();
    private final JTabbedPane tabs = new JTabbedPane();

    /** While nothing is open, the given actions are offered instead. */
    Workspace(List<Action> firstSteps) {
        report.setName("report");

        tabs.setName("tabs");
        tabs.addTab("Report", new JScrollPane(report));
        tabs.addTab("Points", new JScrollPane(points));
        tabs.addTab("Observations", new JScrollPane(observations));
        tabs.setPreferredSize(new Dimension(0, 220));
        JSplitPane upper = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, layers.component(), map);
        upper.setDividerLocation(200);
        JSplitPane whole = new JSplitPane(JSplitPane.VERTICAL_SPLIT, upper, tabs);
        whole.setResizeWeight(1);
        panel.add(welcome(firstSteps), "welcome");
        panel.add(whole, "project");
    }

    JComponent component() {
        return panel;
    }

    MapView map() {
        return map;
    }

    void show(MapScene scene) {
        layers.show(scene);
        cards.last(panel);
    }

    void show(ProjectView view) {
        show(view.scene());
        points.show(view.points());
        observations.show(view.observations());
        tabs.setTitleAt(1, "Points (" + view.points().rows().size() + ")");
        tabs.setTitleAt(2, "Observations (" + view.observations().rows().size() + ")");
    }

    void report(String text, List<String> warnings) {
        report.show(text, warnings);
        tabs.setSelectedIndex(0);
    }

    void clear() {
        cards.first(panel);
    }

    private static JComponent welcome(List<Action> firstSteps) {
        JLabel title = new JLabel("Osnowa", SwingConstants.CENTER);
        title.putClientProperty(FlatClientProperties.STYLE_CLASS, "h0");
        JPanel column = new JPanel(new GridLayout(0, 1, 0, 8));
        column.add(title);
        column.add(new JLabel("Drop a GeoPackage here, or shapefiles or CSV files of points and observations."));
        firstSteps.forEach(step -> column.add(new JButton(step)));
        JPanel centred = new JPanel(new GridBagLayout());
        centred.add(column);
        return centred;
    }
}
