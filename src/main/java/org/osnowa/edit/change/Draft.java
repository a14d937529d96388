package org.osnowa.edit.change;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.GeometrySpec;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Schema;
import org.osnowa.project.Project;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.tool.Arguments;

/**
 * What the user edits: the two tables as they are stored, with all their own columns, and the settings. An edit makes
 * a new draft, which shares the untouched rows with the old.
 */
public record Draft(Layer points, Layer observations, Arguments settings) {
    public static final Draft EMPTY = new Draft(
            empty(NetworkTables.POINTS, GeometrySpec.flat(GeometryKind.POINT), NetworkColumn.ID, NetworkColumn.ROLE),
            empty(
                    NetworkTables.OBSERVATIONS,
                    null,
                    NetworkColumn.TYPE,
                    NetworkColumn.STATION,
                    NetworkColumn.BACKSIGHT,
                    NetworkColumn.TARGET,
                    NetworkColumn.VALUE,
                    NetworkColumn.UNIT,
                    NetworkColumn.SD),
            Arguments.NONE);

    /** A table that the project lacks is empty. */
    public static Draft of(Project project) {
        return new Draft(
                requireNonNullElse(project.tables().points(), EMPTY.points),
                requireNonNullElse(project.tables().observations(), EMPTY.observations),
                project.arguments().without(List.of(InputOptions.LAYERS, InputOptions.MAP, InputOptions.AXES)));
    }

    private static Layer empty(String name, @Nullable GeometrySpec geometry, NetworkColumn... columns) {
        return new Layer(
                new Schema(
                        name, Arrays.stream(columns).map(NetworkColumn::column).toList(), geometry, null),
                List.of());
    }

    public Draft withPoints(Layer table) {
        return new Draft(table, observations, settings);
    }

    public Draft withObservations(Layer table) {
        return new Draft(points, table, settings);
    }

    public Draft withSettings(Arguments others) {
        return new Draft(points, observations, others);
    }
}
