package org.osnowa.adjust.model;

import org.osnowa.core.Job;
import org.osnowa.linalg.Cholesky;
import org.osnowa.linalg.SparseVector;
import org.osnowa.linalg.SymmetricMatrix;

/** AᵀPA · x = −AᵀP · v at one estimate, factorised. */
public final class NormalEquations {
    /** The weight of an observation, which may depend on its present residual. */
    @FunctionalInterface
    public interface Weights {
        double of(int observation, double residual);

        /** 1 / sd². */
        static Weights stated(Model model) {
            return (observation, residual) -> 1
                    / (model.observation(observation).sd()
                            * model.observation(observation).sd());
        }
    }

    private final Cholesky factor;
    private final double[] rightSide;

    /**
     * Forms and factorises the equations.
     *
     * @param damping the share by which the diagonal grows (Marquardt's), which keeps loose points where they are
     */
    public NormalEquations(Equations equations, Weights weights, double damping, Job job) {
        Unknowns unknowns = equations.unknowns();
        SymmetricMatrix matrix = new SymmetricMatrix(unknowns.pattern());
        rightSide = new double[unknowns.count()];
        SparseVector row = new SparseVector();
        for (int observation : unknowns.observations()) {
            double residual = equations.linearise(observation, row);
            double weight = weights.of(observation, residual);
            matrix.addOuterProduct(row, weight);
            row.addTo(rightSide, -weight * residual);
        }
        for (int i = 0; damping > 0 && i < unknowns.count(); i++) {
            matrix.add(i, i, damping * matrix.get(i, i));
        }
        factor = new Cholesky(matrix, job);
    }

    public double[] corrections() {
        return factor.solve(rightSide);
    }

    public Cholesky factor() {
        return factor;
    }
}
