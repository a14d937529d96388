package org.osnowa.project;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.message;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.osnowa.adjust.AdjustedObservation;
import org.osnowa.adjust.AdjustedPoint;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.model.Surface;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.CoordinateUnits;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;

/** Warns where adjusting on the plane neglects more than an observation's deviation. */
final class FlatEarth {
    private static final double USUAL_REFRACTION = 0.13;

    private FlatEarth() {}

    /** The horizon falls away from a level sight, by 7 cm at 1 km once refraction is allowed for. */
    static void warnOfCurvature(Adjustment adjustment, CoordinateUnits units, Job job) {
        Map<String, Position> positions = new HashMap<>();
        adjustment
                .points()
                .forEach(point -> positions.put(
                        point.point().id(), units.toMetres(requireNonNullElse(point.position(), Position.NOWHERE))));
        ToDoubleFunction<Observation> length = zenith -> positions
                .getOrDefault(zenith.quantity().station(), Position.NOWHERE)
                .distanceTo(positions.getOrDefault(zenith.quantity().target(), Position.NOWHERE));
        ToDoubleFunction<Observation> angle =
                zenith -> (1 - USUAL_REFRACTION) * length.applyAsDouble(zenith) / (2 * Surface.RADIUS);
        measured(adjustment, ObservationType.ZENITH)
                .filter(zenith -> angle.applyAsDouble(zenith) > zenith.sd())
                .max(Comparator.comparingDouble(length))
                .ifPresent(worst -> job.warn(message(
                        "The Earth is taken as flat. Its curvature changes the height from the {0} by {1} mm, more"
                                + " than that angle's deviation allows. Give {--surface} local, or grid.",
                        worst.describe(), millimetres(angle.applyAsDouble(worst) * length.applyAsDouble(worst)))));
    }

    private static String millimetres(double metres) {
        return Decimals.fixed(1000 * metres, metres < 0.002 ? 2 : 0);
    }

    /** Distances count as already reduced, for the projection and for this height. */
    static void warnOfScale(Adjustment adjustment, Crs crs, double height, Job job) {
        List<Position> placed = adjustment.points().stream()
                .map(AdjustedPoint::position)
                .filter(Objects::nonNull)
                .toList();
        if (placed.isEmpty() || adjustment.isPreAnalysis() || !crs.covers(Position.mean(placed))) {
            return;
        }
        Comparator<Position> eastward = Comparator.comparingDouble(Position::east);
        double byHeight = height / Surface.RADIUS;
        double distortion = Stream.of(
                        Collections.min(placed, eastward), Collections.max(placed, eastward), Position.mean(placed))
                .mapToDouble(at -> Math.abs(crs.projection().scale(at) - 1 - byHeight))
                .max()
                .orElseThrow();
        double worst = Stream.concat(
                        measured(adjustment, ObservationType.DISTANCE), measured(adjustment, ObservationType.SLOPE))
                .mapToDouble(distance -> distortion * distance.value() / distance.sd())
                .max()
                .orElse(0);
        if (worst > 1) {
            job.warn(message(
                    "Distances are taken as already reduced to the grid. The projection changes lengths here by"
                            + " up to {0} mm/km{2}, so unreduced ones would be wrong by up to {1} times their"
                            + " deviation. If they are as measured, give {--surface} grid.",
                    Decimals.fixed(distortion * 1e6, 0),
                    Decimals.fixed(worst, 1),
                    height == 0
                            ? ""
                            : message(
                                    ", counting {0} mm/km for the height",
                                    Decimals.fixed(Math.abs(byHeight) * 1e6, 0))));
        }
    }

    private static Stream<Observation> measured(Adjustment adjustment, ObservationType type) {
        return adjustment.observations().stream()
                .map(AdjustedObservation::observation)
                .filter(observation ->
                        observation.quantity().type() == type && observation.enabled() && !observation.isExact());
    }
}
