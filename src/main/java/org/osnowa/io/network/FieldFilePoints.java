package org.osnowa.io.network;

import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Account;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.geodesy.CoordinateUnits;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.InputLayer;
import org.osnowa.io.field.FieldFormat;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.CoordinateColumns;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.network.Role;

/** A field file's points are what the instrument happened to hold, so they yield to a list and to the observations. */
public final class FieldFilePoints {
    private FieldFilePoints() {}

    /** A field file's points are read as metres; any other layer is left as it is. */
    public static InputLayer countedIn(CoordinateUnits units, InputLayer layer) {
        return layer.format() instanceof FieldFormat && NetworkColumn.ID.isIn(layer.schema()) && !units.areMetres()
                ? layer.changed(points -> countedIn(units, points))
                : layer;
    }

    private static Layer countedIn(CoordinateUnits units, Layer points) {
        List<Column> columns = points.schema().columns();
        List<Row> rows = new ArrayList<>();
        for (Row row : points.rows()) {
            List<@Nullable Object> values = new ArrayList<>(row.values());
            for (int i = 0; i < values.size(); i++) {
                Unit unit =
                        columns.get(i).name().endsWith(NetworkColumn.HEIGHT.header()) ? units.height() : units.plane();
                if (values.get(i) instanceof Double metres) {
                    // Two parts in a million are feet on a state plane, so the recorded number must come back.
                    boolean asRecorded = unit != Unit.M && points.schema().has(FieldFormat.FROM_FEET);
                    values.set(i, Decimals.asTyped((asRecorded ? Unit.FT : unit).fromBase(metres)));
                }
            }
            rows.add(new Row(row.place(), null, values));
        }
        return CoordinateColumns.withGeometry(new Layer(new Schema(points.name(), columns, null, null), rows));
    }

    /** Without a field file's free points that another table lists, or that no observation names. */
    static List<InputLayer> yielding(List<InputLayer> points, List<InputLayer> observations, Job job) {
        Predicate<InputLayer> ofField = layer -> layer.format() instanceof FieldFormat;
        if (points.stream().noneMatch(ofField)) {
            return points;
        }
        Set<String> listed = names(points.stream().filter(ofField.negate()), NetworkColumn.ID);
        Set<String> observed =
                names(observations.stream(), NetworkColumn.STATION, NetworkColumn.BACKSIGHT, NetworkColumn.TARGET);
        List<InputLayer> kept = new ArrayList<>();
        for (InputLayer layer : points) {
            if (!ofField.test(layer)) {
                kept.add(layer);
                continue;
            }
            Schema schema = layer.schema();
            List<String> unobserved = new ArrayList<>();
            List<String> outranked = new ArrayList<>();
            List<Row> rows = new ArrayList<>();
            for (Row row : layer.layer().rows()) {
                String id = row.name(NetworkColumn.ID.in(schema));
                boolean free = Stream.of(NetworkColumn.ROLE, NetworkColumn.H_ROLE)
                        .allMatch(role -> List.of("", Words.keyword(Role.FREE)).contains(row.text(role.in(schema))));
                if (free && !observations.isEmpty() && !observed.contains(id)) {
                    unobserved.add(id);
                } else if (listed.add(id) || !free) {
                    rows.add(row);
                } else {
                    outranked.add(id);
                }
            }
            if (!outranked.isEmpty()) {
                job.account()
                        .add(
                                layer.file(),
                                message(
                                        "the coordinates of {0|point|points} {0}, which another table lists",
                                        outranked),
                                outranked.size());
            }
            if (!unobserved.isEmpty()) {
                Account.warn(
                        job,
                        layer.file(),
                        unobserved.size(),
                        message(
                                "No observation names {1|point|points} {1} of {0}, so {1|it"
                                        + " is|they are} not part of the network.",
                                layer.file(), unobserved));
            }
            kept.add(layer.changed(
                    whole -> new Layer(whole.schema(), whole.rows().isEmpty() ? List.of() : rows)));
        }
        return kept;
    }

    static Set<String> names(Stream<InputLayer> layers, NetworkColumn... columns) {
        Set<String> names = new HashSet<>();
        layers.forEach(layer -> Arrays.stream(columns)
                .mapToInt(column -> column.in(layer.schema()))
                .forEach(column -> layer.layer().rows().forEach(row -> names.add(row.name(column)))));
        return names;
    }
}
