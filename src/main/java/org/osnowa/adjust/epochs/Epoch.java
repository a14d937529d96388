package org.osnowa.adjust.epochs;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.Linearised;
import org.osnowa.adjust.datum.Freedom;
import org.osnowa.adjust.model.Equations;
import org.osnowa.adjust.model.Model;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Axis;
import org.osnowa.network.Network;
import org.osnowa.network.ObservationType;

/** One free adjustment's coordinates in metres, with their cofactors at each point and towards the reference points. */
public final class Epoch {
    /** North, east and height. */
    static final List<Axis> AXES = List.of(Axis.NORTH, Axis.EAST, Axis.HEIGHT);

    /**
     * A point's results, each by {@link #AXES}.
     *
     * @param unknowns {@link Model#NONE} where the epoch does not determine the coordinate
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared
    private record Mark(int[] unknowns, double[] coordinates, double[][] cofactors) {}

    private final String name;
    private final Adjustment adjustment;
    private final Map<String, Mark> marks = new LinkedHashMap<>();
    private final Map<Integer, double[]> columns;

    /** Throws {@link DataException} for a network whose datum is not that of one upright body. */
    public Epoch(String name, Network network, Adjustment adjustment, Set<String> reference, Job job) {
        this.name = name;
        this.adjustment = adjustment;
        List<Freedom> defect = adjustment.fit().defect();
        if (defect.contains(Freedom.TILT)) {
            throw new DataException(message("Nothing in it shows the vertical. Add zenith angles or levelling."));
        }
        if (Collections.frequency(defect, Freedom.POSITION) > 2 || Collections.frequency(defect, Freedom.HEIGHT) > 1) {
            throw new DataException(message("It is in parts that no observation joins. Compare them one at a time."));
        }
        Linearised linearised = Linearised.of(network, adjustment, job);
        linearised.equations().model().allPoints().forEach(point -> add(point, linearised));
        columns = reference.stream()
                .flatMap(id -> Stream.ofNullable(marks.get(id)))
                .flatMap(mark -> Arrays.stream(mark.unknowns).boxed())
                .filter(unknown -> unknown != Model.NONE)
                .toList()
                .parallelStream()
                .collect(Collectors.toMap(unknown -> unknown, linearised.cofactors()::column));
    }

    private void add(int point, Linearised linearised) {
        Equations equations = linearised.equations();
        int[] unknowns = AXES.stream()
                .mapToInt(axis -> equations.unknowns().of(point, axis))
                .toArray();
        Position grid = unknowns[0] == Model.NONE
                ? Position.ORIGIN
                : equations.estimate().gridPosition(point);
        double height = unknowns[2] == Model.NONE ? 0 : equations.estimate().height(point);
        marks.put(
                equations.model().point(point).id(),
                new Mark(
                        unknowns,
                        new double[] {grid.north(), grid.east(), height},
                        block(unknowns, unknowns, linearised.cofactors()::get)));
    }

    private interface Entries {
        double get(int row, int column);
    }

    private static double[][] block(int[] rows, int[] columns, Entries entries) {
        double[][] block = new double[3][3];
        for (int a = 0; a < 3; a++) {
            for (int b = 0; b < 3; b++) {
                block[a][b] = rows[a] == Model.NONE || columns[b] == Model.NONE ? 0 : entries.get(rows[a], columns[b]);
            }
        }
        return block;
    }

    public String name() {
        return name;
    }

    public Adjustment adjustment() {
        return adjustment;
    }

    Set<String> ids() {
        return marks.keySet();
    }

    boolean determines(String id, int axis) {
        return marks.containsKey(id) && mark(id).unknowns[axis] != Model.NONE;
    }

    Position position(String id) {
        return new Position(mark(id).coordinates[0], mark(id).coordinates[1]);
    }

    double height(String id) {
        return mark(id).coordinates[2];
    }

    /** Between a point and itself, or a reference point. */
    double[][] cofactors(String id, String other) {
        return id.equals(other)
                ? mark(id).cofactors
                : block(
                        mark(id).unknowns,
                        mark(other).unknowns,
                        (row, column) -> requireNonNull(columns.get(column))[row]);
    }

    boolean isFreeIn(Freedom freedom) {
        return adjustment.fit().defect().contains(freedom);
    }

    /** Whether its heights come from angles, and so share an unknown scale. */
    boolean scalesHeights() {
        return isFreeIn(Freedom.SCALE)
                && adjustment.observations().stream()
                        .anyMatch(any -> any.residual() != null
                                && any.observation().quantity().type() == ObservationType.ZENITH);
    }

    private Mark mark(String id) {
        return requireNonNull(marks.get(id));
    }
}
