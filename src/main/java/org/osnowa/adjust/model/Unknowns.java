package org.osnowa.adjust.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.osnowa.geodesy.Position;
import org.osnowa.linalg.FactorPattern;
import org.osnowa.linalg.Graph;
import org.osnowa.linalg.NestedDissection;
import org.osnowa.network.Axis;

/**
 * Numbers the unknowns of some observations for the sparse solver. A point's coordinates and its extra unknowns
 * form one block, so the matrix has the graph of the observations themselves. Each exact constraint adds a
 * Lagrange multiplier, which is eliminated right after the last of its points. The systematic effects, which bear on
 * all points, are one more block that is eliminated last.
 */
public final class Unknowns {
    /** Whether a coordinate of a point is unknown; north stands for east too. */
    @FunctionalInterface
    public interface Moving {
        boolean test(int point, Axis axis);
    }

    private final Model model;
    private final int[] observations;
    private final int[] constraints;
    private final int[] north;
    private final int[] height;
    private final int[] extras;
    /** Each point's node in the graph; the constraints' nodes follow the points'. */
    private final int[] node;

    private final int pointNodes;
    private final FactorPattern pattern;

    public Unknowns(Model model, Estimate estimate, int[] observations, Moving moving) {
        this.model = model;
        this.observations = observations;
        constraints = Arrays.stream(observations)
                .filter(i -> model.observation(i).isExact())
                .toArray();
        // The place after the last point's is that of the systematic effects.
        int[] size = new int[model.pointCount() + 1];
        north = model.allPoints()
                .map(point -> moving.test(point, Axis.NORTH) ? take(size, point, 2) : Model.NONE)
                .toArray();
        height = model.allPoints()
                .map(point -> moving.test(point, Axis.HEIGHT) ? take(size, point, 1) : Model.NONE)
                .toArray();
        extras = new int[model.extraCount()];
        Arrays.fill(extras, Model.NONE);
        for (int i : observations) {
            for (int extra : model.extras(i)) {
                if (extras[extra] == Model.NONE) {
                    extras[extra] = take(size, ownerOf(extra), 1);
                }
            }
        }
        int[] points = model.allPoints().filter(point -> size[point] > 0).toArray();
        pointNodes = points.length;
        node = new int[size.length];
        Arrays.fill(node, Model.NONE);
        for (int k = 0; k < points.length; k++) {
            node[points[k]] = k;
        }
        List<Position> places = Arrays.stream(points)
                .mapToObj(point -> estimate.isPlaced(point) ? estimate.position(point) : Position.ORIGIN)
                .toList();
        int shared = size[model.pointCount()];
        node[model.pointCount()] = pointNodes + constraints.length;
        Graph graph = graph(0, false);
        int[] order = NestedDissection.order(
                graph,
                places.stream().mapToDouble(Position::north).toArray(),
                places.stream().mapToDouble(Position::east).toArray());
        int[] blocks = IntStream.concat(
                        Arrays.stream(points).map(point -> size[point]),
                        IntStream.concat(
                                Arrays.stream(constraints).map(i -> 1),
                                IntStream.of(shared).filter(any -> any > 0)))
                .toArray();
        pattern = constraints.length + shared == 0
                ? new FactorPattern(graph, blocks, order)
                : new FactorPattern(
                        graph(constraints.length, shared > 0), blocks, withMultipliers(order, blocks.length));
        Arrays.setAll(north, point -> numbered(north[point], node[point]));
        Arrays.setAll(height, point -> numbered(height[point], node[point]));
        Arrays.setAll(extras, extra -> numbered(extras[extra], node[ownerOf(extra)]));
    }

    private int ownerOf(int extra) {
        int station = model.stationOfExtra(extra);
        return station == Model.NONE ? model.pointCount() : station;
    }

    private static int take(int[] size, int point, int unknowns) {
        size[point] += unknowns;
        return size[point] - unknowns;
    }

    private int numbered(int offsetInBlock, int ofNode) {
        return offsetInBlock == Model.NONE ? Model.NONE : pattern.firstUnknown(ofNode) + offsetInBlock;
    }

    private Graph graph(int multipliers, boolean withEffects) {
        Graph.Builder graph = new Graph.Builder(pointNodes + multipliers + (withEffects ? 1 : 0));
        for (int point = 0; withEffects && point < pointNodes; point++) {
            graph.connect(pointNodes + multipliers, point);
        }
        for (int i : observations) {
            connectAll(model.points(i), graph);
        }
        for (CorrelatedGroup group : model.groups()) {
            connectAll(
                    group.members().stream()
                            .flatMapToInt(i -> Arrays.stream(model.points(i)))
                            .distinct()
                            .toArray(),
                    graph);
        }
        for (int k = 0; k < multipliers; k++) {
            for (int bound : nodesOf(constraints[k]).toArray()) {
                graph.connect(pointNodes + k, bound);
            }
        }
        return graph.build();
    }

    private void connectAll(int[] points, Graph.Builder graph) {
        for (int a = 0; a < points.length; a++) {
            for (int b = 0; b < a; b++) {
                if (node[points[a]] != Model.NONE && node[points[b]] != Model.NONE) {
                    graph.connect(node[points[a]], node[points[b]]);
                }
            }
        }
    }

    private IntStream nodesOf(int observation) {
        return Arrays.stream(model.points(observation))
                .map(point -> node[point])
                .filter(found -> found != Model.NONE);
    }

    private int[] withMultipliers(int[] order, int nodes) {
        int[] step = new int[nodes];
        Arrays.fill(step, nodes);
        for (int i = 0; i < order.length; i++) {
            step[order[i]] = i;
        }
        for (int k = 0; k < constraints.length; k++) {
            step[pointNodes + k] =
                    nodesOf(constraints[k]).map(bound -> step[bound]).max().orElse(0);
        }
        return IntStream.range(0, step.length)
                .boxed()
                .sorted(Comparator.comparingInt(any -> step[any]))
                .mapToInt(any -> any)
                .toArray();
    }

    /** The length of a vector of corrections, which has places for the multipliers too. */
    public int size() {
        return pattern.size();
    }

    /** Coordinates and extra unknowns. */
    public int count() {
        return pattern.size() - constraints.length;
    }

    /** {@link Model#NONE} for a coordinate that stays put. */
    public int of(int point, Axis axis) {
        if (axis == Axis.HEIGHT) {
            return height[point];
        }
        return axis == Axis.EAST && north[point] != Model.NONE ? north[point] + 1 : north[point];
    }

    public int ofExtra(int extra) {
        return extras[extra];
    }

    /** The observations that take part, ascending. */
    public int[] observations() {
        return observations;
    }

    /** The exact ones among them. */
    public int[] constraints() {
        return constraints;
    }

    public int multiplier(int constraint) {
        return pattern.firstUnknown(pointNodes + Arrays.binarySearch(constraints, constraint));
    }

    public FactorPattern pattern() {
        return pattern;
    }

    /** How far a vector of corrections moves a point across the plane. */
    public Position shift(int point, double[] corrections) {
        return north[point] == Model.NONE
                ? Position.ORIGIN
                : new Position(corrections[north[point]], corrections[north[point] + 1]);
    }

    public double rise(int point, double[] corrections) {
        return height[point] == Model.NONE ? 0 : corrections[height[point]];
    }

    public double longestMove(double[] corrections) {
        return model.allPoints()
                .mapToDouble(point -> shift(point, corrections).length() + Math.abs(rise(point, corrections)))
                .max()
                .orElse(0);
    }

    void apply(double[] corrections, double share, Estimate estimate) {
        for (int point = 0; point < north.length; point++) {
            estimate.place(
                    point,
                    estimate.position(point).plus(shift(point, corrections).times(share)));
            estimate.setHeight(point, estimate.height(point) + share * rise(point, corrections));
        }
        for (int extra = 0; extra < extras.length; extra++) {
            if (extras[extra] != Model.NONE) {
                estimate.addToExtra(extra, share * corrections[extras[extra]]);
            }
        }
    }
}
