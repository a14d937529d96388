package org.osnowa.desktop.table;

import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import javax.swing.JTable;
import javax.swing.UIManager;
import javax.swing.table.DefaultTableCellRenderer;
import org.jspecify.annotations.Nullable;
import org.osnowa.edit.table.Grid;
import org.osnowa.io.table.NetworkTable;

/** Draws a grid's cells: results on grey, flagged rows on orange, and cells that wait for others in italics. */
@SuppressWarnings("serial")
final class GridCells extends DefaultTableCellRenderer {
    private static final Color FLAGGED = new Color(0xd55e00);

    private final GridModel model;

    GridCells(GridModel model) {
        this.model = model;
        putClientProperty("html.disable", true);
    }

    @Override
    public Component getTableCellRendererComponent(
            JTable table, @Nullable Object value, boolean selected, boolean focused, int row, int column) {
        Grid.Field field = model.grid().fields().get(column);
        boolean empty = row >= model.rows().length;
        boolean invites = empty && column == 0 && "".equals(value);
        Color paper = table.getBackground();
        setBackground(
                !empty && model.grid().isFlagged(model.gridRow(row))
                        ? ColorFunctions.mix(FLAGGED, paper, 0.2f)
                        : field.isResult() ? ColorFunctions.mix(Color.GRAY, paper, 0.1f) : paper);
        setForeground(
                invites
                                || (!empty
                                        && model.grid().table() == NetworkTable.OBSERVATIONS
                                        && !model.grid()
                                                .revision()
                                                .observation(model.gridRow(row))
                                                .enabled())
                        ? UIManager.getColor("Label.disabledForeground")
                        : table.getForeground());
        setHorizontalAlignment(field.numeric() ? RIGHT : LEFT);
        super.getTableCellRendererComponent(
                table,
                invites ? tr("new…") : empty ? value : withUnit(value, row, column),
                selected,
                focused,
                row,
                column);
        if (selected) {
            setBackground(ColorFunctions.mix(UIManager.getColor("Component.accentColor"), paper, 0.3f));
            setForeground(table.getForeground());
        }
        if (invites || model.pendingAt(row, column).isPresent()) {
            setFont(getFont().deriveFont(Font.ITALIC));
        }
        return this;
    }

    private @Nullable Object withUnit(@Nullable Object value, int row, int column) {
        String unit = model.grid().unit(model.gridRow(row), column);
        return unit.isEmpty() || "".equals(value) ? value : value + " " + unit;
    }
}
