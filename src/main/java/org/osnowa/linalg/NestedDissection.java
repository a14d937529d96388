package org.osnowa.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.osnowa.core.IntList;

/**
 * An elimination order that keeps the Cholesky factor sparse (George, "Nested dissection of a regular finite element
 * mesh").
 *
 * <p>Each part is halved along its two coordinates and along its breadth-first levels; the cut with the smallest
 * separator wins, and that separator is eliminated after both halves. The levels serve where the coordinates say
 * little: in a winding corridor, or where they are all zero.
 */
public final class NestedDissection {
    private static final int SMALLEST_PART = 6;

    private final Graph graph;
    private final List<double[]> keys;
    private final VertexCover cover;
    private final int[] order;
    private final int[] side;
    private int lastSide;

    private NestedDissection(Graph graph, double[] north, double[] east) {
        this.graph = graph;
        keys = List.of(north, east);
        cover = new VertexCover(graph);
        order = IntStream.range(0, graph.size()).toArray();
        side = new int[graph.size()];
    }

    /** Returns the nodes in the order of their elimination. */
    public static int[] order(Graph graph, double[] north, double[] east) {
        NestedDissection dissection = new NestedDissection(graph, north, east);
        dissection.dissect(0, graph.size());
        return dissection.order;
    }

    private void dissect(int from, int to) {
        if (to - from <= SMALLEST_PART) {
            return;
        }
        int[] best = byLevels(from, to);
        IntList separator = separator(best);
        for (double[] key : keys) {
            int[] halved = Arrays.copyOfRange(order, from, to);
            selectMedian(halved, key);
            IntList other = separator(halved);
            if (other.size() <= separator.size()) {
                best = halved;
                separator = other;
            }
        }
        int separated = ++lastSide;
        for (int i = 0; i < separator.size(); i++) {
            side[separator.get(i)] = separated;
            order[to - 1 - i] = separator.get(i);
        }
        int next = from;
        int middle = from;
        for (int i = 0; i < best.length; i++) {
            if (side[best[i]] != separated) {
                order[next++] = best[i];
            }
            if (i < best.length / 2) {
                middle = next;
            }
        }
        dissect(from, middle);
        dissect(middle, next);
    }

    /** Separates the first half of the nodes from the second. */
    private IntList separator(int[] nodes) {
        int right = ++lastSide;
        for (int i = nodes.length / 2; i < nodes.length; i++) {
            side[nodes[i]] = right;
        }
        IntList border = new IntList();
        for (int i = 0; i < nodes.length / 2; i++) {
            for (int k = 0; k < graph.degree(nodes[i]); k++) {
                if (side[graph.neighbour(nodes[i], k)] == right) {
                    border.add(nodes[i]);
                    break;
                }
            }
        }
        return cover.of(border, side, right);
    }

    /** The part in breadth-first order from a remote node, which a first sweep finds. */
    private int[] byLevels(int from, int to) {
        int[] swept = sweep(Arrays.copyOfRange(order, from, to));
        return sweep(IntStream.range(0, swept.length)
                .map(i -> swept[swept.length - 1 - i])
                .toArray());
    }

    private int[] sweep(int[] nodes) {
        int waiting = ++lastSide;
        int reached = ++lastSide;
        for (int node : nodes) {
            side[node] = waiting;
        }
        int[] queue = new int[nodes.length];
        int tail = 0;
        int nextRoot = 0;
        for (int head = 0; head < nodes.length; head++) {
            if (head == tail) {
                while (side[nodes[nextRoot]] != waiting) {
                    nextRoot++;
                }
                side[nodes[nextRoot]] = reached;
                queue[tail++] = nodes[nextRoot];
            }
            for (int k = 0; k < graph.degree(queue[head]); k++) {
                int neighbour = graph.neighbour(queue[head], k);
                if (side[neighbour] == waiting) {
                    side[neighbour] = reached;
                    queue[tail++] = neighbour;
                }
            }
        }
        return queue;
    }

    /** Hoare's selection: moves the nodes with the lower keys into the first half. */
    private static void selectMedian(int[] nodes, double[] key) {
        int middle = nodes.length / 2;
        int low = 0;
        int high = nodes.length - 1;
        while (low < high) {
            double pivot = key[nodes[middle]];
            int i = low;
            int j = high;
            while (i <= j) {
                while (key[nodes[i]] < pivot) {
                    i++;
                }
                while (key[nodes[j]] > pivot) {
                    j--;
                }
                if (i <= j) {
                    int swapped = nodes[i];
                    nodes[i++] = nodes[j];
                    nodes[j--] = swapped;
                }
            }
            low = j < middle ? i : low;
            high = middle < i ? j : high;
        }
    }
}
