package org.osnowa.io.geopackage;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.LayerStyle;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;

/**
 * Changes a GeoPackage in one transaction, so that it is either as before or wholly updated. Layers written
 * here carry a mark in their description, and only a layer with the same mark is replaced.
 */
public final class GeoPackageWriter {
    /** What a layer is to Osnowa. */
    public enum Mark {
        /** Can be computed again. */
        RESULT("Written by Osnowa"),
        /** The user's data, converted or stored with a project. */
        COPY("Copied by Osnowa"),
        /** Part of a project's map. */
        MAP("The map of Osnowa's project"),
        /** A later epoch of a project, or its copies of files. */
        PART("Part of Osnowa's project");

        private final String description;

        Mark(String description) {
            this.description = description;
        }

        String description() {
            return description;
        }
    }

    private record Reference(String table, long row, String parent) {}

    private final Path file;
    private final Database database;
    private final Job job;

    /** The rows whose foreign keys led nowhere before the first edit; null until then. */
    private @Nullable List<Reference> dangling;

    private GeoPackageWriter(Path file, Database database, Job job) {
        this.file = file;
        this.database = database;
        this.job = job;
    }

    /** Stages the file with these changes; it is created if it is missing. */
    public static void update(Path file, PendingFiles files, Job job, Consumer<GeoPackageWriter> changes) {
        FileTransaction.stage(file, files, job, (database, running) -> {
            GeoPackageWriter writer = new GeoPackageWriter(file, database, running);
            if (!files.guard().isNamed(file) && (files.guard().isInput(file) || writer.hasUsersLayers())) {
                throw files.guard().refusal(file);
            }
            changes.accept(writer);
            writer.requireReferences();
        });
    }

    private boolean hasUsersLayers() throws SQLException {
        return !Arrays.stream(Mark.values())
                .map(mark -> mark.description)
                .toList()
                .containsAll(
                        database.texts("SELECT description FROM gpkg_contents WHERE table_name != ?", StyleTable.NAME));
    }

    /** Whether the table has these rows now. No other program can change it while this writer is at work. */
    public boolean holds(Layer layer) {
        try {
            return database.hasTable(layer.name()) && holdsRowsOf(layer);
        } catch (SQLException problem) {
            throw FileProblem.writing(file, Database.explained(problem));
        }
    }

    /** Adds a layer or replaces one with the same mark. Any other of that name stays if it holds the same rows. */
    public void put(Layer layer, Mark mark, @Nullable LayerStyle style) {
        job.stage(tr("Writing {0}", layer.name()));
        attempt(() -> {
            if (database.hasTable(layer.name()) && !description(layer.name()).equals(mark.description)) {
                if (holdsRowsOf(layer)) {
                    return;
                }
                throw new DataException(message(
                        "{0} already has a layer '{1}' of your own, which would be lost."
                                + " Choose another file, or rename that layer.",
                        file, layer.name()));
            }
            if (mark == Mark.COPY && database.hasTable(layer.name())) {
                if (!holdsRowsOf(layer)) {
                    job.warn(message("The layer {0} of {1} held other data, and is replaced.", layer.name(), file));
                } else if (isInSystemOf(layer)) {
                    // It stays, with the indexes and triggers that its user may have given it.
                    return;
                }
            }
            replace(layer, mark.description);
            if (style != null) {
                StyleTable.put(database, layer.name(), style);
            }
        });
    }

    /** Drops a layer if it is an earlier result. */
    public void removeResult(String layer) {
        attempt(() -> {
            if (description(layer).equals(Mark.RESULT.description)) {
                remove(layer);
            }
        });
    }

    /** Drops the layers of such names, whoever wrote them. */
    public void removeAll(Predicate<String> names) {
        attempt(() -> database.texts("SELECT table_name FROM gpkg_contents").stream()
                .filter(names)
                .forEach(this::remove));
    }

    /**
     * For the user's edit of a layer that was read from this file, whoever wrote it: changes its rows in place.
     *
     * @param reading what reading did to the table's cells, which does not count as a change
     */
    public void edit(Layer layer, UnaryOperator<Layer> reading) {
        job.stage(tr("Writing {0}", layer.name()));
        attempt(() -> {
            if (!database.hasTable(layer.name())) {
                replace(layer, "");
                return;
            }
            dangling = dangling == null ? danglingRows() : dangling;
            TableReader reader = new TableReader(database, layer.name(), job.quiet());
            // SQLite cannot change a column's type, but a table that is Osnowa's alone may be made again.
            if (description(layer.name()).equals(Mark.COPY.description)
                    && !keepsShape(reader.schema(), layer.schema())
                    && !hasAdditions(layer.name())) {
                replace(layer, Mark.COPY.description);
                return;
            }
            new TableEditor(database, file, reader.layout(), reading.apply(reader.read(file, null, job)), layer)
                    .apply(job);
        });
    }

    /** Whether its user has given the table an index, a trigger, a domain or metadata. */
    private boolean hasAdditions(String table) throws SQLException {
        List<String> additions = new ArrayList<>(database.texts(
                "SELECT name FROM sqlite_master WHERE type IN ('index', 'trigger') AND tbl_name = ? COLLATE NOCASE"
                        + " AND name NOT GLOB 'rtree_*' AND name NOT GLOB 'trigger_*_feature_count_*'",
                table));
        for (String registry : List.of("gpkg_data_columns", "gpkg_metadata_reference")) {
            if (database.hasTable(registry)) {
                additions.addAll(
                        database.texts("SELECT 1 FROM " + registry + " WHERE table_name = ? COLLATE NOCASE", table));
            }
        }
        return !additions.isEmpty();
    }

    private static boolean keepsShape(Schema stored, Schema edited) {
        return edited.columns().containsAll(stored.columns()) && Objects.equals(stored.geometry(), edited.geometry());
    }

    /** Brings a copy up to date, if there is one of this name. */
    public void refreshCopy(Layer layer) {
        attempt(() -> {
            if (!description(layer.name()).equals(Mark.COPY.description)) {
                return;
            }
            if (hasAdditions(layer.name())) {
                edit(layer, UnaryOperator.identity());
            } else {
                replace(layer, Mark.COPY.description);
            }
        });
    }

    /** SQLite enforces foreign keys only on request, and then cascades where the user may not expect it. */
    private void requireReferences() throws SQLException {
        if (dangling != null) {
            List<Reference> broken = new ArrayList<>(danglingRows());
            broken.removeAll(Set.copyOf(dangling));
            if (!broken.isEmpty()) {
                throw new DataException(message(
                        "{0} cannot be saved: row {1} of {2} refers to a row of {3} that would be missing."
                                + " The file is unchanged. Mend that, or save to a new file.",
                        file, broken.get(0).row, broken.get(0).table, broken.get(0).parent));
            }
        }
    }

    private List<Reference> danglingRows() throws SQLException {
        List<Reference> rows = new ArrayList<>();
        for (String table :
                database.texts("SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'gpkg%'")) {
            try {
                rows.addAll(database.list(
                        "SELECT rowid, parent FROM pragma_foreign_key_check(?)",
                        row -> new Reference(table, row.getLong(1), row.getString(2)),
                        table));
            } catch (SQLException problem) {
                // A key that refers to no unique column cannot be checked, by us or by anyone.
                if (!String.valueOf(problem.getMessage()).contains("foreign key mismatch")) {
                    throw problem;
                }
            }
        }
        return rows;
    }

    void remove(String layer) {
        attempt(() -> {
            TableWriter.drop(database, layer);
            StyleTable.remove(database, layer);
        });
    }

    private void replace(Layer layer, String description) throws SQLException {
        TableWriter.drop(database, layer.name());
        new TableWriter(database, layer).write(description, job);
    }

    private String description(String layer) throws SQLException {
        return description(database, layer);
    }

    static String description(Database database, String layer) throws SQLException {
        return String.join(
                "", database.texts("SELECT description FROM gpkg_contents WHERE table_name = ? COLLATE NOCASE", layer));
    }

    /** Geometry that the new layer only derives from its columns does not count. */
    private boolean holdsRowsOf(Layer layer) throws SQLException {
        Layer stored = new TableReader(database, layer.name(), job).read(file, null, job);
        return stored.schema().columnNames().equals(layer.schema().columnNames())
                && stored.rows().size() == layer.rows().size()
                && IntStream.range(0, stored.rows().size()).allMatch(i -> {
                    Row kept = stored.rows().get(i);
                    Row wanted = layer.rows().get(i);
                    return Arrays.deepEquals(
                                    kept.values().toArray(), wanted.values().toArray())
                            && (stored.schema().geometry() == null
                                    || Objects.equals(kept.geometry(), wanted.geometry()));
                });
    }

    private boolean isInSystemOf(Layer layer) throws SQLException {
        Schema stored = new TableReader(database, layer.name(), job).schema();
        return (stored.geometry() == null) == (layer.schema().geometry() == null)
                && String.valueOf(stored.crs())
                        .equals(String.valueOf(layer.schema().crs()));
    }

    private void attempt(Database.Step step) {
        try {
            step.run();
        } catch (SQLException problem) {
            throw FileProblem.writing(file, Database.explained(problem));
        }
    }
}
