package org.osnowa.adjust;

import org.jspecify.annotations.Nullable;
import org.osnowa.network.EarthAxis;
import org.osnowa.network.Observation;

/**
 * An observation after the adjustment.
 *
 * @param residual absent for one that is disabled or was left out with its point
 * @param computed its value from the adjusted coordinates, in metres or in radians from 0 to 2π
 * @param reduction what takes it from the ground to the grid, or from GNSS antennas to their marks; 0 on the plane
 */
public record AdjustedObservation(
        Observation observation, @Nullable Residual residual, Flag flag, double computed, double reduction) {
    /** The outcome of the test. A rejected observation has no part in the result. */
    public enum Flag {
        NONE,
        SUSPECT,
        REJECTED
    }

    static AdjustedObservation unused(Observation observation) {
        return new AdjustedObservation(observation, null, Flag.NONE, Double.NaN, 0);
    }

    /** False for a baseline's Y and Z, where X speaks for the whole. */
    public boolean standsForItself() {
        return residual == null
                || residual.joint() == null
                || observation.quantity().earthAxis() == EarthAxis.X;
    }

    public double severity() {
        return residual == null ? 0 : residual.severity();
    }
}
