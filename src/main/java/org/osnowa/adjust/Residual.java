package org.osnowa.adjust;

import java.util.OptionalDouble;

/**
 * An observation's residual and its test (Baarda, "A testing procedure for use in geodetic networks"), at a
 * significance of 0.1 % and a power of 80 %. Both use the stated deviation, not one scaled by sigma0.
 *
 * @param value adjusted minus observed, in metres or radians
 * @param sd the observation's stated deviation
 * @param redundancy the share of an error in the observation that shows in this residual, from 0 to 1
 */
public record Residual(double value, double sd, double redundancy) {
    /** The normal quantile of 1 − 0.001 / 2. */
    public static final double CRITICAL_W = 3.290526731;
    /** Baarda's δ₀: the above plus the normal quantile of 0.8. */
    private static final double NON_CENTRALITY = CRITICAL_W + 0.841621234;
    /** Below this redundancy, nothing checks the observation. */
    private static final double UNCONTROLLED = 1e-6;

    public boolean isControlled() {
        return redundancy > UNCONTROLLED;
    }

    /** The residual in its own standard deviations. */
    public OptionalDouble w() {
        return isControlled() ? OptionalDouble.of(value / (sd * Math.sqrt(redundancy))) : OptionalDouble.empty();
    }

    /** The smallest error that the test finds four times in five. */
    public OptionalDouble minimalDetectableError() {
        return isControlled() ? OptionalDouble.of(NON_CENTRALITY * sd / Math.sqrt(redundancy)) : OptionalDouble.empty();
    }

    /** |w|, or 0 where there is no test. */
    public double severity() {
        return Math.abs(w().orElse(0));
    }

    public boolean isSuspect() {
        return severity() > CRITICAL_W;
    }
}
