package org.osnowa.adjust;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.osnowa.adjust.model.Model;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.network.Network;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;

/**
 * A network in which every part that only zenith angles and slope distances tie in height, and that has no height to
 * count from, is given one. Such observations can then serve the plane.
 *
 * @param points those whose heights count from a chosen one
 */
record RelativeHeights(Network network, Set<String> points) {
    /** A chosen point keeps its rough height; without one it gets this, or 0 if that is not a number. */
    static RelativeHeights of(Network network, double height, Job job) {
        if (network.observations().stream()
                .noneMatch(any -> any.enabled() && any.quantity().type() == ObservationType.ZENITH)) {
            return new RelativeHeights(network, Set.of());
        }
        Model model = new Model(network);
        BitSet needNone = new BitSet();
        model.allObservations()
                .filter(i -> model.observation(i).quantity().usesHeight()
                        && !model.observation(i).quantity().type().isSpatial())
                .forEach(i -> needNone.set(model.station(i)));
        List<SurveyPoint> points = new ArrayList<>(network.points());
        Set<String> relative = new HashSet<>();
        for (List<Integer> part : model.parts(Quantity::usesHeight)) {
            if (part.stream()
                    .allMatch(
                            point -> !needNone.get(point) && model.point(point).heightRole() == Role.FREE)) {
                int chosen = part.stream()
                        .filter(point -> model.point(point).height() != null)
                        .findFirst()
                        .orElse(part.get(0));
                SurveyPoint point = model.point(chosen);
                double start = requireNonNullElse(point.height(), Double.isNaN(height) ? 0 : height);
                points.set(chosen, point.at(point.position(), start).withRoles(point.role(), Role.FIXED));
                part.forEach(member -> relative.add(model.point(member).id()));
                job.warn(message(
                        "No height is fixed among {0}, so their heights are only"
                                + " relative: they count from {1} m at point {2}.",
                        Message.points(model.ids(part.stream().mapToInt(any -> any))),
                        Decimals.shortest(start),
                        Message.points(point.id())));
            }
        }
        return new RelativeHeights(network.withPoints(points), relative);
    }
}
