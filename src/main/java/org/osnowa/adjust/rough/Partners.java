package org.osnowa.adjust.rough;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.model.Model;
import org.osnowa.geodesy.Geocentric;
import org.osnowa.network.EarthAxis;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;

/** Finds the measured observation that completes another: the zenith angle of a slope distance, and the like. */
final class Partners {
    private static final Set<ObservationType> SOUGHT = EnumSet.of(
            ObservationType.OFFSET,
            ObservationType.SLOPE,
            ObservationType.ZENITH,
            ObservationType.VECTOR,
            ObservationType.COORDINATE,
            ObservationType.BASELINE);

    private record Key(ObservationType type, @Nullable Enum<?> axis, List<String> points) {}

    private final Map<Key, Observation> observations = new HashMap<>();

    private final Model model;

    Partners(Model model) {
        this.model = model;
        model.allObservations()
                .mapToObj(model::observation)
                .filter(observation -> SOUGHT.contains(observation.quantity().type()) && !observation.isPlanned())
                .forEach(observation -> observations.putIfAbsent(
                        new Key(
                                observation.quantity().type(),
                                observation.quantity().component(),
                                observation.quantity().points()),
                        observation));
    }

    /** Between the same points, in the same order. */
    Optional<Observation> of(Observation observation, ObservationType type, @Nullable Enum<?> axis) {
        return Optional.ofNullable(
                observations.get(new Key(type, axis, observation.quantity().points())));
    }

    /** The whole baseline or position, where this observation is its measured X. */
    Optional<Geocentric> geocentric(int i) {
        Observation x = model.observation(i);
        if (x.quantity().earthAxis() != EarthAxis.X || x.isPlanned()) {
            return Optional.empty();
        }
        if (model.whole(i).size() == 3) {
            return Optional.of(new Geocentric(
                    x.value(),
                    model.observation(i + 1).value(),
                    model.observation(i + 2).value()));
        }
        return of(x, x.quantity().type(), EarthAxis.Y)
                .flatMap(y -> of(x, x.quantity().type(), EarthAxis.Z)
                        .map(z -> new Geocentric(x.value(), y.value(), z.value())));
    }

    /** From either end. */
    Optional<Observation> zenithAlong(Quantity.Slope slope) {
        return Stream.of(slope.points(), List.of(slope.target(), slope.station()))
                .map(points -> observations.get(new Key(ObservationType.ZENITH, null, points)))
                .filter(Objects::nonNull)
                .findFirst();
    }
}
