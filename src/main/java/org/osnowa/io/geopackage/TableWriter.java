package org.osnowa.io.geopackage;

import static java.util.stream.Collectors.joining;

import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.Job;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.GeometrySpec;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;

/** Creates and fills one table of a GeoPackage. */
final class TableWriter {
    private final Database database;
    private final Layer layer;
    private final String table;
    private final String key;
    private final String shape;
    private final List<String> names;

    TableWriter(Database database, Layer layer) {
        this.database = database;
        this.layer = layer;
        table = layer.name();
        Set<String> taken = new HashSet<>();
        names = layer.schema().columnNames().stream()
                .map(name -> Column.unusedName(name, taken))
                .toList();
        key = Column.unusedName("fid", taken);
        shape = Column.unusedName("geom", taken);
    }

    void write(String description, Job job) throws SQLException {
        GeometrySpec spec = layer.schema().geometry();
        database.execute("CREATE TABLE " + Database.quoted(table) + " (" + Database.quoted(key)
                + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL"
                + (spec == null ? "" : ", " + Database.quoted(shape) + " " + spec.kind())
                + IntStream.range(0, names.size())
                        .mapToObj(i -> ", " + Database.quoted(names.get(i)) + " "
                                + sqlType(layer.schema().columns().get(i).type()))
                        .collect(joining())
                + ")");
        register(database, table, spec == null ? "attributes" : "features", description);
        if (spec == null) {
            insertRows(null, job);
        } else {
            writeFeatures(spec, job);
        }
    }

    /** Its name is its identifier too, unless another layer has that as its own. */
    static void register(Database database, String table, String kind, String description) throws SQLException {
        database.execute(
                "INSERT INTO gpkg_contents (table_name, data_type, identifier, description) VALUES (?, ?, ?, ?)",
                table,
                kind,
                database.texts("SELECT 1 FROM gpkg_contents WHERE identifier = ?", table)
                                .isEmpty()
                        ? table
                        : null,
                description);
    }

    private void writeFeatures(GeometrySpec spec, Job job) throws SQLException {
        int srsId = SpatialSystems.register(database, layer.schema().crs());
        GeometryBlob blobs = new GeometryBlob(spec, GeometrySpec.flat(spec.kind()), srsId);
        Envelope bounds = new Envelope();
        PackedTree boxes = new PackedTree();
        insertRows(
                (id, geometry) -> {
                    if (geometry != null && !geometry.isEmpty()) {
                        Envelope box = geometry.getEnvelopeInternal();
                        bounds.expandToInclude(box);
                        boxes.add(id, box);
                    }
                    return geometry == null ? null : blobs.encode(geometry);
                },
                job);
        database.execute(
                "INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, ?, ?)",
                table,
                shape,
                spec.kind().name(),
                srsId,
                blobs.usageOfZ(),
                blobs.usageOfM());
        SpatialIndex.create(database, table, shape, boxes);
        SpatialIndex.addTriggers(database, table, key, shape);
        database.execute("UPDATE gpkg_contents SET srs_id = ? WHERE table_name = ?", srsId, table);
        if (!bounds.isNull()) {
            setBounds(database, table, bounds);
        }
    }

    static void setBounds(Database database, String table, Envelope bounds) throws SQLException {
        database.execute(
                "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?,"
                        + " max_y = ? WHERE table_name = ? COLLATE NOCASE",
                bounds.getMinX(),
                bounds.getMinY(),
                bounds.getMaxX(),
                bounds.getMaxY(),
                table);
    }

    private interface Encoder {
        byte @Nullable [] encode(long id, @Nullable Geometry geometry);
    }

    /** Rows that come from a GeoPackage keep their feature ids, as long as those keep the rows in order. */
    private void insertRows(@Nullable Encoder geometry, Job job) throws SQLException {
        try (BulkInsert insert = new BulkInsert(database, table, (geometry == null ? 1 : 2) + names.size())) {
            long id = 0;
            for (Row row : layer.readAhead()) {
                job.stopIfCancelled();
                id = Math.max(
                        id + 1,
                        row.place().counted().equals(TableReader.FEATURE)
                                ? row.place().number()
                                : 0);
                insert.add(id);
                if (geometry != null) {
                    insert.add(geometry.encode(id, row.geometry()));
                }
                for (int i = 0; i < names.size(); i++) {
                    insert.add(row.value(i));
                }
            }
            insert.finish();
        }
    }

    static String sqlType(ColumnType type) {
        return switch (type) {
            case DATE_TIME -> "DATETIME";
            case BINARY -> "BLOB";
            case TEXT, INTEGER, REAL, BOOLEAN, DATE -> type.name();
        };
    }

    /** Drops a table with its index and with what the standard's and GDAL's tables say about it. */
    static void drop(Database database, String table) throws SQLException {
        for (String geometry : database.texts(
                "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE", table)) {
            database.execute("DROP TABLE IF EXISTS " + Database.quoted(SpatialIndex.name(table, geometry)));
        }
        database.execute("DROP TABLE IF EXISTS " + Database.quoted(table));
        for (String registry : List.of(
                "gpkg_geometry_columns",
                "gpkg_extensions",
                "gpkg_data_columns",
                "gpkg_metadata_reference",
                "gpkg_ogr_contents",
                "gpkg_contents")) {
            if (database.hasTable(registry)) {
                database.execute("DELETE FROM " + registry + " WHERE table_name = ? COLLATE NOCASE", table);
            }
        }
    }
}
