package org.osnowa.io.field;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnowa.geodesy.Position;

/** Finds the coordinates in a field file that its own measurements contradict, as those typed only to get going do. */
final class Dummies {
    /** Coordinates that miss a measured distance by more than this, in metres, are no rough ones. */
    private static final double MISFIT = 1;

    /** Setups are joined where their common targets agree within this, in metres. */
    private static final double JOINED = 0.2;

    /** Of one rigid figure, so many stations are compared with each other. */
    private static final int MOST_STATIONS = 50;

    private record Length(String one, String other, double metres) {}

    private final Map<String, Position> given;
    private final Set<String> found = new LinkedHashSet<>();

    private Dummies(Map<String, Position> given) {
        this.given = given;
    }

    /** Stations that share a place are dummies; then, stations first, points that miss most of their distances. */
    static Set<String> among(Map<String, Position> given, List<InstrumentCheck.Setup> setups) {
        Dummies dummies = new Dummies(given);
        Set<String> stations = setups.stream()
                .map(InstrumentCheck.Setup::station)
                .filter(given::containsKey)
                .collect(Collectors.toSet());
        stations.stream().collect(Collectors.groupingBy(given::get)).values().stream()
                .filter(ids -> ids.size() > 1)
                .flatMap(List::stream)
                .sorted()
                .forEach(dummies.found::add);
        List<Length> lengths = new ArrayList<>();
        setups.forEach(setup -> setup.shots().stream()
                .filter(shot -> Double.isFinite(shot.level))
                .forEach(shot -> lengths.add(new Length(setup.station(), shot.target, shot.level))));
        dummies.vote(lengths, stations);
        dummies.vote(lengths, given.keySet());
        // Free stations never sight each other, so only their common targets tell how far apart they are.
        Set<String> unproven = new HashSet<>(stations);
        lengths.stream()
                .filter(length -> Double.isFinite(dummies.misfit(length)))
                .forEach(length -> Stream.of(length.one, length.other).forEach(unproven::remove));
        if (!unproven.isEmpty() && stations.size() > 1) {
            dummies.vote(betweenStations(setups, stations), unproven);
        }
        return dummies.found;
    }

    private double misfit(Length length) {
        return Math.abs(position(length.one).distanceTo(position(length.other)) - length.metres);
    }

    private Position position(String id) {
        return found.contains(id) ? Position.NOWHERE : given.getOrDefault(id, Position.NOWHERE);
    }

    private void vote(List<Length> lengths, Set<String> suspects) {
        Map<String, Integer> balance = new TreeMap<>();
        for (Length length : lengths) {
            double misfit = misfit(length);
            if (!Double.isNaN(misfit)) {
                Stream.of(length.one, length.other)
                        .forEach(id ->
                                balance.merge(id, misfit > MISFIT + 0.002 * length.metres ? 1 : -1, Integer::sum));
            }
        }
        balance.forEach((id, misses) -> {
            if (misses > 0 && suspects.contains(id)) {
                found.add(id);
            }
        });
    }

    private static List<Length> betweenStations(List<InstrumentCheck.Setup> setups, Set<String> stations) {
        List<Map<String, Position>> figures = new ArrayList<>();
        for (InstrumentCheck.Setup setup : setups) {
            Map<String, Position> own = new LinkedHashMap<>(Map.of(setup.station(), Position.ORIGIN));
            setup.shots().stream().filter(Shot::isPlaced).forEach(shot -> own.putIfAbsent(shot.target, shot.local()));
            if (figures.stream().noneMatch(figure -> joins(own, figure))) {
                figures.add(own);
            }
        }
        List<Length> lengths = new ArrayList<>();
        for (Map<String, Position> figure : figures) {
            List<Map.Entry<String, Position>> placed = figure.entrySet().stream()
                    .filter(point -> stations.contains(point.getKey()))
                    .limit(MOST_STATIONS)
                    .toList();
            for (int i = 0; i < placed.size(); i++) {
                for (int j = 0; j < i; j++) {
                    lengths.add(new Length(
                            placed.get(i).getKey(),
                            placed.get(j).getKey(),
                            placed.get(i).getValue().distanceTo(placed.get(j).getValue())));
                }
            }
        }
        return lengths;
    }

    /** Adds a setup's points to the figure if two or more common ones fit, and returns whether it did. */
    private static boolean joins(Map<String, Position> setup, Map<String, Position> figure) {
        List<Placement.Pair> common = setup.entrySet().stream()
                .filter(point -> figure.containsKey(point.getKey()))
                .map(point -> new Placement.Pair(point.getValue(), requireNonNull(figure.get(point.getKey()))))
                .toList();
        if (common.size() < 2) {
            return false;
        }
        Placement placement = Placement.fitted(common, null, false);
        if (common.stream().anyMatch(pair -> placement.miss(pair) > JOINED)) {
            return false;
        }
        setup.forEach((id, local) -> figure.putIfAbsent(id, placement.apply(local)));
        return true;
    }
}
