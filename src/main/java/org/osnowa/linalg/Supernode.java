package org.osnowa.linalg;

import java.util.Arrays;
import java.util.List;

/** Consecutive columns of the factor that share their rows, and so form one dense panel. */
final class Supernode {
    final int index;
    /** How many columns it has. They are the first of its rows. */
    final int width;
    /** The matrix rows of the panel, ascending. */
    final int[] rows;

    final List<Supernode> children;

    Supernode(int index, int width, int[] rows, List<Supernode> children) {
        this.index = index;
        this.width = width;
        this.rows = rows;
        this.children = children;
    }

    int firstColumn() {
        return rows[0];
    }

    /** Where a matrix row stands in the panel, or a negative number. */
    int positionOf(int row) {
        return row - rows[0] < width ? row - rows[0] : Arrays.binarySearch(rows, width, rows.length, row);
    }

    /** For each row below this supernode's own, where it stands in the parent's panel. */
    int[] positionsIn(Supernode parent) {
        int[] positions = new int[rows.length];
        int position = 0;
        for (int i = width; i < rows.length; i++) {
            while (parent.rows[position] != rows[i]) {
                position++;
            }
            positions[i] = position;
        }
        return positions;
    }

    /** Roughly the multiplications that eliminating it takes. */
    double work() {
        return (double) width * rows.length * rows.length;
    }
}
