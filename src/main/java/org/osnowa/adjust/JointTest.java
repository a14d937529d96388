package org.osnowa.adjust;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.osnowa.linalg.Kernels;

/**
 * The test of a baseline's three components together (Teunissen, "Testing Theory", chapter 4).
 *
 * @param squares what leaving it out takes from [pvv], which is chi-square distributed
 * @param checked the degrees of freedom of that: in how many directions other observations check the baseline
 * @param error the length of its error as the others estimate it; not a number unless they check all three directions
 */
public record JointTest(double squares, int checked, double error) {
    /** Beyond this the probability is too small to invert, and its expansion is within 0.02 of w. */
    private static final double FAR_TAIL = 50;

    /**
     * Forms vᵀ · M⁻¹ · v by elimination, leaving out the directions in which nothing checks.
     *
     * @param least the pivot below which a direction counts as unchecked
     */
    public static JointTest of(double[] vector, RealMatrix matrix, double least) {
        double[][] rest = matrix.getData();
        double[] right = vector.clone();
        double squares = 0;
        int checked = 0;
        for (; checked < right.length; checked++) {
            int k = 0;
            for (int other = 1; other < right.length; other++) {
                k = rest[other][other] > rest[k][k] ? other : k;
            }
            double[] pivot = rest[k].clone();
            double value = right[k];
            if (pivot[k] <= least) {
                return new JointTest(squares, checked, Double.NaN);
            }
            squares += value * value / pivot[k];
            for (int row = 0; row < right.length; row++) {
                right[row] -= value * pivot[row] / pivot[k];
                Kernels.subtractMultiple(rest[row], 0, right.length, pivot, pivot[row] / pivot[k]);
            }
        }
        return new JointTest(
                squares,
                checked,
                new LUDecomposition(matrix, 0)
                        .getSolver()
                        .solve(new ArrayRealVector(vector))
                        .getNorm());
    }

    /** The |w| that is as improbable for a single observation, so that one limit and one ranking serve both. */
    public double w() {
        if (checked <= 1 || squares > FAR_TAIL) {
            return Math.sqrt(checked <= 1 ? squares : squares - (checked - 1) * Math.log(squares));
        }
        return Math.sqrt(2) * Erf.erfcInv(Gamma.regularizedGammaQ(checked / 2.0, squares / 2));
    }
}
