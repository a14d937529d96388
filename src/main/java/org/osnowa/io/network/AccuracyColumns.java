package org.osnowa.io.network;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.io.InputLayer;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnNames;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;

/**
 * Reads the deviations and covariances of vectors and baselines in the units that their headers name, and as
 * correlations.
 */
public final class AccuracyColumns {
    private static final Map<String, Double> MILLIMETRES = Map.of("mm", 1.0, "cm", 10.0, "m", 1000.0);

    /** Each covariance with the two deviations that it joins. */
    private static final Map<NetworkColumn, List<NetworkColumn>> COVARIANCES = new EnumMap<>(Map.of(
            NetworkColumn.COV_XY, List.of(NetworkColumn.SD_X, NetworkColumn.SD_Y),
            NetworkColumn.COV_XZ, List.of(NetworkColumn.SD_X, NetworkColumn.SD_Z),
            NetworkColumn.COV_YZ, List.of(NetworkColumn.SD_Y, NetworkColumn.SD_Z),
            NetworkColumn.COV_NE, List.of(NetworkColumn.SD_NORTH, NetworkColumn.SD_EAST),
            NetworkColumn.COV_NH, List.of(NetworkColumn.SD_NORTH, NetworkColumn.SD_HEIGHT),
            NetworkColumn.COV_EH, List.of(NetworkColumn.SD_EAST, NetworkColumn.SD_HEIGHT)));

    private AccuracyColumns() {}

    /** Whether it is a column of observations that counts millimetres, or their squares. */
    public static boolean countsMillimetres(String ours) {
        return ours.startsWith("sd_") || ours.startsWith("cov_");
    }

    /**
     * A table of observations with such columns converted, and under Osnowa's names. Any other layer stays as it is.
     */
    public static InputLayer inOurUnits(InputLayer input, Job job) {
        if (!ColumnNames.meanAny(input.schema().columnNames(), NetworkColumn.STATION)) {
            return input;
        }
        InputLayer converted = input;
        for (String header : input.schema().columnNames()) {
            String unit = ColumnNames.unitOf(header)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("\\s", "")
                    .replaceFirst("(\\^?2|²)$", "²");
            NetworkColumn ours =
                    meant(ColumnNames.withoutUnit(header), converted.schema()).orElse(null);
            Double factor = MILLIMETRES.get(unit.replace("²", ""));
            if (ours != null && factor != null && COVARIANCES.containsKey(ours) == unit.endsWith("²")) {
                converted = replaced(
                        converted,
                        header,
                        ours,
                        (schema, row) -> COVARIANCES.containsKey(ours) ? factor * factor : factor,
                        job);
            }
        }
        for (String header : input.schema().columnNames()) {
            NetworkColumn ours = meant(
                            ColumnNames.plain(header).replaceFirst("^(corr(elation)?|rho|r)(?=..$)", "cov"),
                            converted.schema())
                    .filter(column -> COVARIANCES.containsKey(column)
                            && !ColumnNames.plain(header).startsWith("cov"))
                    .orElse(null);
            if (ours != null) {
                converted = replaced(
                        converted, header, ours, (schema, row) -> productOfDeviations(ours, header, schema, row), job);
            }
        }
        return converted;
    }

    private static Optional<NetworkColumn> meant(String header, Schema schema) {
        return Arrays.stream(NetworkColumn.values())
                .filter(ours -> countsMillimetres(ours.header())
                        && !ours.isIn(schema)
                        && ColumnNames.meanAny(List.of(header), ours))
                .findFirst();
    }

    private static double productOfDeviations(NetworkColumn covariance, String header, Schema schema, Row row) {
        double product = 1;
        for (NetworkColumn deviation : requireNonNull(COVARIANCES.get(covariance))) {
            int index = schema.columnNames()
                    .indexOf(
                            ColumnNames.meaning(schema.columnNames(), deviation).orElse(""));
            product *= row.number(index)
                    .orElseThrow(() -> new DataException(row.place()
                            .says(message("the correlation {0} needs a number in {1}", header, deviation.header()))));
        }
        return product;
    }

    private static InputLayer replaced(
            InputLayer input, String header, NetworkColumn ours, ToDoubleBiFunction<Schema, Row> factor, Job job) {
        job.warn(message(
                "The columns of {0} are read so: {1}.", input.describe(), tr("{0} as {1}", header, ours.header())));
        return input.changed(layer -> {
            Schema schema = layer.schema();
            Cell cell = new Cell(header, schema.columnNames().indexOf(header));
            List<Column> columns = new ArrayList<>(schema.columns());
            columns.set(cell.index(), ours.column());
            return new Layer(
                    new Schema(schema.name(), columns, schema.geometry(), schema.crs()),
                    layer.rows().stream()
                            .map(row -> {
                                List<@Nullable Object> values = new ArrayList<>(row.values());
                                Double given = cell.number(row);
                                values.set(
                                        cell.index(),
                                        given == null
                                                ? null
                                                : (Object)
                                                        Decimals.rounded(given * factor.applyAsDouble(schema, row), 9));
                                return new Row(row.place(), row.geometry(), values);
                            })
                            .toList());
        });
    }
}
