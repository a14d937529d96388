package org.osnowa.desktop.table;

import static org.osnowa.core.Message.tr;

import java.awt.Component;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.EventObject;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.swing.AbstractCellEditor;
import javax.swing.BorderFactory;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.table.TableCellEditor;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Place;
import org.osnowa.core.Words;
import org.osnowa.desktop.action.EditCommands;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.change.CellEdits;
import org.osnowa.edit.change.CellInput;
import org.osnowa.edit.table.Grid;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.report.Headings;

/** Edits a cell. A value that is refused stays in the cell, marked, with the reason beside the table. */
@SuppressWarnings("serial")
final class GridEditor extends AbstractCellEditor implements TableCellEditor {
    private final Session session;
    private final GridModel model;
    private final Runnable showAllColumns;
    private final BiConsumer<String, Boolean> remark;
    private final JTextField field = Widgets.plain(new JTextField(), "cell");
    private int gridRow;
    private String column = "";
    private String before = "";
    private boolean committing;

    /** A remark comes with whether it is a refusal. */
    GridEditor(Session session, GridModel model, BiConsumer<String, Boolean> remark, Runnable showAllColumns) {
        this.showAllColumns = showAllColumns;
        this.session = session;
        this.model = model;
        this.remark = remark;
    }

    boolean isCommitting() {
        return committing;
    }

    /** By a double click, F2 or a printing key; not by a shortcut. */
    @Override
    public boolean isCellEditable(@Nullable EventObject event) {
        if (event instanceof KeyEvent key) {
            return key.getKeyChar() != KeyEvent.CHAR_UNDEFINED
                    && !Character.isISOControl(key.getKeyChar())
                    && key.isControlDown() == key.isAltDown()
                    && !key.isMetaDown();
        }
        return !(event instanceof MouseEvent mouse)
                || (mouse.getClickCount() >= 2 && SwingUtilities.isLeftMouseButton(mouse));
    }

    @Override
    public Component getTableCellEditorComponent(
            JTable table, @Nullable Object value, boolean selected, int row, int viewColumn) {
        gridRow = model.gridRow(row);
        column = model.grid().fields().get(viewColumn).name();
        before = String.valueOf(value);
        field.setText(before);
        field.selectAll();
        field.setFont(table.getFont());
        field.setBorder(BorderFactory.createLineBorder(UIManager.getColor("Component.focusedBorderColor")));
        List<String> choices = model.grid().table().choices(column);
        remark.accept(
                choices.isEmpty() ? "" : tr("One of {0}; the first letters will do.", String.join(", ", choices)),
                false);
        return field;
    }

    @Override
    public String getCellEditorValue() {
        String text = field.getText().strip();
        List<String> fitting = model.grid().table().choices(column).stream()
                .filter(choice -> choice.startsWith(text.toLowerCase(Locale.ROOT)))
                .toList();
        return fitting.size() == 1 ? fitting.get(0) : text;
    }

    @Override
    public boolean stopCellEditing() {
        if (committing) {
            return false;
        }
        committing = true;
        try {
            remark.accept("", false);
            if (!getCellEditorValue().equals(before)) {
                commit(Stream.concat(
                                model.pendingIn(gridRow).stream(),
                                Stream.of(new CellInput(column, getCellEditorValue())))
                        .toList());
            }
        } catch (DataException | CancellationException refused) {
            remark.accept(
                    Words.capitalised(
                            refused instanceof DataException data
                                    ? data.message().at(Place.NOWHERE).toString()
                                    : tr("Cancelled")),
                    true);
            field.setBorder(BorderFactory.createLineBorder(UIManager.getColor("Actions.Red"), 2));
            field.selectAll();
            field.requestFocusInWindow();
            return false;
        } finally {
            committing = false;
        }
        return super.stopCellEditing();
    }

    private void commit(List<CellInput> cells) {
        Grid grid = model.grid();
        List<String> lacking = grid.lacking(gridRow, cells);
        if (!lacking.isEmpty()) {
            if (!lacking.stream().allMatch(grid::shows)) {
                SwingUtilities.invokeLater(showAllColumns);
            }
            model.hold(gridRow, cells);
            remark.accept(
                    tr(
                            "Not taken yet: the row needs its {0} too.",
                            lacking.stream().map(Headings::words).toList()),
                    false);
            return;
        }
        String key = model.key(gridRow);
        CellEdits edits = CellEdits.of(grid.table(), gridRow, cells);
        if (EditCommands.mayApply(session, edits)) {

            session.edit(edits.edit(
                    gridRow >= grid.size()
                            ? grid.table() == NetworkTable.POINTS ? tr("add the point") : tr("add the observation")
                            : tr(
                                    "change {0} of {1}",
                                    column,
                                    grid.table() == NetworkTable.POINTS
                                            ? tr("point {0}", grid.id(gridRow))
                                            : grid.revision()
                                                    .observation(gridRow)
                                                    .quantity()
                                                    .describe())));
        }
        model.release(key);
    }
}
