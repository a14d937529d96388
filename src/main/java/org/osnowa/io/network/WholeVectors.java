package org.osnowa.io.network;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.osnowa.core.DataException;
import org.osnowa.geodesy.Geocentric;
import org.osnowa.geodesy.Horizon;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;

/** Reads a vector or a baseline that stands in one row as three correlated observations. */
final class WholeVectors {
    private final Map<ObservationType, List<Cell>> cells = new EnumMap<>(ObservationType.class);
    private final Cell value;
    private final Cell levelFactor;
    private final Cell verticalFactor;
    private final Deviations deviations;
    private final CovarianceColumns covariances;
    private final Function<String, Optional<Position>> geographic;

    /** The function gives the latitude and longitude of a station, or of a point near it. */
    WholeVectors(
            Schema schema,
            Deviations deviations,
            CovarianceColumns covariances,
            Function<String, Optional<Position>> geographic) {
        cells.put(ObservationType.VECTOR, cellsOf(schema, NetworkColumn.OF_VECTOR));
        cells.put(ObservationType.BASELINE, cellsOf(schema, NetworkColumn.OF_BASELINE));
        value = Cell.of(schema, NetworkColumn.VALUE);
        levelFactor = Cell.of(schema, NetworkColumn.H_FACTOR);
        verticalFactor = Cell.of(schema, NetworkColumn.V_FACTOR);
        this.deviations = deviations;
        this.covariances = covariances;
        this.geographic = geographic;
    }

    private static List<Cell> cellsOf(Schema schema, List<NetworkColumn> columns) {
        return columns.stream().map(column -> Cell.of(schema, column)).toList();
    }

    /** Whether any of the three takes the default deviation. */
    boolean lacksDeviation(ObservationType kind, Row row) {
        return !deviations.isGiven(row)
                && requireNonNull(cells.get(kind)).subList(3, 6).stream().allMatch(cell -> cell.isEmpty(row));
    }

    /** The first of the three will have this place in the network's list. */
    List<Observation> read(List<Quantity> parts, Row row, Unit unit, boolean enabled, int first) {
        ObservationType kind = parts.get(0).type();
        List<Cell> own = requireNonNull(cells.get(kind));
        if (own.subList(0, 3).stream().filter(cell -> !cell.isEmpty(row)).count() % 3 != 0 || !value.isEmpty(row)) {
            throw new DataException(row.place()
                    .says(
                            kind == ObservationType.VECTOR
                                    ? message("a vector needs d_north, d_east and d_height; or"
                                            + " value and axis, for one component")
                                    : message("a baseline needs dx, dy and dz; or value and axis, for one component")));
        }
        double[] values = IntStream.range(0, 3)
                .mapToDouble(k -> unit.toBase(own.get(k).numberOr(row, Double.NaN)))
                .toArray();
        double length = new Geocentric(values[0], values[1], values[2]).length();
        double[] sd = IntStream.range(3, 6)
                .mapToDouble(k -> own.get(k).isEmpty(row)
                        ? deviations.of(row, kind, length, Unit.M)
                        : deviations.of(own.get(k), row, kind, length, Unit.M))
                .toArray();
        double[] between = IntStream.range(6, 9)
                .mapToDouble(k -> own.get(k).numberOr(row, 0))
                .toArray();
        if (kind == ObservationType.BASELINE) {
            stretch(sd, between, parts.get(0).station(), row);
        }
        List<Observation> three = IntStream.range(0, 3)
                .mapToObj(k -> new Observation(parts.get(k), values[k], sd[k], Unit.M, enabled, row.place()))
                .toList();
        for (int a = 0; a < 3; a++) {
            for (int b = a + 1; b < 3; b++) {
                covariances.correlate(first + a, three.get(a), first + b, three.get(b), between[a + b - 1]);
            }
        }
        return three;
    }

    /** Multiplies the deviations, in metres, and the covariances, in mm², in the horizon and along the vertical. */
    private void stretch(double[] sd, double[] between, String station, Row row) {
        double level = levelFactor.numberOr(row, 1);
        double vertical = verticalFactor.numberOr(row, 1);
        if (!(level > 0 && vertical > 0)) {
            throw new DataException(row.place().says(message("h_factor and v_factor must be positive")));
        }
        if (level == 1 && vertical == 1) {
            return;
        }
        // Without a system there is no vertical; and no adjustment either, which will say so.
        Horizon horizon = Horizon.at(geographic.apply(station).orElse(Position.ORIGIN));
        RealMatrix stretch = MatrixUtils.createRealMatrix(
                Stream.of(new Geocentric(1, 0, 0), new Geocentric(0, 1, 0), new Geocentric(0, 0, 1))
                        .map(axis -> horizon.stretched(axis, level, vertical))
                        .map(axis -> new double[] {axis.x(), axis.y(), axis.z()})
                        .toArray(double[][]::new));
        RealMatrix given = MatrixUtils.createRealMatrix(3, 3);
        for (int a = 0; a < 3; a++) {
            for (int b = 0; b < 3; b++) {
                given.setEntry(a, b, a == b ? 1e6 * sd[a] * sd[a] : between[a + b - 1]);
            }
        }
        RealMatrix stretched = stretch.multiply(given).multiply(stretch);
        Arrays.setAll(sd, k -> Math.sqrt(stretched.getEntry(k, k)) / 1000);
        Arrays.setAll(between, k -> stretched.getEntry(k / 2, Math.min(2, k + 1)));
    }
}
