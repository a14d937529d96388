package org.osnowa.adjust;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.osnowa.adjust.model.Equations;
import org.osnowa.adjust.model.Model;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Covariance;
import org.osnowa.geodesy.Position;
import org.osnowa.linalg.SelectedInverse;
import org.osnowa.linalg.SparseVector;
import org.osnowa.linalg.SymmetricMatrix;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;

/** Covariances, redundancy numbers and sigma0 of a solution, all from the selected inverse Q of its normal matrix. */
final class Statistics {
    private final GaussNewton.Solution solution;
    private final Equations equations;
    private final SymmetricMatrix cofactors;
    private final Job job;

    Statistics(GaussNewton.Solution solution, Job job) {
        this.solution = solution;
        this.job = job;
        equations = solution.equations();
        cofactors = SelectedInverse.of(solution.factor(), job);
    }

    Adjustment adjustment(Network network, Scaling wanted) {
        Model model = equations.model();
        int unknowns = equations.unknowns().count();
        int dof = model.observationCount() - unknowns;
        GlobalTest test = dof > 0 ? GlobalTest.of(GaussNewton.weightedSquares(equations), dof) : null;
        Scaling scaling = test == null ? Scaling.A_PRIORI : wanted;
        double variance = test == null || scaling == Scaling.A_PRIORI ? 1 : test.sigma0() * test.sigma0();
        Diagnosis.requireFirm(equations, this::cofactor, job);
        List<AdjustedPoint> points = IntStream.range(0, model.pointCount())
                .mapToObj(point -> new AdjustedPoint(
                        model.point(point), position(point), cofactor(point).times(variance)))
                .toList();
        List<AdjustedObservation> observations = new ArrayList<>();
        SparseVector row = new SparseVector();
        int enabled = 0;
        for (Observation observation : network.observations()) {
            observations.add(
                    new AdjustedObservation(observation, observation.enabled() ? residual(enabled++, row) : null));
        }
        return new Adjustment(points, observations, unknowns, dof, solution.iterations(), test, scaling);
    }

    /** A fixed point keeps its coordinates to the last bit. */
    private Position position(int point) {
        return equations.model().isFixed(point)
                ? requireNonNull(equations.model().point(point).position())
                : equations.estimate().gridPosition(point);
    }

    private Covariance cofactor(int point) {
        int north = equations.unknowns().north(point);
        return north == Model.NONE
                ? Covariance.ZERO
                : new Covariance(
                        cofactors.get(north, north),
                        cofactors.get(north, north + 1),
                        cofactors.get(north + 1, north + 1));
    }

    /** The redundancy number is 1 − aQaᵀ / sd², for the observation's row a of the design matrix. */
    private Residual residual(int observation, SparseVector row) {
        double residual = equations.linearise(observation, row);
        double sd = equations.model().observation(observation).sd();
        return new Residual(residual, sd, Math.max(0, Math.min(1, 1 - cofactors.quadraticForm(row) / (sd * sd))));
    }
}
