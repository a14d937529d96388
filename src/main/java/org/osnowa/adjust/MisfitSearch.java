package org.osnowa.adjust;

import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.osnowa.adjust.AdjustOptions.Blunders;
import org.osnowa.adjust.AdjustedObservation.Flag;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;

/**
 * Adjusts a network and, where it misfits, looks for a cause that no test of one observation shows: exchanged axes,
 * exchanged targets, wrong control, a prism constant or a scale, or blunders that hide each other.
 */
final class MisfitSearch {
    /** Beyond so many observations, no trial is made that may diverge, which would take far longer than the result. */
    private static final int LARGE = 20_000;

    /** More rejections are a misfit of the whole, which no other start mends. */
    private static final int MOST_TO_IMPROVE = 200;

    private final Network network;
    private final AdjustOptions options;
    private final Job job;
    private final ControlTest control;

    /** Those of the adjustment that counts. */
    private Job warnings;

    MisfitSearch(Network network, AdjustOptions options, Job job) {
        this.network = network;
        this.options = options;
        this.job = job;
        control = new ControlTest(options, job);
        warnings = job.part();
    }

    /** The result, the fixed points that fail their own test, and the systematic effects that would explain it. */
    record Outcome(Adjustment result, List<SuspectControl> suspects, List<Message> effects) {
        Outcome(Adjustment result, List<SuspectControl> suspects) {
            this(result, suspects, List.of());
        }
    }

    Outcome run() {
        List<Message> causes = new ArrayList<>();
        try {
            Adjustment result;
            try {
                result = Adjuster.solved(network, options, warnings);
            } catch (Solver.Divergence divergence) {
                return new Outcome(afterDivergence(divergence, causes), List.of());
            }
            return options.estimateWeights() || result.observations().stream().anyMatch(any -> any.flag() != Flag.NONE)
                    ? explained(result, causes)
                    : SuspectEffect.find(
                                    network,
                                    result,
                                    SuspectEffect.failsHigh(result) ? Leads.of(network, result, job) : Leads.NONE,
                                    control)
                            .map(effect -> blaming(effect, result, List.of(), causes))
                            .orElseGet(() -> new Outcome(result, List.of()));
        } finally {
            // Other weights would only hide the cause.
            warnings.messages().stream()
                    .filter(warning -> causes.isEmpty() || !warning.cures().contains("weights"))
                    .forEach(job::warn);
            causes.forEach(job::warn);
        }
    }

    private Adjustment afterDivergence(Solver.Divergence divergence, List<Message> causes) {
        requireUnmirrored(Optional.empty());
        Optional<Adjustment> rest = Stream.of(Blunders.SNOOP, Blunders.ROBUST)
                .filter(method -> method != options.blunders())
                .flatMap(method ->
                        attempt(part -> Adjuster.solved(network, options.rejecting(method), part), any -> true)
                                .stream())
                .findFirst()
                .map(this::improved);
        Optional<ExchangedTargets> exchange = ExchangedTargets.find(network, rest, control::tried);
        if (!rejects()) {
            throw exchange.map(ExchangedTargets::message)
                    .or(() -> rest.flatMap(MisfitSearch::culprits))
                    .map(cause -> new DataException(cause, divergence))
                    .orElse(divergence);
        }
        exchange.ifPresent(found -> causes.add(found.message()));
        return exchange.flatMap(this::without).or(() -> rest).orElseThrow(() -> divergence);
    }

    /** Those that it rejects for a gross error; small ones keep nothing from converging. */
    private static Optional<Message> culprits(Adjustment rest) {
        List<Message> gross = rest.flagged(Flag.REJECTED).stream()
                .filter(any -> any.severity() > ExchangedTargets.GROSS_W)
                .map(any -> message("the {0}", any.observation().named()))
                .toList();
        return gross.isEmpty()
                ? Optional.empty()
                : Optional.of(message(
                        "The adjustment does not converge. It does without {0}; to"
                                + " reject such blunders, give {--blunders} snoop.",
                        gross));
    }

    private Outcome explained(Adjustment result, List<Message> causes) {
        Optional<Adjustment> plain = plain(result);
        requireUnmirrored(plain);
        Adjustment best = rejects() ? improved(result) : result;
        Optional<ExchangedTargets> exchange =
                ExchangedTargets.find(network, plain.or(() -> Optional.of(best)), control::tried);
        if (exchange.isPresent()) {
            causes.add(exchange.get().message());
            return new Outcome(
                    exchange.filter(any -> rejects()).flatMap(this::without).orElse(best), List.of());
        }
        Leads leads = plain.map(whole -> Leads.of(network, whole, job)).orElse(Leads.NONE);
        List<SuspectControl> suspects =
                plain.map(whole -> control.suspects(network, whole, leads)).orElse(List.of());
        Optional<SuspectEffect> effect = plain.flatMap(whole -> SuspectEffect.find(network, whole, leads, control));
        // An effect is not named beside a single point that explains clearly more, nor points beside one that does.
        double byEffect = effect.map(found -> found.mended().fit().squares()).orElse(Double.POSITIVE_INFINITY);
        double byPoint = effect.isEmpty() || suspects.isEmpty()
                ? Double.POSITIVE_INFINITY
                : control.squaresFreeing(network, suspects.get(0).id());
        double clearly = Residual.CRITICAL_W * Residual.CRITICAL_W;
        List<SuspectControl> named = byEffect < byPoint - clearly ? List.of() : suspects;
        named.forEach(suspect -> causes.add(suspect.message()));
        return effect.filter(any -> byEffect < byPoint + clearly)
                .map(found -> blaming(found, best, named, causes))
                .orElseGet(() -> new Outcome(best, named));
    }

    /** With nothing rejected or reweighted. It is made only where a cause other than blunders is in sight. */
    private Optional<Adjustment> plain(Adjustment result) {
        if (!rejects() && !options.estimateWeights()) {
            return Optional.of(result);
        }
        boolean needed = options.estimateWeights()
                || (!isLarge() && result.observations().stream().anyMatch(ExchangedTargets::isFarOff))
                || !Leads.of(network, result, job).isEmpty();
        return needed ? control.tried(network) : Optional.empty();
    }

    /** Where the effect is all that is wrong, rejecting would only throw away good observations. */
    private Outcome blaming(
            SuspectEffect effect, Adjustment result, List<SuspectControl> suspects, List<Message> causes) {
        causes.add(effect.message());
        Optional<Adjustment> whole = rejects() && !SuspectEffect.failsHigh(effect.mended())
                ? attempt(part -> Adjuster.solved(network, options.rejecting(Blunders.TEST), part), any -> true)
                : Optional.empty();
        whole.ifPresent(
                any -> causes.add(message("Nothing is rejected, since that would not mend a systematic error.")));
        return new Outcome(whole.orElse(result), suspects, List.of(effect.message()));
    }

    private boolean isLarge() {
        return network.observations().stream().filter(Observation::enabled).count() > LARGE;
    }

    private boolean rejects() {
        return options.blunders() != Blunders.TEST;
    }

    private void requireUnmirrored(Optional<Adjustment> plain) {
        if (!isLarge() && control.fitsMirrored(network, plain)) {
            throw new DataException(
                    message("North and east seem to be swapped in the points: exchanged, the network fits."));
        }
    }

    /**
     * Rejecting can take a wrong turn, where blunders hide each other or the worst has spoiled the rough coordinates.
     * So a robust start is tried, and one from coordinates that owe nothing to the worst.
     */
    private Adjustment improved(Adjustment first) {
        if (options.estimateWeights()
                || first.flagged(Flag.REJECTED).size() > MOST_TO_IMPROVE
                || first.flagged(Flag.REJECTED).size()
                                + first.flagged(Flag.SUSPECT).size()
                        < 2) {
            return first;
        }
        if (isLarge()) {
            warnings.warn(message(
                    "Blunders can hide each other. With over {0} observations,"
                            + " no second search from another start is made for those.",
                    LARGE));
            return first;
        }
        Adjustment second = options.blunders() == Blunders.ROBUST
                ? first
                : better(first, part -> Adjuster.solved(network, options.rejecting(Blunders.ROBUST), part));
        return second.flagged(Flag.REJECTED).stream()
                .limit(1)
                .filter(worst -> worst.severity() > ExchangedTargets.GROSS_W && !second.isPreAnalysis())
                .map(worst -> (Predicate<Observation>) worst.observation()::equals)
                .map(worst -> better(
                        second,
                        part -> rejecting(
                                worst,
                                Adjuster.solved(network.without(worst), options.rejecting(Blunders.SNOOP), job.quiet()),
                                part)))
                .findFirst()
                .orElse(second);
    }

    private Adjustment better(Adjustment present, Function<Job, Adjustment> other) {
        Predicate<Adjustment> cheaper = result -> cost(result) < cost(present) - 1;
        return attempt(other, cheaper).filter(cheaper).orElse(present);
    }

    /** With these rejected from the start, and the points where the other adjustment puts them. */
    private Adjustment rejecting(Predicate<Observation> wrong, Adjustment other, Job part) {
        return new SingleAdjustment(
                        Adjuster.placedAs(network, other),
                        rejects() ? options : options.rejecting(Blunders.SNOOP),
                        false,
                        part)
                .adjustRejecting(wrong);
    }

    /** [pvv], in which a rejected observation counts as one that just fails its test. */
    private static double cost(Adjustment adjustment) {
        return adjustment.fit().squares()
                + adjustment.flagged(Flag.REJECTED).size() * Residual.CRITICAL_W * Residual.CRITICAL_W;
    }

    private Optional<Adjustment> without(ExchangedTargets exchange) {
        return network.observations().stream().anyMatch(any -> any.enabled() && any.isPlanned())
                ? Optional.empty()
                : attempt(part -> rejecting(exchange.pair()::concerns, exchange.mended(), part), any -> true);
    }

    /** Empty where it fails. The warnings of a result that is adopted replace the earlier ones. */
    private Optional<Adjustment> attempt(Function<Job, Adjustment> work, Predicate<Adjustment> adopted) {
        Job part = job.part();
        try {
            Adjustment result = work.apply(part);
            warnings = rejects() && adopted.test(result) ? part : warnings;
            return Optional.of(result);
        } catch (DataException failure) {
            return Optional.empty();
        }
    }
}
