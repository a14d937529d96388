package org.osnowa.network;

import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.osnowa.core.DataException;
import org.osnowa.geodesy.CoordinateUnits;
import org.osnowa.geodesy.Geocentric;

/**
 * Points with distinct ids, among them every point that an enabled observation names, and the observations.
 *
 * @param units those of the points; observations always count metres
 * @param estimated the systematic effects that are unknowns of its adjustment
 */
public record Network(
        List<SurveyPoint> points,
        List<Observation> observations,
        List<Correlation> correlations,
        CoordinateUnits units,
        Set<Effect> estimated) {
    public Network(List<SurveyPoint> points, List<Observation> observations) {
        this(points, observations, List.of(), CoordinateUnits.METRES, Set.of());
    }

    public Network {
        correlations = List.copyOf(correlations);
        points = List.copyOf(points);
        observations = List.copyOf(observations);
    }

    /** With those observations disabled that meet the condition. */
    public Network without(Predicate<Observation> unwanted) {
        return withObservations(observations.stream()
                .map(observation -> unwanted.test(observation) ? observation.disabled() : observation)
                .toList());
    }

    public Network withObservations(List<Observation> others) {
        return new Network(points, others, correlations, units, estimated);
    }

    public Network estimating(Set<Effect> effects) {
        return new Network(points, observations, correlations, units, effects);
    }

    /** Whether the X, Y and Z of one baseline begin at this place in the list, all enabled and none exact. */
    public boolean startsBaseline(int first) {
        if (!(observations.get(first).quantity() instanceof Quantity.Baseline line)
                || first + 3 > observations.size()) {
            return false;
        }
        return IntStream.range(0, 3).allMatch(k -> {
            Observation part = observations.get(first + k);
            return part.enabled() && !part.isExact() && part.quantity().equals(line.along(EarthAxis.GEOCENTRIC.get(k)));
        });
    }

    /** The three observed components of the baseline that starts there. */
    public Geocentric baseline(int first) {
        return new Geocentric(
                observations.get(first).value(),
                observations.get(first + 1).value(),
                observations.get(first + 2).value());
    }

    /** Whether any enabled observation needs an ellipsoid. */
    public boolean hasGnss() {
        return observations.stream()
                .anyMatch(any -> any.enabled() && any.quantity().earthAxis() != null);
    }

    public Network inMetres() {
        return units.areMetres()
                ? this
                : new Network(
                        points.stream()
                                .map(point -> point.at(
                                        point.position() == null ? null : units.toMetres(point.position()),
                                        point.height() == null
                                                ? null
                                                : units.height().toBase(point.height())))
                                .toList(),
                        observations,
                        correlations,
                        CoordinateUnits.METRES,
                        estimated);
    }

    public Network withPoints(List<SurveyPoint> others) {
        return new Network(others, observations, correlations, units, estimated);
    }

    /**
     * With these points fixed in the coordinates that they have. Throws {@link DataException} for one that has none.
     */
    public Network withFixed(List<String> ids) {
        for (String id : ids) {
            if (points.stream()
                    .noneMatch(
                            point -> point.id().equals(id) && (point.position() != null || point.height() != null))) {
                throw new DataException(message("{--fix} names {0}, which is no point with coordinates.", id));
            }
        }
        return ids.isEmpty()
                ? this
                : withPoints(points.stream()
                        .map(point -> !ids.contains(point.id())
                                ? point
                                : point.withRoles(
                                        point.position() == null ? point.role() : Role.FIXED,
                                        point.height() == null ? point.heightRole() : Role.FIXED))
                        .toList());
    }

    /** Adds, as new points after the listed ones, the names that only enabled observations mention. */
    public static Network withNewPoints(
            List<SurveyPoint> listed,
            List<Observation> observations,
            List<Correlation> correlations,
            CoordinateUnits units) {
        List<SurveyPoint> points = new ArrayList<>(listed);
        Set<String> ids = new HashSet<>();
        listed.forEach(point -> ids.add(point.id()));
        for (Observation observation : observations) {
            for (String id : observation.quantity().points()) {
                if (observation.enabled() && ids.add(id)) {
                    points.add(SurveyPoint.unknown(id, observation.place()));
                }
            }
        }
        return new Network(points, observations, correlations, units, Set.of());
    }
}
