package org.osnowa.fieldwork;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.geodesy.Geocentric;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;

/**
 * A loop of baselines, or one baseline measured twice.
 *
 * @param points ends with its first again
 * @param misclosure the length of the sum of the vectors, in metres
 * @param sd the root of the sum of that vector's variances
 */
public record BaselineClosure(List<String> points, double metres, double misclosure, double sd) {
    /** The baselines must be from mark to mark. A repeated one counts in loops by its mean. */
    public static List<BaselineClosure> of(Network network) {
        List<Links> axes = List.of(new Links(), new Links(), new Links());
        Map<Set<String>, Integer> firstRuns = new HashMap<>();
        List<BaselineClosure> repeats = new ArrayList<>();
        List<Observation> all = network.observations();
        for (int x : IntStream.range(0, all.size())
                .filter(i -> network.startsBaseline(i) && !all.get(i).isPlanned())
                .toArray()) {
            List<String> ends = all.get(x).quantity().points();
            for (int k = 0; k < axes.size(); k++) {
                axes.get(k)
                        .add(
                                ends.get(0),
                                ends.get(1),
                                all.get(x + k).value(),
                                all.get(x + k).sd(),
                                -1);
            }
            Integer first = firstRuns.putIfAbsent(Set.copyOf(ends), x);
            if (first != null) {
                double sign = all.get(first).quantity().points().equals(ends) ? 1 : -1;
                repeats.add(new BaselineClosure(
                        List.of(ends.get(0), ends.get(1), ends.get(0)),
                        2 * network.baseline(x).length(),
                        network.baseline(x)
                                .minus(network.baseline(first).times(sign))
                                .length(),
                        Math.sqrt(IntStream.of(first, x)
                                .flatMap(run -> IntStream.range(run, run + 3))
                                .mapToDouble(i -> all.get(i).sd() * all.get(i).sd())
                                .sum())));
            }
        }
        return Stream.concat(
                        axes.get(0).ways(any -> true, any -> false).stream().map(way -> around(way, axes)),
                        repeats.stream())
                .toList();
    }

    private static BaselineClosure around(List<String> way, List<Links> axes) {
        List<List<Links.Mean>> means =
                axes.stream().map(axis -> axis.along(way)).toList();
        List<Geocentric> legs = IntStream.range(0, way.size() - 1)
                .mapToObj(k -> new Geocentric(
                        means.get(0).get(k).value(),
                        means.get(1).get(k).value(),
                        means.get(2).get(k).value()))
                .toList();
        return new BaselineClosure(
                way,
                legs.stream().mapToDouble(Geocentric::length).sum(),
                legs.stream().reduce(Geocentric.ZERO, Geocentric::plus).length(),
                Math.sqrt(means.stream()
                        .flatMap(List::stream)
                        .mapToDouble(Links.Mean::variance)
                        .sum()));
    }
}
