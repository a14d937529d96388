package org.osnowa.io.geopackage;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.store.LayerDataStore;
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

    /** Its tables of one of the types that gpkg_contents knows. */
    List<String> namesOf(String type) {
        return !Files.exists(file)
                ? List.of()
                : reading(database -> database.texts(
                        "SELECT table_name FROM gpkg_contents WHERE data_type = ? ORDER BY rowid", type));
    }

    /** Throws {@link DataException} for a broken view or a layer of curves too. */
    @Override
    public Schema describe(String layer) {
        return reading(database -> {
            TableReader reader = reader(database, layer);
            return reader.layout().mayHoldCurves()
                    ? reader.read(file, null, job).schema()
                    : reader.schema();
        });
    }

    /** Whether its rows can be changed one by one: it is a table with an integer key. */
    public boolean isEditable(String layer) {
        return reading(database -> TableLayout.of(database, layer).key() != null);
    }

    /** The layers that Osnowa wrote as results. */
    public List<String> results() {
        return reading(database -> database.texts(
                "SELECT table_name FROM gpkg_contents WHERE description = ? ORDER BY rowid",
                GeoPackageWriter.Mark.RESULT.description()));
    }

    /** The columns of an edited layer that its table lacks; none where Osnowa wrote that table. */
    public List<String> addedToUsersLayer(Layer edited) {
        return reading(database -> {
            if (!database.hasTable(edited.name())
                    || GeoPackageWriter.description(database, edited.name())
                            .equals(GeoPackageWriter.Mark.COPY.description())) {
                return List.of();
            }
            TableReader reader = reader(database, edited.name());
            return TableEditor.fitted(edited, reader.layout()).schema().columnNames().stream()
                    .filter(name -> !reader.schema().has(name.strip()))
                    .toList();
        });
    }

    private TableReader reader(Database database, String layer) {
        try {
            return new TableReader(database, layer, job);
        } catch (SQLException problem) {
            throw new DataException(
                    message(
                            "{0} cannot be read: {1}",
                            TableReader.describe(file, layer),
                            Database.explained(problem).getMessage()),
                    problem);
        }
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
        GeoPackageWriter.update(file, files, job, writer -> writer.edit(layer, UnaryOperator.identity()));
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
                throw FileProblem.reading(file, new IOException(tr("it is not a GeoPackage")));
            }
            return reading.from(database);
        } catch (SQLException problem) {
            throw FileProblem.reading(file, Database.explained(problem));
        }
    }
}
