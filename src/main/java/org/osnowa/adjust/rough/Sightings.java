package org.osnowa.adjust.rough;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osnowa.adjust.model.Model;
import org.osnowa.geodesy.Angles;
import org.osnowa.linalg.Graph;
import org.osnowa.network.Observation;

/** The observations as rough geometry wants them: bundles of directions and mean lengths, found by point. */
final class Sightings {
    /** Readings at one station that share a zero. The zero of an absolute bundle, one of azimuths, is north. */
    record Bundle(int index, int station, boolean absolute, List<Reading> readings) {}

    record Reading(int bundle, int station, int target, double value, double sd) {}

    record Length(int to, double metres, double sd) {}

    private final Model model;
    private final List<Bundle> bundles = new ArrayList<>();
    private final List<List<Bundle>> bundlesAt;
    private final List<List<Reading>> readingsTo;
    private final List<List<Length>> lengthsAt;
    private final Map<Integer, List<Integer>> tapedAt = new HashMap<>();
    private final Graph graph;

    /** Of a {@link FlatNetwork}. */
    Sightings(Model model) {
        this.model = model;
        bundlesAt = lists();
        readingsTo = lists();
        lengthsAt = lists();
        List<List<Integer>> angularAt = lists();
        List<List<Length>> measured = lists();
        Graph.Builder lines = new Graph.Builder(model.pointCount());
        for (int i = 0; i < model.observationCount(); i++) {
            Observation observation = model.observation(i);
            for (int point : model.points(i)) {
                lines.connect(model.station(i), point);
            }
            if (observation.quantity().type().isAngular()) {
                angularAt.get(model.station(i)).add(i);
            } else if (model.backsight(i) != Model.NONE) {
                lines.connect(model.target(i), model.backsight(i));
                for (int point : model.points(i)) {
                    tapedAt.computeIfAbsent(point, none -> new ArrayList<>()).add(i);
                }
            } else {
                measured.get(model.station(i)).add(new Length(model.target(i), observation.value(), observation.sd()));
                measured.get(model.target(i)).add(new Length(model.station(i), observation.value(), observation.sd()));
            }
        }
        graph = lines.build();
        for (int point = 0; point < model.pointCount(); point++) {
            addBundles(point, angularAt.get(point));
            addMedianLengths(point, measured.get(point));
        }
    }

    Model model() {
        return model;
    }

    /** Joins the two ends of every observed line. */
    Graph graph() {
        return graph;
    }

    int bundleCount() {
        return bundles.size();
    }

    Bundle bundle(int index) {
        return bundles.get(index);
    }

    List<Bundle> bundlesAt(int station) {
        return bundlesAt.get(station);
    }

    List<Reading> readingsTo(int target) {
        return readingsTo.get(target);
    }

    List<Length> lengthsAt(int point) {
        return lengthsAt.get(point);
    }

    /** The chainages and offsets that name a point. */
    List<Integer> tapedAt(int point) {
        return tapedAt.getOrDefault(point, List.of());
    }

    /** The readings along one line, searched from its quieter end: a station may have thousands of targets. */
    List<Reading> readings(int station, int target) {
        List<Reading> found = new ArrayList<>(2);
        if (graph.degree(target) <= graph.degree(station)) {
            collect(readingsTo(target), station, target, found);
        } else {
            bundlesAt(station).forEach(bundle -> collect(bundle.readings, station, target, found));
        }
        return found;
    }

    private static void collect(List<Reading> readings, int station, int target, List<Reading> found) {
        for (Reading reading : readings) {
            if (reading.station == station && reading.target == target) {
                found.add(reading);
            }
        }
    }

    private <T> List<List<T>> lists() {
        return Stream.<List<T>>generate(ArrayList::new)
                .limit(model.pointCount())
                .toList();
    }

    private void addMedianLengths(int point, List<Length> measured) {
        measured.sort(Comparator.comparingInt(Length::to).thenComparingDouble(Length::metres));
        int first = 0;
        for (int end = 1; end <= measured.size(); end++) {
            if (end == measured.size() || measured.get(end).to != measured.get(first).to) {
                lengthsAt.get(point).add(measured.get((first + end) / 2));
                first = end;
            }
        }
    }

    /** Each set and each angle is a small bundle; those that share a target are joined into one. */
    private void addBundles(int station, List<Integer> observations) {
        Map<Integer, List<Reading>> sets = new LinkedHashMap<>();
        List<List<Reading>> pieces = new ArrayList<>();
        List<Reading> azimuths = new ArrayList<>();
        for (int i : observations) {
            Observation observation = model.observation(i);
            Reading reading = new Reading(Model.NONE, station, model.target(i), observation.value(), observation.sd());
            if (model.set(i) != Model.NONE) {
                sets.computeIfAbsent(model.set(i), set -> new ArrayList<>()).add(reading);
            } else if (model.backsight(i) != Model.NONE) {
                pieces.add(List.of(new Reading(Model.NONE, station, model.backsight(i), 0, observation.sd()), reading));
            } else {
                azimuths.add(reading);
            }
        }
        pieces.addAll(0, sets.values());
        addBundle(station, true, azimuths);
        while (!pieces.isEmpty()) {
            addBundle(station, false, joinedToFirst(pieces));
        }
    }

    /** Takes out of the list its first piece and all that hang on to it, and returns them on a common zero. */
    private static Collection<Reading> joinedToFirst(List<List<Reading>> pieces) {
        Map<Integer, Reading> joined = new LinkedHashMap<>();
        pieces.remove(0).forEach(reading -> joined.putIfAbsent(reading.target, reading));
        boolean grew = true;
        while (grew) {
            grew = pieces.removeIf(piece -> join(piece, joined));
        }
        return joined.values();
    }

    private static boolean join(List<Reading> piece, Map<Integer, Reading> joined) {
        double[] turns = piece.stream()
                .filter(reading -> joined.containsKey(reading.target))
                .mapToDouble(reading -> requireNonNull(joined.get(reading.target)).value - reading.value)
                .toArray();
        if (turns.length == 0) {
            return false;
        }
        double turn = Angles.median(turns);
        piece.forEach(own -> joined.putIfAbsent(
                own.target, new Reading(own.bundle, own.station, own.target, own.value + turn, own.sd)));
        return true;
    }

    private void addBundle(int station, boolean absolute, Collection<Reading> readings) {
        if (readings.isEmpty()) {
            return;
        }
        int index = bundles.size();
        Bundle bundle = new Bundle(
                index,
                station,
                absolute,
                readings.stream()
                        .map(own -> new Reading(index, station, own.target, own.value, own.sd))
                        .toList());
        bundles.add(bundle);
        bundlesAt.get(station).add(bundle);
        bundle.readings.forEach(reading -> readingsTo.get(reading.target).add(reading));
    }
}
