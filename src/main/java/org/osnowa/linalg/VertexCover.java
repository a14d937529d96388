package org.osnowa.linalg;

import org.osnowa.core.IntList;

/**
 * The fewest nodes that touch every edge of a cut, which makes them the smallest separator along that cut.
 *
 * <p>By Kőnig's theorem, from a maximum matching that is found by breadth-first augmenting paths.
 */
final class VertexCover {
    private static final int NONE = -1;

    private final Graph graph;
    private final int[] partner;
    private final int[] reachedFrom;
    private final int[] visit;
    private int search;

    VertexCover(Graph graph) {
        this.graph = graph;
        partner = new int[graph.size()];
        reachedFrom = new int[graph.size()];
        visit = new int[graph.size()];
    }

    /** Covers the edges between the left nodes and the nodes whose side is {@code right}. */
    IntList of(IntList left, int[] side, int right) {
        for (int i = 0; i < left.size(); i++) {
            int node = left.get(i);
            partner[node] = NONE;
            for (int k = 0; k < graph.degree(node); k++) {
                if (side[graph.neighbour(node, k)] == right) {
                    partner[graph.neighbour(node, k)] = NONE;
                }
            }
        }
        // A failed search keeps its marks until the matching changes: what it saw leads nowhere.
        search++;
        for (int i = 0; i < left.size(); i++) {
            if (augment(left.get(i), side, right)) {
                search++;
            }
        }
        search++;
        for (int i = 0; i < left.size(); i++) {
            if (partner[left.get(i)] == NONE) {
                augment(left.get(i), side, right);
            }
        }
        IntList cover = new IntList();
        for (int i = 0; i < left.size(); i++) {
            int matched = partner[left.get(i)];
            if (matched != NONE) {
                cover.add(visit[matched] == search ? matched : left.get(i));
            }
        }
        return cover;
    }

    private boolean augment(int root, int[] side, int right) {
        IntList queue = new IntList();
        queue.add(root);
        for (int head = 0; head < queue.size(); head++) {
            int node = queue.get(head);
            for (int k = 0; k < graph.degree(node); k++) {
                int across = graph.neighbour(node, k);
                if (side[across] != right || visit[across] == search) {
                    continue;
                }
                visit[across] = search;
                reachedFrom[across] = node;
                if (partner[across] == NONE) {
                    flipPathTo(across);
                    return true;
                }
                queue.add(partner[across]);
            }
        }
        return false;
    }

    private void flipPathTo(int end) {
        int across = end;
        while (across != NONE) {
            int node = reachedFrom[across];
            int released = partner[node];
            partner[node] = across;
            partner[across] = node;
            across = released;
        }
    }
}
