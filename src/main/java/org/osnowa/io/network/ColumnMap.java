package org.osnowa.io.network;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;
import static org.osnowa.io.table.NetworkColumn.ID;
import static org.osnowa.io.table.NetworkColumn.NORTH;
import static org.osnowa.io.table.NetworkColumn.STATION;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.io.InputLayer;
import org.osnowa.io.ProjectSettings;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnNames;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.CoordinateColumns;
import org.osnowa.io.table.DecimalMarks;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;

/**
 * Gives a user's columns Osnowa's names.
 *
 * @param sources for each of our names, the user's column or, after a colon, a value for every row
 */
public record ColumnMap(Map<String, String> sources) {
    public static final ColumnMap NONE = new ColumnMap(Map.of());
    public static final String CONSTANT = ":";

    /** Reads {@code id=NR,north=X,type=:distance}, or throws {@link IllegalArgumentException}. */
    public static ColumnMap parse(String text) {
        Map<String, String> sources = new LinkedHashMap<>();
        for (String pair : text.split(",", -1)) {
            String[] sides = pair.split("=", 2);
            String name = sides[0].strip().toLowerCase(Locale.ROOT);
            if (sides.length < 2 || sides[1].isBlank()) {
                throw new IllegalArgumentException(tr("'{0}' is not OURS=YOURS, such as id=NR", pair));
            }
            if (NetworkColumn.named(name).isEmpty()) {
                throw new IllegalArgumentException(tr(
                        "'{0}' is not a column of points or observations; Osnowa's name comes first, as in id=NR",
                        name));
            }
            if (sources.put(name, sides[1].strip()) != null) {
                throw new IllegalArgumentException(tr("{0} is given twice", name));
            }
        }
        return new ColumnMap(sources);
    }

    /** As {@link #parse} reads it. */
    public String text() {
        return sources.entrySet().stream()
                .map(pair -> pair.getKey() + "=" + pair.getValue())
                .collect(joining(","));
    }

    /** Without the pairs whose column none of these layers has, which are reported. */
    public ColumnMap fitting(List<InputLayer> layers, Job job) {
        Map<String, String> fitting = new LinkedHashMap<>(sources);
        List<String> missing = missingFrom(layers);
        fitting.values().removeAll(missing);
        if (!missing.isEmpty() && !layers.isEmpty()) {
            job.warn(message(
                    "{--map} names the {0|column|columns} {0}, which {1} lacks.",
                    missing, layers.get(0).argument()));
        }
        return new ColumnMap(fitting);
    }

    private List<String> missingFrom(List<InputLayer> layers) {
        return sources.values().stream()
                .filter(source -> !source.startsWith(CONSTANT)
                        && layers.stream().noneMatch(layer -> layer.schema().has(source)))
                .toList();
    }

    /** Each layer takes the pairs whose column it has; every pair must be taken by one. */
    public List<InputLayer> apply(List<InputLayer> layers) {
        missingFrom(layers).stream().findFirst().ifPresent(source -> {
            throw new DataException(message(
                    "{--map} names the column '{0}', which no layer has.{1}", source, NetworkTables.columnsOf(layers)));
        });
        return sources.isEmpty()
                ? layers
                : layers.stream()
                        .map(layer -> ProjectSettings.isBookkeeping(layer.name()) ? layer : layer.changed(this::apply))
                        .toList();
    }

    /** A column of the user's that bears a name which is given to another gets a number. */
    public Layer apply(Layer layer) {
        Schema schema = layer.schema();
        Map<Integer, String> renamed = new HashMap<>();
        sources.forEach((name, source) -> {
            if (schema.has(source) && renamed.put(schema.indexOf(source), name) != null) {
                throw new DataException(message("The column {0} is given two names.", source));
            }
        });
        boolean observations =
                renamed.containsValue(STATION.header()) || ColumnNames.meanAny(schema.columnNames(), STATION);
        List<String> constants = sources.keySet().stream()
                .filter(name -> sources.getOrDefault(name, "").startsWith(CONSTANT)
                        && (observations
                                ? NetworkTable.OBSERVATIONS.columns().contains(name)
                                : NetworkTable.POINTS.columns().contains(name)
                                        && (renamed.containsValue(ID.header())
                                                || ColumnNames.meanAny(schema.columnNames(), ID))))
                .toList();
        Set<String> taken =
                Stream.concat(renamed.values().stream(), constants.stream()).collect(Collectors.toSet());
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < schema.columns().size(); i++) {
            Column column = schema.columns().get(i);
            columns.add(new Column(
                    renamed.containsKey(i) ? renamed.get(i) : Column.unusedName(column.name(), taken), column.type()));
        }
        constants.forEach(name -> columns.add(new Column(name, ColumnType.TEXT)));
        renamed.forEach((index, name) -> DecimalMarks.requireOne(
                name, layer.rows(), row -> row.value(index) instanceof String text ? text : "", Row::place));
        List<Row> rows = constants.isEmpty()
                ? layer.rows()
                : layer.rows().stream()
                        .map(row -> row.extended(constants.stream()
                                .map(name -> sources.getOrDefault(name, "").substring(CONSTANT.length()))
                                .toList()))
                        .toList();
        // Geometry that only repeated the columns north and east must follow their new meaning.
        boolean derived = renamed.containsValue(NORTH.header()) && CoordinateColumns.arePresent(schema);
        return CoordinateColumns.withGeometry(
                new Layer(new Schema(schema.name(), columns, derived ? null : schema.geometry(), schema.crs()), rows));
    }
}
