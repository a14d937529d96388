package org.osnowa.adjust;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A converged adjustment. Points and observations keep the network's order.
 *
 * @param test absent where there is no redundancy
 * @param scaling as applied, which is a priori where there is no redundancy
 */
public record Adjustment(
        List<AdjustedPoint> points,
        List<AdjustedObservation> observations,
        int unknowns,
        int dof,
        int iterations,
        @Nullable GlobalTest test,
        Scaling scaling) {
    /** Worst first. */
    public List<AdjustedObservation> suspects() {
        return observations.stream()
                .filter(AdjustedObservation::isSuspect)
                .sorted(Comparator.comparingDouble(
                        suspect -> -requireNonNull(suspect.residual()).severity()))
                .toList();
    }
}
