package org.osnowa.io.geopackage;

import static java.util.stream.Collectors.joining;

import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;

/** The R-tree extension: the index of one table, and the triggers by which other programs keep it current. */
final class SpatialIndex {
    private SpatialIndex() {}

    static String name(String table, String geometry) {
        return "rtree_" + table + "_" + geometry;
    }

    static void create(Database database, String table, String geometry, PackedTree boxes) throws SQLException {
        String index = Database.quoted(name(table, geometry));
        database.execute("CREATE VIRTUAL TABLE " + index + " USING rtree(id, minx, maxx, miny, maxy)");
        database.execute(
                "INSERT INTO gpkg_extensions VALUES (?, ?, 'gpkg_rtree_index',"
                        + " 'http://www.geopackage.org/spec120/#extension_rtree', 'write-only')",
                table,
                geometry);
        boxes.write(database, name(table, geometry));
    }

    /** They call functions that only GIS programs supply, so they are added after the rows. */
    static void addTriggers(Database database, String table, String key, String geometry) throws SQLException {
        String index = Database.quoted(name(table, geometry));
        String id = Database.quoted(key);
        String shape = "NEW." + Database.quoted(geometry);
        String on = " ON " + Database.quoted(table) + " WHEN ";
        String present = "(" + shape + " NOT NULL AND NOT ST_IsEmpty(" + shape + "))";
        String absent = "(" + shape + " IS NULL OR ST_IsEmpty(" + shape + "))";
        String sameRow = "UPDATE OF " + Database.quoted(geometry) + on + "OLD." + id + " = NEW." + id + " AND ";
        String renumbered = "UPDATE" + on + "OLD." + id + " != NEW." + id + " AND ";
        String add = "INSERT OR REPLACE INTO " + index + " VALUES (NEW." + id
                + Stream.of("MinX", "MaxX", "MinY", "MaxY")
                        .map(edge -> ", ST_" + edge + "(" + shape + ")")
                        .collect(joining())
                + ");";
        String drop = "DELETE FROM " + index + " WHERE id = OLD." + id + ";";
        record Trigger(String suffix, String event, String action) {}
        for (Trigger trigger : List.of(
                new Trigger("insert", "INSERT" + on + present, add),
                new Trigger("update1", sameRow + present, add),
                new Trigger("update2", sameRow + absent, drop),
                new Trigger("update3", renumbered + present, drop + " " + add),
                new Trigger(
                        "update4",
                        renumbered + absent,
                        "DELETE FROM " + index + " WHERE id IN (OLD." + id + ", NEW." + id + ");"),
                new Trigger("delete", "DELETE" + on + "OLD." + Database.quoted(geometry) + " NOT NULL", drop))) {
            database.execute("CREATE TRIGGER " + Database.quoted(name(table, geometry) + "_" + trigger.suffix)
                    + " AFTER " + trigger.event + " BEGIN " + trigger.action + " END");
        }
    }
}
