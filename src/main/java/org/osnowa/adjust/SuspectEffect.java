package org.osnowa.adjust;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnowa.core.Decimals;
import org.osnowa.core.Message;
import org.osnowa.core.Words;
import org.osnowa.network.Effect;
import org.osnowa.network.Network;

/**
 * A prism constant or a scale that would explain a misfit.
 *
 * @param mended the adjustment with it as an unknown
 */
record SuspectEffect(Message message, Adjustment mended) {

    /** The one that explains the most, of those that the network does not estimate yet. */
    static Optional<SuspectEffect> find(Network network, Adjustment plain, Leads leads, ControlTest control) {
        if (!failsHigh(plain)) {
            return Optional.empty();
        }
        return leads.effects().stream()
                .flatMap(effect -> control
                        .tried(network.estimating(Stream.concat(network.estimated().stream(), Stream.of(effect))
                                .collect(Collectors.toSet())))
                        .filter(trial -> ControlTest.explains(plain, trial) && takesMostOfTheMisfit(plain, trial))
                        .map(trial -> worded(effect, plain, trial))
                        .stream())
                .min(Comparator.comparingDouble(found -> found.mended.fit().squares()));
    }

    static boolean failsHigh(Adjustment adjustment) {
        GlobalTest test = adjustment.test();
        return test != null && test.sigma0() > test.upper();
    }

    private static boolean takesMostOfTheMisfit(Adjustment plain, Adjustment trial) {
        return !failsHigh(trial) || trial.fit().squares() < plain.fit().squares() / 2;
    }

    private static SuspectEffect worded(Effect effect, Adjustment plain, Adjustment trial) {
        Derived.Estimated clearest = trial.derived().effects().stream()
                .filter(any -> any.unknown().effect() == effect)
                .max(Comparator.comparingDouble(any -> Math.abs(any.value()) / any.sd()))
                .orElseThrow();
        return new SuspectEffect(
                Message.message(
                        "A systematic error would explain the misfit: {0}. With it, sigma0 falls from"
                                + " {1} to {2}. Correct the distances, or give {--estimate} {3}.",
                        clearest.describe(),
                        Decimals.fixed(ControlTest.sigma0(plain), 2),
                        Decimals.fixed(ControlTest.sigma0(trial), 2),
                        Words.keyword(effect)),
                trial);
    }
}
