package org.osnowa.linalg;

/**
 * The elimination tree of a graph under an order, renumbered so that every subtree is a run of consecutive steps (Liu,
 * "The role of elimination trees in sparse factorization").
 */
final class EliminationTree {
    static final int ROOT = -1;

    private final int[] nodeAt;
    private final int[] stepOf;
    private final int[] parent;

    EliminationTree(Graph graph, int[] order) {
        int size = order.length;
        int[] rawParent = parents(graph, order);
        int[] renumbered = postorder(rawParent);
        nodeAt = new int[size];
        parent = new int[size];
        for (int step = 0; step < size; step++) {
            nodeAt[renumbered[step]] = order[step];
            parent[renumbered[step]] = rawParent[step] == ROOT ? ROOT : renumbered[rawParent[step]];
        }
        stepOf = inverse(nodeAt);
    }

    int nodeAt(int step) {
        return nodeAt[step];
    }

    int stepOf(int node) {
        return stepOf[node];
    }

    int parent(int step) {
        return parent[step];
    }

    /** For each step, how many rows the factor has below its block, where nodes stand for blocks of these sizes. */
    int[] rowsBelow(Graph graph, int[] blockSize) {
        int[] rows = new int[parent.length];
        int[] seenIn = new int[parent.length];
        for (int row = 0; row < parent.length; row++) {
            int node = nodeAt[row];
            seenIn[row] = row;
            for (int k = 0; k < graph.degree(node); k++) {
                for (int step = stepOf[graph.neighbour(node, k)];
                        step < row && seenIn[step] != row;
                        step = parent[step]) {
                    seenIn[step] = row;
                    rows[step] += blockSize[node];
                }
            }
        }
        return rows;
    }

    private static int[] parents(Graph graph, int[] order) {
        int[] stepOf = inverse(order);
        int[] parent = new int[order.length];
        int[] ancestor = new int[order.length];
        for (int row = 0; row < order.length; row++) {
            parent[row] = ROOT;
            ancestor[row] = ROOT;
            for (int k = 0; k < graph.degree(order[row]); k++) {
                int step = stepOf[graph.neighbour(order[row], k)];
                while (step != ROOT && step < row) {
                    int next = ancestor[step];
                    ancestor[step] = row;
                    if (next == ROOT) {
                        parent[step] = row;
                    }
                    step = next;
                }
            }
        }
        return parent;
    }

    private static int[] postorder(int[] parent) {
        int[] subtree = new int[parent.length];
        for (int step = 0; step < parent.length; step++) {
            subtree[step]++;
            if (parent[step] != ROOT) {
                subtree[parent[step]] += subtree[step];
            }
        }
        int[] renumbered = new int[parent.length];
        int[] nextChildEnd = new int[parent.length];
        int nextRootEnd = parent.length - 1;
        for (int step = parent.length - 1; step >= 0; step--) {
            if (parent[step] == ROOT) {
                renumbered[step] = nextRootEnd;
                nextRootEnd -= subtree[step];
            } else {
                renumbered[step] = nextChildEnd[parent[step]];
                nextChildEnd[parent[step]] -= subtree[step];
            }
            nextChildEnd[step] = renumbered[step] - 1;
        }
        return renumbered;
    }

    private static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < permutation.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }
}
