package org.osnowa.desktop.action;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javax.swing.table.AbstractTableModel;
import org.osnowa.core.Decimals;
import org.osnowa.edit.change.FieldImport;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Row;
import org.osnowa.network.SurveyPoint;

/** The points of a field file's import, in which names are mended and control is typed and marked. */
final class FieldPointsModel extends AbstractTableModel {
    private static final long serialVersionUID = 1L;

    private enum Field {
        NAME(later("Point")),
        OBSERVATIONS(later("Observations")),
        NORTH(later("North")),
        EAST(later("East")),
        HEIGHT(later("Height")),
        FIXED(later("Fixed position")),
        FIXED_HEIGHT(later("Fixed height"));

        private final String heading;

        Field(String heading) {
            this.heading = heading;
        }
    }

    private final transient Consumer<UnaryOperator<FieldImport>> change;
    private transient List<FieldImport.Entry> entries = List.of();

    /** A north or an east that waits for its partner, by row and column. */
    private final transient Map<List<Integer>, String> halves = new HashMap<>();

    FieldPointsModel(Consumer<UnaryOperator<FieldImport>> change) {
        this.change = change;
    }

    void show(List<FieldImport.Entry> shown) {
        boolean sameRows = shown.size() == entries.size();
        entries = shown;
        if (sameRows) {
            fireTableRowsUpdated(0, shown.size() - 1);
        } else {
            halves.clear();
            fireTableDataChanged();
        }
    }

    @Override
    public int getRowCount() {
        return entries.size();
    }

    @Override
    public int getColumnCount() {
        return Field.values().length;
    }

    @Override
    public String getColumnName(int column) {
        return tr(field(column).heading);
    }

    @Override
    public Class<?> getColumnClass(int column) {
        return field(column).compareTo(Field.FIXED) >= 0 ? Boolean.class : String.class;
    }

    @Override
    public boolean isCellEditable(int row, int column) {
        return field(column) != Field.OBSERVATIONS;
    }

    @Override
    public Object getValueAt(int row, int column) {
        SurveyPoint point = entries.get(row).point();
        Position at = point.position();
        return switch (field(column)) {
            case NAME -> point.id();
            case OBSERVATIONS -> Integer.toString(entries.get(row).observations());
            case NORTH, EAST ->
                halves.getOrDefault(
                        List.of(row, column),
                        at == null ? "" : Decimals.shortest(field(column) == Field.NORTH ? at.north() : at.east()));
            case HEIGHT -> Row.asText(point.height());
            case FIXED -> point.role().isControl() && at != null;
            case FIXED_HEIGHT -> point.heightRole().isControl() && point.height() != null;
        };
    }

    @Override
    public void setValueAt(Object value, int row, int column) {
        SurveyPoint point = entries.get(row).point();
        String text = value.toString().strip();
        if (value.equals(getValueAt(row, column))) {
            return;
        }
        Predicate<Field> ticked =
                box -> Boolean.TRUE.equals(box == field(column) ? value : getValueAt(row, indexOf(box)));
        switch (field(column)) {
            case NAME -> change.accept(present -> present.renamed(point, text));
            case NORTH, EAST -> place(row, column, text);
            case HEIGHT -> change.accept(present -> present.with(point, Map.of(NetworkColumn.HEIGHT, text)));
            default ->
                change.accept(present ->
                        present.withControl(point, ticked.test(Field.FIXED), ticked.test(Field.FIXED_HEIGHT)));
        }
    }

    private void place(int row, int column, String text) {
        halves.put(List.of(row, column), text);
        String north = getValueAt(row, indexOf(Field.NORTH)).toString();
        String east = getValueAt(row, indexOf(Field.EAST)).toString();
        if (north.isEmpty() == east.isEmpty()) {
            halves.keySet().removeIf(cell -> cell.get(0) == row);
            change.accept(present -> present.with(
                    entries.get(row).point(), Map.of(NetworkColumn.NORTH, north, NetworkColumn.EAST, east)));
        }
    }

    private static Field field(int column) {
        return Field.values()[column];
    }

    private static int indexOf(Field field) {
        return List.of(Field.values()).indexOf(field);
    }
}
