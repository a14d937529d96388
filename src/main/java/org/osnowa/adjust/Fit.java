package org.osnowa.adjust;

import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.datum.Freedom;

/**
 * The adjustment as a whole.
 *
 * @param defect what the datum points settle, one entry for each degree
 * @param test absent where no measured observation is redundant
 * @param scaling as applied, which is a priori where there is no test
 * @param squares vᵀPv, Gauss's [pvv]
 */
public record Fit(
        int unknowns,
        int dof,
        List<Freedom> defect,
        int iterations,
        @Nullable GlobalTest test,
        Scaling scaling,
        double squares,
        List<VarianceComponent> components) {
    /** What cofactors are multiplied by. */
    double variance() {
        return test == null || scaling == Scaling.A_PRIORI ? 1 : test.sigma0() * test.sigma0();
    }

    /**
     * How many deviations hold one true value with this probability: by the normal distribution, or by Student's with
     * sigma0.
     */
    public double intervalFactor(double probability) {
        double upper = (1 + probability) / 2;
        return scaling == Scaling.A_PRIORI
                ? new NormalDistribution(null, 0, 1).inverseCumulativeProbability(upper)
                : new TDistribution(null, dof).inverseCumulativeProbability(upper);
    }

    /** How many times the standard ellipse holds the true point with this probability: by χ², or by F with sigma0. */
    public double confidenceFactor(double probability) {
        return Math.sqrt(
                scaling == Scaling.A_PRIORI
                        ? -2 * Math.log1p(-probability)
                        : dof * Math.expm1(-2.0 / dof * Math.log1p(-probability)));
    }
}
