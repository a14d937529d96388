package org.osnowa.io.geopackage;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/** An SQLite file, with the few kinds of call that the GeoPackage needs. */
final class Database implements AutoCloseable {
    /** Makes something of the current row. */
    @FunctionalInterface
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Some work on the file. */
    @FunctionalInterface
    interface Step {
        void run() throws SQLException;
    }

    private static final int BUSY_MILLISECONDS = 3000;

    private final Connection connection;

    private Database(Path file, String query, SQLiteConfig config) throws SQLException {
        config.setBusyTimeout(BUSY_MILLISECONDS);
        // Else the driver asks for the new key after every insert.
        config.setGetGeneratedKeys(false);
        connection = config.createConnection(
                "jdbc:sqlite:" + file.toAbsolutePath().toUri().toASCIIString() + query);
        GeometryFunctions.addTo(this);
    }

    /** Never creates the file. Where it may be written, SQLite tidies up the log files of WAL mode on closing. */
    static Database existing(Path file) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        // WAL mode wants to make its log files even for reading, which a read-only folder does not allow.
        boolean frozen = !Files.isWritable(file.toAbsolutePath().resolveSibling("."))
                && Stream.of("-wal", "-journal").noneMatch(log -> Files.exists(Path.of(file + log)));
        return new Database(file, frozen ? "?immutable=1" : "", config);
    }

    /** A temporary file needs no journal: on failure it is thrown away. */
    static Database scratch(Path file) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.OFF);
        config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
        return new Database(file, "", config);
    }

    void define(String name, org.sqlite.Function function) throws SQLException {
        org.sqlite.Function.create(connection, name, function);
    }

    static String quoted(String identifier) {
        return '"' + identifier.replace("\"", "\"\"") + '"';
    }

    void execute(String sql, @Nullable Object... parameters) throws SQLException {
        try (PreparedStatement statement = prepare(sql, parameters)) {
            statement.execute();
        }
    }

    /** Statements are separated by empty lines. */
    void script(String statements) throws SQLException {
        for (String sql : statements.split("\n\n", -1)) {
            execute(sql);
        }
    }

    <T> List<T> list(String sql, RowReader<T> reader, @Nullable Object... parameters) throws SQLException {
        try (PreparedStatement statement = prepare(sql, parameters);
                ResultSet rows = statement.executeQuery()) {
            List<T> found = new ArrayList<>();
            while (rows.next()) {
                found.add(reader.read(rows));
            }
            return found;
        }
    }

    /** The first column, as text. */
    List<String> texts(String sql, @Nullable Object... parameters) throws SQLException {
        return list(sql, row -> requireNonNullElse(row.getString(1), ""), parameters);
    }

    boolean hasTable(String name) throws SQLException {
        return !texts(
                        "SELECT name FROM sqlite_master WHERE type IN ('table', 'view') AND name = ? COLLATE NOCASE",
                        name)
                .isEmpty();
    }

    PreparedStatement prepare(String sql, @Nullable Object... parameters) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int i = 0; i < parameters.length; i++) {
            statement.setObject(i + 1, parameters[i]);
        }
        return statement;
    }

    /** SQLite's complaint in words for the user. */
    static IOException explained(SQLException problem) {
        String reason = switch (SQLiteErrorCode.getErrorCode(problem.getErrorCode() & 0xff)) {
            case SQLITE_NOTADB -> tr("it is not a GeoPackage");
            case SQLITE_CORRUPT -> tr("it is damaged");
            case SQLITE_BUSY, SQLITE_LOCKED ->
                tr("another program has locked it. Save or end the edits there, and try again");
            case SQLITE_READONLY -> tr("permission denied");
            case SQLITE_FULL -> tr("the disk is full");
            case SQLITE_IOERR -> tr("the disk is full, or has failed");
            default -> String.valueOf(problem.getMessage()).replaceFirst("(?s)^\\[SQLITE_\\w+][^(]*\\((.*)\\)$", "$1");
        };
        return new IOException(reason, problem);
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
