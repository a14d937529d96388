package org.osnowa.io.field;

import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Place;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Geocentric;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.network.ObservationType;

/** One recorded quantity, on its way to the table of observations. */
final class FieldRow {
    private static final List<NetworkColumn> COLUMNS = Stream.of(
                    List.of(
                            NetworkColumn.TYPE,
                            NetworkColumn.STATION,
                            NetworkColumn.BACKSIGHT,
                            NetworkColumn.TARGET,
                            NetworkColumn.AXIS,
                            NetworkColumn.VALUE,
                            NetworkColumn.UNIT,
                            NetworkColumn.SD),
                    NetworkColumn.OF_BASELINE,
                    List.of(
                            NetworkColumn.H_FACTOR,
                            NetworkColumn.V_FACTOR,
                            NetworkColumn.SET,
                            NetworkColumn.FACE,
                            NetworkColumn.IH,
                            NetworkColumn.TH,
                            NetworkColumn.LENGTH,
                            NetworkColumn.INSTRUMENT,
                            NetworkColumn.GRID_NORTH,
                            NetworkColumn.FIELD_AZIMUTH,
                            NetworkColumn.ENABLED))
            .flatMap(List::stream)
            .toList();

    private final Place place;
    private final Map<NetworkColumn, Object> cells = new EnumMap<>(NetworkColumn.class);

    /** A value that is not a number makes a planned observation. */
    FieldRow(FieldLine line, ObservationType type, String station, String target, Reading value) {
        this(line, type, station, target);
        with(NetworkColumn.VALUE, Double.isNaN(value.value()) ? null : value.cell())
                .with(NetworkColumn.UNIT, Words.keyword(value.unit()));
    }

    private FieldRow(FieldLine line, ObservationType type, String station, String target) {
        if (station.isEmpty() || (target.isEmpty() && type != ObservationType.COORDINATE)) {
            throw line.problem(message(
                    "{0} is empty", (station.isEmpty() ? NetworkColumn.STATION : NetworkColumn.TARGET).header()));
        }
        place = line.place();
        with(NetworkColumn.TYPE, Words.keyword(type))
                .with(NetworkColumn.STATION, station)
                .with(NetworkColumn.TARGET, target);
    }

    /** In metres. */
    static FieldRow baseline(FieldLine line, String station, String target, Geocentric vector) {
        return new FieldRow(line, ObservationType.BASELINE, station, target)
                .with(NetworkColumn.UNIT, Words.keyword(Unit.M))
                .with(NetworkColumn.DX, vector.x())
                .with(NetworkColumn.DY, vector.y())
                .with(NetworkColumn.DZ, vector.z());
    }

    /** A baseline's variances and its covariances xy, xz and yz, in square metres. */
    FieldRow withCovariance(List<Double> variances, List<Double> covariances) {
        if (variances.stream().anyMatch(variance -> variance <= 0)) {
            throw new DataException(place.says(message("a variance of this baseline is not positive")));
        }
        for (int k = 0; k < 3; k++) {
            with(NetworkColumn.OF_BASELINE.get(3 + k), Decimals.rounded(1000 * Math.sqrt(variances.get(k)), 9));
            with(NetworkColumn.OF_BASELINE.get(6 + k), Decimals.rounded(1e6 * covariances.get(k), 9));
        }
        return this;
    }

    FieldRow with(NetworkColumn column, @Nullable Object value) {
        if (value != null) {
            cells.put(column, value);
        }
        return this;
    }

    String text(NetworkColumn column) {
        return Row.asText(cells.get(column));
    }

    boolean isPlanned() {
        return !cells.containsKey(NetworkColumn.VALUE) && !cells.containsKey(NetworkColumn.DX);
    }

    FieldRow disabled() {
        return with(NetworkColumn.ENABLED, false);
    }

    /** With only the columns that are used, and last {@code source}, which outlives the file's name in a project. */
    static Layer layer(List<FieldRow> rows, String fileName) {
        List<NetworkColumn> used = COLUMNS.stream()
                .filter(column ->
                        (column == NetworkColumn.VALUE && rows.stream().anyMatch(FieldRow::isPlanned))
                                || rows.stream().anyMatch(row -> row.cells.containsKey(column)))
                .toList();
        boolean texts = rows.stream().anyMatch(row -> row.cells.get(NetworkColumn.VALUE) instanceof String);
        List<Column> columns = new ArrayList<>(used.stream()
                .map(column -> texts && column == NetworkColumn.VALUE
                        ? new Column(column.header(), ColumnType.TEXT)
                        : column.column())
                .toList());
        columns.add(new Column("source", ColumnType.TEXT));
        return new Layer(
                new Schema(NetworkTable.OBSERVATIONS.layerName(), columns, null, null),
                rows.stream()
                        .map(row -> {
                            List<@Nullable Object> values = new ArrayList<>(columns.size());
                            used.forEach(column -> values.add(
                                    texts && column == NetworkColumn.VALUE && row.cells.containsKey(column)
                                            ? Row.asText(row.cells.get(column))
                                            : row.cells.get(column)));
                            values.add(fileName + ":" + row.place.number());
                            return new Row(row.place, null, values);
                        })
                        .toList());
    }
}
