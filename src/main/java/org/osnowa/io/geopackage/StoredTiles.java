package org.osnowa.io.geopackage;

import static org.osnowa.core.Message.message;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.raster.TileSet;
import org.osnowa.io.raster.TileSet.Grid;

/** The tiles in an SQLite file: a table of a GeoPackage, or all of an MBTiles file. */
public final class StoredTiles extends TileSet {
    public static final String MBTILES = "mbtiles";

    private final Path file;
    private final String table;
    private final boolean fromTheSouth;
    private final List<Grid> grids = new ArrayList<>();
    private final Envelope bounds = new Envelope();
    private final List<String> credits = new ArrayList<>();
    private @Nullable Crs crs;

    /** An empty name stands for the tiles of an MBTiles file. */
    public StoredTiles(Path file, String table, Job job) {
        this.file = file;
        this.table = table.isEmpty() ? "tiles" : table;
        fromTheSouth = table.isEmpty();
        try (Database database = Database.existing(file)) {
            byte[] first = database
                    .list("SELECT tile_data FROM " + Database.quoted(this.table) + " LIMIT 1", row -> row.getBytes(1))
                    .stream()
                    .findFirst()
                    .orElseThrow(() -> new DataException(message("{0} holds no layer that can be shown.", file)));
            int side = decoded(first)
                    .orElseThrow(() -> new DataException(message("The tiles of {0} are neither PNG nor JPEG.", file)))
                    .getWidth();
            List<Integer> zooms = database.list(
                    "SELECT DISTINCT zoom_level FROM " + Database.quoted(this.table) + " ORDER BY 1",
                    row -> row.getInt(1));
            if (fromTheSouth) {
                readMbTiles(database, zooms, side);
            } else {
                readGeoPackage(database, zooms, job);
            }
        } catch (SQLException problem) {
            throw FileProblem.reading(file, Database.explained(problem));
        }
    }

    /** Of a GeoPackage. */
    public static List<String> tables(Path file) {
        return new GeoPackageDataStore(file, Job.unwatched()).namesOf("tiles");
    }

    private void readMbTiles(Database database, List<Integer> zooms, int side) throws SQLException {
        crs = Crs.epsg(3857);
        zooms.forEach(zoom -> grids.add(Grid.ofTheWeb(zoom, side)));
        Grid finest = grids.get(grids.size() - 1);
        for (String end : List.of("min", "max")) {
            database.list(
                            "SELECT %1$s(tile_column), %1$s(tile_row) FROM tiles WHERE zoom_level = ?".formatted(end),
                            row -> new Tile(finest, row.getLong(1), flipped(finest, row.getLong(2))).bounds(),
                            finest.zoom())
                    .forEach(bounds::expandToInclude);
        }
        if (database.hasTable("metadata")) {
            database.texts("SELECT value FROM metadata WHERE name = 'attribution' AND value != ''")
                    .forEach(html -> credits.add(html.replaceAll("<[^>]*>", "").replace("&copy;", "©")));
        }
    }

    private void readGeoPackage(Database database, List<Integer> zooms, Job job) throws SQLException {
        grids.addAll(database.list(
                "SELECT zoom_level, max_y, min_x, pixel_y_size, pixel_x_size, tile_width, tile_height FROM"
                        + " gpkg_tile_matrix JOIN gpkg_tile_matrix_set USING (table_name)"
                        + " WHERE table_name = ? ORDER BY zoom_level",
                row -> new Grid(
                        row.getInt(1),
                        new Position(row.getDouble(2), row.getDouble(3)),
                        new Position(row.getDouble(4), row.getDouble(5)),
                        row.getInt(6),
                        row.getInt(7)),
                table));
        grids.removeIf(grid -> !zooms.contains(grid.zoom()));
        if (grids.isEmpty()) {
            throw new DataException(message("{0} holds no layer that can be shown.", file));
        }
        database.list(
                        "SELECT coalesce(c.min_x, s.min_x), coalesce(c.max_x, s.max_x), coalesce(c.min_y, s.min_y),"
                                + " coalesce(c.max_y, s.max_y) FROM gpkg_contents c JOIN gpkg_tile_matrix_set"
                                + " s USING (table_name) WHERE table_name = ?",
                        row -> new Envelope(row.getDouble(1), row.getDouble(2), row.getDouble(3), row.getDouble(4)),
                        table)
                .forEach(bounds::expandToInclude);
        crs = SpatialSystems.read(
                database,
                database.list(
                                "SELECT srs_id FROM gpkg_tile_matrix_set WHERE table_name = ?",
                                row -> row.getInt(1),
                                table)
                        .get(0),
                job);
    }

    private long flipped(Grid grid, long row) {
        return fromTheSouth ? (1L << grid.zoom()) - 1 - row : row;
    }

    @Override
    protected Map<Tile, byte[]> fetch(List<Tile> tiles, boolean patient, Job job) {
        Map<Tile, byte[]> found = new HashMap<>();
        try (Database database = Database.existing(file)) {
            for (Tile tile : tiles) {
                database.list(
                                "SELECT tile_data FROM " + Database.quoted(table)
                                        + " WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?",
                                row -> row.getBytes(1),
                                tile.grid().zoom(),
                                tile.column(),
                                flipped(tile.grid(), tile.row()))
                        .forEach(bytes -> found.put(tile, bytes));
            }
        } catch (SQLException problem) {
            throw FileProblem.reading(file, Database.explained(problem));
        }
        return found;
    }

    @Override
    protected List<Grid> grids() {
        return grids;
    }

    @Override
    protected String source() {
        return file.toString();
    }

    @Override
    public @Nullable Crs crs() {
        return crs;
    }

    @Override
    public Envelope bounds() {
        return new Envelope(bounds);
    }

    @Override
    public List<String> notices() {
        return credits;
    }
}
