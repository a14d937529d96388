package org.osnowa.io.network;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.points;
import static org.osnowa.core.Message.tr;
import static org.osnowa.io.table.NetworkColumn.EAST;
import static org.osnowa.io.table.NetworkColumn.HEIGHT;
import static org.osnowa.io.table.NetworkColumn.H_ROLE;
import static org.osnowa.io.table.NetworkColumn.ID;
import static org.osnowa.io.table.NetworkColumn.LAT;
import static org.osnowa.io.table.NetworkColumn.LON;
import static org.osnowa.io.table.NetworkColumn.NORTH;
import static org.osnowa.io.table.NetworkColumn.ROLE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.crs.SystemUnits;
import org.osnowa.geodesy.CoordinateUnits;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.CoordinateColumns;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.GeometrySpec;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.io.table.Shapes;
import org.osnowa.network.Axis;
import org.osnowa.network.Observation;
import org.osnowa.network.Plumb;
import org.osnowa.network.Quantity;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;

/** Reads the table of points. */
final class PointReader {
    private static final double LARGEST_COORDINATE = 1e9;
    /** Latitudes and longitudes beside grid coordinates are often on WGS 84, whatever the grid's datum. */
    private static final double OTHER_DATUM_METRES = 1000;

    private static final Pattern HEMISPHERE = Pattern.compile("(?i)\\s*([NSEW])$");

    /** The points, and the coordinates of the weighted ones as observations. */
    record Points(List<SurveyPoint> listed, List<Observation> observed) {}

    private final Schema schema;
    private final Cell id;
    private final Cell north;
    private final Cell east;
    private final Cell latitude;
    private final Cell longitude;
    private final Cell height;
    private final Cell role;
    private final Cell heightRole;
    private final Cell undulation;
    private final Cell xi;
    private final Cell eta;
    private final boolean heightsInGeometry;
    private final List<String> displaced = new ArrayList<>();

    private final List<String> otherHeight = new ArrayList<>();
    private final List<String> otherDegrees = new ArrayList<>();

    private PointReader(Layer layer) {
        schema = layer.schema();
        id = Cell.of(schema, ID);
        north = Cell.of(schema, NORTH);
        east = Cell.of(schema, EAST);
        latitude = Cell.of(schema, LAT);
        longitude = Cell.of(schema, LON);
        height = Cell.of(schema, HEIGHT);
        role = Cell.of(schema, ROLE);
        heightRole = Cell.of(schema, H_ROLE);
        undulation = Cell.of(schema, NetworkColumn.UNDULATION);
        xi = Cell.of(schema, NetworkColumn.XI);
        eta = Cell.of(schema, NetworkColumn.ETA);
        // Many programs write a Z of 0 for want of one.
        heightsInGeometry = !height.exists()
                && schema.geometry() != null
                && schema.geometry().hasZ()
                && layer.rows().stream()
                        .map(PointReader::vertex)
                        .anyMatch(vertex -> vertex != null && Math.abs(vertex.getZ()) > 0);
    }

    /** The layer's coordinate system projects its latitudes and longitudes. */
    static Points read(Layer layer, Set<String> observedInHeight, Job job) {
        Layer table = withRoles(layer, job);
        PointReader reader = new PointReader(table);
        Map<String, SurveyPoint> points = new LinkedHashMap<>();
        List<Observation> observed = new ArrayList<>();
        Map<String, Row> weighted = new HashMap<>();
        for (Row row : table.rows()) {
            SurveyPoint point = reader.point(row);
            reader.noteUnused(point, row);
            if (point.role() == Role.WEIGHTED || point.heightRole() == Role.WEIGHTED) {
                reader.requireSameDeviations(row, weighted.computeIfAbsent(point.id(), id -> row));
            }
            SurveyPoint first = points.putIfAbsent(point.id(), point);
            if (first == null) {
                reader.addWeighted(point, row, observedInHeight.contains(point.id()), observed);
            } else if (!first.equals(new SurveyPoint(
                    point.id(),
                    point.role(),
                    point.position(),
                    point.heightRole(),
                    point.height(),
                    point.plumb(),
                    first.place()))) {
                throw new DataException(row.place()
                        .says(message(
                                "point {0} is listed already, with other coordinates or another role, in {1}",
                                points(point.id()), first.place())));
            }
        }
        if (!reader.displaced.isEmpty()) {
            job.warn(message(
                    "The geometry of {0|point|points} {0} differs from the"
                            + " columns north and east; the columns are used.",
                    points(reader.displaced)));
        }
        if (!reader.otherHeight.isEmpty()) {
            job.warn(message(
                    "The geometry of {0|point|points} {0} has a height that the"
                            + " column height does not; the column is used.",
                    points(reader.otherHeight)));
        }
        if (!reader.otherDegrees.isEmpty()) {
            job.warn(message(
                    "The lat and lon of {0|point|points} {0} lie elsewhere than north"
                            + " and east, or than the geometry, and are not used.",
                    points(reader.otherDegrees)));
        }
        return new Points(List.copyOf(points.values()), observed);
    }

    /** Where a row says a thing twice, what is not used must not differ unnoticed. */
    private void noteUnused(SurveyPoint point, Row row) {
        Coordinate vertex = vertex(row);
        if (vertex != null
                && Math.abs(vertex.getZ()) > 0
                && (point.height() == null
                        || Math.abs(vertex.getZ() - point.height()) > CoordinateColumns.AGREEMENT_METRES)) {
            otherHeight.add(point.id());
        }
        Crs crs = schema.crs();
        OptionalDouble lat = row.number(latitude.index());
        OptionalDouble lon = row.number(longitude.index());
        if (lat.isPresent()
                && lon.isPresent()
                && crs != null
                && point.position() != null
                && !(crs.projection()
                                .toGrid(new Position(lat.getAsDouble(), lon.getAsDouble()))
                                .distanceTo(point.position())
                        < OTHER_DATUM_METRES)) {
            otherDegrees.add(point.id());
        }
    }

    private void requireSameDeviations(Row row, Row first) {
        for (Axis axis : Axis.values()) {
            Cell sd = Cell.of(schema, NetworkColumn.deviationOf(axis));
            if (!row.number(sd.index()).equals(first.number(sd.index()))) {
                throw new DataException(row.place()
                        .says(message(
                                "point {0} is listed already, with another {1}, in {2}",
                                points(id.text(row)), sd.name(), first.place())));
            }
        }
    }

    static Layer withDegreesAsGeometry(Layer layer) {
        PointReader reader = new PointReader(layer);
        Schema schema = layer.schema();
        return !reader.latitude.exists()
                ? layer
                : new Layer(
                        new Schema(
                                schema.name(),
                                schema.columns(),
                                requireNonNullElse(schema.geometry(), GeometrySpec.flat(GeometryKind.POINT)),
                                schema.crs()),
                        layer.rows().stream()
                                .map(row -> {
                                    Position degrees = vertex(row) == null && reader.north.isEmpty(row)
                                            ? reader.projected(row)
                                            : null;
                                    return degrees == null ? row : row.with(Shapes.point(degrees));
                                })
                                .toList());
    }

    /** The first longitude that a table gives, in its column or as the geometry of a geographic layer. */
    static OptionalDouble anyLongitude(Layer layer) {
        Cell column = Cell.of(layer.schema(), LON);
        return layer.rows().stream()
                .mapToDouble(row -> !column.isEmpty(row)
                        ? column.parsed(row, text -> degrees(text, 360))
                        : Optional.ofNullable(vertex(row)).map(Coordinate::getX).orElse(Double.NaN))
                .filter(degrees -> Math.abs(degrees) <= 360)
                .findFirst();
    }

    /** A plain layer of control has no roles: whatever coordinates it gives are fixed. */
    static Layer withRoles(Layer layer, Job job) {
        Schema schema = layer.schema();
        if (ROLE.isIn(schema) || layer.rows().isEmpty()) {
            return layer;
        }
        PointReader reader = new PointReader(layer);
        Predicate<Row> placed =
                row -> vertex(row) != null || !reader.north.isEmpty(row) || !reader.latitude.isEmpty(row);
        boolean benchmarks = !H_ROLE.isIn(schema)
                && layer.rows().stream().anyMatch(row -> !placed.test(row) && !reader.height.isEmpty(row));
        List<Row> rows = layer.rows().stream()
                .map(row -> {
                    List<@Nullable Object> values = new ArrayList<>(row.values());
                    values.add(placed.test(row) ? "fixed" : "free");
                    if (benchmarks) {
                        values.add(reader.height.isEmpty(row) ? null : "fixed");
                    }
                    return new Row(row.place(), row.geometry(), values);
                })
                .toList();
        job.warn(message(
                "{0} has no role column, so its points with coordinates are taken as fixed.",
                rows.get(0).place().table()));
        List<Column> columns = Stream.concat(
                        schema.columns().stream(),
                        Stream.of(ROLE.header(), H_ROLE.header())
                                .limit(benchmarks ? 2 : 1)
                                .map(name -> new Column(name, ColumnType.TEXT)))
                .toList();
        return new Layer(new Schema(schema.name(), columns, schema.geometry(), schema.crs()), rows);
    }

    private SurveyPoint point(Row row) {
        Position position = position(row);
        Coordinate vertex = vertex(row);
        Double level = heightsInGeometry && vertex != null && !Double.isNaN(vertex.getZ())
                ? Double.valueOf(vertex.getZ())
                : height.number(row);
        if (role.isEmpty(row) && heightRole.isEmpty(row) && (position != null || level != null)) {
            throw new DataException(row.place()
                    .says(message(
                            "point {0} has coordinates but no role; write fixed or free", points(id.required(row)))));
        }
        Role inPlane = role.isEmpty(row) ? Role.FREE : role.role(row);
        return new SurveyPoint(
                id.required(row),
                inPlane,
                position,
                !heightRole.isEmpty(row) ? heightRole.role(row) : level != null ? inPlane : Role.FREE,
                level,
                plumb(row),
                row.place());
    }

    private Plumb plumb(Row row) {
        if (undulation.isEmpty(row) && xi.isEmpty(row) && eta.isEmpty(row)) {
            return Plumb.UNKNOWN;
        }
        if (xi.isEmpty(row) != eta.isEmpty(row)) {
            throw new DataException(
                    row.place().says(message("point {0} has only one of xi and eta", points(id.text(row)))));
        }
        return new Plumb(
                undulation.number(row),
                xi.isEmpty(row)
                        ? null
                        : new Position(xi.numberOr(row, 0), eta.numberOr(row, 0)).times(Unit.DEG.smallToBase(1)));
    }

    /** A height that only inherits the role, and that nothing observes, needs no deviation. */
    private void addWeighted(SurveyPoint point, Row row, boolean observedInHeight, List<Observation> observed) {
        for (Axis axis : Axis.values()) {
            if (point.role(axis) != Role.WEIGHTED) {
                continue;
            }
            Position position = point.position();
            Double value = axis == Axis.HEIGHT
                    ? point.height()
                    : position == null ? null : Double.valueOf(axis == Axis.NORTH ? position.north() : position.east());
            Cell sd = Cell.of(schema, NetworkColumn.deviationOf(axis));
            boolean optional = axis == Axis.HEIGHT
                    ? heightRole.isEmpty(row) && !observedInHeight && sd.isEmpty(row)
                    : position == null && point.height() != null;
            if (optional) {
                continue;
            }
            Double given = sd.number(row);
            if (value == null || given == null || given < 0) {
                throw new DataException(row.place()
                        .says(message(
                                "point {0} is weighted, so it needs {1} and {2}, in the unit of its coordinates",
                                points(point.id()), Words.keyword(axis), sd.name())));
            }
            CoordinateUnits units = SystemUnits.of(schema.crs());
            Unit unit = axis == Axis.HEIGHT ? units.height() : units.plane();
            observed.add(new Observation(
                    new Quantity.Coordinate(point.id(), axis),
                    unit.toBase(value),
                    unit.toBase(given),
                    unit,
                    true,
                    row.place()));
        }
    }

    private @Nullable Position position(Row row) {
        Double northing = north.number(row);
        Double easting = east.number(row);
        if ((northing == null) != (easting == null)) {
            throw new DataException(
                    row.place().says(message("point {0} has only one of north and east", points(id.text(row)))));
        }
        Coordinate vertex = vertex(row);
        Position drawn = vertex == null ? null : Shapes.position(vertex);
        Position position = northing != null && easting != null
                ? new Position(northing, easting)
                : drawn != null ? drawn : projected(row);
        if (position != null && !(position.length() < LARGEST_COORDINATE)) {
            throw new DataException(row.place()
                    .says(message(
                            "the coordinates of point {0} are not on Earth, or not in this coordinate system",
                            points(id.text(row)))));
        }
        if (position != null && drawn != null && drawn.distanceTo(position) > CoordinateColumns.AGREEMENT_METRES) {
            displaced.add(id.text(row));
        }
        return position;
    }

    private @Nullable Position projected(Row row) {
        if (latitude.isEmpty(row) && longitude.isEmpty(row)) {
            return null;
        }
        Crs crs = schema.crs();
        if (crs == null) {
            throw new DataException(
                    row.place().says(message("lat and lon need a datum; give {--crs}, for example EPSG:2180")));
        }
        return crs.projection()
                .toGrid(new Position(
                        latitude.parsed(row, text -> degrees(text, 90)),
                        longitude.parsed(row, text -> degrees(text, 360))));
    }

    /** Decimal or sexagesimal, with a sign or a letter for the hemisphere. */
    private static double degrees(String text, double largest) {
        Matcher letter = HEMISPHERE.matcher(text);
        double sign = letter.find() && "SWsw".contains(letter.group(1)) ? -1 : 1;
        double degrees = Unit.DEG.fromBase(Unit.DEG.parse(letter.replaceFirst("")));
        if (Math.abs(degrees) > largest) {
            throw new IllegalArgumentException(tr("'{0}' is beyond {1}°", text, Decimals.shortest(largest)));
        }
        return sign * degrees;
    }

    private static @Nullable Coordinate vertex(Row row) {
        Geometry geometry = row.geometry();
        if (geometry != null && geometry.getNumPoints() > 1) {
            throw new DataException(row.place().says(message("the geometry is not a single point")));
        }
        return geometry == null ? null : geometry.getCoordinate();
    }
}
