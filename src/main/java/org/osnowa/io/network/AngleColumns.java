package org.osnowa.io.network;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Dms;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.InputLayer;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnNames;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;

/** Brings the values of a typed table of observations into the form that Osnowa reads. */
public final class AngleColumns {
    /** The headings of three columns that hold one angle, each perhaps after the angle's own name. */
    private enum Parts {
        DMS("°|d|deg|degrees|st|stopnie", "'|′|m|min|minutes|minuty", "\"|″|s|sec|sek|seconds|sekundy"),
        GON("g|gon|grady", "c", "cc");

        private final Pattern headings;

        Parts(String whole, String middle, String last) {
            String named = "(.*?)(?:^|[\\s_]+|(?=\\W))[\\[(]?(?:%s)[\\])]?";
            String more = "\\n(?:\\1[\\s_]*)?[\\[(]?(?:%s)[\\])]?";
            headings = Pattern.compile((named + more + more).formatted(whole, middle, last), Pattern.CASE_INSENSITIVE);
        }
    }

    private AngleColumns() {}

    /** With one column for every three of degrees, minutes and seconds, or of gon, c and cc. */
    public static InputLayer joined(InputLayer layer, Job job) {
        List<String> headers = layer.schema().columnNames();
        for (int first = 0; first + 2 < headers.size() && ColumnNames.meanAny(headers, NetworkColumn.TARGET); first++) {
            List<String> three = headers.subList(first, first + 3);
            for (Parts parts : Parts.values()) {
                Matcher headings =
                        parts.headings.matcher(three.stream().map(String::strip).collect(joining("\n")));
                if (headings.matches()) {
                    job.warn(message("The columns {0} of {1} are read as one angle.", three, layer.describe()));
                    int at = first;
                    return joined(layer.changed(table -> joined(table, at, parts, headings.group(1))), job);
                }
            }
        }
        return layer;
    }

    /** An angle without a name of its own is the row's value; lengths may stand in a column of that name. */
    private static Layer joined(Layer table, int first, Parts parts, String name) {
        List<String> headers = table.schema().columnNames();
        int value = name.isEmpty()
                ? headers.indexOf(
                        ColumnNames.meaning(headers, NetworkColumn.VALUE).orElse(null))
                : -1;
        int[] kept = IntStream.range(0, headers.size())
                .filter(i -> i != value && (i < first || i > first + 2))
                .toArray();
        List<Column> columns = new ArrayList<>(
                Arrays.stream(kept).mapToObj(table.schema().columns()::get).toList());
        columns.add(new Column(
                (name.isEmpty() ? NetworkColumn.VALUE.header() : name) + " [" + Words.keyword(parts) + "]",
                ColumnType.TEXT));
        List<Row> rows = new ArrayList<>();
        for (Row row : table.rows()) {
            List<@Nullable Object> values = new ArrayList<>();
            Arrays.stream(kept).forEach(i -> values.add(row.value(i)));
            String angle = angle(row, first, parts);
            if (!angle.isEmpty() && !row.text(value).isEmpty()) {
                throw new DataException(
                        row.place().says(message("the row has both a value and an" + " angle in three parts")));
            }
            values.add(angle.isEmpty() ? row.text(value) : angle);
            rows.add(new Row(row.place(), row.geometry(), values));
        }
        return new Layer(
                new Schema(
                        table.name(),
                        columns,
                        table.schema().geometry(),
                        table.schema().crs()),
                rows);
    }

    /** A number in the first column alone stays as it is. */
    private static String angle(Row row, int first, Parts parts) {
        if (row.text(first + 1).isEmpty() && row.text(first + 2).isEmpty()) {
            return row.text(first);
        }
        double[] numbers = IntStream.range(first, first + 3)
                .mapToDouble(i -> row.number(i).orElse(Double.NaN))
                .toArray();
        double base = parts == Parts.DMS ? 60 : 100;
        if (!(numbers[0] % 1 == 0
                && numbers[1] % 1 == 0
                && Math.min(numbers[1], numbers[2]) >= 0
                && Math.max(numbers[1], numbers[2]) < base)) {
            throw new DataException(row.place()
                    .says(message(
                            "'{0}' is not an angle in" + " three parts",
                            IntStream.range(first, first + 3)
                                    .mapToObj(row::text)
                                    .collect(joining(" ")))));
        }
        double size = Math.abs(numbers[0]) + (numbers[1] + numbers[2] / base) / base;
        return (row.text(first).startsWith("-") ? "-" : "")
                + (parts == Parts.DMS ? Dms.format(size, 5) : Decimals.shortest(Decimals.asTyped(size)));
    }

    /**
     * A unit in the value's heading, as in {@code value [gon]}, goes to the rows of its kind, unless they have a column
     * for it.
     */
    public static InputLayer withUnitOfHeading(InputLayer layer) {
        List<String> headers = layer.schema().columnNames();
        Optional<String> heading = headers.stream()
                .filter(header -> ColumnNames.meanAny(List.of(ColumnNames.withoutUnit(header)), NetworkColumn.VALUE)
                        && unitOf(header).isPresent())
                .findFirst();
        return heading.isEmpty()
                        || ColumnNames.meanAny(headers, NetworkColumn.VALUE)
                        || !ColumnNames.meanAny(headers, NetworkColumn.TYPE)
                ? layer
                : layer.changed(table -> withUnit(table, heading.get()));
    }

    private static Layer withUnit(Layer table, String heading) {
        List<String> headers = table.schema().columnNames();
        Unit unit = unitOf(heading).orElseThrow();
        int type =
                headers.indexOf(ColumnNames.meaning(headers, NetworkColumn.TYPE).orElseThrow());
        Layer renamed = new ColumnMap(Map.of(NetworkColumn.VALUE.header(), heading.strip())).apply(table);
        if (ColumnNames.meanAny(headers, NetworkColumn.UNIT)) {
            return renamed;
        }
        return renamed.joinedWith(new Layer(
                new Schema(table.name(), List.of(NetworkColumn.UNIT.column()), null, null),
                table.rows().stream()
                        .map(row -> ColumnNames.typeNamed(row.text(type))
                                .filter(kind -> kind.isAngular() == unit.isAngular()))
                        .map(fitting ->
                                new Row(Place.NOWHERE, null, List.of(fitting.isEmpty() ? "" : Words.keyword(unit))))
                        .toList()));
    }

    private static Optional<Unit> unitOf(String header) {
        try {
            return Optional.of(Words.constant(Unit.class, ColumnNames.unitOf(header)));
        } catch (IllegalArgumentException noUnit) {
            return Optional.empty();
        }
    }
}
