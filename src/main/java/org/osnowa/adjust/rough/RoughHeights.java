package org.osnowa.adjust.rough;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnowa.adjust.model.Estimate;
import org.osnowa.adjust.model.Model;
import org.osnowa.network.Axis;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;

/** Carries heights outwards from the known ones, along height differences and zenith angles. */
final class RoughHeights {
    private record Link(int to, double rise) {}

    private RoughHeights() {}

    /** A zenith angle without a slope distance helps only once both its ends are placed. */
    static void complete(Model model, Estimate estimate) {
        if (model.allPoints().noneMatch(point -> lacksHeight(model, estimate, point))) {
            return;
        }
        Partners partners = new Partners(model);
        List<List<Link>> links = Stream.<List<Link>>generate(ArrayList::new)
                .limit(model.pointCount())
                .toList();
        for (int i : model.allObservations()
                .filter(any -> model.observation(any).quantity().usesHeight())
                .toArray()) {
            double rise = rise(model, estimate, partners, i);
            if (model.observation(i).quantity() instanceof Quantity.Coordinate
                    && lacksHeight(model, estimate, model.station(i))) {
                estimate.setHeight(model.station(i), model.observation(i).value());
            } else if (model.target(i) != Model.NONE && Double.isFinite(rise)) {
                links.get(model.station(i)).add(new Link(model.target(i), rise));
                links.get(model.target(i)).add(new Link(model.station(i), -rise));
            }
        }
        Deque<Integer> reached = model.allPoints()
                .filter(point -> !Double.isNaN(estimate.height(point)))
                .boxed()
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!reached.isEmpty()) {
            for (Link link : links.get(reached.remove())) {
                if (Double.isNaN(estimate.height(link.to))) {
                    double[] heights = links.get(link.to).stream()
                            .mapToDouble(back -> estimate.height(back.to) - back.rise)
                            .filter(Double::isFinite)
                            .sorted()
                            .toArray();
                    estimate.setHeight(link.to, heights[heights.length / 2]);
                    reached.add(link.to);
                }
            }
        }
    }

    static boolean lacksHeight(Model model, Estimate estimate, int point) {
        return model.uses(point, Axis.HEIGHT) > 0 && Double.isNaN(estimate.height(point));
    }

    /** Not a number where this observation does not tell. */
    private static double rise(Model model, Estimate estimate, Partners partners, int i) {
        Observation observation = model.observation(i);
        if (observation.quantity() instanceof Quantity.Zenith zenith) {
            double level = estimate.position(model.station(i)).distanceTo(estimate.position(model.target(i)));
            double slope = partners.of(observation, ObservationType.SLOPE, null)
                    .map(Observation::value)
                    .orElse(level / Math.abs(Math.sin(observation.value())));
            return slope * Math.cos(observation.value()) + zenith.ih() - zenith.th();
        }
        if (observation.quantity() instanceof Quantity.Vector vector) {
            return observation.value() + vector.ih() - vector.th();
        }
        return observation.quantity().type() == ObservationType.DH ? observation.value() : Double.NaN;
    }
}
