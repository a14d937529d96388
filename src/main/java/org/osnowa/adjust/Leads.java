package org.osnowa.adjust;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.network.Effect;
import org.osnowa.network.Network;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;

/**
 * The fixed points and the systematic effects that may explain a misfit, and so are worth a whole adjustment. The
 * choice is made from one {@link KeptSolution}, by the same rule in a network of any size.
 */
record Leads(List<SurveyPoint> points, List<Effect> effects) {
    static final Leads NONE = new Leads(List.of(), List.of());

    /** So many fixed points are looked at: those with the worst residuals around them. */
    private static final int MOST_POINTS = 6;

    private static final double NOTICEABLE_W = 2.5;
    /**
     * A cause must gain more than the worst observation. Half of that makes a lead, since the gain is a linear
     * estimate.
     */
    private static final double MARGIN = 0.5;

    /** Of the network with nothing rejected, even where the adjustment has rejected some. */
    static Leads of(Network network, Adjustment adjustment, Job job) {
        boolean misfits = SuspectEffect.failsHigh(adjustment)
                || !adjustment.flagged(AdjustedObservation.Flag.REJECTED).isEmpty();
        Leads all = new Leads(
                fixedAmongMisfits(adjustment, !misfits && adjustment.blunders().isEmpty()),
                Stream.of(Effect.CONSTANT, Effect.SCALE)
                        .filter(effect -> misfits
                                && !network.estimated().contains(effect)
                                && network.observations().stream().anyMatch(any -> any.enabled() && effect.actsOn(any)))
                        .toList());
        return all.isEmpty()
                ? all
                : kept(network, adjustment, job)
                        .map(kept -> all.promising(kept, adjustment))
                        .orElse(all);
    }

    boolean isEmpty() {
        return points.isEmpty() && effects.isEmpty();
    }

    private Leads promising(KeptSolution kept, Adjustment adjustment) {
        double needed = MARGIN * Math.max(Residual.CRITICAL_W * Residual.CRITICAL_W, adjustment.worstGain());
        return new Leads(
                points.stream()
                        .filter(point -> isFarOff(point, adjustment) || kept.gainOfFreeing(point.id()) > needed)
                        .toList(),
                effects.stream()
                        .filter(effect -> kept.gainOfEstimating(effect) > needed)
                        .toList());
    }

    /** Where several of a point's observations are far off, a linear estimate does not reach its true place. */
    private static boolean isFarOff(SurveyPoint point, Adjustment adjustment) {
        return adjustment.observations().stream()
                        .filter(ExchangedTargets::isFarOff)
                        .filter(any -> any.observation().quantity().points().contains(point.id()))
                        .count()
                > 1;
    }

    /** Empty where linear equations would not tell: beside an exact constraint. */
    private static Optional<KeptSolution> kept(Network network, Adjustment adjustment, Job job) {
        if (adjustment.observations().stream()
                .anyMatch(any -> any.residual() != null && any.observation().isExact())) {
            return Optional.empty();
        }
        Network measured =
                adjustment.asAdjusted(network, any -> !any.observation().isPlanned());
        try {
            return Optional.of(
                    new SingleAdjustment(measured, adjustment.options().bare(), false, job.quiet()).kept());
        } catch (DataException notWithoutThePlanned) {
            return Optional.empty();
        }
    }

    /**
     * Where chance explains the suspects, a point counts only if the w² around it exceed their expectation by more than
     * the worst one could: it would have to explain more than that one.
     */
    private static List<SurveyPoint> fixedAmongMisfits(Adjustment adjustment, boolean sound) {
        List<SurveyPoint> fixed = adjustment.points().stream()
                .map(AdjustedPoint::point)
                .filter(point -> point.role() == Role.FIXED || point.heightRole() == Role.FIXED)
                .toList();
        Set<String> ids = fixed.stream().map(SurveyPoint::id).collect(Collectors.toSet());
        Map<String, Double> worst = new HashMap<>();
        Map<String, Double> excess = new HashMap<>();
        double largest = 0;
        for (AdjustedObservation observation : adjustment.observations()) {
            double w = observation.severity();
            largest = Math.max(largest, w);
            for (String id : observation.observation().quantity().points()) {
                if (w > 0 && ids.contains(id)) {
                    worst.merge(id, w, Math::max);
                    excess.merge(id, w * w - 1, Double::sum);
                }
            }
        }
        double needed = sound ? largest * largest + 4 : Double.NEGATIVE_INFINITY;
        return fixed.stream()
                .filter(point -> worst.getOrDefault(point.id(), 0.0) > NOTICEABLE_W
                        && excess.getOrDefault(point.id(), 0.0) > needed)
                .sorted(Comparator.comparingDouble(point -> -excess.getOrDefault(point.id(), 0.0)))
                .limit(MOST_POINTS)
                .toList();
    }
}
