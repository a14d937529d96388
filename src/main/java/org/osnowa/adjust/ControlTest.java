package org.osnowa.adjust;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.osnowa.core.DataException;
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
    /** Each trial is a whole adjustment, so only the points with the worst residuals around them are tried. */
    private static final int MOST_TRIALS = 6;

    /** Fewer are tried where that many would take more than so many observations. */
    private static final int TRIED_OBSERVATIONS = 25_000;

    private static final int MOST_SUSPECTS = 4;
    /** In a large network a point is tried only if this share of the whole misfit lies around it. */
    private static final double LEAST_SHARE = 0.01;

    private static final int QUICK_TO_TRY = 2000;
    private static final double NOTICEABLE_W = 2.5;
    /** A mirrored network misfits by far more than a blunder makes it. */
    private static final double HOPELESS_SIGMA0 = 100;

    private final Function<Network, Adjustment> adjuster;

    /** The adjuster must reject and reweight nothing. */
    ControlTest(Function<Network, Adjustment> adjuster) {
        this.adjuster = adjuster;
    }

    /** Worst first. The result is the adjuster's for the whole network. */
    List<SuspectControl> suspects(Network given, Adjustment result) {
        List<SuspectControl> suspects = new ArrayList<>();
        Network network = given;
        Optional<Adjustment> present = Optional.of(result);
        while (present.isPresent() && suspects.size() < MOST_SUSPECTS) {
            Adjustment before = present.get();
            Network held = network;
            Optional<Map.Entry<SurveyPoint, Adjustment>> best = candidates(before).stream()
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
                && network.observations().size() <= MisfitSearch.LARGE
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

    static boolean rejectsSeveralAtOneFixedPoint(Adjustment adjustment) {
        List<String> named = adjustment.flagged(AdjustedObservation.Flag.REJECTED).stream()
                .flatMap(rejected -> rejected.observation().quantity().points().stream())
                .filter(fixedPoints(adjustment)::contains)
                .toList();
        return Set.copyOf(named).size() < named.size();
    }

    private static Set<String> fixedPoints(Adjustment adjustment) {
        return adjustment.points().stream()
                .map(AdjustedPoint::point)
                .filter(point -> point.role() == Role.FIXED || point.heightRole() == Role.FIXED)
                .map(SurveyPoint::id)
                .collect(Collectors.toSet());
    }

    static double sigma0(Adjustment adjustment) {
        return Stream.ofNullable(adjustment.test())
                .mapToDouble(GlobalTest::sigma0)
                .findAny()
                .orElse(0);
    }

    Optional<Adjustment> tried(Network network) {
        try {
            return Optional.of(adjuster.apply(network));
        } catch (DataException cannotBeAdjustedSo) {
            return Optional.empty();
        }
    }

    /**
     * In all but a small network, and where chance explains the suspects, a point is worth a trial only if the w²
     * around it exceed their expectation by more than the worst one could: it would have to explain more than that one.
     */
    private static List<SurveyPoint> candidates(Adjustment adjustment) {
        boolean large = adjustment.observations().size() > MisfitSearch.LARGE;
        boolean sound =
                !SuspectEffect.failsHigh(adjustment) && adjustment.blunders().isEmpty();
        Set<String> fixed = fixedPoints(adjustment);
        Map<String, Double> worst = new HashMap<>();
        Map<String, Double> excess = new HashMap<>();
        double largest = 0;
        for (AdjustedObservation observation : adjustment.observations()) {
            double w = observation.severity();
            largest = Math.max(largest, w);
            for (String id : observation.observation().quantity().points()) {
                if (w > 0 && fixed.contains(id)) {
                    worst.merge(id, w, Math::max);
                    excess.merge(id, w * w - 1, Double::sum);
                }
            }
        }
        double share = large
                ? LEAST_SHARE * (adjustment.fit().squares() - adjustment.fit().dof())
                : 0;
        double needed = sound || adjustment.observations().size() > QUICK_TO_TRY
                ? Math.max(largest * largest + 4, share)
                : Double.NEGATIVE_INFINITY;
        worst.entrySet()
                .removeIf(point ->
                        point.getValue() <= NOTICEABLE_W || excess.getOrDefault(point.getKey(), 0.0) <= needed);
        return adjustment.points().stream()
                .map(AdjustedPoint::point)
                .filter(point -> worst.containsKey(point.id()))
                .sorted(Comparator.comparingDouble(point -> -excess.getOrDefault(point.id(), 0.0)))
                .limit(Math.max(
                        1,
                        Math.min(
                                MOST_TRIALS,
                                TRIED_OBSERVATIONS / adjustment.observations().size())))
                .toList();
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
        double worst = before.observations().stream()
                .map(AdjustedObservation::residual)
                .filter(Objects::nonNull)
                .mapToDouble(Residual::gain)
                .max()
                .orElse(0);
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
