package org.osnowa.io.geopackage;

import java.sql.SQLException;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;

/** The table {@code gpkg_spatial_ref_sys}. */
final class SpatialSystems {
    private static final int UNDEFINED_CARTESIAN = -1;
    private static final int FIRST_OWN_ID = 100_000;

    private SpatialSystems() {}

    static @Nullable Crs read(Database database, int srsId, Job job) throws SQLException {
        record Entry(String organization, int code, String definition) {}
        for (Entry entry : database.list(
                "SELECT organization, organization_coordsys_id,"
                        + " definition FROM gpkg_spatial_ref_sys WHERE srs_id = ? AND srs_id > 0",
                row -> new Entry(row.getString(1), row.getInt(2), row.getString(3)),
                srsId)) {
            return "EPSG".equalsIgnoreCase(entry.organization)
                    ? Crs.epsg(entry.code)
                    : Crs.ofWkt(entry.definition, job::warn);
        }
        return null;
    }

    /** The id of the system, which is added if the file lacks it. */
    static int register(Database database, @Nullable Crs crs) throws SQLException {
        if (crs == null) {
            return UNDEFINED_CARTESIAN;
        }
        OptionalInt code = crs.epsgCode();
        List<String> known = code.isPresent()
                ? database.texts(
                        "SELECT srs_id FROM gpkg_spatial_ref_sys WHERE"
                                + " upper(organization) = 'EPSG' AND organization_coordsys_id = ?",
                        code.getAsInt())
                : database.texts("SELECT srs_id FROM gpkg_spatial_ref_sys WHERE definition = ?", crs.wkt());
        if (!known.isEmpty()) {
            return Integer.parseInt(known.get(0));
        }
        List<String> taken = database.texts("SELECT srs_id FROM gpkg_spatial_ref_sys");
        int id = IntStream.concat(code.stream(), IntStream.iterate(FIRST_OWN_ID, next -> next + 1))
                .filter(free -> !taken.contains(Integer.toString(free)))
                .findFirst()
                .orElseThrow();
        // Files with the WKT 2 extension have one more column, which may not be null.
        boolean extended = database.texts("SELECT name FROM pragma_table_info('gpkg_spatial_ref_sys')")
                .contains("definition_12_063");
        database.execute(
                "INSERT INTO gpkg_spatial_ref_sys (srs_name, srs_id, organization, organization_coordsys_id, definition"
                        + (extended ? ", definition_12_063" : "") + ") VALUES (?, ?, ?, ?, ?"
                        + (extended ? ", 'undefined')" : ")"),
                crs.name(),
                id,
                code.isPresent() ? "EPSG" : "NONE",
                code.orElse(id),
                crs.wkt());
        return id;
    }
}
