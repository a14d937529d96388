package org.osnowa.desktop.tool;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.image.BaseMultiResolutionImage;
import java.util.List;
import javax.swing.ImageIcon;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import org.osnowa.core.Message;
import org.osnowa.core.Words;
import org.osnowa.desktop.widget.ReportArea;
import org.osnowa.desktop.widget.ReportTabs;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.report.ReportTable;
import org.osnowa.report.TimePlot;
import org.osnowa.tool.ToolResult;

/** What a tool's last run gave, as tables and as the text that the command line prints. It has a tab while it lasts. */
public final class ResultView {
    private final JTabbedPane home;
    private final JTabbedPane tabs = Widgets.plain(new JTabbedPane(SwingConstants.LEFT), "results");
    private final ReportArea text = Widgets.plain(new ReportArea(), "result");

    private final JTextArea remarks = Widgets.paragraph("remarks", "");
    private final JPanel panel = Widgets.stacked(null, tabs, remarks);

    public ResultView(JTabbedPane home) {
        remarks.setBorder(Widgets.margin(4, 8, 4, 8));
        this.home = home;
        text.setLineWrap(false);
        tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_HEIGHT, 24);
        tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_ALIGNMENT, SwingConstants.LEADING);
        tabs.setTabLayoutPolicy(JTabbedPane.SCROLL_TAB_LAYOUT);
    }

    void show(List<ReportTable> tables, ToolResult result, List<Message> warnings) {
        int chosen = home.indexOfComponent(panel) < 0 ? 0 : tabs.getSelectedIndex();
        tabs.removeAll();
        ReportTabs.add(tabs, tables);
        List<TimePlot> plots = TimePlot.of(result.layers());
        if (!plots.isEmpty()) {
            tabs.addTab(tr("Over time"), new JScrollPane(gallery(plots)));
        }
        text.show(result.report(), warnings);
        remarks.setText(
                result.values().remarks().stream().map(Words::capitalised).collect(joining(" ")));
        remarks.setVisible(!remarks.getText().isEmpty());
        tabs.addTab(tr("As text"), Widgets.scrolling(text));
        tabs.setSelectedIndex(Math.min(chosen, tabs.getTabCount() - 1));
        if (home.indexOfComponent(panel) >= 0) {
            return;
        }
        home.addTab(tr("Result"), panel);
        home.setSelectedComponent(panel);
        if (home.getParent() instanceof JSplitPane split) {
            split.setDividerLocation(Math.min(
                    split.getDividerLocation(),
                    Math.max(split.getHeight() / 2, split.getHeight() - UIScale.scale(280))));
        }
    }

    /** A plot is drawn only while it is in sight. */
    private static JList<TimePlot> gallery(List<TimePlot> plots) {
        JList<TimePlot> gallery = Widgets.plain(new JList<>(plots.toArray(TimePlot[]::new)), "plots");
        gallery.setLayoutOrientation(JList.HORIZONTAL_WRAP);
        gallery.setVisibleRowCount(0);
        gallery.setFixedCellWidth(UIScale.scale(TimePlot.WIDTH + 4));
        gallery.setFixedCellHeight(UIScale.scale(TimePlot.HEIGHT + 4));
        JLabel cell = new JLabel();
        gallery.setCellRenderer((list, plot, index, selected, focused) -> {
            double density = UIScale.getUserScaleFactor();
            cell.setIcon(new ImageIcon(new BaseMultiResolutionImage(plot.image(density), plot.image(2 * density))));
            return cell;
        });
        return gallery;
    }

    /** A result must not stand beside fields that did not give it. */
    void clear() {
        if (panel.equals(home.getSelectedComponent())) {
            home.setSelectedIndex(0);
        }
        home.remove(panel);
    }
}
