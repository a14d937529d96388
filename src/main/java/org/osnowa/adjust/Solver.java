package org.osnowa.adjust;

import static org.osnowa.core.Message.tr;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.condition.ConditionEquations;
import org.osnowa.adjust.datum.InnerConstraints;
import org.osnowa.adjust.diagnosis.Diagnosis;
import org.osnowa.adjust.diagnosis.Estimable;
import org.osnowa.adjust.diagnosis.RepeatedConstraints;
import org.osnowa.adjust.model.Equations;
import org.osnowa.adjust.model.NormalEquations;
import org.osnowa.adjust.model.Step;
import org.osnowa.adjust.model.Weights;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Message;

/** Iterates linearised least-squares steps until the points stop moving, shortening a step that overshoots. */
final class Solver {
    /** The last step is smaller than this; the one after it would be smaller by orders of magnitude. */
    private static final double CONVERGED_METRES = 1e-5;

    private static final int MOST_ITERATIONS = 100;
    private static final int MOST_HALVINGS = 12;
    private static final int WORTH_COASTING = 3000;
    /** A step this short is in the linear range, where only rounding could make the sum of squares rise. */
    private static final double SAFE_METRES = 1e-3;

    /** The iteration found no minimum. */
    static final class Divergence extends DataException {
        private static final long serialVersionUID = 1L;

        Divergence(Message message) {
            super(message);
        }

        Divergence() {
            super(tr("The adjustment does not converge. Look for a wrong point name, unit or rough coordinate."));
        }
    }

    private final Equations equations;
    private final Weights weights;
    private final InnerConstraints datum;
    private final RepeatedConstraints repeated;
    private final Job job;
    /** The normal equations that the diagnosis made, until the estimate or the weights change. */
    private @Nullable NormalEquations unused;

    private int iterations;

    /** Refuses a network that the observations do not determine. */
    Solver(Equations equations, Job job) {
        this.equations = equations;
        this.job = job;
        MemoryNeed.requireRoom(equations);
        weights = new Weights(equations.model());
        datum = new InnerConstraints(equations);
        Estimable.requireDetermined(equations, weights, datum.held(), job);
        NormalEquations first = normalEquations();
        Diagnosis.requireDetermined(equations, weights, first.factor(), datum.held());
        repeated = new RepeatedConstraints(equations, weights, first.factor());
        unused = repeated.exist() ? null : first;
    }

    Equations equations() {
        return equations;
    }

    /** For reading; changes go through {@link #reweight}. */
    Weights weights() {
        return weights;
    }

    InnerConstraints datum() {
        return datum;
    }

    RepeatedConstraints repeated() {
        return repeated;
    }

    int iterations() {
        return iterations;
    }

    void reweight(Consumer<Weights> change) {
        change.accept(weights);
        unused = null;
    }

    NormalEquations normalEquations() {
        NormalEquations made = unused;
        unused = null;
        return made != null ? made : new NormalEquations(equations, weights, datum.held(), 0, job);
    }

    /** Returns the last step, whose equations were formed a negligible way from the final estimate. */
    Step converge(AdjustOptions.Method method) {
        NormalEquations normals = null;
        for (int round = 0; round < MOST_ITERATIONS; round++) {
            if (method == AdjustOptions.Method.PARAMETRIC) {
                normals = normals == null ? normalEquations() : new NormalEquations(equations, weights, normals, job);
            }
            Step step = normals != null ? normals : new ConditionEquations(equations, weights, datum.held(), job);
            double longest = advance(step);
            if (longest < CONVERGED_METRES) {
                return step;
            }
            if (normals != null) {
                coast(normals, longest);
            }
        }
        throw new Divergence();
    }

    /**
     * In a large network, goes on with the last factor for as long as the steps shrink quickly. That spares a
     * factorisation; the one that follows still decides about convergence.
     */
    private void coast(NormalEquations normals, double firstMove) {
        boolean suited = equations.unknowns().size() > WORTH_COASTING
                && equations.unknowns().constraints().length == 0
                && equations.model().groups().isEmpty();
        double before = firstMove;
        while (suited) {
            job.stopIfCancelled();
            double[] corrections = datum.corrections(normals.approximateAt(equations, weights));
            double longest = equations.unknowns().longestMove(corrections);
            if (!(longest < before / 20)) {
                return;
            }
            equations.move(corrections, 1);
            if (longest * longest / before < CONVERGED_METRES / 10) {
                return;
            }
            before = longest;
        }
    }

    /** Takes a step, or as much of it as helps, and returns the longest move that it asked for. */
    double advance(Step step) {
        job.stage(tr("Adjusting, iteration {0}", ++iterations));
        unused = null;
        double[] corrections = datum.corrections(step);
        double longest = equations.unknowns().longestMove(corrections);
        if (!Double.isFinite(longest)
                || (step instanceof NormalEquations normals && normals.factor().heldUnknowns().length > 0)) {
            throw new Divergence();
        }
        if (longest < SAFE_METRES) {
            equations.move(corrections, 1);
        } else {
            descend(corrections);
        }
        return longest;
    }

    /** Meeting the exact constraints may rightly raise the sum of squares, and a change of datum may do so a little. */
    private void descend(double[] corrections) {
        double[] before = equations.residuals();
        double allowed = 1.001 * (weights.squares(before) + violation(before)) + 0.001;
        double share = 1;
        equations.move(corrections, share);
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            double[] after = equations.residuals();
            if (weights.squares(after) + violation(after) <= allowed
                    || violation(after) < (1 - share / 2) * violation(before)) {
                return;
            }
            share /= 2;
            equations.move(corrections, -share);
        }
        throw new Divergence();
    }

    private double violation(double[] residuals) {
        return Arrays.stream(equations.unknowns().constraints())
                .mapToDouble(i -> weights.weight(i) * residuals[i] * residuals[i])
                .sum();
    }
}
