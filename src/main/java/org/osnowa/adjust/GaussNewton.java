package org.osnowa.adjust;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.osnowa.adjust.model.Equations;
import org.osnowa.adjust.model.Model;
import org.osnowa.adjust.model.NormalEquations;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.linalg.Cholesky;

/** Iterates the linearised least-squares step until the points stop moving, shortening a step that overshoots. */
final class GaussNewton {
    /** The last step is smaller than this; the one after it would be smaller by orders of magnitude. */
    private static final double CONVERGED_METRES = 1e-5;

    private static final int MOST_ITERATIONS = 100;
    private static final int MOST_HALVINGS = 12;
    /** A step this short is in the linear range, where only rounding could make the sum of squares rise. */
    private static final double SAFE_METRES = 1e-3;

    private static final int MISFITS_SHOWN = 3;

    /** The equations at the final estimate, and their normal equations from just before the last tiny step. */
    record Solution(Equations equations, Cholesky factor, int iterations) {}

    private GaussNewton() {}

    static Solution solve(Equations equations, Job job) {
        Model model = equations.model();
        for (int iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
            job.stage("Adjusting, iteration " + iteration);
            NormalEquations normals = new NormalEquations(equations, NormalEquations.Weights.stated(model), 0, job);
            if (iteration == 1) {
                Diagnosis.requireDetermined(equations, normals.factor());
            } else if (normals.factor().heldUnknowns().length > 0) {
                break;
            }
            double[] corrections = normals.corrections();
            double longest = IntStream.range(0, model.pointCount())
                    .mapToDouble(point ->
                            equations.unknowns().shift(point, corrections).length())
                    .max()
                    .orElse(0);
            if (longest < SAFE_METRES) {
                equations.unknowns().apply(corrections, 1, equations.estimate());
            } else if (!Double.isFinite(longest) || !descend(equations, corrections)) {
                break;
            }
            if (longest < CONVERGED_METRES) {
                return new Solution(equations, normals.factor(), iteration);
            }
        }
        throw new DataException("The adjustment does not converge. Look for a wrong point name,"
                + " unit or rough coordinate. The worst misfits: " + worstMisfits(equations) + ".");
    }

    /** Σ (v / sd)². */
    static double weightedSquares(Equations equations) {
        return Arrays.stream(equations.unknowns().observations())
                .mapToDouble(i -> Math.pow(standardised(equations, i), 2))
                .sum();
    }

    private static boolean descend(Equations equations, double[] corrections) {
        double before = weightedSquares(equations);
        double share = 1;
        equations.unknowns().apply(corrections, share, equations.estimate());
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            if (weightedSquares(equations) <= before * (1 + 1e-9)) {
                return true;
            }
            share /= 2;
            equations.unknowns().apply(corrections, -share, equations.estimate());
        }
        return false;
    }

    private static String worstMisfits(Equations equations) {
        return Arrays.stream(equations.unknowns().observations())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(standardised(equations, i))))
                .limit(MISFITS_SHOWN)
                .map(i -> equations.model().observation(i).describe())
                .collect(joining("; "));
    }

    private static double standardised(Equations equations, int observation) {
        return equations.residual(observation)
                / equations.model().observation(observation).sd();
    }
}
