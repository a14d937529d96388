package org.osnowa.adjust;

import org.apache.commons.math3.distribution.ChiSquaredDistribution;

/** The two-sided chi-square test of sigma0 at 95 %: honest deviations give a sigma0 between the bounds. */
public record GlobalTest(double sigma0, double lower, double upper) {
    private static final double TAIL = 0.025;

    /** For a positive number of degrees of freedom. */
    static GlobalTest of(double weightedSquares, int dof) {
        ChiSquaredDistribution distribution = new ChiSquaredDistribution(null, dof);
        return new GlobalTest(
                Math.sqrt(weightedSquares / dof),
                Math.sqrt(distribution.inverseCumulativeProbability(TAIL) / dof),
                Math.sqrt(distribution.inverseCumulativeProbability(1 - TAIL) / dof));
    }

    public boolean passed() {
        return lower <= sigma0 && sigma0 <= upper;
    }
}
