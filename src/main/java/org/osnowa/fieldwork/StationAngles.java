package org.osnowa.fieldwork;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;

/** The horizontal angles that were measured at each station, in radians, by directions or as angles. */
final class StationAngles {
    /** Stands for the target of an azimuth's zero. */
    private static final String NORTH = "";

    /** For each station its sets, each with its readings by target. An angle is a set of two. */
    private final Map<String, Map<Object, Map<String, Links.Mean>>> sets = new HashMap<>();

    private final Map<String, Position> known;

    /** Each quantity comes once, and in face I. */
    StationAngles(List<Observation> means, Map<String, Position> known) {
        this.known = known;
        for (Observation mean : means) {
            Quantity quantity = mean.quantity();
            if (quantity.type().isAngular() && !quantity.usesHeight()) {
                Map<String, Links.Mean> set = sets.computeIfAbsent(quantity.station(), any -> new LinkedHashMap<>())
                        .computeIfAbsent(
                                quantity instanceof Quantity.Direction direction ? direction.orientation() : quantity,
                                any -> new LinkedHashMap<>());
                set.put(requireNonNull(quantity.target()), new Links.Mean(mean.value(), mean.sd() * mean.sd()));
                if (quantity.type() != ObservationType.DIRECTION) {
                    set.put(requireNonNullElse(quantity.backsight(), NORTH), new Links.Mean(0, 0));
                }
            }
        }
    }

    boolean areAt(String station) {
        return sets.containsKey(station);
    }

    /** Clockwise from one target to the other: the mean of the sets that have both. */
    Optional<Links.Mean> at(String station, String from, String to) {
        return mean(setsAt(station).flatMap(set -> between(set, from, to).stream()));
    }

    /** From an observed azimuth, or from each set's first sight to a known point, if the station is known too. */
    Optional<Links.Mean> azimuth(String station, String target) {
        return mean(setsAt(station)
                .flatMap(set -> set.keySet().stream()
                        .filter(id -> id.equals(NORTH) || (known.containsKey(id) && known.containsKey(station)))
                        .flatMap(id -> between(set, id, target).stream()
                                .map(angle -> new Links.Mean(
                                        angle.value()
                                                + (id.equals(NORTH)
                                                        ? 0
                                                        : requireNonNull(known.get(station))
                                                                .azimuthTo(requireNonNull(known.get(id)))),
                                        angle.variance())))
                        .limit(1)));
    }

    private Stream<Map<String, Links.Mean>> setsAt(String station) {
        return sets.getOrDefault(station, Map.of()).values().stream();
    }

    private static Optional<Links.Mean> between(Map<String, Links.Mean> set, String from, String to) {
        Links.Mean back = set.get(from);
        Links.Mean ahead = set.get(to);
        return back == null || ahead == null
                ? Optional.empty()
                : Optional.of(new Links.Mean(ahead.value() - back.value(), ahead.variance() + back.variance()));
    }

    private static Optional<Links.Mean> mean(Stream<Links.Mean> angles) {
        return angles.reduce((sum, next) ->
                sum.with(new Links.Mean(sum.value() + Angles.signed(next.value() - sum.value()), next.variance())));
    }
}
