package org.osnowa.adjust.diagnosis;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.points;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.osnowa.adjust.datum.Defect;
import org.osnowa.adjust.datum.Freedom;
import org.osnowa.adjust.datum.InnerConstraints;
import org.osnowa.adjust.diagnosis.Undetermined.Finding;
import org.osnowa.adjust.model.Equations;
import org.osnowa.adjust.model.Estimate;
import org.osnowa.adjust.model.Model;
import org.osnowa.adjust.model.NormalEquations;
import org.osnowa.adjust.model.Surface;
import org.osnowa.adjust.model.Weights;
import org.osnowa.adjust.rough.RoughCoordinates;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.geodesy.Position;
import org.osnowa.linalg.Cholesky;
import org.osnowa.network.Axis;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;

/** Tells from the geometry which points cannot be determined, or what the datum lacks. */
public final class Diagnosis {
    /** An ellipse this large against the point's longest sight is outside the range of linear statistics. */
    private static final double WEAK_SHARE = 0.05;

    private static final double HOPELESS_METRES = 10;
    /** A point takes part in a motion if it moves by this share of the largest shift. */
    private static final double MOVES = 1e-6;

    private static final double SAME_PLACE_METRES = 0.005;

    private Diagnosis() {}

    /** Tells points that no adjustment could determine from those that only lack a starting position. */
    public static void requirePlaced(
            Model model, Estimate estimate, List<RoughCoordinates.Ambiguity> ambiguities, Job job) {
        int[] unplaced = model.allPoints()
                .filter(point -> RoughCoordinates.lacksPosition(model, estimate, point))
                .toArray();
        int[] unlevelled = model.allPoints()
                .filter(point -> RoughCoordinates.lacksHeight(model, estimate, point))
                .toArray();
        if (unplaced.length + unlevelled.length == 0) {
            return;
        }
        if (model.allObservations().anyMatch(i -> model.observation(i).isPlanned())) {
            throw new DataException(message(
                    "Planned observations need the planned coordinates of {0|point|points} {0}.",
                    points(model.ids(IntStream.concat(Arrays.stream(unplaced), Arrays.stream(unlevelled))
                            .distinct()))));
        }
        // What is loose at arbitrary positions is loose at any.
        double size = model.allPoints()
                        .filter(estimate::isPlaced)
                        .mapToDouble(point -> estimate.position(point).length())
                        .max()
                        .orElse(0)
                + 100;
        Random random = new Random(1);
        Arrays.stream(unplaced)
                .forEach(point ->
                        estimate.place(point, new Position(random.nextGaussian(), random.nextGaussian()).times(size)));
        Arrays.stream(unlevelled).forEach(point -> estimate.setHeight(point, size * random.nextGaussian()));
        Equations equations =
                Equations.ofWhole(new Model(model.network().estimating(Set.of())), estimate, Surface.PLANE);
        Weights weights = new Weights(model);
        int[] held = new InnerConstraints(equations).held();
        requireDetermined(equations, weights, new NormalEquations(equations, weights, held, 0, job).factor(), held);
        Arrays.stream(unplaced).forEach(estimate::remove);
        if (!ambiguities.isEmpty()) {
            throw new Undetermined(ambiguities.stream()
                    .limit(5)
                    .map(ambiguity -> mirrored(model, ambiguity))
                    .toList());
        }
        throw new Undetermined(
                unplaced.length > 0
                        ? Causes.of(
                                model,
                                estimate,
                                unplaced,
                                tr("no rough position follows from the observations, which may lie along one"
                                        + " line or allow a mirror image. Give rough"
                                        + " coordinates, or add an observation."))
                        : List.of(inHeight(
                                model,
                                unlevelled,
                                tr("slope distances alone do not tell above from below. Give"
                                        + " a rough height, or add a zenith angle."))));
    }

    public static void requireDetermined(Equations equations, Weights weights, Cholesky factor, int[] held) {
        double[] motion = LooseMotion.of(equations, weights, factor, held).orElse(null);
        if (motion == null) {
            return;
        }
        Model model = equations.model();
        double least = MOVES * equations.unknowns().longestMove(motion);
        int[] sliding = held.length > 0
                ? RigidPart.sliding(equations, motion, least)
                : model.allPoints()
                        .filter(point ->
                                equations.unknowns().shift(point, motion).length() > least)
                        .toArray();
        int[] rising = model.allPoints()
                .filter(point -> Math.abs(equations.unknowns().rise(point, motion)) > least)
                .toArray();
        Defect defect = held.length > 0 ? Defect.NONE : Defect.of(equations);
        if (defect.size() > 0
                && (sliding.length != 1
                        || model.allPoints()
                                        .filter(point -> model.uses(point, Axis.NORTH) > 0)
                                        .count()
                                == 2)) {
            throw new DataException(message(
                    "Nothing fixes the network's {0}. {1} Or adjust a free network: give"
                            + " enough points the role datum, or {--datum} free.",
                    defect.describe(),
                    defect.freedoms().stream().distinct().map(Diagnosis::cure).collect(joining(" "))));
        }
        String general =
                tr("the observations leave room to move. Add observations across the loose part, or fix points in it.");
        throw new Undetermined(
                sliding.length > 0
                        ? Causes.of(model, equations.estimate(), sliding, general)
                        : List.of(inHeight(model, rising, general)));
    }

    /** Refuses points whose ellipse outgrows the network around them, and warns of those that come near. */
    public static void requireFirm(Equations equations, IntToDoubleFunction majorAxis, Job job) {
        Model model = equations.model();
        double[] reach = new double[model.pointCount()];
        for (int observation : equations.unknowns().observations()) {
            // A point with an observed coordinate does not hang on its sights.
            double length = model.target(observation) == Model.NONE
                    ? Double.POSITIVE_INFINITY
                    : sightLength(equations, observation);
            for (int point : model.points(observation)) {
                reach[point] = Math.max(reach[point], length);
            }
        }
        double[] major = model.allPoints().mapToDouble(majorAxis).toArray();
        int[] hopeless = model.allPoints()
                .filter(point -> major[point] > Math.max(reach[point], HOPELESS_METRES))
                .toArray();
        if (hopeless.length > 0) {
            throw new Undetermined(Causes.of(
                    model,
                    equations.estimate(),
                    hopeless,
                    tr("the error ellipse is longer than the sights, as when they lie along"
                            + " one line. Add an observation from another side.")));
        }
        List<String> weak = model.ids(model.allPoints()
                .filter(point -> major[point] > WEAK_SHARE * reach[point] && major[point] > SAME_PLACE_METRES));
        if (!weak.isEmpty()) {
            job.warn(message(
                    "Very weak geometry at {0|point|points} {0}: the error ellipse exceeds a twentieth"
                            + " of the longest sight. Add an observation from another side.",
                    points(weak)));
        }
    }

    /** With its rise, so that the top of a pole does not hang on a sight of no length. */
    private static double sightLength(Equations equations, int observation) {
        Model model = equations.model();
        double rise = equations.estimate().height(model.target(observation))
                - equations.estimate().height(model.station(observation));
        Quantity quantity = model.observation(observation).quantity();
        return Math.hypot(equations.reach(observation), quantity.usesPlane() && Double.isFinite(rise) ? rise : 0);
    }

    /** After a failure to converge: refuses points that only distances along one line hold. */
    public static void requireCrossing(Model model, Estimate estimate) {
        Map<Integer, List<Double>> azimuths = new HashMap<>();
        model.allObservations()
                .filter(i -> model.observation(i).quantity().usesPlane())
                .forEach(i -> {
                    ObservationType type = model.observation(i).quantity().type();
                    double azimuth = type == ObservationType.DISTANCE || type == ObservationType.SLOPE
                            ? estimate.position(model.station(i)).azimuthTo(estimate.position(model.target(i)))
                            : Double.NaN;
                    Arrays.stream(model.points(i))
                            .forEach(point -> azimuths.computeIfAbsent(point, any -> new ArrayList<>())
                                    .add(azimuth));
                });
        List<String> ids = model.ids(model.allPoints().filter(point -> {
            List<Double> own = azimuths.getOrDefault(point, List.of());
            return model.moves(point, Axis.NORTH)
                    && own.stream().allMatch(azimuth -> Math.abs(Math.sin(azimuth - own.get(0))) < WEAK_SHARE);
        }));
        if (!ids.isEmpty()) {
            throw new Undetermined(List.of(new Finding(
                    ids,
                    false,
                    message(
                            "{0|Point|Points} {0} cannot be determined: {1}",
                            points(ids),
                            tr("the distances lie along one line, and do not meet."
                                    + " Add an observation from another side.")))));
        }
    }

    /** One mark under two names loses the check that its observations would give each other. */
    public static void warnOfCoincidence(Model model, Estimate estimate, Job job) {
        int[] byNorth = model.allPoints()
                .filter(point -> model.uses(point, Axis.NORTH) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(point -> estimate.coordinate(point, Axis.NORTH)))
                .mapToInt(point -> point)
                .toArray();
        List<Message> pairs = new ArrayList<>();
        for (int a = 0; a < byNorth.length; a++) {
            for (int b = a + 1;
                    b < byNorth.length
                            && estimate.coordinate(byNorth[b], Axis.NORTH) - estimate.coordinate(byNorth[a], Axis.NORTH)
                                    < SAME_PLACE_METRES;
                    b++) {
                boolean stacked =
                        Math.abs(estimate.height(byNorth[a]) - estimate.height(byNorth[b])) > SAME_PLACE_METRES;
                if (!stacked
                        && estimate.position(byNorth[a]).distanceTo(estimate.position(byNorth[b]))
                                < SAME_PLACE_METRES) {
                    List<String> ids =
                            model.ids(IntStream.of(byNorth[a], byNorth[b]).sorted());
                    pairs.add(message("{0} = {1}", points(ids.get(0)), points(ids.get(1))));
                }
            }
        }
        if (!pairs.isEmpty()) {
            job.warn(message("Points coincide within 5 mm: {0}. If they are one mark, give it one name.", pairs));
        }
    }

    private static String cure(Freedom freedom) {
        return switch (freedom) {
            case POSITION -> tr("Fix a point.");
            case ROTATION -> tr("For the rotation, fix a second point or observe an azimuth.");
            case SCALE -> tr("For the scale, fix a second point or measure a distance.");
            case HEIGHT -> tr("Fix a height.");
            case TILT -> tr("For the tilt, fix three heights or observe zenith angles.");
        };
    }

    private static Finding inHeight(Model model, int[] points, String explanation) {
        List<String> ids = model.ids(Arrays.stream(points));
        return new Finding(
                ids,
                true,
                message("The height of {0|point|points} {0} cannot be determined: {1}", points(ids), explanation));
    }

    private static Finding mirrored(Model model, RoughCoordinates.Ambiguity ambiguity) {
        String id = model.point(ambiguity.point()).id();
        return new Finding(
                List.of(id),
                false,
                message(
                        "Point {0} fits the observations equally well at {1} and at its mirror position {2}."
                                + " Give it rough coordinates near the right place, or add an observation.",
                        points(id), describe(ambiguity.first()), describe(ambiguity.second())));
    }

    private static String describe(Position position) {
        return tr("north {0}, east {1}", Decimals.fixed(position.north(), 2), Decimals.fixed(position.east(), 2));
    }
}
