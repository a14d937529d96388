package org.osnowa.desktop.layer;

import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.TableModel;
import javax.swing.table.TableRowSorter;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.crs.SystemUnits;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.ReportTabs;
import org.osnowa.edit.change.Revision;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.map.stack.LayerStack.Entry;
import org.osnowa.report.CellFormat;
import org.osnowa.report.Headings;

/** One layer's rows, to be read and sorted, in a tab below the map. A selected row lights up on the map. */
public final class AttributeTable {
    private final Session session;
    private final JTabbedPane home;
    private final JPanel panel = new JPanel(new BorderLayout());
    private BooleanSupplier current = () -> true;

    public AttributeTable(Session session, JTabbedPane home) {
        this.session = session;
        this.home = home;
        panel.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_CLOSABLE, true);
        panel.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_CLOSE_CALLBACK, (IntConsumer) tab -> close());
        session.onChange(() -> {
            if (!current.getAsBoolean()) {
                close();
            }
        });
    }

    /** The network's own two tables have their tabs already. */
    void show(Entry entry, Layer layer) {
        int own = entry.isOfNetwork()
                ? List.of(NetworkTables.POINTS, NetworkTables.OBSERVATIONS).indexOf(entry.name())
                : -1;
        if (own >= 0) {
            home.setSelectedIndex(own);
            return;
        }
        close();
        Revision revision = session.revision();
        current = () -> session.isOpen()
                && (!entry.isOfNetwork() || session.revision().equals(revision))
                && session.document().stack().entries().stream().anyMatch(other -> other.source() == entry.source());
        Headings headings = entry.isOfNetwork() && !layer.schema().has("west")
                ? new Headings(SystemUnits.of(layer.schema().crs()), revision.angles())
                : null;
        JTable table = ReportTabs.table("attributes", new Rows(layer, headings));
        table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        Collections.list(table.getColumnModel().getColumns())
                .forEach(column -> column.setPreferredWidth(UIScale.scale(130)));
        TableRowSorter<TableModel> sorter = new TableRowSorter<>(table.getModel());
        IntStream.range(0, table.getColumnCount())
                .forEach(column -> sorter.setComparator(
                        column,
                        CellFormat.isNumeric(layer.schema().columns().get(column))
                                ? Comparator.comparingDouble(
                                        (String text) -> Decimals.parse(text).orElse(Double.NaN))
                                : Comparator.comparing(Words::sortKey)));
        table.setRowSorter(sorter);
        table.getSelectionModel().addListSelectionListener(event -> mark(layer, table));
        panel.add(new JScrollPane(table));
        home.addTab("", panel);
        home.setTitleAt(
                home.indexOfComponent(panel),
                " " + entry.title() + " (" + layer.rows().size() + ")");
        home.setSelectedComponent(panel);
    }

    private void mark(Layer layer, JTable table) {
        Layer chosen = new Layer(
                layer.schema(),
                Arrays.stream(table.getSelectedRows())
                        .limit(600)
                        .map(table::convertRowIndexToModel)
                        .mapToObj(layer.rows()::get)
                        .toList());
        Crs crs = session.map().scene().crs();
        session.attempt(
                tr("Cannot do that"),
                () -> session.mark((crs == null ? chosen : chosen.reprojected(crs, Job.unwatched()))
                        .rows().stream()
                                .map(Row::geometry)
                                .filter(Objects::nonNull)
                                .toList()));
    }

    private void close() {
        current = () -> true;
        panel.removeAll();
        home.remove(panel);
    }

    @SuppressWarnings("serial")
    private static final class Rows extends AbstractTableModel {
        private final Layer layer;
        private final @Nullable Headings headings;

        Rows(Layer layer, @Nullable Headings headings) {
            this.layer = layer;
            this.headings = headings;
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
            String name = layer.schema().columns().get(column).name();
            return headings == null ? name : headings.title(name);
        }

        @Override
        public Object getValueAt(int row, int column) {
            Object value = layer.rows().get(row).value(column);
            return headings == null
                    ? Row.asText(value)
                    : headings.text(layer.schema().columns().get(column).name(), value);
        }
    }
}
