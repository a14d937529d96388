package org.osnowa.linalg;

import java.util.Arrays;
import org.osnowa.core.Job;

/**
 * The entries of the inverse matrix that lie on its factor's pattern, at about twice the cost of the factorisation
 * (Takahashi, Fagan and Chen, "Formation of a sparse bus impedance matrix and its application to short circuit study").
 *
 * <p>From the last column to the first, Zᵢⱼ = (Dᵢⱼ / Lⱼⱼ − Σ Lₚⱼ · Zᵢₚ) / Lⱼⱼ over p &gt; j. Every Zᵢₚ that this needs
 * lies in the parent supernode's front. Held unknowns get zeros.
 */
public final class SelectedInverse {
    private static final int COLUMNS_PER_TASK = 8;

    private SelectedInverse() {}

    public static SymmetricMatrix of(Cholesky factor, Job job) {
        FactorPattern pattern = factor.pattern();
        double[][] columns = new double[pattern.size()][];
        double[][][] parentFronts = new double[pattern.supernodes().size()][][];
        new TreeSchedule(pattern, job).parentsFirst(node -> {
            double[][] front = new double[node.rows.length][node.rows.length];
            if (node.rows.length > node.width) {
                inherit(node, front, pattern.ofColumn(node.rows[node.width]), parentFronts[node.index]);
                parentFronts[node.index] = new double[0][];
            }
            for (int end = node.width; end > 0; end -= Kernels.BLOCK) {
                int first = Math.max(0, end - Kernels.BLOCK);
                subtractLaterColumns(factor, node, front, first, end);
                finishBlock(factor, node, front, first, end);
            }
            System.arraycopy(front, 0, columns, node.firstColumn(), node.width);
            node.children.forEach(child -> parentFronts[child.index] = front);
        });
        return new SymmetricMatrix(pattern, columns);
    }

    private static void inherit(Supernode node, double[][] front, Supernode parent, double[][] parentFront) {
        int[] position = node.positionsIn(parent);
        for (int j = node.width; j < front.length; j++) {
            double[] column = front[j];
            double[] inherited = parentFront[position[j]];
            for (int i = node.width; i < front.length; i++) {
                column[i] = inherited[position[i]];
            }
        }
    }

    /** The bulk of the sums: rows and terms beyond the block. */
    private static void subtractLaterColumns(Cholesky factor, Supernode node, double[][] front, int first, int end) {
        int rest = front.length - end;
        int tasks = (end - first + COLUMNS_PER_TASK - 1) / COLUMNS_PER_TASK;
        Kernels.forEach(tasks, (double) rest * rest * (end - first), task -> {
            int from = first + task * COLUMNS_PER_TASK;
            double[] factors = new double[Kernels.BLOCK];
            for (int p = end; p < front.length; p += Kernels.BLOCK) {
                int count = Math.min(Kernels.BLOCK, front.length - p);
                for (int j = from; j < Math.min(end, from + COLUMNS_PER_TASK); j++) {
                    System.arraycopy(factor.column(node.firstColumn() + j), p, factors, 0, count);
                    Kernels.subtractMultiples(front[j], end, front, p, p + count, factors);
                }
            }
        });
    }

    private static void finishBlock(Cholesky factor, Supernode node, double[][] front, int first, int end) {
        for (int j = end - 1; j >= first; j--) {
            double[] multipliers = factor.column(node.firstColumn() + j);
            double inversePivot = factor.inversePivot(node.firstColumn() + j);
            double[] column = front[j];
            Kernels.subtractMultiples(column, end, front, j + 1, end, Arrays.copyOfRange(multipliers, j + 1, end));
            for (int i = j + 1; i < end; i++) {
                column[i] = -Kernels.dot(multipliers, front[i], j + 1);
            }
            Kernels.scale(column, j + 1, inversePivot);
            column[j] = (factor.sign(node.firstColumn() + j) * inversePivot - Kernels.dot(multipliers, column, j + 1))
                    * inversePivot;
            for (int i = j + 1; i < column.length; i++) {
                front[i][j] = column[i];
            }
        }
    }
}
