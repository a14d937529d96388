package org.osnowa.adjust.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.linalg.Cholesky;
import org.osnowa.linalg.SelectedInverse;
import org.osnowa.linalg.SymmetricMatrix;

/**
 * The parametric method: AᵀPA · x = −AᵀP · v at one estimate, factorised.
 *
 * <p>An exact constraint borders the matrix with a Lagrange multiplier. It is also added like an observation, which
 * changes nothing once it holds, but keeps the pivots before its multiplier positive. An unknown is held by a spring on
 * its diagonal, which in a free network carries no force.
 */
public final class NormalEquations implements Step {
    /** A multiplier's pivot is judged against this many times its constraint's stand-in variance. */
    private static final double MULTIPLIER_SIZE = 100;

    private final int[] held;
    private final double[] rightSide;
    private final Cholesky factor;

    /**
     * Forms and factorises the equations.
     *
     * @param damping the share by which the diagonal grows (Marquardt's), which keeps loose points where they are
     */
    public NormalEquations(Equations equations, Weights weights, int[] held, double damping, Job job) {
        this(equations, weights, held, damping, Map.of(), job);
    }

    /** At a newer estimate, in the storage of an earlier step, which is used up. */
    public NormalEquations(Equations equations, Weights weights, NormalEquations spent, Job job) {
        this(equations, weights, spent.held, 0, Map.of(), SymmetricMatrix.replacing(spent.factor), job);
    }

    /** With these weights added to the diagonal at some unknowns. */
    public NormalEquations(
            Equations equations, Weights weights, int[] held, double damping, Map<Integer, Double> springs, Job job) {
        this(
                equations,
                weights,
                held,
                damping,
                springs,
                new SymmetricMatrix(equations.unknowns().pattern()),
                job);
    }

    private NormalEquations(
            Equations equations,
            Weights weights,
            int[] held,
            double damping,
            Map<Integer, Double> springs,
            SymmetricMatrix matrix,
            Job job) {
        this.held = held;
        Unknowns unknowns = equations.unknowns();
        rightSide = new double[unknowns.size()];
        equations.forEachInOrder((i, row, residual) -> {
            if (weights.takesPart(i) && !weights.isCorrelated(i)) {
                matrix.addOuterProduct(row, weights.weight(i));
                row.addTo(rightSide, -weights.weight(i) * residual);
            }
        });
        Equation equation = new Equation(equations);
        weights.blocks().parallelStream()
                .flatMap(block ->
                        BlockEquations.of(block, equations).map(rows -> Share.of(rows, block.weight())).stream())
                .toList()
                .forEach(share -> add(share, matrix));
        Map<Integer, Double> multipliers = new HashMap<>();
        for (int i : unknowns.constraints()) {
            multipliers.put(unknowns.multiplier(i), MULTIPLIER_SIZE * weights.sd(i) * weights.sd(i));
            border(weights.takesPart(i) ? equation.of(i) : null, unknowns.multiplier(i), weights.sd(i), matrix);
        }
        double spring = held.length == 0
                ? 0
                : Arrays.stream(held).mapToDouble(i -> matrix.get(i, i)).max().orElseThrow();
        Arrays.stream(held).forEach(i -> matrix.add(i, i, spring > 0 ? spring : 1));
        for (int i = 0; damping > 0 && i < unknowns.size(); i++) {
            matrix.add(i, i, damping * matrix.get(i, i));
        }
        springs.forEach((unknown, weight) -> matrix.add(unknown, unknown, weight));
        factor = new Cholesky(matrix, multipliers, job);
    }

    private NormalEquations(NormalEquations earlier, double[] rightSide) {
        held = earlier.held;
        factor = earlier.factor;
        this.rightSide = rightSide;
    }

    /** The step from a newer estimate with this factor, which is nearly right. Not for constraints or correlations. */
    public NormalEquations approximateAt(Equations equations, Weights weights) {
        double[] gradient = new double[rightSide.length];
        equations.forEachInOrder((i, row, residual) -> row.addTo(gradient, -weights.weight(i) * residual));
        return new NormalEquations(this, gradient);
    }

    /** What correlated observations add to the two sides. */
    private record Share(List<Integer> unknowns, RealMatrix normal, RealVector gradient) {
        static Share of(BlockEquations rows, RealMatrix weight) {
            RealMatrix weighted = rows.design().transpose().multiply(weight);
            return new Share(rows.unknowns(), weighted.multiply(rows.design()), weighted.operate(rows.residuals()));
        }
    }

    private void add(Share share, SymmetricMatrix matrix) {
        for (int a = 0; a < share.unknowns.size(); a++) {
            rightSide[share.unknowns.get(a)] -= share.gradient.getEntry(a);
            for (int b = 0; b <= a; b++) {
                matrix.add(share.unknowns.get(a), share.unknowns.get(b), share.normal.getEntry(a, b));
            }
        }
    }

    /** The multiplier of a constraint that is left out stands alone, and comes out as zero. */
    private void border(@Nullable Equation constraint, int multiplier, double sd, SymmetricMatrix matrix) {
        if (constraint == null) {
            matrix.add(multiplier, multiplier, -sd * sd);
            return;
        }
        for (int entry = 0; entry < constraint.row().size(); entry++) {
            matrix.add(
                    multiplier, constraint.row().index(entry), constraint.row().value(entry));
        }
        rightSide[multiplier] = -constraint.residual();
    }

    public Cholesky factor() {
        return factor;
    }

    @Override
    public double[] corrections() {
        return factor.solve(rightSide);
    }

    @Override
    public List<double[]> freedoms() {
        return Arrays.stream(held)
                .mapToObj(unknown -> {
                    double[] pull = new double[rightSide.length];
                    pull[unknown] = factor.diagonal(unknown);
                    return factor.solve(pull);
                })
                .toList();
    }

    @Override
    public double[] cofactorsTimes(double[] vector) {
        return factor.solve(vector);
    }

    @Override
    public SymmetricMatrix cofactors(Job job) {
        return SelectedInverse.of(factor, job);
    }

    @Override
    public SymmetricMatrix lastCofactors(Job job) {
        return SelectedInverse.replacing(factor, job);
    }
}
