package org.osnowa.adjust.model;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.osnowa.geodesy.Position;
import org.osnowa.linalg.FactorPattern;
import org.osnowa.linalg.Graph;
import org.osnowa.linalg.NestedDissection;

/**
 * Numbers the unknowns of some observations for the sparse solver. A point's coordinates and the orientations of its
 * sets form one block, so the matrix has the graph of the observations themselves.
 */
public final class Unknowns {
    private final Model model;
    private final int[] observations;
    private final int[] north;
    private final int[] orientation;
    private final FactorPattern pattern;

    public Unknowns(Model model, Estimate estimate, int[] observations, IntPredicate movable) {
        this.model = model;
        this.observations = observations;
        int[] size = new int[model.pointCount()];
        north = new int[model.pointCount()];
        for (int point = 0; point < size.length; point++) {
            size[point] = movable.test(point) ? 2 : 0;
            north[point] = size[point] > 0 ? 0 : Model.NONE;
        }
        orientation = new int[model.setCount()];
        Arrays.fill(orientation, Model.NONE);
        for (int i : observations) {
            if (model.set(i) != Model.NONE && orientation[model.set(i)] == Model.NONE) {
                orientation[model.set(i)] = size[model.station(i)]++;
            }
        }
        int[] points =
                IntStream.range(0, size.length).filter(point -> size[point] > 0).toArray();
        int[] node = new int[size.length];
        Arrays.fill(node, Model.NONE);
        for (int k = 0; k < points.length; k++) {
            node[points[k]] = k;
        }
        Graph graph = graph(node, points.length);
        int[] order = NestedDissection.order(
                graph,
                Arrays.stream(points)
                        .mapToDouble(point -> estimate.position(point).north())
                        .toArray(),
                Arrays.stream(points)
                        .mapToDouble(point -> estimate.position(point).east())
                        .toArray());
        pattern = new FactorPattern(
                graph, Arrays.stream(points).map(point -> size[point]).toArray(), order);
        Arrays.setAll(north, point -> numbered(north[point], node[point]));
        Arrays.setAll(orientation, set -> numbered(orientation[set], node[model.setStation(set)]));
    }

    private int numbered(int offsetInBlock, int node) {
        return offsetInBlock == Model.NONE ? Model.NONE : pattern.firstUnknown(node) + offsetInBlock;
    }

    private Graph graph(int[] node, int nodes) {
        Graph.Builder graph = new Graph.Builder(nodes);
        for (int i : observations) {
            int[] points = model.points(i);
            for (int a = 0; a < points.length; a++) {
                for (int b = 0; b < a; b++) {
                    if (node[points[a]] != Model.NONE && node[points[b]] != Model.NONE) {
                        graph.connect(node[points[a]], node[points[b]]);
                    }
                }
            }
        }
        return graph.build();
    }

    public int count() {
        return pattern.size();
    }

    /** The unknown of a point's northing, which that of its easting follows; {@link Model#NONE} if it stays put. */
    public int north(int point) {
        return north[point];
    }

    public int orientation(int set) {
        return orientation[set];
    }

    /** The observations that take part. */
    public int[] observations() {
        return observations;
    }

    public FactorPattern pattern() {
        return pattern;
    }

    /** How far a vector of corrections moves a point. */
    public Position shift(int point, double[] corrections) {
        return north[point] == Model.NONE
                ? Position.ORIGIN
                : new Position(corrections[north[point]], corrections[north[point] + 1]);
    }

    /** Adds this share of the corrections to the estimate. */
    public void apply(double[] corrections, double share, Estimate estimate) {
        for (int point = 0; point < north.length; point++) {
            if (north[point] != Model.NONE) {
                estimate.place(
                        point,
                        estimate.position(point).plus(shift(point, corrections).times(share)));
            }
        }
        for (int set = 0; set < model.setCount(); set++) {
            if (orientation[set] != Model.NONE) {
                estimate.turn(set, share * corrections[orientation[set]]);
            }
        }
    }
}
