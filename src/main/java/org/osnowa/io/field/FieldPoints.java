package org.osnowa.io.field;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.core.Place;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.CoordinateColumns;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.network.Role;

/** The coordinates that a field file records. Many are dummies, and those that show it are dropped. */
final class FieldPoints {
    /** Two records of one name that are nearer than this, in metres, are of one point. */
    private static final double SAME_POINT = 0.1;
    /** Records of one point that differ by no more than this, in metres, differ by rounding. */
    private static final double ROUNDING = 0.002;

    /** A point's row. Its north and east may be x and y, where the file does not say. */
    static final class Entry {
        private final Place place;
        private final Map<NetworkColumn, Object> cells = new EnumMap<>(NetworkColumn.class);
        private @Nullable Coordinates position;
        private @Nullable Reading height;

        private Entry(Place place) {
            this.place = place;
            cells.put(NetworkColumn.ROLE, Words.keyword(Role.FREE));
        }

        void set(NetworkColumn column, Object value) {
            cells.put(column, value);
        }
    }

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Set<String> dummies = new LinkedHashSet<>();
    private final Set<String> differing = new LinkedHashSet<>();
    private boolean latestCounts;
    private boolean axesOpen;
    private boolean trusted;
    private boolean anyFoot;

    /** The file does not say which coordinate is north: the one given as north is x. */
    void leaveAxesOpen(boolean open) {
        axesOpen = open;
    }

    boolean areAxesOpen() {
        return axesOpen;
    }

    /** For a controller that goes on with a point as it was last stored. Elsewhere the first record counts. */
    void letLatestCount() {
        latestCounts = true;
    }

    void countAnyFoot() {
        anyFoot = true;
    }

    boolean has(String id) {
        return entries.containsKey(id);
    }

    /** For a file whose coordinates a person has chosen. */
    void trust() {
        trusted = true;
    }

    Entry add(FieldLine line, String id, Coordinates at) {
        if (id.isEmpty() || (!at.hasPosition() && at.height() == null)) {
            at.dismiss(Reason.UNNEEDED);
            return new Entry(line.place());
        }
        Entry entry = entries.computeIfAbsent(id, any -> new Entry(line.place()));
        if (at.hasPosition()) {
            addPosition(line, id, entry, at);
        }
        if (at.height() != null) {
            addHeight(id, entry, at.height());
        }
        return entry;
    }

    /** For a point whose records are all observations, so that the first is only a rough place. */
    void addRough(FieldLine line, String id, Coordinates at) {
        if (!has(id)) {
            add(line, id, at);
        }
    }

    private void addPosition(FieldLine line, String id, Entry entry, Coordinates at) {
        Coordinates earlier = entry.position;
        entry.position = earlier == null || latestCounts ? at : earlier;
        if (earlier == null) {
            return;
        }
        double apart = earlier.position().distanceTo(at.position());
        if (trusted && apart > 0) {
            throw line.problem(message(
                    "point {0} is listed already, with other coordinates or another role, in {1}", id, entry.place));
        }
        Coordinates spare = latestCounts ? earlier : at;
        Reading.dismiss(Reason.REPEATED, spare.north(), spare.east());
        if (apart > ROUNDING) {
            (apart > SAME_POINT && !latestCounts ? dummies : differing).add(id);
        }
    }

    /** Instruments write 0 until they know a height. */
    private void addHeight(String id, Entry entry, Reading height) {
        Reading earlier = entry.height;
        boolean replaces =
                earlier == null || (earlier.value() == 0 && !trusted) || (latestCounts && height.value() != 0);
        entry.height = replaces ? height : earlier;
        Reading.dismiss(Reason.REPEATED, replaces ? earlier : height);
        if (earlier != null
                && (earlier.value() != 0 || trusted)
                && height.value() != 0
                && Math.abs(earlier.base() - height.base()) > ROUNDING) {
            differing.add(id);
        }
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    private void dropDummies(List<InstrumentCheck.Setup> setups, Path file, Job job) {
        if (!trusted) {
            Map<String, Position> given = new HashMap<>();
            entries.forEach((id, entry) -> {
                if (entry.position != null && !dummies.contains(id)) {
                    given.put(id, entry.position.position());
                }
            });
            dummies.addAll(Dummies.among(given, setups));
        }
        for (String id : dummies) {
            Entry dummy = requireNonNull(entries.remove(id));
            requireNonNull(dummy.position).dismiss(Reason.DUMMY);
            Reading.dismiss(Reason.DUMMY, dummy.height);
        }
        if (!dummies.isEmpty()) {
            job.warn(message(
                    "In {0}, the coordinates of {1|point|points} {1} contradict each"
                            + " other or the distances, and are dropped as dummies.",
                    file, Message.points(dummies)));
        }
    }

    Layer layer(List<InstrumentCheck.Setup> setups, Path file, Job job) {
        dropDummies(setups, file, job);
        differing.removeAll(dummies);
        if (!differing.isEmpty()) {
            job.warn(
                    latestCounts
                            ? message(
                                    "{0} stores {1|point|points} {1} again with"
                                            + " other coordinates; the last record counts.",
                                    file, Message.points(differing))
                            : message(
                                    "{0} stores {1|point|points} {1} again with"
                                            + " other coordinates; the first record counts.",
                                    file, Message.points(differing)));
        }
        // Instruments write 0 for want of a height.
        boolean heights = trusted
                || entries.values().stream().anyMatch(entry -> entry.height != null && entry.height.value() != 0);
        List<NetworkColumn> more = Stream.of(
                        NetworkColumn.ROLE,
                        NetworkColumn.H_ROLE,
                        NetworkColumn.SD_NORTH,
                        NetworkColumn.SD_EAST,
                        NetworkColumn.SD_HEIGHT)
                .filter(column -> column == NetworkColumn.ROLE
                        || entries.values().stream().anyMatch(entry -> entry.cells.containsKey(column)))
                .toList();
        List<Column> columns = new ArrayList<>(List.of(
                NetworkColumn.ID.column(),
                axesOpen ? new Column("x", ColumnType.REAL) : NetworkColumn.NORTH.column(),
                axesOpen ? new Column("y", ColumnType.REAL) : NetworkColumn.EAST.column(),
                NetworkColumn.HEIGHT.column()));
        more.forEach(column -> columns.add(column.column()));
        if (anyFoot) {
            columns.add(new Column(FieldFormat.FROM_FEET, ColumnType.BOOLEAN));
        }
        List<Row> rows = new ArrayList<>();
        entries.forEach((id, entry) -> {
            Position at = entry.position == null ? null : entry.position.position();
            rows.add(new Row(
                            entry.place,
                            null,
                            Arrays.<@Nullable Object>asList(
                                    id,
                                    at == null ? null : at.north(),
                                    at == null ? null : at.east(),
                                    heights && entry.height != null ? entry.height.base() : null))
                    .extended(more.stream().map(entry.cells::get).toList())
                    .extended(anyFoot ? List.of(true) : List.of()));
        });
        return CoordinateColumns.withGeometry(
                new Layer(new Schema(NetworkTable.POINTS.layerName(), columns, null, null), rows));
    }
}
