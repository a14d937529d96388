package org.osnowa.desktop;

import java.awt.Color;
import java.awt.Component;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.report.CellFormat;

/** A layer's rows in a sortable table. Selected rows light up on the map, and a double click goes there. */
@SuppressWarnings("serial")
final class LayerTable extends JTable {
    private static final Color SUSPECT = new Color(0xd5, 0x5e, 0x00, 50);
    private static final int ROWS_MEASURED = 100;
    private static final int MOST_HIGHLIGHTED = 500;

    private Layer layer = new Layer(new Schema("", List.of(), null, null), List.of());
    private int flagColumn = Schema.ABSENT;

    LayerTable(String name, MapView map) {
        setName(name);
        setAutoCreateRowSorter(true);
        setAutoResizeMode(AUTO_RESIZE_OFF);
        setFillsViewportHeight(true);
        Stream.of(Object.class, Double.class, Long.class, Boolean.class)
                .forEach(type -> setDefaultRenderer(type, new Cells()));
        ((JComponent) getTableHeader().getDefaultRenderer()).putClientProperty("html.disable", true);
        getSelectionModel().addListSelectionListener(event -> map.highlight(selection()));
        addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    selection().stream().findFirst().ifPresent(map::goTo);
                }
            }
        });
    }

    void show(Layer shown) {
        clearSelection();
        layer = shown;
        flagColumn = shown.schema().indexOf("flag");
        setModel(new Rows(shown));
        for (int column = 0; column < getColumnCount(); column++) {
            int width = getFontMetrics(getFont()).stringWidth(getColumnName(column)) + 12;
            for (int row = 0; row < Math.min(ROWS_MEASURED, getRowCount()); row++) {
                width = Math.max(
                        width,
                        prepareRenderer(getCellRenderer(row, column), row, column)
                                .getPreferredSize()
                                .width);
            }
            getColumnModel().getColumn(column).setPreferredWidth(width + 14);
        }
    }

    private List<Geometry> selection() {
        return Arrays.stream(getSelectedRows())
                .limit(MOST_HIGHLIGHTED)
                .mapToObj(row -> rowAt(row).geometry())
                .filter(Objects::nonNull)
                .toList();
    }

    private Row rowAt(int viewRow) {
        return layer.rows().get(convertRowIndexToModel(viewRow));
    }

    private static final class Rows extends AbstractTableModel {
        private final Layer layer;

        Rows(Layer layer) {
            this.layer = layer;
        }

        @Override
        public int getRowCount() {
            return layer.rows().size();
        }

        @Override
        public int getColumnCount() {
            return layer.schema().columns().size();
        }

        @Override
        public String getColumnName(int column) {
            return layer.schema().columns().get(column).name();
        }

        @Override
        public Class<?> getColumnClass(int column) {
            return layer.schema().columns().get(column).type().binding();
        }

        @Override
        public @Nullable Object getValueAt(int row, int column) {
            return layer.rows().get(row).value(column);
        }
    }

    private final class Cells extends DefaultTableCellRenderer {
        Cells() {
            putClientProperty("html.disable", true);
        }

        @Override
        public Component getTableCellRendererComponent(
                JTable table, @Nullable Object value, boolean selected, boolean focused, int row, int column) {
            setBackground(rowAt(row).value(flagColumn) == null ? null : SUSPECT);
            setHorizontalAlignment(value instanceof Number ? RIGHT : LEFT);
            return super.getTableCellRendererComponent(
                    table, CellFormat.of(table.getColumnName(column), value), selected, false, row, column);
        }
    }
}
