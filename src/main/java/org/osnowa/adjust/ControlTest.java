package org.osnowa.adjust;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Network;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;

/**
 * Tests the control itself, by adjusting again with one fixed point set free. What that takes from [pvv] is chi-square
 * distributed if the point is right. A point is suspect only if it explains more than any single observation does.
 */
final class ControlTest {
    private static final double CONFIDENCE = 0.999;
    private static final int MOST_SUSPECTS = 4;

    /** A mirrored network misfits by far more than a blunder makes it. */
    private static final double HOPELESS_SIGMA0 = 100;

    private final AdjustOptions options;
    private final Job job;

    ControlTest(AdjustOptions options, Job job) {
        this.options = options.bare();
        this.job = job;
    }

    /** Worst first. The result is that of the whole network, with nothing rejected or reweighted. */
    List<SuspectControl> suspects(Network given, Adjustment result, Leads leads) {
        List<SuspectControl> suspects = new ArrayList<>();
        Network network = given;
        Optional<Adjustment> present = Optional.of(result);
        while (present.isPresent() && suspects.size() < MOST_SUSPECTS) {
            Adjustment before = present.get();
            Network held = network;
            Optional<Map.Entry<SurveyPoint, Adjustment>> best = (suspects.isEmpty()
                            ? leads
                            : Leads.of(held, before, job))
                    .points().stream()
                            .flatMap(point -> tried(freed(held, point)).map(after -> Map.entry(point, after)).stream())
                            .filter(trial -> explains(before, trial.getValue()))
                            .min(Comparator.comparingDouble(
                                    trial -> trial.getValue().fit().squares()));
            if (best.isPresent()) {
                suspects.add(suspect(best.get().getKey(), best.get().getValue()));
                network = freed(network, best.get().getKey());
            }
            present = best.map(Map.Entry::getValue);
        }
        return suspects;
    }

    /** Whether a network that fails hopelessly, or wholly, fits with north and east exchanged. */
    boolean fitsMirrored(Network network, Optional<Adjustment> result) {
        double misfit = result.map(ControlTest::sigma0).orElse(Double.POSITIVE_INFINITY);
        return misfit > HOPELESS_SIGMA0
                && tried(network.withPoints(network.points().stream()
                                .map(point -> point.at(
                                        point.position() == null
                                                ? null
                                                : point.position().swapped(),
                                        point.height()))
                                .toList()))
                        .filter(mirrored ->
                                mirrored.test() != null && sigma0(mirrored) < Math.min(HOPELESS_SIGMA0, misfit) / 10)
                        .isPresent();
    }

    static double sigma0(Adjustment adjustment) {
        return Stream.ofNullable(adjustment.test())
                .mapToDouble(GlobalTest::sigma0)
                .findAny()
                .orElse(0);
    }

    Optional<Adjustment> tried(Network network) {
        try {
            return Optional.of(Adjuster.solved(network, options, job.quiet()));
        } catch (DataException cannotBeAdjustedSo) {
            return Optional.empty();
        }
    }

    private static Network freed(Network network, SurveyPoint point) {
        return network.withPoints(network.points().stream()
                .map(other -> other.id().equals(point.id()) ? point.withRoles(Role.FREE, Role.FREE) : other)
                .toList());
    }

    /** [pvv] with this point set free. */
    double squaresFreeing(Network network, String id) {
        return network.points().stream()
                .filter(point -> point.id().equals(id))
                .findFirst()
                .flatMap(point -> tried(freed(network, point)))
                .map(trial -> trial.fit().squares())
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether more unknowns take more from [pvv] than chance would, and than the worst observation does. */
    static boolean explains(Adjustment before, Adjustment after) {
        int freed = before.fit().dof() - after.fit().dof();
        double gain = before.fit().squares() - after.fit().squares();
        double worst = before.worstGain();
        double variance = Math.max(1, Math.pow(sigma0(after), 2));
        if (freed <= 0 || after.leftOut().size() != before.leftOut().size() || after.test() == null) {
            return false;
        }
        double chance = new ChiSquaredDistribution(null, freed).inverseCumulativeProbability(CONFIDENCE);
        return gain > chance * variance
                && gain - worst > (chance - Residual.CRITICAL_W * Residual.CRITICAL_W + 1) * variance;
    }

    private static SuspectControl suspect(SurveyPoint given, Adjustment freed) {
        AdjustedPoint moved = freed.points().stream()
                .filter(point -> point.point().id().equals(given.id()))
                .findFirst()
                .orElseThrow();
        return new SuspectControl(
                given.id(),
                requireNonNullElse(moved.position(), Position.ORIGIN)
                        .minus(requireNonNullElse(given.position(), Position.ORIGIN)),
                requireNonNullElse(moved.height(), 0.0) - requireNonNullElse(given.height(), 0.0));
    }
}
