package org.osnowa.linalg;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Consumer;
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

    private final Cholesky factor;
    private final double[][] lower;

    private SelectedInverse(Cholesky factor, double[][] lower) {
        this.factor = factor;
        this.lower = lower;
    }

    public static SymmetricMatrix of(Cholesky factor, Job job) {
        return new SelectedInverse(factor, factor.columns())
                .into(new double[factor.pattern().size()][], job);
    }

    /** In the factor's storage, which halves the memory. The factor solves nothing afterwards. */
    public static SymmetricMatrix replacing(Cholesky factor, Job job) {
        double[][] storage = factor.surrender();
        return new SelectedInverse(factor, storage).into(storage, job);
    }

    private SymmetricMatrix into(double[][] columns, Job job) {
        FactorPattern pattern = factor.pattern();

        double[][][] fronts = new double[pattern.supernodes().size()][][];
        AtomicIntegerArray heirs = new AtomicIntegerArray(fronts.length);
        Consumer<Supernode> release = node -> {
            if (heirs.getAndIncrement(node.index) == node.children.size()) {
                pattern.fronts().takeBack(fronts[node.index], 0);
                fronts[node.index] = new double[0][];
            }
        };
        new TreeSchedule(pattern, job).parentsFirst(node -> {
            double[][] front = new double[node.rows.length][];
            fronts[node.index] = front;
            pattern.fronts().lend(front, 0);
            Arrays.stream(front, 0, node.width).forEach(column -> Arrays.fill(column, 0, front.length, 0));
            if (front.length > node.width) {
                Supernode parent = pattern.ofColumn(node.rows[node.width]);
                inherit(node, front, parent, fronts[parent.index]);
                release.accept(parent);
            }
            for (int end = node.width; end > 0; end -= Kernels.BLOCK) {
                int first = Math.max(0, end - Kernels.BLOCK);
                subtractLaterColumns(node, front, first, end);
                finishBlock(node, front, first, end);
            }
            for (int j = 0, column = node.firstColumn(); j < node.width; j++, column++) {
                columns[column] = columns[column] != null ? columns[column] : new double[front.length];
                System.arraycopy(front[j], 0, columns[column], 0, front.length);
            }
            release.accept(node);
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
    private void subtractLaterColumns(Supernode node, double[][] front, int first, int end) {
        int rest = front.length - end;
        int tasks = (end - first + COLUMNS_PER_TASK - 1) / COLUMNS_PER_TASK;
        Kernels.forEach(tasks, (double) rest * rest * (end - first), task -> {
            int from = first + task * COLUMNS_PER_TASK;
            double[] factors = new double[Kernels.BLOCK];
            for (int p = end; p < front.length; p += Kernels.BLOCK) {
                int count = Math.min(Kernels.BLOCK, front.length - p);
                for (int j = from; j < Math.min(end, from + COLUMNS_PER_TASK); j++) {
                    System.arraycopy(lower[node.firstColumn() + j], p, factors, 0, count);
                    Kernels.subtractMultiples(front, j, end, p, p + count, factors);
                }
            }
        });
    }

    private void finishBlock(Supernode node, double[][] front, int first, int end) {
        for (int j = end - 1; j >= first; j--) {
            double[] multipliers = lower[node.firstColumn() + j];
            double inversePivot = factor.inversePivot(node.firstColumn() + j);
            double[] column = front[j];
            Kernels.subtractMultiples(front, j, end, j + 1, end, Arrays.copyOfRange(multipliers, j + 1, end));
            for (int i = j + 1; i < end; i++) {
                column[i] = -Kernels.dot(multipliers, front[i], j + 1);
            }
            Kernels.scale(column, j + 1, front.length, inversePivot);
            column[j] = (factor.sign(node.firstColumn() + j) * inversePivot - Kernels.dot(multipliers, column, j + 1))
                    * inversePivot;
            for (int i = j + 1; i < front.length; i++) {
                front[i][j] = column[i];
            }
        }
    }
}
