package org.osnowa.fieldwork;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.cogo.Traverse;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;
import org.osnowa.network.SurveyPoint;

/**
 * A traverse that comes back to its start, or runs between two known points. Misclosures are measured less known.
 *
 * @param angular in radians; not a number unless both ends are oriented
 * @param linear in metres, after the angular one was spread over the angles
 */
public record TraverseClosure(List<String> points, double length, double angular, double angularSd, double linear) {
    /** A way counts as a traverse if a point on it has no other legs, so a dense network's triangles do not. */
    public static List<TraverseClosure> of(Network metric) {
        Map<String, Position> known = metric.points().stream()
                .filter(point -> point.role().isControl() && point.position() != null)
                .collect(Collectors.toMap(SurveyPoint::id, point -> requireNonNull(point.position())));
        List<Observation> means =
                Repeats.of(metric.observations()).stream().map(Repeats::mean).toList();
        StationAngles angles = new StationAngles(means, known);
        Predicate<String> passable = id -> known.containsKey(id) || angles.areAt(id);
        Links legs = legs(means, passable);
        return legs.ways(passable, known::containsKey).stream()
                .filter(way -> way.stream().anyMatch(id -> !known.containsKey(id) && legs.count(id) == 2))
                .flatMap(way ->
                        closed(
                                way,
                                legs.along(way).stream().map(Links.Mean::value).toList(),
                                angles,
                                known)
                                .stream())
                .toList();
    }

    private static Links legs(List<Observation> means, Predicate<String> passable) {
        Map<List<Object>, Double> zeniths = new HashMap<>();
        Function<Quantity, List<Object>> sight = quantity -> List.of(quantity.points(), quantity.ih(), quantity.th());
        means.stream()
                .filter(mean -> mean.quantity().type() == ObservationType.ZENITH)
                .forEach(zenith -> zeniths.put(sight.apply(zenith.quantity()), zenith.value()));
        Links legs = new Links();
        for (Observation mean : means) {
            Quantity quantity = mean.quantity();
            double length = switch (quantity.type()) {
                case DISTANCE -> mean.value();
                case SLOPE -> mean.value() * Math.sin(zeniths.getOrDefault(sight.apply(quantity), Double.NaN));
                default -> Double.NaN;
            };
            if (length > 0 && quantity.points().stream().allMatch(passable)) {
                legs.add(quantity.station(), requireNonNull(quantity.target()), length, mean.sd(), 1);
            }
        }
        return legs;
    }

    /** Empty where an angle on the way was not measured. */
    private static Optional<TraverseClosure> closed(
            List<String> way, List<Double> sides, StationAngles angles, Map<String, Position> known) {
        int last = way.size() - 1;
        List<Links.Mean> turns = IntStream.range(1, last)
                .mapToObj(k -> angles.at(way.get(k), way.get(k - 1), way.get(k + 1)))
                .flatMap(Optional::stream)
                .toList();
        if (turns.size() < last - 1) {
            return Optional.empty();
        }
        // A ring's own angle at its start serves as the closing one, with the first leg taken as north.
        Optional<Links.Mean> ring = way.get(0).equals(way.get(last))
                ? angles.at(way.get(0), way.get(last - 1), way.get(1))
                : Optional.empty();
        Optional<Links.Mean> leaving =
                ring.map(any -> new Links.Mean(0, 0)).or(() -> angles.azimuth(way.get(0), way.get(1)));
        Optional<Links.Mean> back = ring.map(angle -> new Links.Mean(-angle.value(), angle.variance()))
                .or(() -> angles.azimuth(way.get(last), way.get(last - 1)));
        List<Double> all =
                new ArrayList<>(List.of(leaving.map(Links.Mean::value).orElse(0.0)));
        turns.forEach(turn -> all.add(turn.value()));
        all.add(-back.map(Links.Mean::value).orElse(0.0));
        Traverse traverse = new Traverse(Position.ORIGIN, Math.PI, all, sides);
        double angular = leaving.isPresent() && back.isPresent() ? traverse.angularMisclosure(0) : Double.NaN;
        int measured = all.size() - (ring.isPresent() ? 1 : 0);
        Position reached = traverse.stations(Double.isNaN(angular) ? 0 : -angular / measured)
                .get(last);
        Position wanted = known.getOrDefault(way.get(last), Position.ORIGIN)
                .minus(known.getOrDefault(way.get(0), Position.ORIGIN));
        return Optional.of(new TraverseClosure(
                way,
                traverse.length(),
                angular,
                Double.isNaN(angular)
                        ? Double.NaN
                        : Math.sqrt(Stream.of(turns.stream(), leaving.stream(), back.stream())
                                .flatMap(some -> some)
                                .mapToDouble(Links.Mean::variance)
                                .sum()),
                // Without an orientation at the start, only the length between the ends can be checked.
                leaving.isPresent() ? reached.distanceTo(wanted) : Math.abs(reached.length() - wanted.length())));
    }
}
