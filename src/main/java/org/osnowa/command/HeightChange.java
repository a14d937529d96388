package org.osnowa.command;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.crs.Crs;
import org.osnowa.crs.SystemUnits;
import org.osnowa.geodesy.Geoid;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Projection;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.io.table.Shapes;
import org.osnowa.project.settings.GeoidChoice;
import org.osnowa.tool.Parameter;

/** The heights that {@code convert} changes a layer's into. */
enum HeightChange {
    NORMAL(-1, "h_ell"),
    ELLIPSOIDAL(1, "h_normal");

    static final Parameter<HeightChange> PARAMETER = Parameter.choice(
            "to-heights",
            "Change heights to",
            "Changes the column height and the geometry's Z by the geoid, and keeps the old height beside them.",
            HeightChange.class);

    private final int sign;

    /** The column that keeps the height as it was. */
    private final String before;

    HeightChange(int sign, String before) {
        this.sign = sign;
        this.before = before;
    }

    static boolean hasHeights(Layer layer) {
        Schema schema = layer.schema();
        return NetworkColumn.HEIGHT.isIn(schema)
                || (schema.geometry() != null && schema.geometry().hasZ());
    }

    Layer apply(Layer given, GeoidChoice choice, Job job) {
        Crs crs = given.schema().crs();
        if (crs == null) {
            throw new DataException(message(
                    "{0} has no coordinate system to find its points on the geoid by; give {--crs}.", given.name()));
        }
        if (given.schema().has(before)) {
            throw new DataException(message(
                    "{0} has the column {1}, so its heights seem to be changed"
                            + " already. If they are not, rename that column.",
                    given.name(), before));
        }
        Geoid geoid = choice.read(crs.projection().ellipsoid(), job);
        Unit unit = SystemUnits.of(crs).height();
        ToDoubleFunction<Position> lift = geographic -> sign * unit.fromBase(GeoidChoice.undulation(geoid, geographic));
        Schema schema = given.schema();
        int height = NetworkColumn.HEIGHT.in(schema);
        List<Row> rows = given.rows().stream()
                .map(row -> {
                    try {
                        return changed(row, schema, crs.projection(), lift);
                    } catch (IllegalArgumentException problem) {
                        throw new DataException(row.place().says(Message.plain(problem.getMessage())), problem);
                    }
                })
                .toList();
        List<Column> columns = new ArrayList<>(schema.columns());
        if (height != Schema.ABSENT) {
            columns.set(height, new Column(columns.get(height).name(), ColumnType.REAL));
            columns.add(new Column(before, ColumnType.REAL));
        }
        return new Layer(new Schema(schema.name(), columns, schema.geometry(), crs), rows);
    }

    private static Row changed(Row row, Schema schema, Projection projection, ToDoubleFunction<Position> lift) {
        Geometry geometry = row.geometry() == null ? null : row.geometry().copy();
        if (geometry != null) {
            geometry.apply((CoordinateFilter) vertex -> {
                if (!Double.isNaN(vertex.getZ())) {
                    vertex.setZ(vertex.getZ() + lift.applyAsDouble(projection.toGeographic(Shapes.position(vertex))));
                }
            });
        }
        int height = NetworkColumn.HEIGHT.in(schema);
        List<@Nullable Object> values = new ArrayList<>(row.values());
        if (height != Schema.ABSENT) {
            Double old = row.text(height).isEmpty() ? null : Decimals.require(row.text(height));
            values.set(
                    height,
                    old == null ? null : Decimals.rounded(old + lift.applyAsDouble(place(row, schema, projection)), 4));
            values.add(old);
        }
        return new Row(row.place(), geometry, values);
    }

    private static Position place(Row row, Schema schema, Projection projection) {
        Geometry geometry = row.geometry();
        if (geometry != null && geometry.getNumPoints() == 1) {
            return projection.toGeographic(Shapes.position(geometry.getCoordinate()));
        }
        if (geometry != null || row.text(NetworkColumn.LAT.in(schema)).isEmpty()) {
            throw new IllegalArgumentException(
                    tr("the height cannot be changed, since the row is not one point with coordinates"));
        }
        return new Position(
                Unit.DEG.fromBase(Unit.DEG.parse(row.text(NetworkColumn.LAT.in(schema)))),
                Unit.DEG.fromBase(Unit.DEG.parse(row.text(NetworkColumn.LON.in(schema)))));
    }
}
