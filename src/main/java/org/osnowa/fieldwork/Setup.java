package org.osnowa.fieldwork;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.osnowa.geodesy.Angles;
import org.osnowa.network.ExtraUnknown;
import org.osnowa.network.Observation;
import org.osnowa.network.Quantity;

/**
 * One set of directions, with the zenith angles that were read with it. Angles are radians, and not numbers where the
 * readings do not tell.
 *
 * @param collimation half of I − II of the directions, each reduced to the horizon where its zenith angle is known
 * @param index the same of the zenith angles
 * @param betweenFaces the largest I − II of any sight
 * @param betweenRounds the widest range of any sight within a face
 * @param fromEarlierSets the most that a direction differs from the station's earlier sets, once they are turned alike
 */
public record Setup(
        String station,
        String set,
        int targets,
        int readings,
        double collimation,
        double index,
        double betweenFaces,
        double betweenRounds,
        double fromEarlierSets) {

    /** In the order of the work. A zenith angle belongs to the set of its station's nearest direction before it. */
    public static List<Setup> of(List<Observation> all) {
        Map<ExtraUnknown.Orientation, List<Observation>> sets = new LinkedHashMap<>();
        Map<String, List<Observation>> latest = new HashMap<>();
        for (Observation reading : all) {
            if (reading.quantity() instanceof Quantity.Direction direction) {
                List<Observation> waiting = latest.getOrDefault(direction.station(), List.of());
                boolean onlyZeniths = !waiting.isEmpty()
                        && waiting.stream().allMatch(any -> any.quantity() instanceof Quantity.Zenith);
                List<Observation> set =
                        sets.computeIfAbsent(direction.orientation(), any -> onlyZeniths ? waiting : new ArrayList<>());
                set.add(reading);
                latest.put(direction.station(), set);
            } else if (reading.quantity() instanceof Quantity.Zenith zenith) {
                latest.computeIfAbsent(zenith.station(), any -> new ArrayList<>())
                        .add(reading);
            }
        }
        Map<String, Map<String, Double>> earlier = new HashMap<>();
        return sets.entrySet().stream()
                .map(set -> of(
                        set.getKey(),
                        Repeats.of(set.getValue()),
                        earlier.computeIfAbsent(set.getKey().station(), any -> new HashMap<>())))
                .filter(setup -> setup.readings > 0)
                .toList();
    }

    public boolean hasRepeats() {
        return DoubleStream.of(betweenFaces, betweenRounds, fromEarlierSets).anyMatch(Double::isFinite);
    }

    private static Setup of(ExtraUnknown.Orientation set, List<Repeats> sights, Map<String, Double> earlier) {
        List<Repeats> directions = sights.stream()
                .filter(sight -> sight.quantity() instanceof Quantity.Direction)
                .toList();
        List<Repeats> zeniths = sights.stream()
                .filter(sight -> sight.quantity() instanceof Quantity.Zenith)
                .toList();
        Map<String, Double> sines = new HashMap<>();
        zeniths.forEach(sight ->
                sines.put(sight.quantity().target(), Math.sin(sight.mean().value())));
        return new Setup(
                set.station(),
                set.set(),
                directions.size(),
                directions.stream().mapToInt(sight -> sight.numbers().size()).sum(),
                mean(directions.stream()
                        .mapToDouble(sight -> sight.betweenFaces()
                                / 2
                                * sines.getOrDefault(sight.quantity().target(), 1.0))),
                mean(zeniths.stream().mapToDouble(sight -> sight.betweenFaces() / 2)),
                largest(sights.stream().mapToDouble(Repeats::betweenFaces)),
                largest(sights.stream().mapToDouble(Repeats::betweenRounds)),
                against(earlier, directions));
    }

    /** Adds the new targets to the earlier directions, which are by target and on one zero. */
    private static double against(Map<String, Double> earlier, List<Repeats> directions) {
        double[] turns = directions.stream()
                .filter(sight -> earlier.containsKey(sight.quantity().target()))
                .mapToDouble(sight -> sight.mean().value()
                        - requireNonNull(earlier.get(sight.quantity().target())))
                .toArray();
        if (turns.length == 0) {
            earlier.clear();
        }
        double turn =
                turns.length == 0 ? 0 : turns[0] + mean(Arrays.stream(turns).map(one -> Angles.signed(one - turns[0])));
        directions.forEach(sight ->
                earlier.putIfAbsent(sight.quantity().target(), sight.mean().value() - turn));
        return turns.length < 2 ? Double.NaN : largest(Arrays.stream(turns).map(one -> Angles.signed(one - turn)));
    }

    private static double mean(DoubleStream values) {
        return values.filter(Double::isFinite).average().orElse(Double.NaN);
    }

    private static double largest(DoubleStream values) {
        return values.filter(Double::isFinite).map(Math::abs).max().orElse(Double.NaN);
    }
}
