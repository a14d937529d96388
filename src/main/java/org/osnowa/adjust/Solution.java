package org.osnowa.adjust;

import static org.osnowa.core.Message.tr;

import java.util.List;
import org.osnowa.adjust.datum.Cofactors;
import org.osnowa.adjust.model.Step;
import org.osnowa.core.Job;

/** A step of the solver with its cofactors and the tests of all observations. */
record Solution(Step step, Cofactors cofactors, List<Residual> residuals) {
    /** Of a step that has been taken. */
    static Solution after(Solver solver, Step step, Job job) {
        return of(solver, step, new double[solver.equations().unknowns().size()], false, job);
    }

    /** The same, where nothing more will be solved with the step. */
    static Solution last(Solver solver, Step step, Job job) {
        return of(solver, step, new double[solver.equations().unknowns().size()], true, job);
    }

    /** As it would be after a step from the present estimate, which stays where it is. */
    static Solution ahead(Solver solver, Step step, Job job) {
        return of(solver, step, step.corrections(), false, job);
    }

    private static Solution of(Solver solver, Step step, double[] pending, boolean last, Job job) {
        job.stage(tr("Computing deviations and tests"));
        Cofactors cofactors = solver.datum().cofactors(step, last, job);
        return new Solution(step, cofactors, Residuals.of(solver.equations(), solver.weights(), cofactors, pending));
    }
}
