package org.osnowa.adjust.rough;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.osnowa.adjust.model.Estimate;
import org.osnowa.adjust.model.Model;
import org.osnowa.adjust.model.Surface;
import org.osnowa.geodesy.Ellipsoid;
import org.osnowa.geodesy.Geocentric;
import org.osnowa.geodesy.Position;
import org.osnowa.network.EarthAxis;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;

/** Places points by their observed GNSS positions, and carries positions and heights outwards along baselines. */
final class RoughGeocentric {
    /** From a neighbour's mark to this point's, but for the antennas' unlike leaning. */
    private record Link(int from, Geocentric vector, double lift) {}

    private final Model model;
    private final Estimate estimate;
    private final Surface.Curved surface;
    private final Ellipsoid ellipsoid;
    private final Map<Integer, List<Link>> links = new HashMap<>();
    private final Map<Integer, Geocentric> known = new HashMap<>();

    RoughGeocentric(Model model, Estimate estimate, Surface.Curved surface) {
        this.model = model;
        this.estimate = estimate;
        this.surface = surface;
        ellipsoid = surface.projection().ellipsoid();
        Partners partners = new Partners(model);
        for (int i : model.allObservations().toArray()) {
            Observation observation = model.observation(i);
            Quantity quantity = observation.quantity();
            if (quantity.earthAxis() == EarthAxis.LAT && !observation.isPlanned()) {
                partners.of(observation, ObservationType.COORDINATE, EarthAxis.LON)
                        .ifPresent(lon -> place(
                                model.station(i),
                                new Position(Math.toDegrees(observation.value()), Math.toDegrees(lon.value()))));
            }
            partners.geocentric(i).ifPresent(vector -> {
                if (model.target(i) == Model.NONE) {
                    settle(model.station(i), vector, -quantity.ih());
                } else {
                    double lift = quantity.ih() - quantity.th();
                    linksOf(model.target(i)).add(new Link(model.station(i), vector, lift));
                    linksOf(model.station(i)).add(new Link(model.target(i), vector.times(-1), -lift));
                }
            });
        }
    }

    private List<Link> linksOf(int point) {
        return links.computeIfAbsent(point, any -> new ArrayList<>());
    }

    /** Whether any point gained a position or a height. */
    boolean spread() {
        Deque<Integer> reached = model.allPoints()
                .filter(point -> links.containsKey(point) && isComplete(point))
                .boxed()
                .collect(Collectors.toCollection(ArrayDeque::new));
        boolean gained = false;
        while (!reached.isEmpty()) {
            for (Link link : linksOf(reached.remove())) {
                if (!isComplete(link.from)) {
                    placeByNeighbours(link.from);
                    if (isComplete(link.from)) {
                        reached.add(link.from);
                        gained = true;
                    }
                }
            }
        }
        return gained;
    }

    /**
     * By the link that agrees best with the others, so that one wrong baseline does not lead all that follows astray.
     */
    private void placeByNeighbours(int point) {
        List<Link> ways = linksOf(point).stream()
                .filter(link -> isComplete(link.from))
                .map(link -> new Link(link.from, geocentric(link.from).plus(link.vector), link.lift))
                .toList();
        Link best = Collections.min(
                ways,
                Comparator.comparingDouble(way -> ways.stream()
                        .mapToDouble(other -> other.vector.minus(way.vector).length())
                        .sum()));
        settle(point, best.vector, best.lift);
    }

    private boolean isComplete(int point) {
        return estimate.isPlaced(point) && !Double.isNaN(estimate.height(point));
    }

    private Geocentric geocentric(int point) {
        return known.computeIfAbsent(point, any -> {
            Position geographic = surface.projection().toGeographic(estimate.gridPosition(point));
            return Geocentric.of(geographic, estimate.height(point) + undulation(point, geographic), ellipsoid);
        });
    }

    /** What the point has already stays. */
    private void settle(int point, Geocentric at, double lift) {
        Position geographic = at.geographic(ellipsoid);
        place(point, geographic);
        if (Double.isNaN(estimate.height(point))) {
            estimate.setHeight(point, at.height(ellipsoid) + lift - undulation(point, geographic));
        }
    }

    private void place(int point, Position geographic) {
        if (!estimate.isPlaced(point)) {
            estimate.place(point, surface.projection().toGrid(geographic).minus(estimate.centre()));
        }
    }

    /** A point outside the geoid is refused later, with all the others that are. */
    private double undulation(int point, Position geographic) {
        double undulation = surface.undulation(model.point(point), geographic);
        return Double.isNaN(undulation) ? 0 : undulation;
    }
}
