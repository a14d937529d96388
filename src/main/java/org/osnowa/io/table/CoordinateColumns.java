package org.osnowa.io.table;

import static org.osnowa.core.Message.message;
import static org.osnowa.io.table.NetworkColumn.EAST;
import static org.osnowa.io.table.NetworkColumn.NORTH;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.LazyList;
import org.osnowa.crs.Crs;
import org.osnowa.crs.Reprojection;
import org.osnowa.geodesy.Position;

/** Keeps the columns {@code north} and {@code east} and a layer's point geometry in step. */
public final class CoordinateColumns {

    /** Columns and geometry that differ by more than this were not meant to be the same. */
    public static final double AGREEMENT_METRES = 0.001;

    private CoordinateColumns() {}

    public static boolean arePresent(Schema schema) {
        return NORTH.isIn(schema) && EAST.isIn(schema);
    }

    /** A table with the two columns becomes a point layer; any other stays as it is. */
    public static Layer withGeometry(Layer layer) {
        Schema schema = layer.schema();
        if (schema.geometry() != null || !arePresent(schema)) {
            return layer;
        }
        int north = NORTH.in(schema);
        int east = EAST.in(schema);
        return new Layer(
                new Schema(schema.name(), schema.columns(), GeometrySpec.flat(GeometryKind.POINT), schema.crs()),
                LazyList.mapped(layer.rows(), row -> row.with(point(row, north, east))));
    }

    /** A layer of flat points becomes a table with the two columns, unless it has them and they say otherwise. */
    public static Layer withoutGeometry(Layer layer) {
        Schema schema = layer.schema();
        if (!GeometrySpec.flat(GeometryKind.POINT).equals(schema.geometry())) {
            return layer;
        }
        if (NORTH.isIn(schema) || EAST.isIn(schema)) {
            return firstDisagreeing(layer, 0).isEmpty()
                    ? new Layer(new Schema(schema.name(), schema.columns(), null, schema.crs()), layer.rows())
                    : layer;
        }
        List<Column> columns = Stream.concat(
                        schema.columns().stream(),
                        Stream.of(
                                new Column(NORTH.header(), ColumnType.REAL),
                                new Column(EAST.header(), ColumnType.REAL)))
                .toList();
        return new Layer(
                new Schema(schema.name(), columns, null, schema.crs()),
                filled(layer.rows(), columns.size(), columns.size() - 2, columns.size() - 1));
    }

    /** Whether it has the two columns, and they say what its geometry says. */
    public static boolean repeatGeometry(Layer layer) {
        return arePresent(layer.schema())
                && firstDisagreeing(layer, AGREEMENT_METRES).isEmpty();
    }

    /** Reprojects the geometry, and with it the two columns where they repeat it. */
    public static Layer reprojected(Layer layer, Crs target, Job job) {
        Crs source = layer.schema().crs();
        return source == null || layer.schema().geometry() == null
                ? layer
                : moved(layer, Reprojection.between(source, target, layer::bounds, job), target);
    }

    /** The same for any change of coordinates. */
    public static Layer moved(Layer layer, Reprojection change, @Nullable Crs target) {
        Layer moved = layer.moved(change, target);
        Schema schema = moved.schema();
        if (!arePresent(schema)
                || layer.rows().stream()
                        .anyMatch(
                                row -> row.geometry() != null && row.geometry().getNumPoints() > 1)) {
            return moved;
        }
        firstDisagreeing(layer, AGREEMENT_METRES).ifPresent(row -> {
            throw new DataException(row.place()
                    .says(message("the columns north and east differ from the geometry, so it is"
                            + " unclear which to reproject. Correct or remove them.")));
        });
        return new Layer(schema, filled(moved.rows(), schema.columns().size(), NORTH.in(schema), EAST.in(schema)));
    }

    private static Optional<Row> firstDisagreeing(Layer layer, double tolerance) {
        int north = NORTH.in(layer.schema());
        int east = EAST.in(layer.schema());
        return layer.rows().stream()
                .filter(row -> {
                    Geometry typed = point(row, north, east);
                    if (typed != null && row.geometry() != null) {
                        return typed.distance(row.geometry()) > tolerance;
                    }
                    // Empty columns can be filled from the geometry, but cannot stand in for it.
                    return typed != null || (row.geometry() != null && tolerance == 0);
                })
                .findFirst();
    }

    private static List<Row> filled(List<Row> rows, int width, int north, int east) {
        return LazyList.mapped(rows, row -> {
            @Nullable Object[] values = Arrays.copyOf(row.values().toArray(), width);
            Coordinate at = row.geometry() == null ? null : row.geometry().getCoordinate();
            if (at != null) {
                values[north] = at.getY();
                values[east] = at.getX();
            }
            return new Row(row.place(), row.geometry(), Arrays.asList(values));
        });
    }

    private static @Nullable Geometry point(Row row, int north, int east) {
        OptionalDouble y = row.number(north);
        OptionalDouble x = row.number(east);
        return y.isPresent() && x.isPresent() ? Shapes.point(new Position(y.getAsDouble(), x.getAsDouble())) : null;
    }
}
