package org.osnowa.linalg;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.osnowa.core.Job;

/**
 * Chooses, of a dense matrix with more rows than columns, as many independent rows as it has columns, by Gaussian
 * elimination with row pivoting. The chosen rows form a square matrix that can be solved with, and every other row is a
 * combination of them.
 */
public final class RowBasis {
    private final int size;
    /** L below the diagonal and U from it on, the chosen rows first. */
    private final double[][] rows;

    private final int[] origin;

    /**
     * Works in the storage of the rows, which must have full column rank.
     *
     * @param preference scales each row where pivots are compared
     */
    public RowBasis(double[][] matrix, int columns, double[] preference, Job job) {
        size = columns;
        rows = matrix.clone();
        origin = IntStream.range(0, rows.length).toArray();
        for (int column = 0; column < size; column++) {
            job.stopIfCancelled();
            int best = column;
            for (int i = column; i < rows.length; i++) {
                best = Math.abs(rows[i][column]) * preference[origin[i]]
                                > Math.abs(rows[best][column]) * preference[origin[best]]
                        ? i
                        : best;
            }
            swap(column, best);
            for (int i = column + 1; i < rows.length; i++) {
                rows[i][column] /= rows[column][column];
                Kernels.subtractMultiple(rows[i], column + 1, size, rows[column], rows[i][column]);
            }
        }
    }

    /** The chosen rows' places in the matrix. Vectors over them come in this order. */
    public int[] chosen() {
        return Arrays.copyOf(origin, size);
    }

    public int[] others() {
        return Arrays.copyOfRange(origin, size, origin.length);
    }

    /** The multiples of the chosen rows that add up to the {@code other}-th of the remaining ones. */
    public double[] combination(int other) {
        return throughLowerTransposed(rows[size + other].clone());
    }

    /** The x for which the chosen rows give these values. */
    public double[] solve(double[] values) {
        double[] x = new double[size];
        for (int i = 0; i < size; i++) {
            x[i] = values[i] - Kernels.dot(rows[i], x, 0, i);
        }
        for (int i = size - 1; i >= 0; i--) {
            x[i] = (x[i] - Kernels.dot(rows[i], x, i + 1, size)) / rows[i][i];
        }
        return x;
    }

    /** The multiples of the chosen rows that add up to this row. */
    public double[] solveTransposed(double[] row) {
        double[] y = row.clone();
        for (int i = 0; i < size; i++) {
            y[i] /= rows[i][i];
            Kernels.subtractMultiple(y, i + 1, size, rows[i], y[i]);
        }
        return throughLowerTransposed(y);
    }

    private double[] throughLowerTransposed(double[] y) {
        for (int i = size - 1; i > 0; i--) {
            Kernels.subtractMultiple(y, 0, i, rows[i], y[i]);
        }
        return y;
    }

    private void swap(int first, int second) {
        Collections.swap(Arrays.asList(rows), first, second);
        int place = origin[first];
        origin[first] = origin[second];
        origin[second] = place;
    }
}
