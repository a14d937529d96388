package org.osnowa.linalg;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.osnowa.core.Job;

/**
 * The factor L of a sparse matrix L · D · Lᵀ, by the multifrontal method (Liu, "The multifrontal method for sparse
 * matrix solution: theory and practice"). D is 1 for an ordinary unknown, and −1 for the Lagrange multiplier of an
 * exact constraint, which must come after all the unknowns that it binds.
 *
 * <p>A singular matrix is no failure. An unknown whose pivot vanishes against its diagonal entry is held at zero and
 * listed in {@link #heldUnknowns}; {@link #nullVector} then shows what is free to move, or which constraints repeat.
 */
public final class Cholesky {
    /** Below this share of its diagonal entry, a pivot has fewer than four good digits. */
    private static final double VANISHED_PIVOT = 1e-12;

    private static final int PAIRS_PER_TASK = 16;

    private final FactorPattern pattern;
    private double[][] columns;
    private final double[] diagonal;
    /** 1 / Lᵢᵢ, or 0 for a held unknown. */
    private final double[] inversePivot;

    public Cholesky(SymmetricMatrix matrix, Job job) {
        this(matrix, Map.of(), job);
    }

    /**
     * Factorises the matrix in its own storage: it must not be used afterwards.
     *
     * @param multipliers for each such unknown, the size that its pivot is judged against
     */
    public Cholesky(SymmetricMatrix matrix, Map<Integer, Double> multipliers, Job job) {
        pattern = matrix.pattern();
        columns = matrix.columns();
        diagonal = matrix.diagonal();
        multipliers.forEach((unknown, size) -> diagonal[unknown] = -size);
        inversePivot = new double[pattern.size()];
        double[][][] fronts = new double[pattern.supernodes().size()][][];
        new TreeSchedule(pattern, job).childrenFirst(node -> {
            fronts[node.index] = assemble(node, fronts);
            eliminate(node, fronts[node.index]);
        });
    }

    /** The diagonal entry that the matrix had; negative for a multiplier. */
    public double diagonal(int unknown) {
        return diagonal[unknown];
    }

    public int[] heldUnknowns() {
        return IntStream.range(0, pattern.size())
                .filter(i -> inversePivot[i] == 0)
                .toArray();
    }

    public double[] solve(double[] rightSide) {
        double[] x = rightSide.clone();
        for (Supernode node : pattern.supernodes()) {
            double[] local = gather(node, x);
            for (int j = 0; j < node.width; j++) {
                double[] column = columns[node.firstColumn() + j];
                double value = local[j] * inversePivot[node.firstColumn() + j];
                local[j] = sign(node.firstColumn() + j) * value;
                for (int i = j + 1; i < local.length; i++) {
                    local[i] -= value * column[i];
                }
            }
            for (int i = 0; i < local.length; i++) {
                x[node.rows[i]] = local[i];
            }
        }
        return substituteBack(x);
    }

    /** The vector that the matrix takes to zero and that has the given values at the held unknowns. */
    public double[] nullVector(IntToDoubleFunction atHeldUnknown) {
        double[] x = new double[pattern.size()];
        for (int held : heldUnknowns()) {
            x[held] = atHeldUnknown.applyAsDouble(held);
        }
        return substituteBack(x);
    }

    FactorPattern pattern() {
        return pattern;
    }

    double[][] columns() {
        return columns;
    }

    /** Hands its storage over; it solves nothing afterwards. */
    double[][] surrender() {
        double[][] storage = columns;
        columns = new double[0][];
        return storage;
    }

    double sign(int unknown) {
        return diagonal[unknown] < 0 ? -1 : 1;
    }

    double inversePivot(int unknown) {
        return inversePivot[unknown];
    }

    private double[] substituteBack(double[] x) {
        for (int s = pattern.supernodes().size() - 1; s >= 0; s--) {
            Supernode node = pattern.supernodes().get(s);
            double[] local = gather(node, x);
            for (int j = node.width - 1; j >= 0; j--) {
                int unknown = node.firstColumn() + j;
                if (inversePivot[unknown] != 0) {
                    local[j] = (local[j] - Kernels.dot(columns[unknown], local, j + 1)) * inversePivot[unknown];
                    x[unknown] = local[j];
                }
            }
        }
        return x;
    }

    private static double[] gather(Supernode node, double[] x) {
        double[] local = new double[node.rows.length];
        for (int i = 0; i < local.length; i++) {
            local[i] = x[node.rows[i]];
        }
        return local;
    }

    /** The node's own columns and room for its update, with its children's updates added in and let go. */
    private double[][] assemble(Supernode node, double[][][] fronts) {
        double[][] front = new double[node.rows.length][];
        System.arraycopy(columns, node.firstColumn(), front, 0, node.width);
        pattern.fronts().lend(front, node.width);
        for (int j = node.width; j < front.length; j++) {
            Arrays.fill(front[j], j, front.length, 0);
        }
        for (Supernode child : node.children) {
            int[] position = child.positionsIn(node);
            for (int j = child.width; j < position.length; j++) {
                double[] update = fronts[child.index][j];
                double[] column = front[position[j]];
                for (int i = j; i < position.length; i++) {
                    column[position[i]] += update[i];
                }
            }
            pattern.fronts().takeBack(fronts[child.index], child.width);
            fronts[child.index] = new double[0][];
        }
        return front;
    }

    private void eliminate(Supernode node, double[][] front) {
        for (int start = 0; start < node.width; start += Kernels.BLOCK) {
            int first = start;
            int end = Math.min(node.width, first + Kernels.BLOCK);
            for (int j = first; j < end; j++) {
                update(node, front, j, first, j, new double[j - first]);
                pivot(front[j], j, node.firstColumn() + j);
            }
            int rest = front.length - end;
            // Columns shorten to the right, so they are paired from either end.
            int pairs = (rest + 1) / 2;
            Kernels.forEach(
                    (pairs + PAIRS_PER_TASK - 1) / PAIRS_PER_TASK, (double) rest * rest * (end - first), task -> {
                        double[] factors = new double[end - first];
                        for (int k = task * PAIRS_PER_TASK; k < Math.min(pairs, (task + 1) * PAIRS_PER_TASK); k++) {
                            update(node, front, end + k, first, end, factors);
                            if (2 * k + 1 < rest) {
                                update(node, front, front.length - 1 - k, first, end, factors);
                            }
                        }
                    });
        }
    }

    private void update(Supernode node, double[][] front, int column, int first, int end, double[] factors) {
        for (int p = first; p < end; p++) {
            factors[p - first] = sign(node.firstColumn() + p) * front[p][column];
        }
        Kernels.subtractMultiples(front, column, column, first, end, factors);
    }

    private void pivot(double[] column, int position, int unknown) {
        double pivot = sign(unknown) * column[position];
        inversePivot[unknown] = pivot > VANISHED_PIVOT * Math.abs(diagonal[unknown]) ? 1 / Math.sqrt(pivot) : 0;
        Kernels.scale(column, position, column.length, sign(unknown) * inversePivot[unknown]);
    }
}
