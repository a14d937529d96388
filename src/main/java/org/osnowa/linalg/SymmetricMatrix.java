package org.osnowa.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A symmetric matrix known on a factor's pattern: normal equations before their factorisation, or their selected
 * inverse. Touching an entry outside the pattern is a programming error.
 */
public final class SymmetricMatrix {
    private final FactorPattern pattern;
    /** By matrix column; each is as long as its supernode's rows, and counts from the diagonal down. */
    private final double[][] columns;

    /** All zeros. */
    public SymmetricMatrix(FactorPattern pattern) {
        this(pattern, new double[pattern.size()][]);
        Arrays.setAll(columns, column -> new double[pattern.ofColumn(column).rows.length]);
    }

    /** All zeros, in the storage of a factor that is no longer needed. */
    public static SymmetricMatrix replacing(Cholesky spent) {
        double[][] columns = spent.surrender();
        Arrays.stream(columns).parallel().forEach(column -> Arrays.fill(column, 0));
        return new SymmetricMatrix(spent.pattern(), columns);
    }

    SymmetricMatrix(FactorPattern pattern, double[][] columns) {
        this.pattern = pattern;
        this.columns = columns;
    }

    public double get(int row, int column) {
        int left = Math.min(row, column);
        return columns[left][position(pattern.ofColumn(left), Math.max(row, column))];
    }

    public void add(int row, int column, double value) {
        int left = Math.min(row, column);
        columns[left][position(pattern.ofColumn(left), Math.max(row, column))] += value;
    }

    /** Adds weight · v · vᵀ. */
    public void addOuterProduct(SparseVector vector, double weight) {
        for (int j = 0; j < vector.size(); j++) {
            Supernode node = pattern.ofColumn(vector.index(j));
            double[] column = columns[vector.index(j)];
            double factor = weight * vector.value(j);
            int position = -1;
            for (int i = j; i < vector.size(); i++) {
                position = positionAfter(node, vector.index(i), position);
                column[position] += factor * vector.value(i);
            }
        }
    }

    /** Puts into {@code product} the entries of M · v at the vector's own indices, in their order. */
    public void multiply(SparseVector vector, double[] product) {
        Arrays.fill(product, 0, vector.size(), 0);
        for (int j = 0; j < vector.size(); j++) {
            Supernode node = pattern.ofColumn(vector.index(j));
            double[] column = columns[vector.index(j)];
            int position = -1;
            for (int i = j; i < vector.size(); i++) {
                position = positionAfter(node, vector.index(i), position);
                product[i] += column[position] * vector.value(j);
                product[j] += i == j ? 0 : column[position] * vector.value(i);
            }
        }
    }

    public int size() {
        return columns.length;
    }

    /** Sets a column, from the diagonal down, to those entries of a dense one that lie on the pattern. */
    public void setColumn(int column, double[] dense) {
        int[] rows = pattern.ofColumn(column).rows;
        Arrays.setAll(columns[column], position -> dense[rows[position]]);
    }

    public double[] diagonal() {
        return IntStream.range(0, columns.length).mapToDouble(i -> get(i, i)).toArray();
    }

    FactorPattern pattern() {
        return pattern;
    }

    double[][] columns() {
        return columns;
    }

    /** The unknowns of one block follow each other, which mostly spares the search. */
    private static int positionAfter(Supernode node, int row, int previous) {
        return previous + 1 < node.rows.length && node.rows[previous + 1] == row ? previous + 1 : position(node, row);
    }

    private static int position(Supernode node, int row) {
        int position = node.positionOf(row);
        if (position < 0) {
            throw new IllegalArgumentException("Row " + row + " lies outside the factor's pattern");
        }
        return position;
    }
}
