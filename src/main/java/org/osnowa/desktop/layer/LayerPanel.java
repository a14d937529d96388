package org.osnowa.desktop.layer;

import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.util.UIScale;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.osnowa.core.Words;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.Glyph;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.map.stack.LayerStack.Entry;

/** The map's layers, topmost first. Each can be hidden and dragged to another place, and has a menu. */
public final class LayerPanel {
    private final Session session;
    private final LayerCommands commands;
    private final Rows model = new Rows();
    private final JTable table = Widgets.plain(new JTable(model), "layers");
    private final Map<JButton, Predicate<Entry>> buttons = new LinkedHashMap<>();
    private final JPanel panel;
    private List<Entry> shown = List.of();

    public LayerPanel(LayerCommands commands) {
        this.commands = commands;
        session = commands.session();
        table.setTableHeader(null);
        table.setFillsViewportHeight(true);
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        DefaultTableCellRenderer cell = Widgets.plain(new DefaultTableCellRenderer(), "layer");
        table.setDefaultRenderer(String.class, (owner, title, selected, focused, row, column) -> {
            Entry entry = shown.get(row);
            boolean missing = session.composer().isMissing(entry);
            cell.setIcon(swatch(entry));
            cell.setForeground(missing ? UIManager.getColor("Actions.Red") : null);
            cell.setToolTipText(" "
                    + (missing
                            ? tr(
                                    "{0} is not there. Double-click to locate it.",
                                    entry.source().path().orElseThrow())
                            : title));
            return cell.getTableCellRendererComponent(owner, title, selected, false, row, column);
        });
        table.setRowHeight(UIScale.scale(22));
        table.getColumnModel().getColumn(0).setMaxWidth(UIScale.scale(28));
        table.getSelectionModel().addListSelectionListener(event -> enableButtons());
        Widgets.bind(
                table,
                JComponent.WHEN_FOCUSED,
                "DELETE",
                () -> selected().filter(entry -> !entry.isOfNetwork()).ifPresent(commands::remove));
        MouseAdapter mouse = new Mouse();
        table.addMouseListener(mouse);
        table.addMouseMotionListener(mouse);
        JButton add = Widgets.flat(new JButton(Glyph.PLUS), "add layer");
        add.setToolTipText(tr("Add a background from a file"));
        add.addActionListener(event -> session.attempt(tr("Cannot add the layer"), commands.imports()::addBackgrounds));
        Box tools = Box.createHorizontalBox();
        tools.add(Widgets.heading(tr("Layers")));
        tools.add(Box.createHorizontalGlue());
        tools.add(add);
        tools.add(button(
                Glyph.MINUS, tr("Remove the layer from the map"), entry -> !entry.isOfNetwork(), commands::remove));
        tools.add(button(
                Glyph.UP,
                tr("Raise the layer"),
                entry -> table.getSelectedRow() > 0,
                entry -> move(entry, table.getSelectedRow() - 1)));
        tools.add(button(
                Glyph.DOWN,
                tr("Lower the layer"),
                entry -> table.getSelectedRow() < shown.size() - 1,
                entry -> move(entry, table.getSelectedRow() + 1)));
        tools.add(button(Glyph.STYLE, tr("Layer properties"), entry -> true, commands::showProperties));
        panel = Widgets.stacked(tools, Widgets.scrolling(table), null);
        session.onChange(this::refresh);
    }

    public JComponent component() {
        return panel;
    }

    private JButton button(Glyph glyph, String tip, Predicate<Entry> applies, Consumer<Entry> action) {
        JButton button = Widgets.flat(new JButton(glyph), Words.keyword(glyph) + " layer");
        button.setToolTipText(tip);
        button.addActionListener(event ->
                session.attempt(tr("Cannot change the layer"), () -> selected().ifPresent(action)));
        buttons.put(button, applies);
        return button;
    }

    private void refresh() {
        Set<String> present = session.composer().networkLayers();
        List<Entry> entries = new ArrayList<>(
                !session.isOpen()
                        ? List.of()
                        : session.document().stack().entries().stream()
                                .filter(entry -> !entry.isOfNetwork() || present.contains(entry.name()))
                                .toList());
        Collections.reverse(entries);
        if (!states(entries).equals(states(shown))) {
            int place = entries.stream()
                    .map(Entry::name)
                    .toList()
                    .indexOf(selected().map(Entry::name).orElse(""));
            shown = entries;
            model.fireTableDataChanged();
            table.getSelectionModel().setSelectionInterval(place, place);
        }
        shown = entries;
        table.repaint();
        enableButtons();
    }

    private Swatch swatch(Entry entry) {
        return new Swatch(session.map().scene().layers().stream()
                .filter(layer -> entry.stands(layer.name()))
                .reduce((lower, upper) -> upper)
                .orElse(null));
    }

    private static List<String> states(List<Entry> entries) {
        return entries.stream().map(entry -> entry.visible() + entry.name()).toList();
    }

    private void enableButtons() {
        buttons.forEach((button, applies) ->
                button.setEnabled(selected().filter(applies).isPresent()));
    }

    private Optional<Entry> selected() {
        return table.getSelectedRow() < 0 || table.getSelectedRow() >= shown.size()
                ? Optional.empty()
                : Optional.of(shown.get(table.getSelectedRow()));
    }

    private void move(Entry entry, int place) {
        session.setStack(
                session.document().stack().moved(entry.name(), shown.get(place).name()));
    }

    private final class Mouse extends MouseAdapter {
        private String held = "";

        @Override
        public void mousePressed(MouseEvent event) {
            int row = table.rowAtPoint(event.getPoint());
            held = row < 0 || !SwingUtilities.isLeftMouseButton(event)
                    ? ""
                    : shown.get(row).name();
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            int row = table.rowAtPoint(event.getPoint());
            shown.stream()
                    .filter(entry -> row >= 0
                            && entry.name().equals(held)
                            && !shown.get(row).name().equals(held))
                    .findFirst()
                    .ifPresent(entry -> {
                        move(entry, row);
                        table.setRowSelectionInterval(row, row);
                    });
        }

        @Override
        public void mouseClicked(MouseEvent event) {
            int row = table.rowAtPoint(event.getPoint());
            if (row >= 0 && SwingUtilities.isRightMouseButton(event)) {
                table.setRowSelectionInterval(row, row);
                commands.menu(shown.get(row)).show(table, event.getX(), event.getY());
            } else if (row >= 0 && event.getClickCount() == 2 && table.columnAtPoint(event.getPoint()) == 1) {
                session.attempt(tr("Cannot change the layer"), () -> commands.open(shown.get(row)));
            }
        }
    }

    @SuppressWarnings("serial")
    private final class Rows extends AbstractTableModel {
        @Override
        public int getRowCount() {
            return shown.size();
        }

        @Override
        public int getColumnCount() {
            return 2;
        }

        @Override
        public Class<?> getColumnClass(int column) {
            return column == 0 ? Boolean.class : String.class;
        }

        @Override
        public boolean isCellEditable(int row, int column) {
            return column == 0;
        }

        @Override
        public Object getValueAt(int row, int column) {
            Entry entry = shown.get(row);
            return column == 0
                    ? (Object) entry.visible()
                    : session.composer().isMissing(entry) ? tr("{0} (missing)", entry.title()) : entry.title();
        }

        @Override
        public void setValueAt(Object value, int row, int column) {
            commands.change(shown.get(row), entry -> entry.shown(value.equals(true)));
        }
    }
}
