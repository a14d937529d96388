package org.osnowa.desktop.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.table.AbstractTableModel;
import org.osnowa.edit.change.CellInput;
import org.osnowa.edit.table.Grid;
import org.osnowa.edit.table.RowOrder;
import org.osnowa.io.table.NetworkTable;

/** A grid's rows in the chosen order, and an empty one at the end to type a new row in. */
@SuppressWarnings("serial")
final class GridModel extends AbstractTableModel {
    private Grid grid;
    private int[] rows = {};
    private RowOrder order = RowOrder.NATURAL;
    /** Cells that wait for others of their row before they make sense together: by a point's id, or else the row. */
    private final Map<String, List<CellInput>> pending = new HashMap<>();

    GridModel(Grid grid) {
        this.grid = grid;
    }

    Grid grid() {
        return grid;
    }

    /** The grid's rows as they are shown. */
    int[] rows() {
        return rows;
    }

    /** For the empty row, the grid's size. */
    int gridRow(int row) {
        return row < rows.length ? rows[row] : grid.size();
    }

    /** Listeners are not told; the caller knows what has changed. */
    void set(Grid shown, int[] shownRows, RowOrder by) {
        if (shown.table() == NetworkTable.OBSERVATIONS && shown.size() < grid.size()) {
            pending.keySet().removeIf(key -> !key.isEmpty());
        }
        grid = shown;
        rows = shownRows;
        order = by;
    }

    void hold(int gridRow, List<CellInput> cells) {
        pending.put(key(gridRow), cells);
    }

    void release(String key) {
        pending.remove(key);
    }

    void releaseAll() {
        pending.clear();
    }

    List<CellInput> pendingIn(int gridRow) {
        return pending.isEmpty() ? List.of() : pending.getOrDefault(key(gridRow), List.of());
    }

    /** Empty for the new row. */
    String key(int gridRow) {
        return gridRow >= grid.size()
                ? ""
                : grid.table() == NetworkTable.POINTS ? grid.id(gridRow) : Integer.toString(gridRow);
    }

    Optional<String> pendingAt(int row, int column) {
        return pendingIn(gridRow(row)).stream()
                .filter(cell -> cell.column().equals(grid.fields().get(column).heading()))
                .map(CellInput::text)
                .reduce((earlier, later) -> later);
    }

    @Override
    public int getRowCount() {
        return rows.length + 1;
    }

    @Override
    public int getColumnCount() {
        return grid.fields().size();
    }

    @Override
    public String getColumnName(int column) {
        String heading = grid.fields().get(column).heading();
        return grid.fields().get(column).title()
                + (!heading.equals(order.sortedBy()) ? "" : order.descending() ? " ▾" : " ▴");
    }

    @Override
    public boolean isCellEditable(int row, int column) {
        return !grid.fields().get(column).isResult();
    }

    @Override
    public String getValueAt(int row, int column) {
        return pendingAt(row, column).orElseGet(() -> row < rows.length ? grid.text(rows[row], column) : "");
    }
}
