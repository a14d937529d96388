package org.osnowa.desktop.action;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.tr;
import static org.osnowa.io.table.NetworkColumn.BACKSIGHT;
import static org.osnowa.io.table.NetworkColumn.EAST;
import static org.osnowa.io.table.NetworkColumn.HEIGHT;
import static org.osnowa.io.table.NetworkColumn.H_ROLE;
import static org.osnowa.io.table.NetworkColumn.ID;
import static org.osnowa.io.table.NetworkColumn.IH;
import static org.osnowa.io.table.NetworkColumn.LAT;
import static org.osnowa.io.table.NetworkColumn.LON;
import static org.osnowa.io.table.NetworkColumn.NORTH;
import static org.osnowa.io.table.NetworkColumn.ROLE;
import static org.osnowa.io.table.NetworkColumn.SD;
import static org.osnowa.io.table.NetworkColumn.SD_EAST;
import static org.osnowa.io.table.NetworkColumn.SD_NORTH;
import static org.osnowa.io.table.NetworkColumn.SET;
import static org.osnowa.io.table.NetworkColumn.STATION;
import static org.osnowa.io.table.NetworkColumn.TARGET;
import static org.osnowa.io.table.NetworkColumn.TH;
import static org.osnowa.io.table.NetworkColumn.TYPE;
import static org.osnowa.io.table.NetworkColumn.UNIT;
import static org.osnowa.io.table.NetworkColumn.VALUE;

import com.formdev.flatlaf.util.UIScale;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.table.DefaultTableModel;
import org.osnowa.core.Background;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.desktop.form.Modal;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.ReportTabs;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.change.Edit;
import org.osnowa.edit.change.Editor;
import org.osnowa.edit.change.Merge;
import org.osnowa.edit.change.Revision;
import org.osnowa.io.InputLayer;
import org.osnowa.io.LayerInput;
import org.osnowa.io.geopackage.GeoPackageFormat;
import org.osnowa.io.network.ColumnMap;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.io.table.ColumnNames;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.io.table.Row;
import org.osnowa.io.xlsx.XlsxFormat;
import org.osnowa.project.InputFiles;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.tool.Arguments;

/** Shows a table, lets the user say which of its columns are Osnowa's, and adds it to the network. */
final class ImportDialog {
    private static final int ROWS_SHOWN = 50;
    private static final String NOTHING = "";
    private static final List<String> POINT_COLUMNS =
            NetworkColumn.headers(ID, NORTH, EAST, HEIGHT, ROLE, H_ROLE, SD_NORTH, SD_EAST, LAT, LON);
    private static final List<String> OBSERVATION_COLUMNS =
            NetworkColumn.headers(TYPE, STATION, BACKSIGHT, TARGET, VALUE, UNIT, SD, SET, IH, TH);

    private final Session session;
    private final InputLayer input;
    private final JComboBox<String> kind = Widgets.keywords("kind", Words.keywords(NetworkTable.class));
    private final JComboBox<String> encoding = Widgets.choice(
            "encoding",
            Stream.concat(Stream.of("auto"), InputOptions.ENCODING.choices().stream())
                    .toList());
    private final JPanel columns = new JPanel(new GridLayout(0, 5, UIScale.scale(8), UIScale.scale(4)));
    private final Map<String, JComboBox<String>> choices = new LinkedHashMap<>();
    private final JTable preview = ReportTabs.table("preview", new DefaultTableModel());
    private final JTextArea verdict = Widgets.paragraph("import verdict", "");
    private Layer layer;
    private int checks;

    ImportDialog(Session session, InputLayer input, Layer layer) {
        this.session = session;
        this.input = input;
        this.layer = layer;
        kind.setSelectedIndex(
                !ColumnNames.meanAny(layer.schema().columnNames(), STATION, TARGET)
                                && (layer.schema().geometry() != null || !VALUE.isIn(layer.schema()))
                        ? 0
                        : 1);
        kind.addActionListener(event -> offerColumns());
        encoding.setEnabled(!(input.format() instanceof GeoPackageFormat || input.format() instanceof XlsxFormat));
        encoding.addActionListener(event -> session.attempt(tr("Cannot read"), this::reread));
        preview.setEnabled(false);
        verdict.setRows(3);
        offerColumns();
    }

    void show() {
        JPanel first = new JPanel(new FlowLayout(FlowLayout.LEFT, UIScale.scale(6), 0));
        Stream.of(new JLabel(tr("The table holds")), kind, new JLabel("   " + tr("Encoding")), encoding)
                .forEach(first::add);
        columns.setBorder(Widgets.margin(10, 0, 10, 0));
        verdict.setBorder(Widgets.margin(8, 0, 0, 0));
        JScrollPane rows = new JScrollPane(preview);
        rows.setPreferredSize(Widgets.scaled(760, 220));
        Modal modal = session.dialogs()
                .modal(
                        tr("Import {0}", input.name()),
                        Widgets.explainedIn(
                                Widgets.stacked(Widgets.stacked(first, columns, null), rows, verdict), "input"))
                .button(tr("Import"), () -> session.merge(List.of(mapped(layer, map(), table()))));
        if (layer.schema().geometry() != null) {
            modal.button(
                    tr("As background"),
                    () -> session.setStack(session.document().stack().withFiles(List.of(input), List.of())));
        }
        modal.closer(tr("Cancel")).show();
    }

    private NetworkTable table() {
        return Words.constant(NetworkTable.class, String.valueOf(kind.getSelectedItem()));
    }

    private void reread() {
        Arguments arguments = Arguments.NONE.with(
                InputOptions.ENCODING,
                encoding.getSelectedIndex() == 0 ? "" : String.valueOf(encoding.getSelectedItem()));
        layer = session.waiting()
                .on(job -> LayerInput.named(
                                InputFiles.recognised(
                                        InputFiles.read(List.of(input.file()), arguments, job), arguments, job),
                                List.of(input.name()))
                        .get(0)
                        .layer())
                .value();
        offerColumns();
    }

    private void offerColumns() {
        List<String> ours = table() == NetworkTable.POINTS ? POINT_COLUMNS : OBSERVATION_COLUMNS;
        Map<String, String> guesses = ColumnNames.recognised(layer.schema().columnNames(), ours);
        columns.removeAll();
        choices.clear();
        for (String name : ours) {
            JComboBox<String> box = Widgets.choice(
                    "column " + name,
                    Stream.of(
                                    Stream.of(NOTHING),
                                    layer.schema().columnNames().stream(),
                                    table().choices(name).stream().map(word -> ColumnMap.CONSTANT + word))
                            .flatMap(some -> some)
                            .toList());
            box.setPrototypeDisplayValue("0123456789");
            box.setSelectedItem(guesses.getOrDefault(name, NOTHING));
            box.setToolTipText(table().choices(name).isEmpty() ? null : tr("A word with a colon counts for every row"));
            box.addActionListener(event -> check());
            choices.put(name, box);
            columns.add(Widgets.stacked(new JLabel(name), box, null));
        }
        columns.revalidate();
        check();
    }

    private ColumnMap map() {
        Map<String, String> sources = new LinkedHashMap<>();
        choices.forEach((name, box) -> sources.put(name, String.valueOf(box.getSelectedItem())));
        sources.values().removeIf(NOTHING::equals);
        return new ColumnMap(sources);
    }

    /** Tries the import in the background, so that the user sees at once whether it would work. */
    private void check() {
        ColumnMap map = map();
        Layer whole = layer;
        NetworkTable table = table();
        Revision revision = session.revision();
        preview.setModel(new DefaultTableModel(
                whole.rows().stream()
                        .limit(ROWS_SHOWN)
                        .map(row -> row.values().stream().map(Row::asText).toArray())
                        .toArray(Object[][]::new),
                whole.schema().columnNames().stream()
                        .map(name -> name
                                + map.sources().entrySet().stream()
                                        .filter(pair -> pair.getValue().equals(name)
                                                && !pair.getKey().equals(name))
                                        .map(pair -> " → " + pair.getKey())
                                        .collect(joining()))
                        .toArray()));
        preview.setAutoResizeMode(
                preview.getColumnCount() > 9 ? JTable.AUTO_RESIZE_OFF : JTable.AUTO_RESIZE_ALL_COLUMNS);
        int number = ++checks;
        BiConsumer<String, Boolean> show = (text, refused) -> {
            if (number == checks) {
                verdict.setText(text);
                Widgets.showAsError(verdict, refused);
            }
        };
        Background.then(
                Background.start(() -> {
                    Edit edit = Merge.of(List.of(mapped(whole, map, table)), Job.unwatched());
                    Editor.tried(revision, edit, Job.unwatched());
                    return tr(
                            "Ready to {0}{1}.",
                            edit.title(),
                            table == NetworkTable.POINTS && !map.sources().containsKey(ROLE.header())
                                    ? tr(". Without a role, those with coordinates are fixed")
                                    : "");
                }),
                SwingUtilities::invokeLater,
                text -> show.accept(text, false),
                failure -> show.accept(failure, true));
    }

    private static Layer mapped(Layer layer, ColumnMap map, NetworkTable table) {
        Layer mapped = map.apply(layer);
        if (table == NetworkTable.OBSERVATIONS
                ? !NetworkTables.holdsObservations(mapped.schema())
                : !NetworkTables.holdsPoints(mapped.schema())
                        || NORTH.isIn(mapped.schema()) != EAST.isIn(mapped.schema())) {
            throw new DataException(
                    table == NetworkTable.OBSERVATIONS
                            ? tr("Choose the columns for type, station, target and value.")
                            : tr("Choose the columns for id, and for north and east. A"
                                    + " surveyor's x is north; in a GIS, x is east."));
        }
        return mapped;
    }
}
