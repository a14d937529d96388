package org.osnowa.adjust;

import java.util.Set;
import java.util.stream.Collectors;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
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
        boolean fewPlaced = network.points().stream()
                        .filter(point -> point.position() != null)
                        .count()
                < 2;
        boolean noHeights = network.points().stream().allMatch(point -> point.height() == null);
        return free.withPoints(network.points().stream()
                .map(point -> !observed.contains(point.id())
                        ? point
                        : new SurveyPoint(
                                point.id(),
                                role(point.role(), point.position() != null || fewPlaced),
                                point.position(),
                                role(point.heightRole(), point.height() != null || noHeights),
                                point.height(),
                                point.place()))
                .toList());
    }

    private Role role(Role given, boolean hasCoordinates) {
        return given != Role.FREE || (this == FREE && hasCoordinates) ? Role.DATUM : Role.FREE;
    }
}
