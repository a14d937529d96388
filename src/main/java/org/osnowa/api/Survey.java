package org.osnowa.api;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.osnowa.adjust.Adjustment;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Position;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.network.Role;
import org.osnowa.project.Project;
import org.osnowa.tool.Arguments;

/**
 * A network that is built in memory and adjusted on the plane. A point that only measurements name is a new one, and
 * needs no rough coordinates. Spaces around an id do not count. The methods that add something return this survey.
 */
public final class Survey {
    private final Map<String, Map<NetworkColumn, Object>> points = new LinkedHashMap<>();
    private final List<Measurement> measurements = new ArrayList<>();

    /** Adds a point whose position stays as it is. Throws {@link IllegalArgumentException} if it has one already. */
    public Survey fixed(String id, Position position) {
        return placed(id, position, Role.FIXED);
    }

    /** Adds a new point with its rough position. Throws {@link IllegalArgumentException} if it has one already. */
    public Survey free(String id, Position rough) {
        return placed(id, rough, Role.FREE);
    }

    /**
     * Adds a point of a free network's datum: such points move, but as little as they can between them. Throws {@link
     * IllegalArgumentException} if it has a position already.
     */
    public Survey datum(String id, Position position) {
        return placed(id, position, Role.DATUM);
    }

    /** Fixes a point's height, in metres. Throws {@link IllegalArgumentException} if it has one already. */
    public Survey benchmark(String id, double height) {
        set(id, NetworkColumn.HEIGHT, height).put(NetworkColumn.H_ROLE, Words.keyword(Role.FIXED));
        return this;
    }

    /** Adds measurements, which {@link #adjust} checks. */
    public Survey add(Measurement... more) {
        measurements.addAll(List.of(more));
        return this;
    }

    /**
     * Returns the least-squares solution, with deviations scaled by sigma0 where there is redundancy.
     *
     * @throws DataException for a measurement that cannot be right or a point that is not determined, naming it. The
     *     words are the command line's, and may advise options that only the tool {@code adjust} has
     */
    public SurveyResult adjust() {
        Job job = Job.unwatched();
        NetworkTables tables = new NetworkTables(
                layer(NetworkTable.POINTS, List.copyOf(points.values())),
                layer(
                        NetworkTable.OBSERVATIONS,
                        measurements.stream().map(Measurement::cells).toList()),
                List.of(),
                List.of());
        Adjustment adjustment =
                Project.of(tables, Arguments.NONE, job).adjust(job).adjustment();
        return new SurveyResult(adjustment, measurements, job.warnings());
    }

    private Survey placed(String id, Position position, Role role) {
        Measurement.finite(position.east());
        set(id, NetworkColumn.NORTH, position.north());
        set(id, NetworkColumn.EAST, position.east()).put(NetworkColumn.ROLE, Words.keyword(role));
        return this;
    }

    private Map<NetworkColumn, Object> set(String id, NetworkColumn column, double metres) {
        String free = Words.keyword(Role.FREE);
        Map<NetworkColumn, Object> cells = points.computeIfAbsent(
                asRead(id),
                any -> new EnumMap<>(
                        Map.of(NetworkColumn.ID, id, NetworkColumn.ROLE, free, NetworkColumn.H_ROLE, free)));
        if (cells.putIfAbsent(column, Measurement.finite(metres)) != null) {
            throw new IllegalArgumentException(tr("point {0} is given twice", id));
        }
        return cells;
    }

    static String asRead(String id) {
        return Row.of(null, id).name(0);
    }

    /** As a file would hold it, so that it meets the same checks. */
    private static Layer layer(NetworkTable table, List<Map<NetworkColumn, Object>> rows) {
        List<NetworkColumn> columns = table == NetworkTable.POINTS
                ? List.copyOf(EnumSet.range(NetworkColumn.ID, NetworkColumn.H_ROLE))
                : List.copyOf(EnumSet.range(NetworkColumn.TYPE, NetworkColumn.SET));
        return new Layer(
                new Schema(
                        table.layerName(),
                        columns.stream().map(NetworkColumn::column).toList(),
                        null,
                        null),
                IntStream.range(0, rows.size())
                        .mapToObj(i -> new Row(
                                new Place(table.layerName(), later("row"), i + 1L),
                                null,
                                Arrays.asList(
                                        columns.stream().map(rows.get(i)::get).toArray())))
                        .toList());
    }
}
