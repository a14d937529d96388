package org.osnowa.io.field;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.message;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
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
    /** Coordinates that miss a measured distance by more than this, in metres, are no rough ones. */
    private static final double MISFIT = 1;

    /** A point's row. Its north and east may be x and y, where the file does not say. */
    static final class Entry {
        private final Place place;
        private final Map<NetworkColumn, Object> cells = new EnumMap<>(NetworkColumn.class);
        private @Nullable Position position;
        private @Nullable Double height;

        private Entry(Place place) {
            this.place = place;
            cells.put(NetworkColumn.ROLE, Words.keyword(Role.FREE));
        }

        void set(NetworkColumn column, Object value) {
            cells.put(column, value);
        }
    }

    private record Length(String station, String target, double metres) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Set<String> dummies = new LinkedHashSet<>();
    private final Set<String> doubtfulHeights = new LinkedHashSet<>();
    private final Set<String> stations = new HashSet<>();
    private final List<Length> lengths = new ArrayList<>();
    private boolean axesOpen;
    private boolean trusted;
    private boolean anyFoot;

    /** The file does not say which coordinate is north: the one given as north is x. */
    void leaveAxesOpen(boolean open) {
        axesOpen = open;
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

    /** In metres. The first record of a name counts. */
    Entry add(FieldLine line, String id, @Nullable Double north, @Nullable Double east, @Nullable Double height) {
        if (id.isEmpty() || ((north == null || east == null) && height == null)) {
            return new Entry(line.place());
        }
        Entry entry = entries.computeIfAbsent(id, any -> new Entry(line.place()));
        if (north != null && east != null) {
            Position position = new Position(north, east);
            entry.position = requireNonNullElse(entry.position, position);
            if (entry.position.distanceTo(position) > (trusted ? 0 : SAME_POINT)) {
                if (trusted) {
                    throw line.problem(message(
                            "point {0} is listed already, with other coordinates or another role, in {1}",
                            id, entry.place));
                }
                dummies.add(id);
            }
        }
        if (height != null) {
            addHeight(id, entry, height);
        }
        return entry;
    }

    /** Instruments write 0 until they know a height. */
    private void addHeight(String id, Entry entry, double height) {
        if (entry.height == null || (entry.height == 0 && !trusted)) {
            entry.height = height;
        } else if (height != 0 && Math.abs(entry.height - height) > SAME_POINT) {
            doubtfulHeights.add(id);
        }
    }

    void occupied(String station) {
        stations.add(station);
    }

    void measured(String station, String target, double horizontal) {
        lengths.add(new Length(station, target, horizontal));
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    private Position position(String id) {
        Entry entry = entries.get(id);
        return entry == null || entry.position == null || dummies.contains(id) ? Position.NOWHERE : entry.position;
    }

    /** Stations that share a place are dummies; then, worst first, points that miss most of their distances. */
    private void findDummies() {
        stations.stream()
                .filter(id -> Double.isFinite(position(id).length()))
                .collect(Collectors.groupingBy(this::position))
                .values()
                .stream()
                .filter(ids -> ids.size() > 1)
                .flatMap(List::stream)
                .sorted()
                .forEach(dummies::add);
        for (Set<String> suspects : List.of(stations, entries.keySet())) {
            Map<String, Integer> balance = new TreeMap<>();
            for (Length length : lengths) {
                double misfit = Math.abs(position(length.station).distanceTo(position(length.target)) - length.metres);
                if (!Double.isNaN(misfit)) {
                    Stream.of(length.station, length.target)
                            .forEach(id ->
                                    balance.merge(id, misfit > MISFIT + 0.002 * length.metres ? 1 : -1, Integer::sum));
                }
            }
            balance.forEach((id, misses) -> {
                if (misses > 0 && suspects.contains(id)) {
                    dummies.add(id);
                }
            });
        }
    }

    Layer layer(Path file, Job job) {
        if (!trusted) {
            findDummies();
        }
        if (!dummies.isEmpty()) {
            job.warn(message(
                    "In {0}, the coordinates of {1|point|points} {1} contradict each"
                            + " other or the distances, and are dropped as dummies.",
                    file, Message.points(dummies)));
        }
        entries.keySet().removeAll(dummies);
        doubtfulHeights.removeAll(dummies);
        if (!doubtfulHeights.isEmpty()) {
            job.warn(message(
                    "{0} has several heights for {1|point|points}" + " {1}; the first counts.",
                    file, Message.points(doubtfulHeights)));
        }
        // Instruments write 0 for want of a height.
        boolean heights =
                trusted || entries.values().stream().anyMatch(entry -> entry.height != null && entry.height != 0);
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
            Position at = entry.position;
            rows.add(new Row(
                            entry.place,
                            null,
                            Arrays.<@Nullable Object>asList(
                                    id,
                                    at == null ? null : at.north(),
                                    at == null ? null : at.east(),
                                    heights ? entry.height : null))
                    .extended(more.stream().map(entry.cells::get).toList())
                    .extended(anyFoot ? List.of(true) : List.of()));
        });
        return CoordinateColumns.withGeometry(
                new Layer(new Schema(NetworkTable.POINTS.layerName(), columns, null, null), rows));
    }
}
