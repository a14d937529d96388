package org.osnowa.adjust;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.osnowa.adjust.model.Equations;

/** Robust estimation by iteratively reweighted least squares. Exact constraints keep their weight throughout. */
final class Reweighting {
    /** A misfit of this share of the sight, or this many radians, is beyond what linearising can be trusted with. */
    private static final double GROSS = 3e-3;

    private static final int MOST_ROUNDS = 30;
    private static final double SETTLED_METRES = 2e-4;
    /** Huber's constant, and Cauchy's, in standard deviations. */
    private static final double HUBER = 1.5;

    private static final double CAUCHY = 3;
    /** No weight falls lower, so that the equations stay regular. */
    private static final double LEAST_SHARE = 1e-8;

    private final Solver solver;
    private final Equations equations;
    private final int[] measured;

    Reweighting(Solver solver) {
        this.solver = solver;
        equations = solver.equations();
        measured = equations
                .model()
                .allObservations()
                .filter(i -> !equations.model().observation(i).isExact()
                        && solver.weights().takesPart(i))
                .toArray();
    }

    boolean hasGrossMisfit() {
        double[] residuals = equations.residuals();
        return Arrays.stream(measured)
                .anyMatch(i -> Math.abs(residuals[i])
                        > GROSS * (equations.model().observation(i).unit().isAngular() ? 1 : equations.reach(i))
                                + 10 * solver.weights().sd(i));
    }

    /**
     * Moves the estimate to where most observations agree, under Cauchy's loss with a scale that shrinks as they do.
     */
    void settle() {
        iterate(residuals -> {
            double[] sorted = Arrays.stream(measured)
                    .mapToDouble(i -> Math.abs(residuals[i]) / solver.weights().sd(i))
                    .sorted()
                    .toArray();
            double scale = CAUCHY * Math.max(1, sorted.length == 0 ? 0 : sorted[sorted.length * 3 / 4]);
            return i ->
                    1 / (1 + Math.pow(residuals[i] / (scale * solver.weights().sd(i)), 2));
        });
    }

    /**
     * The observations whose standardised residuals fail the test under Huber's weights, worst first. Standardising by
     * the redundancy of plain least squares exposes blunders in weakly checked observations too.
     */
    List<Integer> outliers(List<Residual> plain) {
        double[] sd = plain.stream()
                .mapToDouble(residual -> residual.isControlled()
                        ? Math.abs(residual.errorSd() * residual.redundancy())
                        : Double.POSITIVE_INFINITY)
                .toArray();
        iterate(residuals -> i -> Math.min(1, HUBER * sd[i] / Math.abs(residuals[i])));
        double[] residuals = equations.residuals();
        return Arrays.stream(measured)
                .filter(i -> Math.abs(residuals[i]) > Residual.CRITICAL_W * sd[i])
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(residuals[i]) / sd[i]))
                .toList();
    }

    /** Leaves the full weights behind. */
    private void iterate(Function<double[], IntToDoubleFunction> shares) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            IntToDoubleFunction share = shares.apply(equations.residuals());
            solver.reweight(weights -> Arrays.stream(measured)
                    .forEach(i -> weights.setShare(i, Math.max(LEAST_SHARE, share.applyAsDouble(i)))));
            if (solver.advance(solver.normalEquations()) < SETTLED_METRES) {
                break;
            }
        }
        solver.reweight(weights -> Arrays.stream(measured).forEach(i -> weights.setShare(i, 1)));
    }
}
