package org.osnowa.adjust.datum;

import java.util.List;
import org.osnowa.adjust.model.Step;
import org.osnowa.core.Job;
import org.osnowa.linalg.Kernels;
import org.osnowa.linalg.SparseVector;
import org.osnowa.linalg.SymmetricMatrix;

/**
 * The cofactor matrix of the unknowns in the network's datum: S · Q · Sᵀ with S = I − G · Bᵀ, where Q is the solver's,
 * G holds the freedoms and B the inner constraints. With fixed control there are none, and it is Q itself.
 */
public final class Cofactors {
    private final Step step;
    private final SymmetricMatrix selected;
    private final List<double[]> freedoms;
    private final List<double[]> constraints;
    /** Q · B. */
    private final List<double[]> solved;
    /** Bᵀ · Q · B. */
    private final double[][] core;

    Cofactors(Step step, List<double[]> freedoms, List<double[]> constraints, boolean onlySelected, Job job) {
        this.step = step;
        this.freedoms = freedoms;
        this.constraints = constraints;
        solved = constraints.stream().map(step::cofactorsTimes).toList();
        selected = onlySelected ? step.lastCofactors(job) : step.cofactors(job);
        core = constraints.stream()
                .map(left -> solved.stream()
                        .mapToDouble(right -> Kernels.dot(left, right))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** For two unknowns of one point, or of points that an observation joins. */
    public double get(int row, int column) {
        double entry = selected.get(row, column);
        for (int a = 0; a < core.length; a++) {
            entry -= freedoms.get(a)[row] * solved.get(a)[column] + solved.get(a)[row] * freedoms.get(a)[column];
            for (int b = 0; b < core.length; b++) {
                entry += freedoms.get(a)[row] * core[a][b] * freedoms.get(b)[column];
            }
        }
        return entry;
    }

    /** The matrix times an observation's row, at the row's own unknowns. No freedom changes an observation. */
    public double[] timesRow(SparseVector row) {
        double[] product = new double[row.size()];
        selected.multiply(row, product);
        for (int a = 0; a < core.length; a++) {
            double along = row.dot(solved.get(a));
            for (int entry = 0; entry < product.length; entry++) {
                product[entry] -= freedoms.get(a)[row.index(entry)] * along;
            }
        }
        return product;
    }

    /** The cofactor of two linear functions of any unknowns; it takes one solution of the equations. */
    public double between(SparseVector first, SparseVector second) {
        return Kernels.dot(inDatum(first), step.cofactorsTimes(inDatum(second)));
    }

    /** One whole column; it takes one solution of the equations. */
    public double[] column(int unknown) {
        SparseVector unit = new SparseVector();
        unit.add(unknown, 1);
        double[] column = step.cofactorsTimes(inDatum(unit));
        double[] along = constraints.stream()
                .mapToDouble(any -> Kernels.dot(any, column))
                .toArray();
        for (int a = 0; a < along.length; a++) {
            Kernels.subtractMultiple(column, 0, column.length, freedoms.get(a), along[a]);
        }
        return column;
    }

    /** Sᵀ · f. */
    private double[] inDatum(SparseVector function) {
        double[] dense = new double[selected.size()];
        function.addTo(dense, 1);
        for (int a = 0; a < core.length; a++) {
            Kernels.subtractMultiple(dense, 0, dense.length, constraints.get(a), function.dot(freedoms.get(a)));
        }
        return dense;
    }
}
