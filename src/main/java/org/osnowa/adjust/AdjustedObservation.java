package org.osnowa.adjust;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.osnowa.geodesy.Angles;
import org.osnowa.network.Observation;

/** An observation after the adjustment; a disabled one has no residual. */
public record AdjustedObservation(
        Observation observation, @Nullable Residual residual) {
    public boolean isSuspect() {
        return residual != null && residual.isSuspect();
    }

    /** In metres, or in radians from 0 to 2π. */
    public OptionalDouble adjusted() {
        if (residual == null) {
            return OptionalDouble.empty();
        }
        double value = observation.value() + residual.value();
        return OptionalDouble.of(observation.unit().isAngular() ? Angles.positive(value) : value);
    }
}
