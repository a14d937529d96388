package org.osnowa.adjust;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.network.Network;
import org.osnowa.network.Role;

/**
 * One rough position on the wrong side of its sights can lead the iteration to a false minimum, or to none. So where a
 * result has gross misfits, the new points are placed afresh from the observations, and the better of the two counts.
 */
final class RestartFromScratch {
    /** In deviations. No error of measurement comes near it, so the second adjustment is rarely made. */
    private static final double GROSS = 300;

    private static final int MOST_NAMED = 3;

    private RestartFromScratch() {}

    static Adjustment adjust(Network network, AdjustOptions options, Job job) {
        Job first = job.part();
        Adjustment usual;
        try {
            usual = new SingleAdjustment(network, options, false, first).adjust();
        } catch (DataException failure) {
            Optional<Adjustment> fresh =
                    failure instanceof Solver.Divergence ? afresh(network, options, 1, job) : Optional.empty();
            return fresh.orElseThrow(() -> {
                first.messages().forEach(job::warn);
                return failure;
            });
        }
        return afresh(network, options, misfits(usual), job).orElseGet(() -> {
            first.messages().forEach(job::warn);
            return usual;
        });
    }

    /** Empty unless it has fewer gross misfits than so many. */
    private static Optional<Adjustment> afresh(Network network, AdjustOptions options, long misfits, Job job) {
        if (misfits == 0
                || network.points().stream()
                        .noneMatch(point -> point.role() == Role.FREE && point.position() != null)) {
            return Optional.empty();
        }
        Job second = job.part();
        Adjustment fresh;
        try {
            fresh = new SingleAdjustment(network, options, true, second).adjust();
        } catch (DataException noBetter) {
            return Optional.empty();
        }
        if (misfits(fresh) >= misfits) {
            return Optional.empty();
        }
        ToDoubleFunction<AdjustedPoint> shift =
                point -> point.position() == null || point.point().position() == null
                        ? 0
                        : point.position().distanceTo(point.point().position());
        List<AdjustedPoint> farthest = fresh.points().stream()
                .sorted(Comparator.comparingDouble(shift).reversed())
                .limit(MOST_NAMED)
                .toList();
        job.warn(message(
                "The given rough coordinates lead to no true solution, so they were computed afresh. The worst: {0}.",
                farthest.stream()
                        .filter(point -> shift.applyAsDouble(point) > shift.applyAsDouble(farthest.get(0)) / 10)
                        .map(point -> tr(
                                "point {0} by {1} m",
                                point.point().id(), Decimals.fixed(shift.applyAsDouble(point), 0)))
                        .collect(joining(", "))));
        second.messages().forEach(job::warn);
        return Optional.of(fresh);
    }

    private static long misfits(Adjustment adjustment) {
        return adjustment.observations().stream()
                .filter(one -> one.residual() != null
                        && !one.observation().isExact()
                        && Math.abs(one.residual().value())
                                > GROSS * one.observation().sd())
                .count();
    }
}
