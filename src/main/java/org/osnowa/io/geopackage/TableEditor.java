package org.osnowa.io.geopackage;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;
import static org.osnowa.io.table.NetworkColumn.BACKSIGHT;
import static org.osnowa.io.table.NetworkColumn.ID;
import static org.osnowa.io.table.NetworkColumn.STATION;
import static org.osnowa.io.table.NetworkColumn.TARGET;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTWriter;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.io.geopackage.TableLayout.GeometryColumn;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnNames;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.CoordinateColumns;
import org.osnowa.io.table.GeometrySpec;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;

/**
 * Brings a table's rows to those of an edited layer. Only cells that differ are written, and only missing columns are
 * added, so the table's key, constraints, indexes, triggers, views and metadata stay.
 */
final class TableEditor {
    /** The cells that differ in the row of this key. */
    private record Update(long id, Row before, Row row, Map<String, @Nullable Object> cells) {}

    private static final long SPARE_NUMBERS = 1_999_000_000;

    private final Database database;
    private final Path file;
    private final TableLayout layout;
    private final String key;
    private final Layer stored;
    private final Layer edited;

    /** For each column of the edited layer, its place in the stored one, if it has one. */
    private final int[] storedColumns;

    private @Nullable GeometryBlob blobs;
    private boolean changed;

    /** The stored layer is as the edited one began: its cells as they were read, under the table's own names. */
    TableEditor(Database database, Path file, TableLayout layout, Layer stored, Layer edited) {
        this.database = database;
        this.file = file;
        this.layout = layout;
        this.stored = stored;
        this.edited = fitted(edited, layout);
        key = Optional.ofNullable(layout.key()).orElseThrow(() -> refusal(tr("it is a view, or has no integer key")));
        storedColumns = this.edited.schema().columnNames().stream()
                .mapToInt(name -> stored.schema().indexOf(name.strip()))
                .toArray();
    }

    /** Where the table has no geometry column, the layer's geometry becomes columns. */
    static Layer fitted(Layer edited, TableLayout layout) {
        boolean homeless = layout.geometry() == null
                && edited.schema().geometry() != null
                && !CoordinateColumns.arePresent(edited.schema());
        return homeless ? CoordinateColumns.withoutGeometry(edited) : edited;
    }

    void apply(Job job) throws SQLException {
        boolean relabelled = prepareGeometry();
        addColumns();
        Map<Long, Row> old = new HashMap<>();
        stored.rows().forEach(row -> old.put(row.place().number(), row));
        long[] keys = RowKeys.of(edited, stored, this::likeness, highestKey());
        Set<Long> kept = Arrays.stream(keys).boxed().collect(Collectors.toSet());
        long expected = count() - stored.rows().size() + keys.length;
        for (Row row : stored.rows()) {
            if (!kept.contains(row.place().number())) {
                attempt(
                        row,
                        () -> change(
                                "DELETE FROM " + table() + where(row.place().number()), Map.of()));
            }
        }
        List<Update> updates = new ArrayList<>();
        for (int i = 0; i < keys.length; i++) {
            job.stopIfCancelled();
            Row before = old.get(keys[i]);
            if (before != null) {
                updates.add(new Update(
                        keys[i],
                        before,
                        edited.rows().get(i),
                        changes(before, edited.rows().get(i), relabelled)));
            }
        }
        updates.removeIf(update -> update.cells.isEmpty());
        for (Update update : parked(updates)) {
            job.stopIfCancelled();
            attempt(update.row, () -> update(update.id, update.cells));
        }
        for (int i = 0; i < keys.length; i++) {
            long id = keys[i];
            Row row = edited.rows().get(i);
            if (!old.containsKey(id)) {
                attempt(row, () -> insert(id, row));
            }
        }
        if (count() < expected) {
            throw refusal(tr("its own rules would delete rows that you have not deleted"));
        }
        if (changed) {
            database.execute(
                    "UPDATE gpkg_contents SET last_change = strftime('%Y-%m-%dT%H:%M:%fZ',"
                            + " 'now') WHERE table_name = ? COLLATE NOCASE",
                    layout.name());
            if (layout.geometry() != null && !edited.bounds().isNull()) {
                TableWriter.setBounds(database, layout.name(), edited.bounds());
            }
        }
    }

    /** Whether the coordinate system has changed, which every geometry must then say. */
    private boolean prepareGeometry() throws SQLException {
        GeometryColumn column = layout.geometry();
        if (column == null) {
            return false;
        }
        GeometrySpec spec = requireNonNullElse(edited.schema().geometry(), column.spec());
        Crs crs = edited.schema().crs();
        Crs declared = stored.schema().crs();
        boolean relabelled =
                crs != null && (declared == null || !crs.definition().equals(declared.definition()));
        int srsId = relabelled ? SpatialSystems.register(database, crs) : column.srsId();
        String where = " WHERE table_name = ? COLLATE NOCASE";
        if (relabelled) {
            database.execute("UPDATE gpkg_contents SET srs_id = ?" + where, srsId, layout.name());
        }
        database.execute(
                "UPDATE gpkg_geometry_columns SET srs_id = ?, z = iif(z = 0 AND ?, 2, z), m = iif(m = 0 AND ?, 2, m)"
                        + where,
                srsId,
                spec.hasZ(),
                spec.hasM(),
                layout.name());
        blobs = new GeometryBlob(spec, column.mandatory(), srsId);
        return relabelled;
    }

    private void addColumns() throws SQLException {
        for (int i = 0; i < storedColumns.length; i++) {
            if (storedColumns[i] == Schema.ABSENT) {
                Column column = edited.schema().columns().get(i);
                database.execute("ALTER TABLE " + table() + " ADD COLUMN " + Database.quoted(column.name()) + " "
                        + TableWriter.sqlType(column.type()));
            }
        }
    }

    private long highestKey() throws SQLException {
        List<String> counted = database.hasTable("sqlite_sequence")
                ? database.texts("SELECT seq FROM sqlite_sequence WHERE name = ? COLLATE NOCASE", layout.name())
                : List.of();
        return LongStream.concat(
                        counted.stream().mapToLong(Long::parseLong),
                        stored.rows().stream().mapToLong(row -> row.place().number()))
                .max()
                .orElse(0);
    }

    /** The cells that the table does not fill in itself. */
    private Object likeness(Layer layer, Row row) {
        return layout.fields().stream()
                .filter(field -> !isFilledIn(field.name()))
                .map(field -> row.text(layer.schema().indexOf(field.name().strip())))
                .toList();
    }

    /** The key, or a column of the user's that has a default. One that Osnowa reads must stay as it was adjusted. */
    private boolean isFilledIn(String column) {
        return column.equalsIgnoreCase(key)
                || (layout.fields().stream()
                                .anyMatch(field ->
                                        field.hasDefault() && field.name().equalsIgnoreCase(column))
                        && ColumnNames.countKnown(List.of(column)) == 0);
    }

    private Map<String, @Nullable Object> changes(Row before, Row row, boolean relabelled) {
        Map<String, @Nullable Object> cells = new LinkedHashMap<>();
        boolean read = row.place().counted().equals(TableReader.FEATURE);
        for (int i = 0; i < storedColumns.length; i++) {
            String name = edited.schema().columns().get(i).name();
            if (!Row.asText(row.value(i)).equals(Row.asText(before.value(storedColumns[i])))
                    && !(row.value(i) == null && isFilledIn(name) && (!read || name.equalsIgnoreCase(key)))) {
                cells.put(name, cell(row, i));
            }
        }
        if (relabelled || !isSame(before.geometry(), row.geometry())) {
            putGeometry(row, cells);
        }
        return cells;
    }

    /**
     * Rows that exchange a unique name cannot be changed one by one, so a name that another row wants first gives way
     * to
     * a spare one. Taking the row out instead would set off the user's triggers for deleting.
     */
    private List<Update> parked(List<Update> updates) throws SQLException {
        List<Update> ready = new ArrayList<>(updates);
        List<String> unique = database.texts(
                "SELECT ? UNION SELECT c.name FROM pragma_index_list(?) i,"
                        + " pragma_index_info(i.name) c WHERE i.\"unique\"",
                key,
                layout.name());
        for (String name : unique) {
            int column = edited.schema().indexOf(name.strip());
            if (column == Schema.ABSENT) {
                continue;
            }
            Set<String> wanted = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
            updates.forEach(update -> wanted.add(Row.asText(update.row.value(column))));
            for (int i = 0; i < ready.size(); i++) {
                Update update = ready.get(i);
                if (update.cells.containsKey(
                                edited.schema().columns().get(column).name())
                        && wanted.contains(Row.asText(update.before.value(storedColumns[column])))) {
                    long spare = SPARE_NUMBERS + i;
                    attempt(update.row, () -> update(update.id, Map.of(name, spare)));
                    ready.set(
                            i, name.equals(key) ? new Update(spare, update.before, update.row, update.cells) : update);
                }
            }
        }
        return ready;
    }

    private void update(long id, Map<String, @Nullable Object> cells) throws SQLException {
        change(
                "UPDATE " + table() + " SET "
                        + cells.keySet().stream()
                                .map(name -> Database.quoted(name) + " = ?")
                                .collect(joining(", ")) + where(id),
                cells);
    }

    private void insert(long id, Row row) throws SQLException {
        Map<String, @Nullable Object> cells = new LinkedHashMap<>(Map.of(key, id));
        for (int i = 0; i < storedColumns.length; i++) {
            String name = edited.schema().columns().get(i).name();
            if (row.value(i) != null || !isFilledIn(name)) {
                cells.put(name.equalsIgnoreCase(key) ? key : name, cell(row, i));
            }
        }
        putGeometry(row, cells);
        change(
                "INSERT INTO " + table() + " ("
                        + cells.keySet().stream().map(Database::quoted).collect(joining(", ")) + ") VALUES (?"
                        + ", ?".repeat(cells.size() - 1) + ")",
                cells);
    }

    private String where(long id) {
        return " WHERE " + Database.quoted(key) + " = " + id;
    }

    private long count() throws SQLException {
        return Long.parseLong(database.texts("SELECT count(*) FROM " + table()).get(0));
    }

    private void change(String sql, Map<String, @Nullable Object> cells) throws SQLException {
        database.execute(sql, cells.values().toArray());
        if (database.texts("SELECT changes()").contains("0")) {
            throw new SQLException(tr("its rules ignore the change"));
        }
        changed = true;
    }

    private void putGeometry(Row row, Map<String, @Nullable Object> cells) {
        GeometryColumn column = layout.geometry();
        if (column != null && blobs != null) {
            cells.put(column.name(), row.geometry() == null ? null : blobs.encode(row.geometry()));
        }
    }

    private static boolean isSame(@Nullable Geometry one, @Nullable Geometry other) {
        WKTWriter text = new WKTWriter(4);
        return (one == null || other == null)
                ? one == null && other == null
                : one.equalsExact(other) && text.write(one).equals(text.write(other));
    }

    /** In the column's own type. SQLite would take any text in a column of numbers, and a GIS then read it as 0. */
    private @Nullable Object cell(Row row, int column) {
        Object value = row.value(column);
        if (value == null || storedColumns[column] == Schema.ABSENT) {
            return value;
        }
        TableLayout.Field field = layout.fields().get(storedColumns[column]);
        String text = Row.asText(value);
        Supplier<DataException> misfit = () -> refusal(tr(
                "its column {0} holds {1}, and cannot take '{2}'",
                field.name(), field.type() == ColumnType.INTEGER ? tr("whole numbers") : tr("numbers"), text));
        return switch (field.type()) {
            case TEXT -> text;
            case INTEGER ->
                value instanceof Boolean
                        ? value
                        : Optional.of(text)
                                .filter(digits -> digits.matches("0|-?[1-9]\\d{0,17}"))
                                .map(Long::valueOf)
                                .orElseThrow(misfit);
            // A name such as 1.10 would come back as another.
            case REAL ->
                Decimals.parse(text).stream()
                        .filter(number -> Decimals.shortest(number).equals(text)
                                || !ColumnNames.meanAny(List.of(field.name()), ID, STATION, TARGET, BACKSIGHT))
                        .boxed()
                        .findFirst()
                        .orElseThrow(misfit);
            default -> value;
        };
    }

    private String table() {
        return Database.quoted(layout.name());
    }

    private void attempt(Row row, Database.Step step) {
        try {
            step.run();
        } catch (SQLException problem) {
            throw refusal(row, problem);
        }
    }

    private DataException refusal(Row row, SQLException problem) {
        String cells = row.values().stream()
                .filter(Objects::nonNull)
                .limit(4)
                .map(Row::asText)
                .collect(joining(", "));
        return refusal(tr(
                "it does not allow the change of the row '{0}' ({1})",
                cells, Database.explained(problem).getMessage()));
    }

    private DataException refusal(String cause) {
        return new DataException(message(
                "The layer {0} of {1} cannot be saved: {2}. The file is unchanged. Mend that, or save to a new file.",
                layout.name(), file, cause));
    }
}
