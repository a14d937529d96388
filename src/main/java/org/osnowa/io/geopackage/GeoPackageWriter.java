package org.osnowa.io.geopackage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.io.table.FileProblem;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.LayerStyle;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.Row;

/**
 * Changes a GeoPackage by way of a copy, so that it is either as before or wholly updated. Layers written here carry a
 * mark in their description, and only a layer with the same mark is replaced.
 */
public final class GeoPackageWriter {
    /** What a layer is to Osnowa. */
    public enum Mark {
        /** Can be computed again. */
        RESULT("Written by Osnowa"),
        /** The user's data, converted or stored with a project. */
        COPY("Copied by Osnowa"),
        /** Part of a project's map. */
        MAP("The map of Osnowa's project");

        private final String description;

        Mark(String description) {
            this.description = description;
        }
    }

    private static final int APPLICATION_ID = 0x47504B47;
    private static final int VERSION = 10_300;

    private final Path file;
    private final Database database;
    private final Job job;

    private GeoPackageWriter(Path file, Database database, Job job) {
        this.file = file;
        this.database = database;
        this.job = job;
    }

    /** Stages the file with these changes; it is created if it is missing. */
    public static void update(Path file, PendingFiles files, Job job, Consumer<GeoPackageWriter> changes) {
        files.update(file, temporary -> {
            try {
                boolean exists = Files.exists(file) && Files.size(file) > 0;
                if (exists) {
                    copy(file, temporary);
                }
                try (Database database = Database.scratch(temporary)) {
                    database.execute("BEGIN");
                    if (!exists) {
                        database.script(
                                "PRAGMA application_id = " + APPLICATION_ID + "\n\nPRAGMA user_version = " + VERSION);
                    }
                    database.script(coreTables());
                    changes.accept(new GeoPackageWriter(file, database, job));
                    database.execute("COMMIT");
                }
            } catch (SQLException problem) {
                throw Database.explained(problem);
            }
        });
    }

    /** Adds a layer or replaces one with the same mark. Any other of that name stays if it holds the same rows. */
    public void put(Layer layer, Mark mark, @Nullable LayerStyle style) {
        job.stage("Writing " + layer.name());
        attempt(() -> {
            if (database.hasTable(layer.name()) && !description(layer.name()).equals(mark.description)) {
                if (holdsRowsOf(layer)) {
                    return;
                }
                throw new DataException(file + " already has a layer '" + layer.name()
                        + "' of your own, which would be lost. Choose another file, or rename that layer.");
            }
            if (mark == Mark.COPY && database.hasTable(layer.name()) && !holdsRowsOf(layer)) {
                job.warn("The layer " + layer.name() + " of " + file + " held other data, and is replaced.");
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

    public void removeAll(Mark mark) {
        attempt(() -> database.texts("SELECT table_name FROM gpkg_contents WHERE description = ?", mark.description)
                .forEach(this::remove));
    }

    /** For the user's edit of a layer that was read from this file, whoever wrote it. */
    public void putEdited(Layer layer, @Nullable LayerStyle style) {
        job.stage("Writing " + layer.name());
        attempt(() -> {
            replace(layer, database.hasTable(layer.name()) ? description(layer.name()) : Mark.COPY.description);
            if (style != null) {
                StyleTable.put(database, layer.name(), style);
            }
        });
    }

    /** For an edit that the caller asked of this very layer, whoever wrote it. */
    void overwrite(Layer layer) {
        attempt(() -> replace(layer, description(layer.name())));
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

    private interface Step {
        void run() throws SQLException;
    }

    private void attempt(Step step) {
        try {
            step.run();
        } catch (SQLException problem) {
            throw FileProblem.writing(file, Database.explained(problem));
        }
    }

    private static void copy(Path file, Path temporary) throws SQLException, IOException {
        try (Database original = Database.existing(file)) {
            if (!original.hasTable("gpkg_contents")) {
                throw new IOException("it exists and is not a GeoPackage");
            }
            original.execute("VACUUM INTO ?", temporary.toString());
        }
        // A log that outlives our connection is another program's, and would corrupt the file that we move in.
        if (Files.exists(Path.of(file.toRealPath() + "-wal"))) {
            throw new IOException("it is open in another program. Close it there, or choose another file");
        }
    }

    private static String coreTables() throws IOException {
        try (InputStream script = requireNonNull(GeoPackageWriter.class.getResourceAsStream("core.sql"))) {
            return new String(script.readAllBytes(), UTF_8);
        }
    }
}
