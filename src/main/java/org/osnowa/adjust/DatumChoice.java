package org.osnowa.adjust;

import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.osnowa.adjust.model.Model;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;

/** Which points carry the datum. */
public enum DatumChoice {
    /** As the points' roles say. */
    ROLES,
    /** A free network on the control: fixed and weighted points become datum points. */
    CONTROL,
    /** A free network on all points that have coordinates. */
    FREE;

    public Network apply(Network network) {
        if (this == ROLES) {
            return network;
        }
        Network free = network.without(observation -> observation.quantity().type() == ObservationType.COORDINATE);
        Set<String> observed = free.observations().stream()
                .filter(Observation::enabled)
                .flatMap(observation -> observation.quantity().points().stream())
                .collect(Collectors.toSet());
        Model model = new Model(free);
        Set<String> unplaced = inPartsWithFewer(2, point -> point.position() != null, Quantity::usesPlane, model);
        Set<String> unlevelled = inPartsWithFewer(1, point -> point.height() != null, Quantity::usesHeight, model);
        boolean fewPlaced = network.points().stream()
                        .filter(point -> point.position() != null)
                        .count()
                < 2;
        boolean noHeights = network.points().stream().allMatch(point -> point.height() == null);
        return free.withPoints(network.points().stream()
                .map(point -> !observed.contains(point.id())
                        ? point
                        : point.withRoles(
                                role(
                                        point.role(),
                                        point.position() != null || fewPlaced || unplaced.contains(point.id())),
                                role(
                                        point.heightRole(),
                                        point.height() != null || noHeights || unlevelled.contains(point.id()))))
                .toList());
    }

    /** The points of each part that has fewer coordinates than would settle it. */
    private static Set<String> inPartsWithFewer(
            int needed, Predicate<SurveyPoint> given, Predicate<Quantity> joining, Model model) {
        return model.parts(joining).stream()
                .map(part -> part.stream().map(model::point).toList())
                .filter(part -> part.stream().filter(given).count() < needed)
                .flatMap(part -> part.stream().map(SurveyPoint::id))
                .collect(Collectors.toSet());
    }

    private Role role(Role given, boolean hasCoordinates) {
        return given != Role.FREE || (this == FREE && hasCoordinates) ? Role.DATUM : Role.FREE;
    }
}
