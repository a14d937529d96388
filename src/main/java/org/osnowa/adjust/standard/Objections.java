package org.osnowa.adjust.standard;

import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.osnowa.adjust.AdjustedPoint;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.GlobalTest;
import org.osnowa.adjust.model.Surface;
import org.osnowa.core.Message;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;
import org.osnowa.network.Role;

/** What keeps an adjustment from being signed off, however small its deviations are. */
final class Objections {
    private Objections() {}

    static List<Message> of(Standard standard, Adjustment adjustment) {
        List<Message> found = new ArrayList<>();
        GlobalTest test = adjustment.test();
        if (test == null && !adjustment.isPreAnalysis()) {
            found.add(message("Nothing checks the observations."));
        }
        if ((test != null && test.sigma0() > test.upper())
                || !adjustment.blunders().isEmpty()) {
            found.add(message("The adjustment fails its own tests, so its deviations prove nothing."));
        }
        if (!adjustment.leftOut().isEmpty()) {
            found.add(message("Some points are left out as undetermined."));
        }
        found.addAll(toTheMethod(standard, adjustment));
        return found;
    }

    private static List<Message> toTheMethod(Standard standard, Adjustment adjustment) {
        List<Message> found = new ArrayList<>();
        if (standard.control() != Standard.Control.NONE
                && !adjustment.fit().defect().isEmpty()) {
            found.add(message("Its limits count from the control, but this is a free network."));
        }
        List<Quantity> used = adjustment.observations().stream()
                .filter(any -> any.residual() != null)
                .map(any -> any.observation().quantity())
                .toList();
        if (standard.control() == Standard.Control.FIXED
                && adjustment.points().stream()
                        .map(AdjustedPoint::point)
                        .anyMatch(point -> point.role() == Role.WEIGHTED || point.heightRole() == Role.WEIGHTED)) {
            found.add(message("It takes the control as free of error, but some is weighted."));
        }
        Set<String> levelled = used.stream()
                .filter(Quantity::usesHeight)
                .flatMap(quantity -> quantity.points().stream())
                .filter(id -> !adjustment.relativeHeights().contains(id))
                .collect(Collectors.toSet());
        long benchmarks = adjustment.points().stream()
                .map(AdjustedPoint::point)
                .filter(point -> point.heightRole().isControl() && levelled.contains(point.id()))
                .count();
        if (!levelled.isEmpty() && benchmarks < standard.benchmarks()) {
            found.add(message(
                    "It needs {0} benchmarks, but the heights are tied to {1}.", standard.benchmarks(), benchmarks));
        }
        if (standard.ellipsoid()
                && used.stream().anyMatch(any -> any.earthAxis() != null || any.type() == ObservationType.VECTOR)
                && used.stream().anyMatch(any -> any.component() == null && any.usesPlane())
                && !(adjustment.options().surface() instanceof Surface.Curved curved && !curved.onGrid())) {
            found.add(message("It has mixed techniques adjusted on the ellipsoid. Give {--surface} ellipsoid."));
        }
        return found;
    }
}
