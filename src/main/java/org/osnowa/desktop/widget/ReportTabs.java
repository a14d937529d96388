package org.osnowa.desktop.widget;

import com.formdev.flatlaf.util.UIScale;
import java.awt.FontMetrics;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import javax.swing.table.TableModel;
import org.osnowa.report.ReportTable;

/** Tables of the report, shown in the window. */
public final class ReportTabs {
    private ReportTabs() {}

    /** A tab for each that has rows. */
    public static void add(JTabbedPane tabs, List<ReportTable> tables) {
        for (ReportTable shown :
                tables.stream().filter(table -> !table.lines().isEmpty()).toList()) {
            JTable table = table(
                    shown.title(),
                    new DefaultTableModel(
                            shown.lines().stream()
                                    .map(line -> line.cells().stream()
                                            .map(ReportTable.Cell::text)
                                            .toArray())
                                    .toArray(Object[][]::new),
                            shown.header().stream().map(ReportTable.Cell::text).toArray()));
            table.setDefaultEditor(Object.class, null);
            DefaultTableCellRenderer cell = Widgets.plain(new DefaultTableCellRenderer(), "cell");
            table.setDefaultRenderer(Object.class, (owner, value, selected, focused, row, column) -> {
                Widgets.showAsError(cell, !shown.lines().get(row).style().isEmpty());
                cell.setHorizontalAlignment(
                        shown.header().get(column).numeric() ? SwingConstants.RIGHT : SwingConstants.LEFT);
                return cell.getTableCellRendererComponent(owner, value, selected, focused, row, column);
            });
            table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
            FontMetrics font = table.getFontMetrics(table.getFont());
            for (int column = 0; column < table.getColumnCount(); column++) {
                int k = column;
                int widest = Stream.concat(
                                Stream.of(shown.header()),
                                shown.lines().stream().limit(200).map(ReportTable.Line::cells))
                        .mapToInt(cells -> font.stringWidth(cells.get(k).text()))
                        .max()
                        .orElseThrow();
                table.getColumnModel()
                        .getColumn(k)
                        .setPreferredWidth(Math.min(UIScale.scale(420), UIScale.scale(20) + widest));
            }
            JLabel note = Widgets.label("note", shown.note());
            note.setBorder(Widgets.margin(6, 4, 6, 4));
            note.setVisible(!shown.note().isEmpty());
            tabs.addTab(
                    shown.title() + " (" + shown.lines().size() + ")",
                    Widgets.stacked(note, new JScrollPane(table), null));
        }
    }

    /** Text from files is never taken for HTML by it. */
    public static JTable table(String name, TableModel model) {
        JTable table = Widgets.plain(new JTable(model), name);
        table.setDefaultRenderer(Object.class, Widgets.plain(new DefaultTableCellRenderer(), "cell"));
        table.getTableHeader().setDefaultRenderer(Widgets.plainHeadings());
        table.getTableHeader().setReorderingAllowed(false);
        table.setShowGrid(true);
        return table;
    }
}
