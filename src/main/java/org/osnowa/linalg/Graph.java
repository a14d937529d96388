package org.osnowa.linalg;

import java.util.Arrays;
import org.osnowa.core.IntList;

/** An undirected graph without loops or repeated edges, in compressed rows. */
public final class Graph {
    private final int[] start;
    private final int[] neighbours;

    private Graph(int[] start, int[] neighbours) {
        this.start = start;
        this.neighbours = neighbours;
    }

    public int size() {
        return start.length - 1;
    }

    public int degree(int node) {
        return start[node + 1] - start[node];
    }

    /** The neighbours of a node are numbered from 0, in ascending order. */
    public int neighbour(int node, int index) {
        return neighbours[start[node] + index];
    }

    /** Collects edges; loops and repeats are dropped. */
    public static final class Builder {
        private final int size;
        private final IntList ends = new IntList();

        public Builder(int size) {
            this.size = size;
        }

        public void connect(int first, int second) {
            if (first != second) {
                ends.add(first);
                ends.add(second);
            }
        }

        public Graph build() {
            int[] start = new int[size + 1];
            for (int i = 0; i < ends.size(); i++) {
                start[ends.get(i) + 1]++;
            }
            Arrays.parallelPrefix(start, Integer::sum);
            int[] next = start.clone();
            int[] neighbours = new int[ends.size()];
            for (int i = 0; i < ends.size(); i++) {
                neighbours[next[ends.get(i)]++] = ends.get(i ^ 1);
            }
            int kept = 0;
            for (int node = 0; node < size; node++) {
                int from = start[node];
                Arrays.sort(neighbours, from, next[node]);
                start[node] = kept;
                for (int i = from; i < next[node]; i++) {
                    if (kept == start[node] || neighbours[i] != neighbours[kept - 1]) {
                        neighbours[kept++] = neighbours[i];
                    }
                }
            }
            start[size] = kept;
            return new Graph(start, Arrays.copyOf(neighbours, kept));
        }
    }
}
