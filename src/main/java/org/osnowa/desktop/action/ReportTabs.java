package org.osnowa.desktop.action;

import com.formdev.flatlaf.util.UIScale;
import java.awt.FontMetrics;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import javax.swing.table.TableModel;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.report.ReportTable;

/** Tables of the report, shown in the window. */
final class ReportTabs {
    private ReportTabs() {}

    /** A tab for each that has rows. */
    static void add(JTabbedPane tabs, List<ReportTable> tables) {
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
            FontMetrics font = table.getFontMetrics(table.getFont());
            for (int column = 0; column < table.getColumnCount(); column++) {
                table.getColumnModel()
                        .getColumn(column)
                        .setPreferredWidth(UIScale.scale(16)
                                + Math.max(
                                        font.stringWidth(table.getColumnName(column)),
                                        font.stringWidth(shown.lines()
                                                .get(0)
                                                .cells()
                                                .get(column)
                                                .text())));
            }
            JLabel note = Widgets.label("note", shown.note());
            note.setBorder(Widgets.margin(6, 4, 6, 4));
            tabs.addTab(
                    shown.title() + " (" + shown.lines().size() + ")",
                    Widgets.stacked(note, new JScrollPane(table), null));
        }
    }

    /** Text from files is never taken for HTML by it. */
    static JTable table(String name, TableModel model) {
        JTable table = Widgets.plain(new JTable(model), name);
        table.setDefaultRenderer(Object.class, Widgets.plain(new DefaultTableCellRenderer(), "cell"));
        table.getTableHeader().setDefaultRenderer(Widgets.plainHeadings());
        table.getTableHeader().setReorderingAllowed(false);
        table.setShowGrid(true);
        return table;
    }
}
