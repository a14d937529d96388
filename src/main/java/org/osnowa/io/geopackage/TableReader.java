package org.osnowa.io.geopackage;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.io.ParseException;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.GeometrySpec;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;

/** Reads one table of a GeoPackage. */
final class TableReader {
    /** What a {@link Place} counts in a GeoPackage. */
    static final String FEATURE = "feature";

    private record Field(String name, String declaredType, boolean key) {}

    private record GeometryColumn(String name, GeometrySpec spec, int srsId) {}

    private final Database database;
    private final String table;
    private final @Nullable GeometryColumn geometry;
    private final @Nullable String key;
    private final Schema schema;

    TableReader(Database database, String table, Job job) throws SQLException {
        this.database = database;
        this.table = table;
        geometry = geometryColumn(database, table);
        List<Field> fields = database.list(
                "SELECT name, upper(type), pk FROM pragma_table_info(?)",
                row -> new Field(
                        row.getString(1),
                        row.getString(2),
                        row.getInt(3) == 1 && row.getString(2).equals("INTEGER")),
                table);
        key = fields.stream().filter(Field::key).map(Field::name).findFirst().orElse(null);
        String geometryName = geometry == null ? "" : geometry.name;
        // A key with a name of the user's, such as id, is data too.
        List<Column> columns = fields.stream()
                .filter(field -> !field.name.equalsIgnoreCase(geometryName)
                        && !(field.key && field.name.matches("(?i)(ogc_)?fid(_\\d+)?")))
                .map(field -> new Column(field.name, type(field.declaredType)))
                .toList();
        schema = new Schema(
                table,
                columns,
                geometry == null ? null : geometry.spec,
                geometry == null ? null : SpatialSystems.read(database, geometry.srsId, job));
    }

    Schema schema() {
        return schema;
    }

    Layer read(Path file, @Nullable Envelope window, Job job) throws SQLException {
        String source = file + ", layer " + table;
        String sql = "SELECT " + (key == null ? "NULL" : Database.quoted(key)) + ", "
                + (geometry == null ? "NULL" : Database.quoted(geometry.name))
                + schema.columnNames().stream()
                        .map(name -> ", " + Database.quoted(name))
                        .collect(joining()) + " FROM " + Database.quoted(table);
        Object[] bounds = {};
        if (window != null
                && key != null
                && geometry != null
                && database.hasTable(SpatialIndex.name(table, geometry.name))) {
            sql += " WHERE " + Database.quoted(key) + " IN (SELECT id FROM "
                    + Database.quoted(SpatialIndex.name(table, geometry.name))
                    + " WHERE minx <= ? AND maxx >= ? AND miny <= ? AND maxy >= ?)";
            bounds = new Object[] {window.getMaxX(), window.getMinX(), window.getMaxY(), window.getMinY()};
        }
        return new Layer(
                schema,
                database.list(
                        sql + (key == null ? "" : " ORDER BY 1"),
                        row -> {
                            job.stopIfCancelled();
                            return row(row, new Place(source, FEATURE, key == null ? row.getRow() : row.getLong(1)));
                        },
                        bounds));
    }

    private Row row(ResultSet result, Place place) throws SQLException {
        List<@Nullable Object> values = new ArrayList<>(schema.columns().size());
        for (int i = 0; i < schema.columns().size(); i++) {
            values.add(value(result.getObject(i + 3), schema.columns().get(i).type()));
        }
        byte[] blob = result.getBytes(2);
        try {
            return new Row(place, blob == null ? null : GeometryBlob.decode(blob), values);
        } catch (ParseException | IllegalArgumentException problem) {
            throw new DataException(
                    place.says("the geometry is damaged, or is a curve rather than a simple feature ("
                            + problem.getMessage() + ")"),
                    problem);
        }
    }

    /** SQLite lets a cell differ from its column's type; such a value is kept as it is. */
    private static @Nullable Object value(@Nullable Object stored, ColumnType type) {
        if (stored instanceof Integer || stored instanceof Long) {
            long whole = ((Number) stored).longValue();
            return type == ColumnType.BOOLEAN
                    ? (Object) (whole != 0)
                    : type == ColumnType.REAL ? (Object) (double) whole : (Object) whole;
        }
        return stored;
    }

    private static ColumnType type(String declared) {
        return switch (declared.replaceFirst("\\s*\\(.*", "")) {
            case "BOOLEAN" -> ColumnType.BOOLEAN;
            case "TINYINT", "SMALLINT", "MEDIUMINT", "INT", "INTEGER", "BIGINT" -> ColumnType.INTEGER;
            case "FLOAT", "DOUBLE", "REAL", "NUMERIC" -> ColumnType.REAL;
            case "DATE" -> ColumnType.DATE;
            case "DATETIME" -> ColumnType.DATE_TIME;
            case "BLOB" -> ColumnType.BINARY;
            default -> ColumnType.TEXT;
        };
    }

    private static @Nullable GeometryColumn geometryColumn(Database database, String table) throws SQLException {
        if (!database.hasTable("gpkg_geometry_columns")) {
            return null;
        }
        return database
                .list(
                        "SELECT column_name, upper(geometry_type_name), srs_id, z,"
                                + " m FROM gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE",
                        row -> {
                            String name = row.getString(2);
                            GeometryKind kind = Arrays.stream(GeometryKind.values())
                                    .filter(known -> known.name().equals(name))
                                    .findFirst()
                                    .orElse(GeometryKind.GEOMETRY);
                            return new GeometryColumn(
                                    row.getString(1),
                                    new GeometrySpec(kind, row.getInt(4) > 0, row.getInt(5) > 0),
                                    row.getInt(3));
                        },
                        table)
                .stream()
                .findFirst()
                .orElse(null);
    }
}
