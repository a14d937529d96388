package org.osnowa.io.geopackage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.tr;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.osnowa.core.Job;
import org.osnowa.io.file.InPlaceChange;
import org.osnowa.io.table.PendingFiles;

/** One change to a GeoPackage, under SQLite's own locks and journal, so that other programs may have the file open. */
final class FileTransaction implements InPlaceChange.Transaction {
    /** The work within the transaction. */
    @FunctionalInterface
    interface Changes {
        void apply(Database database, Job job) throws SQLException;
    }

    private static final int APPLICATION_ID = 0x47504B47;
    private static final int VERSION = 10_300;

    private final Database database;

    private FileTransaction(Database database) {
        this.database = database;
    }

    /** Stages the changes. A file that is missing is built under a temporary name, which needs no journal. */
    static void stage(Path file, PendingFiles files, Job job, Changes changes) {
        if (Files.exists(file)) {
            files.change(file, later -> begin(() -> Database.existing(file), changes, later), job);
            return;
        }
        // SQLite would play the logs of a deleted file of this name into the new one.
        for (String log : List.of("-wal", "-shm", "-journal")) {
            files.guard().addPart(Path.of(file + log));
            files.remove(Path.of(file + log));
        }
        files.update(file, temporary -> {
            try (FileTransaction transaction = begin(() -> Database.scratch(temporary), changes, job)) {
                transaction.commit();
            }
        });
    }

    private interface Opener {
        Database open() throws SQLException;
    }

    private static FileTransaction begin(Opener opener, Changes changes, Job job) throws IOException {
        try {
            FileTransaction transaction = new FileTransaction(opener.open());
            try {
                transaction.start();
                changes.apply(transaction.database, job);
                return transaction;
            } catch (SQLException | IOException | RuntimeException | Error failure) {
                transaction.close();
                throw failure;
            }
        } catch (SQLException problem) {
            throw Database.explained(problem);
        }
    }

    private void start() throws SQLException, IOException {
        // With the whole lock taken now, no reader can make the commit fail after other outputs have been committed.
        database.execute("BEGIN EXCLUSIVE");
        if (database.texts("SELECT name FROM sqlite_master LIMIT 1").isEmpty()) {
            database.script("PRAGMA application_id = " + APPLICATION_ID + "\n\nPRAGMA user_version = " + VERSION);
        } else if (!database.hasTable("gpkg_contents")) {
            throw new IOException(tr("it exists and is not a GeoPackage"));
        }
        try (InputStream script = requireNonNull(FileTransaction.class.getResourceAsStream("core.sql"))) {
            database.script(new String(script.readAllBytes(), UTF_8));
        }
    }

    @Override
    public void commit() throws IOException {
        try {
            database.execute("COMMIT");
        } catch (SQLException problem) {
            throw Database.explained(problem);
        }
    }

    @Override
    public void close() {
        try (database) {
            // After a failed write, SQLite restores the file from its journal only when it next reads it.
            database.hasTable("gpkg_contents");
        } catch (SQLException leftToTheNextReader) {
            // The journal stays, and whoever opens the file next restores it.
        }
    }
}
