package org.osnowa.layers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.core.IntList;
import org.osnowa.core.LazyList;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Schema;
import org.osnowa.io.table.Shapes;
import org.osnowa.network.Axis;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.SurveyPoint;

/**
 * Places for the points of a levelling network that has no positions, so that its lines and loops can be drawn. Two
 * points lie about as far apart as there are sections between them; the method is that of Zheng, Pawar and Goodman,
 * "Graph Drawing by Stochastic Gradient Descent".
 */
public record Schematic(Map<String, Position> positions) {
    /** So many distances are heeded at most, beside the sections themselves: all of them, up to 400 points. */
    private static final int MOST_DISTANCES = 160_000;

    private static final int FEWEST_PIVOTS = 12;
    private static final int ROUNDS = 40;
    private static final double SECTION = 100;

    private record Pair(int first, int second, int sections) {}

    public static boolean suits(Network network) {
        return network.points().stream().allMatch(point -> point.position() == null)
                && network.observations().stream()
                        .anyMatch(one -> one.quantity().type() == ObservationType.DH)
                && network.observations().stream()
                        .map(Observation::quantity)
                        .allMatch(one -> one.type() == ObservationType.DH || one.axis() == Axis.HEIGHT);
    }

    /** Disabled sections count, so that disabling one moves nothing. */
    public static Schematic of(Network network) {
        List<String> ids = network.points().stream().map(SurveyPoint::id).toList();
        Map<String, Integer> numbers = new HashMap<>();
        ids.forEach(id -> numbers.put(id, numbers.size()));
        List<Pair> sections = network.observations().stream()
                .map(one -> one.quantity().points().stream()
                        .map(numbers::get)
                        .filter(Objects::nonNull)
                        .sorted()
                        .toList())
                .filter(ends -> ends.size() == 2)
                .distinct()
                .map(ends -> new Pair(ends.get(0), ends.get(1), 1))
                .toList();
        Random random = new Random(1);
        Position[] places = levelled(relaxed(pairs(ids.size(), sections, random), ids.size(), random));
        return new Schematic(numbers.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, point -> places[point.getValue()].times(SECTION))));
    }

    /** A result's layer of points or of observations, drawn at these places. */
    public Layer drawn(Layer layer) {
        Schema schema = layer.schema();
        int[] columns = Stream.of(NetworkColumn.ID, NetworkColumn.STATION, NetworkColumn.TARGET)
                .filter(column -> (column == NetworkColumn.ID) == layer.name().equals(ResultLayers.POINTS))
                .mapToInt(column -> column.in(schema))
                .toArray();
        return new Layer(schema.in(null), LazyList.mapped(layer.rows(), row -> {
            List<Position> path = Arrays.stream(columns)
                    .mapToObj(column -> positions.get(row.text(column)))
                    .filter(Objects::nonNull)
                    .toList();
            return row.with(
                    path.size() < columns.length
                            ? null
                            : path.size() == 1 ? Shapes.point(path.get(0)) : Shapes.line(path));
        }));
    }

    /** The sections, and every point's distance from some that are drawn by lot. Separate parts keep apart. */
    private static List<Pair> pairs(int count, List<Pair> sections, Random random) {
        List<IntList> neighbours = Stream.generate(IntList::new).limit(count).toList();
        for (Pair section : sections) {
            neighbours.get(section.first).add(section.second);
            neighbours.get(section.second).add(section.first);
        }
        List<Integer> pivots = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(pivots, random);
        List<Pair> pairs = new ArrayList<>(sections);
        for (int pivot : pivots.subList(0, Math.min(count, Math.max(FEWEST_PIVOTS, MOST_DISTANCES / count)))) {
            int[] steps = stepsFrom(pivot, neighbours);
            int beyond = Arrays.stream(steps).max().orElseThrow() + 2;
            IntStream.range(0, count)
                    .filter(other -> other != pivot)
                    .forEach(other -> pairs.add(new Pair(pivot, other, steps[other] < 0 ? beyond : steps[other])));
        }
        Collections.shuffle(pairs, random);
        return pairs;
    }

    /** −1 for points that cannot be reached. */
    private static int[] stepsFrom(int start, List<IntList> neighbours) {
        int[] steps = new int[neighbours.size()];
        Arrays.fill(steps, -1);
        steps[start] = 0;
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty()) {
            int point = queue.remove();
            for (int next : neighbours.get(point).toArray()) {
                if (steps[next] < 0) {
                    steps[next] = steps[point] + 1;
                    queue.add(next);
                }
            }
        }
        return steps;
    }

    private static Position[] relaxed(List<Pair> pairs, int count, Random random) {
        double[] north = random.doubles(count).toArray();
        double[] east = random.doubles(count).toArray();
        double boldest = Math.pow(pairs.stream().mapToInt(Pair::sections).max().orElse(1), 2);
        for (int round = 0; round < ROUNDS; round++) {
            double step = boldest * Math.pow(0.02 / boldest, round / (ROUNDS - 1.0));
            for (Pair pair : pairs) {
                double up = north[pair.first] - north[pair.second];
                double right = east[pair.first] - east[pair.second];
                double length = Math.max(1e-9, Math.sqrt(up * up + right * right));
                double share =
                        Math.min(1, step / pair.sections / pair.sections) * (length - pair.sections) / (2 * length);
                north[pair.first] -= share * up;
                east[pair.first] -= share * right;
                north[pair.second] += share * up;
                east[pair.second] += share * right;
            }
        }
        return IntStream.range(0, count)
                .mapToObj(k -> new Position(north[k], east[k]))
                .toArray(Position[]::new);
    }

    /** Turned so that its long axis lies across the screen. */
    private static Position[] levelled(Position[] places) {
        Position middle =
                Stream.of(places).reduce(Position.ORIGIN, Position::plus).times(1.0 / places.length);
        List<Position> around =
                Stream.of(places).map(place -> place.minus(middle)).toList();
        double turn = 0.5
                * Math.atan2(
                        around.stream()
                                .mapToDouble(at -> 2 * at.east() * at.north())
                                .sum(),
                        around.stream()
                                .mapToDouble(at -> at.east() * at.east() - at.north() * at.north())
                                .sum());
        return around.stream()
                .map(at -> new Position(
                        at.north() * Math.cos(turn) - at.east() * Math.sin(turn),
                        at.east() * Math.cos(turn) + at.north() * Math.sin(turn)))
                .toArray(Position[]::new);
    }
}
