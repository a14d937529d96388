package org.osnowa.io.geopackage;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Inserts many rows with each statement, which is several times faster than one by one. */
final class BulkInsert implements AutoCloseable {
    private static final int VALUES_AT_ONCE = 2000;

    private final Database database;
    private final String table;
    private final int columns;
    private final int rowsAtOnce;
    private final List<@Nullable Object> waiting = new ArrayList<>();
    private @Nullable PreparedStatement full;

    BulkInsert(Database database, String table, int columns) {
        this.database = database;
        this.table = table;
        this.columns = columns;
        rowsAtOnce = Math.max(1, Math.min(100, VALUES_AT_ONCE / columns));
    }

    /** The next cell, row after row. */
    void add(@Nullable Object value) throws SQLException {
        waiting.add(value);
        if (waiting.size() == rowsAtOnce * columns) {
            full = full != null ? full : prepared();
            insert(full);
        }
    }

    void finish() throws SQLException {
        if (!waiting.isEmpty()) {
            try (PreparedStatement rest = prepared()) {
                insert(rest);
            }
        }
    }

    private PreparedStatement prepared() throws SQLException {
        String row = "(?" + ", ?".repeat(columns - 1) + ")";
        return database.prepare("INSERT INTO " + Database.quoted(table) + " VALUES "
                + String.join(", ", Collections.nCopies(waiting.size() / columns, row)));
    }

    private void insert(PreparedStatement statement) throws SQLException {
        for (int i = 0; i < waiting.size(); i++) {
            statement.setObject(i + 1, waiting.get(i));
        }
        statement.executeUpdate();
        waiting.clear();
    }

    @Override
    public void close() throws SQLException {
        if (full != null) {
            full.close();
        }
    }
}
