package org.osnowa.desktop.table;

import static org.osnowa.core.Message.tr;
import static org.osnowa.io.table.NetworkColumn.ROLE;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.FlowLayout;
import java.awt.FontMetrics;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.table.TableCellRenderer;
import javax.swing.table.TableColumn;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Background;
import org.osnowa.core.Words;
import org.osnowa.desktop.action.ContextMenu;
import org.osnowa.desktop.action.EditCommands;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.Clipboards;
import org.osnowa.desktop.widget.Glyph;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.change.CellEdits;
import org.osnowa.edit.change.Selection;
import org.osnowa.edit.document.Document;
import org.osnowa.edit.table.Grid;
import org.osnowa.edit.table.Paste;
import org.osnowa.edit.table.RowOrder;
import org.osnowa.io.table.NetworkTable;

/** One of the two tables, with its filter. It shares its selection with the map. */
public final class GridPanel {
    private static final int ROWS_MEASURED = 40;

    private final Session session;
    private final NetworkTable which;
    private final GridModel model;
    private final JTable table;
    private final GridEditor editor;
    private final JTextField filter = new JTextField(20);
    private final JCheckBox allColumns = new JCheckBox(tr("All columns"));
    private final JLabel remark = Widgets.label("remark");
    private final JPanel panel;
    private final Runnable reveal;
    private RowOrder order;
    private List<Object> shownFor = List.of();
    private Selection shownSelection = Selection.NONE;
    private @Nullable Document shownDocument;
    /** After a cell is typed, the rows stay where they are, as in a spreadsheet. */
    private boolean keepOrder;

    private boolean following;
    private Runnable deferred = () -> {};

    /** It calls {@code reveal} when the map has selected some of its rows. */
    @SuppressWarnings("serial")
    public GridPanel(Session session, NetworkTable which, Runnable reveal) {
        this.session = session;
        this.which = which;
        this.reveal = reveal;
        model = new GridModel(new Grid(which, session.revision(), null, false));
        table = Widgets.plain(
                new JTable(model) {
                    @Override
                    public void removeEditor() {
                        super.removeEditor();
                        SwingUtilities.invokeLater(() -> deferred.run());
                    }
                },
                Words.keyword(which));
        order = RowOrder.usual(which);
        editor = new GridEditor(session, model, this::remark, () -> {
            allColumns.setSelected(true);
            refresh();
        });
        setUpTable();
        setUpMouse();
        Widgets.plain(filter, Words.keyword(which) + " filter")
                .putClientProperty(
                        FlatClientProperties.PLACEHOLDER_TEXT,
                        which == NetworkTable.POINTS
                                ? tr("Filter: 101, role=fixed, ell_a>10")
                                : tr("Filter: 101, type=distance, |w|>2"));
        filter.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
        Widgets.onTyping(filter, () -> reorder(order.filtered(filter.getText())));
        allColumns.setToolTipText(tr("Also the empty ones that Osnowa reads, so that they can be filled"));
        allColumns.addActionListener(event -> refresh());
        JPanel controls = new JPanel(new FlowLayout(FlowLayout.LEFT, UIScale.scale(6), UIScale.scale(3)));
        controls.add(filter);
        controls.add(allColumns);
        JPanel top = new JPanel(new BorderLayout(UIScale.scale(6), 0));
        top.add(controls, BorderLayout.WEST);
        top.add(remark);
        panel = Widgets.stacked(top, Widgets.scrolling(table), null);
        session.onChange(this::refresh);
    }

    public JComponent component() {
        return panel;
    }

    /** False if a cell holds a value that is refused. */
    public boolean finishEditing() {
        return !table.isEditing() || editor.stopCellEditing();
    }

    private void setUpTable() {
        table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        table.setFillsViewportHeight(true);
        table.setShowGrid(true);
        table.putClientProperty(FlatClientProperties.STYLE, "cellMargins: 2,6,2,6; showCellFocusIndicator: true");
        table.setSurrendersFocusOnKeystroke(true);
        table.putClientProperty("terminateEditOnFocusLost", true);
        table.setDefaultRenderer(Object.class, new GridCells(model));
        table.setDefaultEditor(Object.class, editor);
        table.getTableHeader().setReorderingAllowed(false);
        TableCellRenderer headings = Widgets.plainHeadings();
        table.getTableHeader().setDefaultRenderer((owner, value, selected, focused, row, column) -> {
            JComponent heading =
                    (JComponent) headings.getTableCellRendererComponent(owner, value, selected, focused, row, column);
            heading.setToolTipText(
                    column < 0
                            ? null
                            : tr(
                                    "In the filter: {0}",
                                    model.grid().fields().get(column).heading()));
            return heading;
        });
        table.getSelectionModel().addListSelectionListener(event -> {
            if (!following && !event.getValueIsAdjusting()) {
                IntStream rows = Arrays.stream(table.getSelectedRows())
                        .filter(row -> row < model.rows().length)
                        .map(model::gridRow);
                shownSelection = which == NetworkTable.POINTS
                        ? Selection.ofPoints(rows.mapToObj(model.grid()::id).toList())
                        : Selection.ofRows(rows);
                session.select(shownSelection);
            }
        });
        Widgets.bind(
                table,
                JComponent.WHEN_FOCUSED,
                "DELETE",
                () -> session.attempt(
                        tr("Cannot delete"),
                        () -> EditCommands.delete(session, session.selection(), !table.isEditing())));
        Widgets.bind(
                table, JComponent.WHEN_FOCUSED, "control V", () -> session.attempt(tr("Cannot paste"), this::paste));
        Widgets.bind(table, JComponent.WHEN_FOCUSED, "control C", () -> session.attempt(tr("Cannot copy"), this::copy));
    }

    private void setUpMouse() {
        table.getTableHeader().addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                int column = table.columnAtPoint(event.getPoint());
                if (column >= 0
                        && table.getTableHeader().getCursor().getType() != Cursor.E_RESIZE_CURSOR
                        && finishEditing()) {
                    reorder(order.clicked(model.grid().fields().get(column).heading()));
                }
            }
        });
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                int row = table.rowAtPoint(event.getPoint());
                if (row >= 0 && SwingUtilities.isRightMouseButton(event) && finishEditing()) {
                    if (!table.isRowSelected(row)) {
                        table.setRowSelectionInterval(row, row);
                    }
                    ContextMenu.show(session, table, event);
                } else if (row >= 0 && event.getClickCount() == 2 && !table.isEditing()) {
                    session.zoomToSelection();
                }
            }
        });
    }

    private void refresh() {
        List<Object> wanted = List.of(session.revision(), session.current(), allColumns.isSelected());
        if (table.isEditing()
                && !editor.isCommitting()
                && !session.revision().equals(model.grid().revision())) {
            editor.cancelCellEditing();
        }
        if (!session.isOpen() || !session.document().equals(shownDocument)) {
            shownDocument = session.isOpen() ? session.document() : null;
            model.releaseAll();
        }
        if (!session.revision().equals(model.grid().revision())) {
            keepOrder = editor.isCommitting();
        }
        if (!wanted.equals(shownFor)) {
            Grid grid = new Grid(which, session.revision(), session.latest().orElse(null), allColumns.isSelected());
            // The rows keep their places for now, and new ones come last.
            int[] rows = order.equals(RowOrder.NATURAL)
                    ? order.of(grid)
                    : IntStream.concat(
                                    Arrays.stream(model.rows()).filter(row -> row < grid.size()),
                                    IntStream.range(model.grid().size(), grid.size()))
                            .toArray();
            shownFor = wanted;
            show(grid, rows);

            if (!order.equals(RowOrder.NATURAL) && session.current().isPresent() && !keepOrder) {
                reorder(order);
            }
        }
        if (!session.selection().equals(shownSelection) && !table.isEditing()) {
            followSelection(true);
        }
    }

    private void reorder(RowOrder wanted) {
        order = wanted;
        Grid grid = model.grid();
        Background.then(
                Background.start(() -> wanted.of(grid)),
                SwingUtilities::invokeLater,
                rows -> {
                    // Rows must not move from under a cell that is being typed.
                    deferred = () -> {
                        if (!table.isEditing()
                                && order.equals(wanted)
                                && model.grid().equals(grid)) {
                            deferred = () -> {};
                            show(grid, rows);
                            remark(wanted.filter().isEmpty() ? "" : tr("{0} of {1}", rows.length, grid.size()), false);
                        }
                    };
                    deferred.run();
                },
                session::say);
    }

    private void show(Grid grid, int[] rows) {
        boolean otherColumns = !grid.fields().equals(model.grid().fields());
        int oldCount = model.rows().length;
        boolean onlyAdded = rows.length >= oldCount && Arrays.equals(rows, 0, oldCount, model.rows(), 0, oldCount);
        int leadRow = table.getSelectionModel().getLeadSelectionIndex();
        String leadColumn = leadColumn() < model.getColumnCount()
                ? model.grid().fields().get(leadColumn()).heading()
                : "";
        model.set(grid, rows, order);
        following = true;
        if (otherColumns) {
            model.fireTableStructureChanged();
        } else if (onlyAdded && rows.length > oldCount) {
            model.fireTableRowsInserted(oldCount + 1, rows.length);
        } else if (!onlyAdded) {
            model.fireTableDataChanged();
        }
        if (onlyAdded
                && leadRow >= 0
                && (otherColumns || rows.length > oldCount)
                && (table.hasFocus() || editor.isCommitting())) {
            table.setRowSelectionInterval(leadRow, leadRow);
        } else if (otherColumns || !onlyAdded || rows.length > oldCount) {
            followSelection(false);
        }
        int column = Math.max(
                0, grid.fields().stream().map(Grid.Field::heading).toList().indexOf(leadColumn));
        table.getColumnModel().getSelectionModel().setSelectionInterval(column, column);
        following = false;
        fitColumns();
        table.repaint();
    }

    private void followSelection(boolean fromTheMap) {
        Selection selection = session.selection();
        shownSelection = selection;
        int[] rows = model.rows();
        following = true;
        table.getSelectionModel().setValueIsAdjusting(true);
        table.clearSelection();
        boolean none = which == NetworkTable.POINTS
                ? selection.points().isEmpty()
                : selection.observations().isEmpty();
        for (int row = none ? -1 : rows.length - 1; row >= 0; row--) {
            if (which == NetworkTable.POINTS
                    ? selection.points().contains(model.grid().id(rows[row]))
                    : selection.observations().get(rows[row])) {
                table.getSelectionModel().addSelectionInterval(row, row);
            }
        }
        table.getSelectionModel().setValueIsAdjusting(false);
        following = false;
        if (fromTheMap && table.getSelectedRow() >= 0) {
            Rectangle first = table.getCellRect(table.getSelectedRow(), 0, true);
            table.scrollRectToVisible(new Rectangle(
                    table.getVisibleRect().x, first.y, 1, first.height * Math.min(4, table.getSelectedRowCount())));
            if (which == NetworkTable.POINTS || selection.points().isEmpty()) {
                reveal.run();
            }
        }
    }

    /** Columns only grow, so that they stay put while results come and go. */
    private void fitColumns() {
        FontMetrics metrics = table.getFontMetrics(table.getFont());
        for (int column = 0; column < model.getColumnCount(); column++) {
            int width = Math.max(
                    metrics.stringWidth(column == 0 ? tr("new…") + " " : "000"),
                    metrics.stringWidth(model.grid().fields().get(column).title() + "▾"));
            for (int k = 0; k < Math.min(ROWS_MEASURED, model.getRowCount()); k++) {
                width = Math.max(
                        width,
                        metrics.stringWidth(model.getValueAt(
                                        k % 2 == 0 ? k / 2 : model.getRowCount() - 1 - k / 2, column)
                                + (model.rows().length == 0 ? "" : model.grid().unit(0, column))));
            }
            TableColumn shown = table.getColumnModel().getColumn(column);
            int wanted = Math.min(UIScale.scale(260), width + UIScale.scale(15));
            shown.setPreferredWidth(
                    shown.getIdentifier() instanceof Grid.Field ? Math.max(shown.getPreferredWidth(), wanted) : wanted);
            shown.setIdentifier(model.grid().fields().get(column));
            shown.setHeaderValue(model.getColumnName(column));
        }
        table.getTableHeader().repaint();
    }

    private int leadColumn() {
        return Math.max(0, table.getColumnModel().getSelectionModel().getLeadSelectionIndex());
    }

    private void paste() {
        int[] selected = table.getSelectedRows();
        int first = selected.length == 0 ? model.rows().length : selected[0];
        int last = selected.length == 0 ? first : selected[selected.length - 1];
        int[] targets = IntStream.concat(Arrays.stream(selected), IntStream.range(last + 1, model.rows().length))
                .filter(row -> row < model.rows().length)
                .map(model::gridRow)
                .toArray();
        CellEdits edits = Paste.of(
                Clipboards.text(),
                model.grid(),
                targets,
                Math.min(selected.length, targets.length),
                selected.length == 0 ? 0 : leadColumn());
        if (EditCommands.mayApply(session, edits)) {
            boolean withoutRole = which == NetworkTable.POINTS
                    && edits.rows().tailMap(model.grid().size()).values().stream()
                            .anyMatch(cells -> cells.stream().noneMatch(cell -> ROLE.is(cell.column())));
            int added = edits.rows().tailMap(model.grid().size()).size();
            session.edit(edits.edit(tr(
                    "paste {0} {0|row|rows}{1}",
                    edits.rows().size(),
                    added > 0 && added < edits.rows().size() ? tr(", {0} of them new", added) : "")));
            remark(
                    withoutRole ? tr("Points without a role are free. For control, select them and right click.") : "",
                    false);
        }
    }

    private void copy() {
        int[] rows = Arrays.stream(table.getSelectedRows())
                .filter(row -> row < model.rows().length)
                .map(model::gridRow)
                .toArray();
        Grid grid = model.grid();
        Clipboards.put(session.waiting().on(job -> Paste.copied(grid, rows)).value());
        session.say(tr("Copied {0} {0|row|rows} with the headings", rows.length));
    }

    private void remark(String text, boolean refusal) {
        remark.setText(Widgets.worded(text));
        remark.setToolTipText(text.isEmpty() ? null : " " + remark.getText());
        remark.setIcon(refusal ? Glyph.ERROR : null);
        Widgets.showAsError(remark, refusal);
    }
}
