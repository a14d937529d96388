package org.osnowa.adjust;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.points;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.osnowa.adjust.datum.Cofactors;
import org.osnowa.adjust.model.Equations;
import org.osnowa.adjust.model.Estimate;
import org.osnowa.adjust.model.Model;
import org.osnowa.adjust.model.Surface;
import org.osnowa.cogo.Polygons;
import org.osnowa.core.DataException;
import org.osnowa.geodesy.Covariance;
import org.osnowa.geodesy.Position;
import org.osnowa.linalg.SparseVector;
import org.osnowa.network.Axis;
import org.osnowa.network.Effect;
import org.osnowa.network.ExtraUnknown;
import org.osnowa.network.Quantity;
import org.osnowa.network.Role;

/** Derives lines and areas from a solution. */
final class Propagation {
    private final Equations equations;
    private final Model model;
    private final Estimate estimate;
    private final Cofactors cofactors;
    private final double variance;

    Propagation(Equations equations, Cofactors cofactors, double variance) {
        this.equations = equations;
        this.cofactors = cofactors;
        this.variance = variance;
        model = equations.model();
        estimate = equations.estimate();
    }

    Derived of(AdjustOptions.Requests requests) {
        List<Derived.Between> observed = !requests.relativeEllipses()
                ? List.of()
                : model.allObservations()
                        .filter(i -> model.target(i) != Model.NONE
                                && model.observation(i).quantity().usesPlane())
                        .boxed()
                        .flatMap(i -> Arrays.stream(model.points(i))
                                .skip(1)
                                .mapToObj(end ->
                                        List.of(Math.min(end, model.station(i)), Math.max(end, model.station(i)))))
                        .distinct()
                        .filter(ends -> !ends.stream().allMatch(model::isFixed))
                        .map(ends -> between(ends.get(0), ends.get(1), this::onPattern))
                        .toList();
        return new Derived(
                requests.lines().stream()
                        .map(this::requireJoined)
                        .map(ends -> between(point(ends.get(0)), point(ends.get(1)), cofactors::between))
                        .toList(),
                requests.areas().stream()
                        .map(this::requireJoined)
                        .map(this::area)
                        .toList(),
                observed,
                model.systematics().stream().map(this::estimated).toList());
    }

    private Derived.Estimated estimated(int extra) {
        ExtraUnknown.Systematic unknown = (ExtraUnknown.Systematic) model.extra(extra);
        int number = equations.unknowns().ofExtra(extra);
        double assumed =
                unknown.effect() == Effect.REFRACTION ? equations.surface().refraction() : 0;
        return new Derived.Estimated(
                unknown, assumed + equations.extra(extra), sd(cofactors.get(number, number)), assumed);
    }

    /** Where a free part lies against the rest is not measured. */
    private List<String> requireJoined(List<String> ids) {
        for (Axis axis : List.of(Axis.NORTH, Axis.HEIGHT)) {
            List<Integer> moving = ids.stream()
                    .map(this::point)
                    .filter(point -> model.uses(point, axis) > 0)
                    .toList();
            for (List<Integer> part : model.parts(axis == Axis.HEIGHT ? Quantity::usesHeight : Quantity::usesPlane)) {
                if (model.hasDatumPoints(part, axis)
                        && !Collections.disjoint(part, moving)
                        && !part.containsAll(moving)) {
                    throw new DataException(message(
                            "Points {0} lie in free parts that no observation joins,"
                                    + " so nothing between them is measured.",
                            points(ids)));
                }
            }
        }
        return ids;
    }

    private Derived.Between between(int from, int to, ToDoubleBiFunction<SparseVector, SparseVector> cofactor) {
        SparseVector north = difference(from, to, Axis.NORTH);
        SparseVector east = difference(from, to, Axis.EAST);
        SparseVector rise = difference(from, to, Axis.HEIGHT);
        boolean placed = isKnown(from, Axis.NORTH)
                && isKnown(to, Axis.NORTH)
                && estimate.position(from).distanceTo(estimate.position(to)) > 0;
        boolean levelled = isKnown(from, Axis.HEIGHT) && isKnown(to, Axis.HEIGHT);
        return new Derived.Between(
                model.point(from).id(),
                model.point(to).id(),
                placed ? estimate.position(to).minus(estimate.position(from)) : null,
                new Covariance(
                                cofactor.applyAsDouble(north, north),
                                cofactor.applyAsDouble(north, east),
                                cofactor.applyAsDouble(east, east))
                        .times(variance),
                placed && equations.surface() instanceof Surface.Curved ? equations.length(from, to) : null,
                levelled ? estimate.height(to) - estimate.height(from) : null,
                sd(cofactor.applyAsDouble(rise, rise)));
    }

    /** Gauss's formula; a corner's gradient is half the step between its neighbours, turned a quarter circle. */
    private Derived.Area area(List<String> corners) {
        int[] points = corners.stream().mapToInt(this::point).toArray();
        Arrays.stream(points)
                .filter(point -> !isKnown(point, Axis.NORTH))
                .findFirst()
                .ifPresent(point -> {
                    throw new DataException(message(
                            "The area {0} needs the position of point {1}, which is neither fixed nor adjusted.",
                            String.join(",", corners), points(model.point(point).id())));
                });
        List<Position> outline =
                Arrays.stream(points).mapToObj(estimate::position).toList();
        if (Polygons.crossesItself(outline)) {
            throw new DataException(message(
                    "The outline {0} crosses itself. List the corners in their order around the area.",
                    String.join(",", corners)));
        }
        SparseVector gradient = new SparseVector();
        for (int k = 0; k < points.length; k++) {
            Position across = outline.get((k + points.length - 1) % points.length)
                    .minus(outline.get((k + 1) % points.length))
                    .right()
                    .times(0.5);
            add(gradient, points[k], Axis.NORTH, across.north());
            add(gradient, points[k], Axis.EAST, across.east());
        }
        return new Derived.Area(corners, Polygons.area(outline), sd(cofactors.between(gradient, gradient)));
    }

    private double onPattern(SparseVector first, SparseVector second) {
        double sum = 0;
        for (int a = 0; a < first.size(); a++) {
            for (int b = 0; b < second.size(); b++) {
                sum += first.value(a) * second.value(b) * cofactors.get(first.index(a), second.index(b));
            }
        }
        return sum;
    }

    private double sd(double cofactor) {
        return Math.sqrt(Math.max(0, variance * cofactor));
    }

    private SparseVector difference(int from, int to, Axis axis) {
        SparseVector function = new SparseVector();
        add(function, to, axis, 1);
        add(function, from, axis, -1);
        return function;
    }

    private void add(SparseVector function, int point, Axis axis, double value) {
        if (equations.unknowns().of(point, axis) != Model.NONE) {
            function.add(equations.unknowns().of(point, axis), value);
        }
    }

    private boolean isKnown(int point, Axis axis) {
        return model.moves(point, axis)
                || (model.point(point).role(axis) == Role.FIXED && !Double.isNaN(estimate.coordinate(point, axis)));
    }

    private int point(String id) {
        if (model.number(id) == Model.NONE) {
            throw new DataException(message(
                    "A line or an area is asked for with point {0}, which is not in the adjusted network.",
                    points(id)));
        }
        return model.number(id);
    }
}
