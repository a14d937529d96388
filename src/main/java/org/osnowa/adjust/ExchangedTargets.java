package org.osnowa.adjust;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.osnowa.core.Message;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.Quantity;

/**
 * Two targets whose names were exchanged at one station.
 *
 * @param mended the adjustment with the names put right
 */
record ExchangedTargets(Pair pair, Adjustment mended) {
    /** Each trial is a whole adjustment, so all of them together take about so many observations. */
    private static final int TRIED_OBSERVATIONS = 10_000;

    private static final int MOST_TRIALS = 60;

    /** No exchange of names misfits by fewer deviations. */
    static final double GROSS_W = 30;

    /**
     * Where there is time for only one trial, it is made for an error of this share of the sight, or of so many
     * radians.
     */
    private static final double GROSS_SHARE = 0.02;

    /** Stated deviations may be a few times too small. */
    private static final double FITTING_W = 10;

    record Pair(String station, String first, String second) {
        boolean concerns(Observation observation) {
            Quantity quantity = observation.quantity();
            return quantity.station().equals(station)
                    && (quantity.points().contains(first) || quantity.points().contains(second));
        }

        private String other(String id) {
            return id.equals(first) ? second : id.equals(second) ? first : id;
        }

        private Observation mended(Observation observation) {
            Quantity old = observation.quantity();
            if (!concerns(observation)) {
                return observation;
            }
            String target = other(requireNonNull(old.target()));
            return observation.of(
                    switch (old.type()) {
                        case DIRECTION -> {
                            Quantity.Direction read = (Quantity.Direction) old;
                            yield new Quantity.Direction(station, target, read.set(), read.secondFace());
                        }
                        case ANGLE -> new Quantity.Angle(station, other(requireNonNull(old.backsight())), target);
                        case AZIMUTH -> new Quantity.Azimuth(station, target, ((Quantity.Azimuth) old).onGrid());
                        case DISTANCE -> new Quantity.Distance(station, target);
                        case SLOPE -> new Quantity.Slope(station, target, old.ih(), old.th());
                        case ZENITH ->
                            new Quantity.Zenith(
                                    station, target, old.ih(), old.th(), ((Quantity.Zenith) old).secondFace());
                        default -> old;
                    });
        }
    }

    /**
     * Tries the pairs with the worst tests first.
     *
     * @param misfitting an adjustment of the network, if it has one
     */
    static Optional<ExchangedTargets> find(
            Network network, Optional<Adjustment> misfitting, Function<Network, Optional<Adjustment>> trial) {
        List<AdjustedObservation> all = misfitting
                .map(Adjustment::observations)
                .orElseGet(() -> network.observations().stream()
                        .map(AdjustedObservation::unused)
                        .toList());
        long enabled =
                network.observations().stream().filter(Observation::enabled).count();
        long trials = Math.max(1, Math.min(MOST_TRIALS, TRIED_OBSERVATIONS / Math.max(1, enabled)));
        if (misfitting.isPresent()
                && all.stream().noneMatch(any -> any.severity() > GROSS_W && (trials > 1 || isFarOff(any)))) {
            return Optional.empty();
        }
        Map<String, Set<String>> targets = new LinkedHashMap<>();
        List<Pair> pairs = new ArrayList<>();
        for (AdjustedObservation next : all.stream()
                .filter(any -> any.observation().enabled()
                        && any.observation().quantity().usesPlane())
                .sorted(Comparator.comparingDouble(AdjustedObservation::severity)
                        .reversed())
                .limit(4L * MOST_TRIALS)
                .toList()) {
            Quantity quantity = next.observation().quantity();
            Set<String> worse = targets.computeIfAbsent(quantity.station(), any -> new LinkedHashSet<>());
            for (String id : quantity.points()) {
                if (!id.equals(quantity.station()) && !worse.contains(id)) {
                    worse.forEach(other -> pairs.add(new Pair(quantity.station(), other, id)));
                    worse.add(id);
                }
            }
        }
        return pairs.stream()
                .limit(trials)
                .flatMap(pair -> trial
                        .apply(network.withObservations(network.observations().stream()
                                .map(pair::mended)
                                .toList()))
                        .filter(mended -> mended.test() != null
                                && mended.observations().stream().allMatch(any -> any.severity() < FITTING_W))
                        .map(mended -> new ExchangedTargets(pair, mended))
                        .stream())
                .findFirst();
    }

    /** Whether it is out by a good part of its sight, which no error of measurement is. */
    static boolean isFarOff(AdjustedObservation tested) {
        Observation observation = tested.observation();
        return tested.severity() > GROSS_W
                && Math.abs(requireNonNull(tested.residual()).error())
                        > GROSS_SHARE * (observation.unit().isAngular() ? 1 : Math.abs(observation.value()));
    }

    Message message() {
        return Message.message(
                "At station {0}, the targets {1} and {2} seem to be exchanged:"
                        + " with their names swapped, the network fits.",
                Message.points(pair.station), Message.points(pair.first), Message.points(pair.second));
    }
}
