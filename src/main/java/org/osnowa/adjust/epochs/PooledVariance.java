package org.osnowa.adjust.epochs;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.Scaling;

/**
 * The variance of unit weight of two epochs together, and the F-tests that rest on it.
 *
 * @param dof 0 where the stated deviations are trusted instead; F is then χ² over its degrees of freedom
 */
record PooledVariance(double variance, int dof, double confidence) {
    private static final double POWER = 0.8;

    /** Observations that were computed from coordinates leave less than this, which estimates nothing. */
    static final double NO_ESTIMATE = 1e-8;

    static PooledVariance of(Adjustment first, Adjustment later) {
        int dof = first.fit().dof() + later.fit().dof();
        double variance = (first.fit().squares() + later.fit().squares()) / dof;
        double confidence = first.options().testConfidence();
        return first.options().scaling() == Scaling.A_PRIORI || dof == 0 || variance < NO_ESTIMATE
                ? new PooledVariance(1, 0, confidence)
                : new PooledVariance(variance, dof, confidence);
    }

    double critical(int rank) {
        return dof == 0
                ? new ChiSquaredDistribution(null, rank).inverseCumulativeProbability(confidence) / rank
                : new FDistribution(null, rank, dof).inverseCumulativeProbability(confidence);
    }

    /** The dᵀQ⁻¹d/s² of a true movement that the test finds four times in five. */
    double nonCentrality(int rank) {
        double limit = rank * critical(rank);
        return UnivariateSolverUtils.solve(
                lambda -> missed(rank, limit, lambda) - (1 - POWER), 1e-3, 20 + 3 * limit, 1e-6);
    }

    /** The non-central distribution is a Poisson mixture of central ones. */
    private double missed(int rank, double limit, double lambda) {
        PoissonDistribution mixture = new PoissonDistribution(null, lambda / 2, 1e-12, 10_000_000);
        return IntStream.range(0, 20 + (int) lambda)
                .mapToDouble(j -> mixture.probability(j)
                        * (dof == 0
                                ? Gamma.regularizedGammaP(rank / 2.0 + j, limit / 2)
                                : Beta.regularizedBeta(limit / (limit + dof), rank / 2.0 + j, dof / 2.0)))
                .sum();
    }
}
