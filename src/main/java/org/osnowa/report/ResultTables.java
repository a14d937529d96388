package org.osnowa.report;

import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.List;
import org.osnowa.core.Words;
import org.osnowa.crs.SystemUnits;
import org.osnowa.geodesy.CoordinateUnits;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.layers.ComparisonLayers;

/** A tool's values as tables for people. */
public final class ResultTables {
    /** The rows of a user's table, whose columns may mean anything. */
    private static final String OF_THE_USER = "rows";

    private ResultTables() {}

    /**
     * The single values, then each list of rows.
     *
     * @param known whether the names mean what they do in Osnowa's own results; else they are shown as they are
     * @param columns those to show, or empty for all
     */
    public static List<ReportTable> of(Values values, boolean known, List<String> columns, Unit angles) {
        Headings usual = new Headings(CoordinateUnits.METRES, angles);
        List<List<String>> singles = new ArrayList<>();
        List<ReportTable> tables = new ArrayList<>();
        values.entries().forEach((name, value) -> {
            if (value instanceof Values.Rows rows) {
                tables.add(table(name, rows.layer(), known && !name.equals(OF_THE_USER), columns, angles));
            } else if (values.wording(name).isPresent()) {
                singles.add(values.wording(name).get());
            } else if (value instanceof Values.Single single) {
                singles.add(
                        known
                                ? List.of(usual.title(name), usual.text(name, single.value()))
                                : List.of(name, Row.asText(single.value())));
            } else if (value instanceof Values.Texts texts) {
                singles.add(List.of(known ? Headings.words(name) : name, String.join(", ", texts.texts())));
            }
        });
        singles.removeIf(pair -> pair.get(1).isEmpty());
        tables.add(
                0,
                ReportTable.of(
                        tr("Values"),
                        "",
                        singles,
                        any -> "",
                        List.of(
                                ReportTable.text(tr("Quantity"), pair -> pair.get(0)),
                                ReportTable.figures(tr("Value"), pair -> pair.get(1)))));
        return tables;
    }

    private static ReportTable table(String name, Layer layer, boolean known, List<String> columns, Unit angles) {
        String title = tr(Words.capitalised(name.replace('_', ' ')));
        // The names that a measured vector has in metres are shown here in millimetres.
        Schema schema = !name.equals(ComparisonLayers.DISPLACEMENTS)
                ? layer.schema()
                : new Schema(
                        name,
                        layer.schema().columns().stream()
                                .map(column -> new Column(column.name().replaceFirst("^d_", "shift_"), column.type()))
                                .toList(),
                        null,
                        null);
        List<String> shown = columns.isEmpty() ? schema.columnNames() : columns;
        return known
                ? ReportTable.of(
                        title,
                        "",
                        schema,
                        layer.rows(),
                        shown,
                        new Headings(SystemUnits.of(layer.schema().crs()), angles))
                : ReportTable.asStored(title, layer);
    }
}
