package org.osnowa.adjust;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osnowa.adjust.model.Equation;
import org.osnowa.adjust.model.Model;
import org.osnowa.adjust.model.NormalEquations;
import org.osnowa.core.Job;

/**
 * Rejects blunders by iterated data snooping, optionally starting from the outliers of a robust estimate.
 *
 * <p>The tests are linear about an estimate that the blunders have not bent, so an error of any size is found without
 * having to converge on it. An observation that fits once the others are out is taken back.
 */
final class BlunderSearch {
    /** Up to this many observations, one is rejected at a time; beyond, the worst of each neighbourhood. */
    private static final int ONE_AT_A_TIME = 2000;

    private static final double MOST_REJECTED_SHARE = 0.2;

    private final Solver solver;
    private final Model model;
    private final Job job;
    private final Set<Integer> rejected = new LinkedHashSet<>();
    private final Set<Integer> takenBack = new HashSet<>();
    private final Twins twins = new Twins();
    private int presumed;

    BlunderSearch(Solver solver, Job job) {
        this.solver = solver;
        this.job = job;
        model = solver.equations().model();
    }

    /** In the order of their rejection. */
    Set<Integer> rejected() {
        return rejected;
    }

    /** Observations that might as well hold the blunder as one that was rejected. */
    Set<Integer> alsoSuspect() {
        return rejected.stream().flatMap(i -> twins.of(i).stream()).collect(Collectors.toSet());
    }

    /** Rejects these untested, and beyond the usual limit. */
    void presume(IntStream wrong) {
        wrong.forEach(i -> rejected.addAll(model.whole(i)));
        presumed = rejected.size();
        solver.reweight(weights -> rejected.forEach(i -> weights.setShare(i, 0)));
    }

    /** Brings the estimate near the truth, whatever gross errors there are. */
    void approach(AdjustOptions.Blunders method) {
        Reweighting reweighting = new Reweighting(solver);
        if (reweighting.hasGrossMisfit()) {
            reweighting.settle();
        } else {
            solver.advance(solver.normalEquations());
        }
        if (method == AdjustOptions.Blunders.ROBUST) {
            List<Residual> plain =
                    Solution.ahead(solver, solver.normalEquations(), job).residuals();
            List<Integer> failing = failing(plain);
            List<Integer> picked = new ArrayList<>();
            for (int i : reweighting.outliers(plain)) {
                if (mayReject() && !rejected.contains(i)) {
                    picked.add(reject(i));
                }
            }
            twins.before(picked, failing, plain);
            keepDetermined();
        }
    }

    /** Snoops until the converged solution has nothing more to reject or take back. */
    Solution finish() {
        Solution solution = lookAhead();
        boolean converged = false;
        while (true) {
            if ((converged && takeBack(solution.residuals())) || rejectWorst(solution.residuals())) {
                solution = lookAhead();
                converged = false;
            } else if (converged) {
                return solution;
            } else {
                // The step that was looked ahead to is still good, which saves one factorisation.
                solver.advance(solution.step());
                solution = Solution.after(solver, solver.converge(AdjustOptions.Method.PARAMETRIC), job);
                converged = true;
            }
        }
    }

    private Solution lookAhead() {
        Solution solution = Solution.ahead(solver, keepDetermined(), job);
        twins.after(solution.residuals(), solver.weights()::takesPart);
        return solution;
    }

    void warnOfDoubts() {
        if (!mayReject()) {
            job.warn(message(
                    "Rejecting stopped at {0} {0|observation|observations}: so many suggest that"
                            + " the stated deviations are too small. Try {--weights} estimated.",
                    rejected.size()));
        }
        for (int i : rejected) {
            if (!twins.of(i).isEmpty()) {
                job.warn(message(
                        "The rejected {0} cannot be told from {1}: the blunder may be in any of them,"
                                + " and the coordinates there may be wrong. Measure them again.",
                        model.observation(i).describe(),
                        twins.of(i).stream()
                                .map(twin ->
                                        tr("the {0}", model.observation(twin).describe()))
                                .distinct()
                                .toList()));
            }
        }
    }

    private boolean mayReject() {
        return rejected.size() - presumed < Math.max(3, MOST_REJECTED_SHARE * model.observationCount());
    }

    /**
     * Worst first. Among equal tests, the best checked observation comes first, since it needs the least error to
     * explain them. Neither rounding nor the order of the rows may choose.
     */
    private List<Integer> failing(List<Residual> residuals) {
        return model.allObservations()
                .filter(i -> solver.weights().takesPart(i) && residuals.get(i).failsTest())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(
                                i -> -Math.rint(1e6 * Math.log(residuals.get(i).severity())))
                        .thenComparingDouble(
                                i -> -Math.rint(1e6 * residuals.get(i).redundancy()))
                        .thenComparingDouble(i -> model.observation(i).value()))
                .toList();
    }

    private boolean rejectWorst(List<Residual> residuals) {
        List<Integer> failing = failing(residuals);
        List<Integer> picked = new ArrayList<>();
        BitSet near = new BitSet();
        for (int i : failing) {
            boolean apart = Arrays.stream(model.points(i)).noneMatch(near::get)
                    && residuals.get(i).severity() > farEffect(residuals.get(failing.get(0)));
            if (apart && mayReject() && (picked.isEmpty() || model.observationCount() > ONE_AT_A_TIME)) {
                picked.add(reject(i));
            }
            Arrays.stream(model.points(i)).forEach(near::set);
        }
        twins.before(picked, failing, residuals);
        return !picked.isEmpty();
    }

    /** A blunder may raise tests far from it by about this much, so lesser ones wait for the next round. */
    private static double farEffect(Residual worst) {
        return worst.severity() / 8;
    }

    /** A baseline goes whole, and is then known by its first component, which is returned. */
    private int reject(int observation) {
        rejected.addAll(model.whole(observation));
        solver.reweight(weights -> model.whole(observation).forEach(i -> weights.setShare(i, 0)));
        return model.whole(observation).get(0);
    }

    /** Each observation only once, which ends the search. */
    private boolean takeBack(List<Residual> residuals) {
        List<Integer> fitting = rejected.stream()
                .filter(i -> !residuals.get(i).failsTest() && !takenBack.contains(i))
                .toList();
        fitting.forEach(this::restore);
        return !fitting.isEmpty();
    }

    /** Several rejections at once may leave a point loose; the last one that held it then comes back. */
    private NormalEquations keepDetermined() {
        Equation equation = new Equation(solver.equations());
        while (true) {
            NormalEquations normals = solver.normalEquations();
            if (normals.factor().heldUnknowns().length == 0) {
                return normals;
            }
            double[] motion = normals.factor().nullVector(unknown -> 1);
            double least = 1e-9 * Arrays.stream(motion).map(Math::abs).max().orElse(0);
            restore(rejected.stream()
                    .filter(i -> Math.abs(equation.of(i).row().dot(motion)) > least)
                    .reduce((earlier, later) -> later)
                    .orElseThrow(Solver.Divergence::new));
        }
    }

    private void restore(int observation) {
        for (int i : model.whole(observation)) {
            rejected.remove(i);
            takenBack.add(i);
            solver.reweight(weights -> weights.setShare(i, 1));
        }
    }
}
