package org.osnowa.adjust;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.condition.Condition;
import org.osnowa.adjust.diagnosis.Undetermined;
import org.osnowa.core.Message;
import org.osnowa.network.Network;

/**
 * A converged adjustment, or a pre-analysis. Points and observations keep the network's order.
 *
 * @param conditions those of the condition method, with observations numbered by their places in the network
 * @param leftOut the points that could not be determined, and why
 * @param suspectControl the fixed points that fail their own test, worst first
 * @param relativeHeights the points whose heights count from one that Osnowa chose
 * @param suspectEffects what systematic effects would explain the misfit
 */
public record Adjustment(
        List<AdjustedPoint> points,
        List<AdjustedObservation> observations,
        Fit fit,
        Derived derived,
        List<Condition> conditions,
        List<Undetermined.Finding> leftOut,
        AdjustOptions options,
        List<SuspectControl> suspectControl,
        Set<String> relativeHeights,
        List<Message> suspectEffects) {
    Adjustment(
            List<AdjustedPoint> points,
            List<AdjustedObservation> observations,
            Fit fit,
            Derived derived,
            List<Condition> conditions,
            List<Undetermined.Finding> leftOut,
            AdjustOptions options) {
        this(points, observations, fit, derived, conditions, leftOut, options, List.of(), Set.of(), List.of());
    }

    public @Nullable GlobalTest test() {
        return fit.test();
    }

    /** Worst first; a baseline counts once. */
    public List<AdjustedObservation> flagged(AdjustedObservation.Flag flag) {
        return observations.stream()
                .filter(observation -> observation.flag() == flag && observation.standsForItself())
                .sorted(Comparator.comparingDouble(observation -> -observation.severity()))
                .toList();
    }

    /**
     * The suspects that chance does not explain, worst first. One sound observation in a thousand is suspect, so the
     * limit is one that 95 % of sound networks of this size keep.
     */
    public List<AdjustedObservation> blunders() {
        long tested =
                observations.stream().filter(any -> any.residual() != null).count();
        double limit = Math.sqrt(2) * Erf.erfcInv(0.05 / Math.max(1, tested));
        return flagged(AdjustedObservation.Flag.SUSPECT).stream()
                .filter(suspect -> suspect.severity() > limit)
                .toList();
    }

    /**
     * The network with its points where this adjustment puts them, and with only such of its tested observations
     * enabled.
     */
    Network asAdjusted(Network network, Predicate<AdjustedObservation> enabled) {
        return network.withPoints(points.stream()
                        .map(point -> point.point().at(point.position(), point.height()))
                        .toList())
                .withObservations(observations.stream()
                        .map(any -> any.residual() != null && enabled.test(any)
                                ? any.observation()
                                : any.observation().disabled())
                        .toList());
    }

    /** The most that leaving out one observation takes from [pvv]. */
    double worstGain() {
        return observations.stream()
                .map(AdjustedObservation::residual)
                .filter(Objects::nonNull)
                .mapToDouble(Residual::gain)
                .max()
                .orElse(0);
    }

    /** At the probability of the chi-square test. */
    public boolean isSignificant(Derived.Estimated effect) {
        return effect.exceeds(fit.intervalFactor(options.testConfidence()));
    }

    public boolean isPreAnalysis() {
        return observations.stream()
                .anyMatch(observation -> observation.residual() != null
                        && observation.observation().isPlanned());
    }

    /** −[wk], which equals [pvv] if the conditions were solved right. */
    public double correlateCheck() {
        return -conditions.stream()
                .mapToDouble(condition -> condition.misclosure() * condition.correlate())
                .sum();
    }
}
