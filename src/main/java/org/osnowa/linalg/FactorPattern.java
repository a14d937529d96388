package org.osnowa.linalg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.osnowa.core.IntList;

/**
 * The symbolic analysis: where the Cholesky factor has entries. It depends on the graph alone, so one serves every
 * iteration.
 *
 * <p>Each node of the graph stands for a block of unknowns. Unknowns are numbered in the order of their elimination,
 * which spares all permuting later: ask {@link #firstUnknown} for a node's.
 */
public final class FactorPattern {
    /** Columns join a supernode while at most this share of its panel is stored zeros; narrow ones may waste more. */
    private static final double ZERO_SHARE = 0.1;

    private static final double NARROW_ZERO_SHARE = 0.5;
    private static final int NARROW = 12;

    private final int[] firstUnknown;
    private final List<Supernode> supernodes = new ArrayList<>();
    private final Supernode[] ofColumn;
    private final FrontPool fronts = new FrontPool();

    /** Analyses the graph for this elimination order. Every block has at least one unknown. */
    public FactorPattern(Graph graph, int[] blockSize, int[] order) {
        EliminationTree tree = new EliminationTree(graph, order);
        firstUnknown = new int[order.length];
        int unknowns = 0;
        for (int step = 0; step < order.length; step++) {
            firstUnknown[tree.nodeAt(step)] = unknowns;
            unknowns += blockSize[tree.nodeAt(step)];
        }
        ofColumn = new Supernode[unknowns];
        int[] bounds = supernodeBounds(tree, blockSize, tree.rowsBelow(graph, blockSize));
        Deque<Supernode> orphans = new ArrayDeque<>();
        int[] seenIn = new int[unknowns];
        for (int s = 0; s + 1 < bounds.length; s++) {
            int[] nodes =
                    IntStream.range(bounds[s], bounds[s + 1]).map(tree::nodeAt).toArray();
            add(nodes, graph, blockSize, orphans, seenIn);
        }
    }

    /** The pattern of a full matrix. */
    public static FactorPattern dense(int size) {
        int nodes = Math.min(1, size);
        return new FactorPattern(new Graph.Builder(nodes).build(), new int[] {size}, new int[nodes]);
    }

    public int size() {
        return ofColumn.length;
    }

    public int firstUnknown(int node) {
        return firstUnknown[node];
    }

    /** How many numbers one matrix on this pattern stores. */
    public long storedEntries() {
        return supernodes.stream()
                .mapToLong(node -> (long) node.width * node.rows.length)
                .sum();
    }

    /** Children come before their parent, and each subtree is one run. */
    List<Supernode> supernodes() {
        return supernodes;
    }

    FrontPool fronts() {
        return fronts;
    }

    Supernode ofColumn(int column) {
        return ofColumn[column];
    }

    private static int[] supernodeBounds(EliminationTree tree, int[] blockSize, int[] rowsBelow) {
        IntList bounds = new IntList();
        long width = 0;
        long zeros = 0;
        for (int step = 0; step < rowsBelow.length; step++) {
            int size = blockSize[tree.nodeAt(step)];
            boolean joins = step > 0 && tree.parent(step - 1) == step;
            if (joins) {
                zeros += width * (size + rowsBelow[step] - rowsBelow[step - 1]);
                double entries = (width + size) * ((width + size) / 2.0 + rowsBelow[step]);
                joins = zeros <= entries * (width + size <= NARROW ? NARROW_ZERO_SHARE : ZERO_SHARE);
            }
            if (!joins) {
                bounds.add(step);
                width = 0;
                zeros = 0;
            }
            width += size;
        }
        bounds.add(rowsBelow.length);
        return bounds.toArray();
    }

    /** The rows of a supernode are its own, its nodes' later neighbours', and those its children leave over. */
    private void add(int[] nodes, Graph graph, int[] blockSize, Deque<Supernode> orphans, int[] seenIn) {
        int first = firstUnknown[nodes[0]];
        int width = Arrays.stream(nodes).map(node -> blockSize[node]).sum();
        int stamp = supernodes.size() + 1;
        IntList rows = new IntList();
        IntConsumer include = row -> {
            if (row >= first && seenIn[row] != stamp) {
                seenIn[row] = stamp;
                rows.add(row);
            }
        };
        IntStream.range(first, first + width).forEach(include);
        for (int node : nodes) {
            for (int k = 0; k < graph.degree(node); k++) {
                int neighbour = graph.neighbour(node, k);
                for (int i = 0; i < blockSize[neighbour]; i++) {
                    include.accept(firstUnknown[neighbour] + i);
                }
            }
        }
        List<Supernode> children = new ArrayList<>();
        while (!orphans.isEmpty() && orphans.getLast().rows[orphans.getLast().width] < first + width) {
            children.add(orphans.removeLast());
        }
        children.forEach(child -> Arrays.stream(child.rows).forEach(include));
        int[] sorted = rows.toArray();
        Arrays.sort(sorted);
        Supernode supernode = new Supernode(supernodes.size(), width, sorted, children);
        supernodes.add(supernode);
        Arrays.fill(ofColumn, first, first + width, supernode);
        if (sorted.length > width) {
            orphans.addLast(supernode);
        }
    }
}
