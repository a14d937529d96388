package org.osnowa.fieldwork;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;
import org.osnowa.network.SurveyPoint;

/**
 * A levelled loop, or a line between two known heights.
 *
 * @param points a loop ends with its first again
 * @param kilometres not a number unless every section has a length
 * @param misclosure the sum of the height differences less what it should be, in metres
 */
public record LevelClosure(List<String> points, double kilometres, double misclosure, double sd) {
    /** A section that was levelled there and back is a loop of its own, and counts in others by its mean. */
    public static List<LevelClosure> of(Network metric) {
        Map<String, Double> known = metric.points().stream()
                .filter(point -> point.heightRole().isControl() && point.height() != null)
                .collect(Collectors.toMap(SurveyPoint::id, point -> requireNonNull(point.height())));
        Links rises = new Links();
        Links lengths = new Links();
        Map<List<String>, Observation> runs = new HashMap<>();
        List<LevelClosure> returns = new ArrayList<>();
        for (Repeats repeats : Repeats.of(metric.observations().stream()
                .filter(any -> any.quantity().type() == ObservationType.DH)
                .toList())) {
            Observation run = repeats.mean();
            Quantity.HeightDifference section = (Quantity.HeightDifference) run.quantity();
            rises.add(section.station(), section.target(), run.value(), run.sd(), -1);
            lengths.add(section.station(), section.target(), section.kilometres(), 1, 1);
            runs.put(section.points(), run);
            Observation there = runs.get(List.of(section.target(), section.station()));
            if (there != null) {
                List<String> way = List.of(section.target(), section.station(), section.target());
                returns.add(new LevelClosure(
                        way,
                        sum(lengths, way, Links.Mean::value),
                        there.value() + run.value(),
                        Math.hypot(there.sd(), run.sd())));
            }
        }
        return Stream.concat(
                        rises.ways(any -> true, known::containsKey).stream()
                                .map(way -> new LevelClosure(
                                        way,
                                        sum(lengths, way, Links.Mean::value),
                                        sum(rises, way, Links.Mean::value)
                                                + known.getOrDefault(way.get(0), 0.0)
                                                - known.getOrDefault(way.get(way.size() - 1), 0.0),
                                        Math.sqrt(sum(rises, way, Links.Mean::variance)))),
                        returns.stream())
                .toList();
    }

    private static double sum(Links links, List<String> way, ToDoubleFunction<Links.Mean> part) {
        return links.along(way).stream().mapToDouble(part).sum();
    }
}
