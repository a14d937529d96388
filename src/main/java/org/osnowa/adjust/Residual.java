package org.osnowa.adjust;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * An observation's residual, its test and its reliability (Baarda, "A testing procedure for use in geodetic networks"),
 * at a significance of 0.1 % and a power of 80 %. They use the stated deviation, not one scaled by sigma0.
 *
 * @param value adjusted minus observed, in metres or radians; not a number for a planned observation
 * @param redundancy the share of an error in the observation that shows in this residual
 * @param weight its entry on the diagonal of P; 0 for an exact constraint
 * @param error its own error as the other observations estimate it: −(P·v)ᵢ / (P·Qᵥᵥ·P)ᵢᵢ
 * @param errorSd the deviation of that estimate; infinite where nothing checks the observation
 * @param leverage how far a unit error in it moves the most affected of its own points
 * @param joint the test of the baseline that it is a component of, which then decides
 */
public record Residual(
        double value,
        double redundancy,
        double weight,
        double error,
        double errorSd,
        double leverage,
        @Nullable JointTest joint) {
    /** The normal quantile of 1 − 0.001 / 2. */
    public static final double CRITICAL_W = 3.290526731;
    /** Baarda's δ₀: the above plus the normal quantile of 0.8. */
    private static final double NON_CENTRALITY = CRITICAL_W + 0.841621234;
    /** Below this redundancy, nothing checks the observation. */
    static final double UNCONTROLLED = 1e-6;

    /** From (P·v)ᵢ and its variance (P·Qᵥᵥ·P)ᵢᵢ. */
    static Residual of(
            double value, double redundancy, double weight, double weighted, double variance, double leverage) {
        return variance > UNCONTROLLED * weight
                ? new Residual(value, redundancy, weight, -weighted / variance, 1 / Math.sqrt(variance), leverage, null)
                : new Residual(value, 0, weight, 0, Double.POSITIVE_INFINITY, leverage, null);
    }

    Residual testedWith(JointTest test) {
        return new Residual(value, redundancy, weight, error, errorSd, leverage, test);
    }

    /** What leaving the observation out takes from [pvv]. */
    double gain() {
        return joint == null ? severity() * severity() : joint.squares();
    }

    public boolean isControlled() {
        return Double.isFinite(errorSd);
    }

    /** The residual in its own standard deviations. */
    public OptionalDouble w() {
        return Double.isNaN(value) ? OptionalDouble.empty() : ifControlled(-error / errorSd);
    }

    /** The smallest error that the test finds four times in five. */
    public OptionalDouble minimalDetectableError() {
        return ifControlled(NON_CENTRALITY * errorSd);
    }

    /** External reliability: how far that error, unnoticed, moves the most affected of the observation's points. */
    public OptionalDouble undetectedShift() {
        return ifControlled(NON_CENTRALITY * errorSd * leverage);
    }

    /** External reliability: it moves nothing derived from the network by more than so many of its deviations. */
    public OptionalDouble biasToNoise() {
        return ifControlled(NON_CENTRALITY * Math.sqrt(Math.max(0, weight * errorSd * errorSd - 1)));
    }

    /** |w|, or that of its whole baseline; 0 where there is no test. */
    public double severity() {
        if (joint != null) {
            return joint.w();
        }
        return isControlled() && !Double.isNaN(value) ? Math.abs(error / errorSd) : 0;
    }

    public boolean failsTest() {
        return severity() > CRITICAL_W;
    }

    private OptionalDouble ifControlled(double number) {
        return isControlled() ? OptionalDouble.of(number) : OptionalDouble.empty();
    }
}
