package org.osnowa.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.CoordinateColumns;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.io.table.Shapes;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;

/** Reads the table of points. */
final class PointReader {
    /** Columns and geometry that differ by more than this were not meant to be the same. */
    private static final double AGREEMENT_METRES = 0.001;

    private static final double LARGEST_COORDINATE = 1e9;

    private final Cell id;
    private final Cell north;
    private final Cell east;
    private final Cell height;
    private final Cell role;
    private final boolean heightsInGeometry;
    private final List<String> displaced = new ArrayList<>();

    private PointReader(Layer layer) {
        Schema schema = layer.schema();
        id = Cell.of(schema, "id");
        north = Cell.of(schema, CoordinateColumns.NORTH);
        east = Cell.of(schema, CoordinateColumns.EAST);
        height = Cell.of(schema, "height");
        role = Cell.of(schema, "role");
        // Many programs write a Z of 0 for want of one.
        heightsInGeometry = !height.exists()
                && schema.geometry() != null
                && schema.geometry().hasZ()
                && layer.rows().stream()
                        .map(PointReader::vertex)
                        .anyMatch(vertex -> vertex != null && Math.abs(vertex.getZ()) > 0);
    }

    static List<SurveyPoint> read(Layer layer, Job job) {
        Layer table = withRoles(layer, job);
        PointReader reader = new PointReader(table);
        Map<String, SurveyPoint> points = new LinkedHashMap<>();
        for (Row row : table.rows()) {
            SurveyPoint point = reader.point(row);
            SurveyPoint first = points.putIfAbsent(point.id(), point);
            if (first != null
                    && !(first.role() == point.role()
                            && Objects.equals(first.position(), point.position())
                            && Objects.equals(first.height(), point.height()))) {
                throw new DataException(row.place()
                        .says("point " + point.id() + " is listed already, with other coordinates or another role, in "
                                + first.place()));
            }
        }
        if (!reader.displaced.isEmpty()) {
            job.warn("The geometry of " + Words.named("point", reader.displaced)
                    + " differs from the columns north and east; the columns are used.");
        }
        return List.copyOf(points.values());
    }

    /** A plain layer of control has no roles: its points with coordinates are fixed. */
    static Layer withRoles(Layer layer, Job job) {
        Schema schema = layer.schema();
        if (schema.has("role") || layer.rows().isEmpty()) {
            return layer;
        }
        PointReader reader = new PointReader(layer);
        List<Row> rows = layer.rows().stream()
                .map(row -> {
                    List<@Nullable Object> values = new ArrayList<>(row.values());
                    values.add(reader.position(row) == null ? "free" : "fixed");
                    return new Row(row.place(), row.geometry(), values);
                })
                .toList();
        job.warn(rows.get(0).place().table()
                + " has no role column, so its points with coordinates are taken as fixed.");
        List<Column> columns = Stream.concat(schema.columns().stream(), Stream.of(new Column("role", ColumnType.TEXT)))
                .toList();
        return new Layer(new Schema(schema.name(), columns, schema.geometry(), schema.crs()), rows);
    }

    private SurveyPoint point(Row row) {
        Position position = position(row);
        if (role.isEmpty(row) && position != null) {
            throw new DataException(row.place()
                    .says("point " + id.required(row) + " has coordinates but no role; write fixed or free"));
        }
        Coordinate vertex = vertex(row);
        Double level = heightsInGeometry && vertex != null && !Double.isNaN(vertex.getZ())
                ? Double.valueOf(vertex.getZ())
                : height.number(row);
        return new SurveyPoint(
                id.required(row),
                role.isEmpty(row) ? Role.FREE : role.parsed(row, text -> Words.constant(Role.class, text)),
                position,
                level,
                row.place());
    }

    private @Nullable Position position(Row row) {
        Double northing = north.number(row);
        Double easting = east.number(row);
        if ((northing == null) != (easting == null)) {
            throw new DataException(row.place().says("point " + id.text(row) + " has only one of north and east"));
        }
        Coordinate vertex = vertex(row);
        Position drawn = vertex == null ? null : Shapes.position(vertex);
        Position position = northing == null || easting == null ? drawn : new Position(northing, easting);
        if (position != null && !(position.length() < LARGEST_COORDINATE)) {
            throw new DataException(row.place().says("the coordinates of point " + id.text(row) + " are not on Earth"));
        }
        if (position != null && drawn != null && drawn.distanceTo(position) > AGREEMENT_METRES) {
            displaced.add(id.text(row));
        }
        return position;
    }

    private static @Nullable Coordinate vertex(Row row) {
        Geometry geometry = row.geometry();
        if (geometry != null && geometry.getNumPoints() > 1) {
            throw new DataException(row.place().says("the geometry is not a single point"));
        }
        return geometry == null ? null : geometry.getCoordinate();
    }
}
