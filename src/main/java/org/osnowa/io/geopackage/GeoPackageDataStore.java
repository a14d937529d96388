package org.osnowa.io.geopackage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Job;
import org.osnowa.io.store.LayerDataStore;
import org.osnowa.io.table.FileProblem;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.Schema;

/** A GeoPackage's feature and attribute tables. The file is open only during a call. */
public final class GeoPackageDataStore extends LayerDataStore {
    private final Path file;
    private final Job job;

    public GeoPackageDataStore(Path file, Job job) {
        this.file = file;
        this.job = job;
    }

    @Override
    public List<String> layerNames() {
        return !Files.exists(file)
                ? List.of()
                : reading(database -> database.texts(
                        "SELECT table_name FROM gpkg_contents WHERE data_type IN ('features',"
                                + " 'attributes', 'aspatial') AND table_name != ? ORDER BY rowid",
                        StyleTable.NAME));
    }

    @Override
    public Schema describe(String layer) {
        return reading(database -> new TableReader(database, layer, job).schema());
    }

    @Override
    public Layer read(String layer) {
        return reading(database -> new TableReader(database, layer, job).read(file, null, job));
    }

    @Override
    public Layer read(String layer, Envelope window) {
        return reading(database -> new TableReader(database, layer, job).read(file, window, job));
    }

    @Override
    protected void replace(Layer layer, PendingFiles files) {
        GeoPackageWriter.update(file, files, job, writer -> writer.overwrite(layer));
    }

    @Override
    protected void delete(String layer, PendingFiles files) {
        GeoPackageWriter.update(file, files, job, writer -> writer.remove(layer));
    }

    private interface Reading<T> {
        T from(Database database) throws SQLException;
    }

    private <T> T reading(Reading<T> reading) {
        try (Database database = Database.existing(file)) {
            if (!database.hasTable("gpkg_contents")) {
                throw FileProblem.reading(file, new IOException("it is not a GeoPackage"));
            }
            return reading.from(database);
        } catch (SQLException problem) {
            throw FileProblem.reading(file, Database.explained(problem));
        }
    }
}
