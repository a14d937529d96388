package org.osnowa.io.network;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;
import static org.osnowa.io.table.NetworkColumn.BACKSIGHT;
import static org.osnowa.io.table.NetworkColumn.SD;
import static org.osnowa.io.table.NetworkColumn.STATION;
import static org.osnowa.io.table.NetworkColumn.TARGET;
import static org.osnowa.io.table.NetworkColumn.TYPE;
import static org.osnowa.io.table.NetworkColumn.UNIT;
import static org.osnowa.io.table.NetworkColumn.VALUE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.InputLayer;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnNames;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.DecimalMarks;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.network.ObservationType;

/** A table with a column for each type of observation, such as station, target, direction, distance. */
public final class FieldBook {
    private static final List<String> ADDED = NetworkColumn.headers(TYPE, VALUE, UNIT);

    private static final Map<String, Integer> PLACES_TO_METRES = Map.of("mm", 3, "cm", 2, "km", -3);

    private FieldBook() {}

    /**
     * Empty for any other table, and for a map's lines. One sd could not serve several types, so such a table is none
     * either.
     */
    public static List<String> typeColumns(Schema schema) {
        Map<String, String> known = ColumnNames.recognised(schema.columnNames(), NetworkTable.OBSERVATIONS.columns());
        List<String> typed = schema.columnNames().stream()
                .filter(header -> ColumnNames.typeNamed(header).isPresent())
                .toList();
        List<String> rest =
                typed.stream().filter(header -> !Sections.isLength(header)).toList();
        // Beside height differences alone, a length is that of the section and no observation.
        List<String> columns = !rest.isEmpty()
                        && rest.stream()
                                .allMatch(
                                        header -> ColumnNames.typeNamed(header).orElseThrow() == ObservationType.DH)
                ? rest
                : typed;
        boolean fits = schema.geometry() == null
                && known.containsKey(STATION.header())
                && known.containsKey(TARGET.header())
                && !known.containsKey(TYPE.header())
                && !known.containsKey(VALUE.header())
                && !known.containsKey(UNIT.header())
                && (columns.stream().map(ColumnNames::typeNamed).distinct().count() == 1
                        || !known.containsKey(SD.header()));
        return fits ? columns : List.of();
    }

    /** For a typed table, where the station often stands only on its first row. */
    public static InputLayer withStationsRepeated(InputLayer layer, Job job) {
        List<String> headers = layer.schema().columnNames();
        int station = headers.indexOf(ColumnNames.meaning(headers, STATION).orElse(null));
        int target = headers.indexOf(ColumnNames.meaning(headers, TARGET).orElse(null));
        if (station < 0 || target < 0 || layer.layer().rows().stream().noneMatch(row -> row.value(station) == null)) {
            return layer;
        }
        job.warn(message(
                "In {0}, an empty station is taken to be the one above" + " it, with its ih, set and instrument.",
                layer.describe()));
        int[] ofSetup = Stream.of(STATION, NetworkColumn.IH, NetworkColumn.SET, NetworkColumn.INSTRUMENT)
                .flatMap(column -> ColumnNames.meaning(headers, column).stream())
                .mapToInt(headers::indexOf)
                .toArray();
        return layer.changed(table -> {
            List<Row> rows = new ArrayList<>();
            for (Row row : table.rows()) {
                List<@Nullable Object> values = new ArrayList<>(row.values());
                if (row.value(station) == null && row.value(target) != null && !rows.isEmpty()) {
                    Arrays.stream(ofSetup)
                            .filter(column -> row.value(column) == null)
                            .forEach(column ->
                                    values.set(column, rows.get(rows.size() - 1).value(column)));
                }
                rows.add(new Row(row.place(), row.geometry(), values));
            }
            return new Layer(table.schema(), rows);
        });
    }

    /** With one row for each filled cell of those columns. A unit in a header, as in Kierunek [g], is kept. */
    public static InputLayer unfolded(InputLayer layer) {
        return layer.changed(FieldBook::unfolded);
    }

    private static Layer unfolded(Layer layer) {
        Schema schema = layer.schema();
        List<String> names = schema.columnNames();
        List<String> typed = typeColumns(schema);
        int[] kept = IntStream.range(0, names.size())
                .filter(i -> !typed.contains(names.get(i)))
                .toArray();
        String backsight = ColumnNames.meaning(names, BACKSIGHT).orElse("");
        List<Row> rows = new ArrayList<>();
        Map<ObservationType, List<String>> byType = typed.stream()
                .collect(Collectors.groupingBy(
                        header -> ColumnNames.typeNamed(header).orElseThrow(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        byType.forEach((type, headers) -> {
            headers.stream()
                    .mapToInt(names::indexOf)
                    .forEach(column -> DecimalMarks.requireOne(
                            VALUE.header(),
                            layer.rows(),
                            row -> row.value(column) instanceof String text ? text : "",
                            Row::place));
            // The two faces of a sight stay together, so that a new setup shows in the order of the readings.
            for (Row row : layer.rows()) {
                for (String header : headers) {
                    Cell cell = new Cell(header, names.indexOf(header));
                    if (!cell.isEmpty(row)) {
                        List<@Nullable Object> values = new ArrayList<>(measured(type, cell, row));
                        Arrays.stream(kept)
                                .forEach(i -> values.add(
                                        !type.hasBacksight() && names.get(i).equals(backsight) ? null : row.value(i)));
                        rows.add(new Row(
                                new Place(
                                        tr("{0}, column {1}", row.place().table(), String.join(", ", headers)),
                                        row.place().counted(),
                                        row.place().number()),
                                null,
                                values));
                    }
                }
            }
        });
        return new Layer(
                new Schema(
                        schema.name(),
                        Stream.concat(
                                        ADDED.stream().map(name -> new Column(name, ColumnType.TEXT)),
                                        Arrays.stream(kept).mapToObj(schema.columns()::get))
                                .toList(),
                        null,
                        null),
                rows);
    }

    /** The type, the value and the unit. A length in a part of the metre, or in kilometres, becomes metres. */
    private static List<String> measured(ObservationType type, Cell cell, Row row) {
        String unit = ColumnNames.unitOf(cell.name());
        Integer places = type.isAngular() ? null : PLACES_TO_METRES.get(unit.toLowerCase(Locale.ROOT));
        return places == null
                ? List.of(Words.keyword(type), row.text(cell.index()), unit)
                : List.of(
                        Words.keyword(type),
                        BigDecimal.valueOf(cell.numberOr(row, 0))
                                .movePointLeft(places)
                                .toPlainString(),
                        Words.keyword(Unit.M));
    }
}
