package org.osnowa.io.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.osnowa.geodesy.Angles;

/** The vertices of a drawing's lines and curves, in the axes of the block or the drawing that holds them. */
final class Curves {
    /** A chord strays from its arc by a 26 000th of the radius. */
    private static final double STEP = Math.toRadians(1);

    private static final int STEPS_IN_A_SPAN = 16;
    private static final int CLOSED = 1;

    private Curves() {}

    /** Empty for what is no line, or none that is read. A closed one ends at its start. */
    static List<Vector3D> of(Entity entity, List<Entity> vertices) {
        return switch (entity.type()) {
            case "LINE" -> List.of(entity.point(10), entity.point(11));
            case "LEADER" -> entity.points(10);
            case "3DFACE" ->
                IntStream.of(10, 11, 12, 13, 10).mapToObj(entity::point).toList();
            case "SOLID", "TRACE" ->
                IntStream.of(10, 11, 13, 12, 10)
                        .mapToObj(entity::point)
                        .map(entity.fromItsPlane())
                        .toList();
            case "CIRCLE", "ARC" ->
                round(entity).stream().map(entity.fromItsPlane()).toList();
            case "ELLIPSE" ->
                arc(
                        entity.point(10),
                        entity.point(11),
                        entity.normal().crossProduct(entity.point(11)).scalarMultiply(entity.number(40, 1)),
                        entity.number(41, 0),
                        sweep(entity.number(41, 0), entity.number(42, Angles.FULL_CIRCLE)));
            case "LWPOLYLINE" -> light(entity);
            case "POLYLINE" -> heavy(entity, vertices);
            case "SPLINE" -> spline(entity);
            default -> List.of();
        };
    }

    private static List<Vector3D> round(Entity entity) {
        double radius = entity.number(40, 0);
        double start = Math.toRadians(entity.number(50, 0));
        return arc(
                entity.point(10),
                new Vector3D(radius, 0, 0),
                new Vector3D(0, radius, 0),
                start,
                sweep(start, Math.toRadians(entity.number(51, 360))));
    }

    private static double sweep(double start, double end) {
        double sweep = Angles.positive(end - start);
        return sweep < 1e-9 || sweep > Angles.FULL_CIRCLE - 1e-9 ? Angles.FULL_CIRCLE : sweep;
    }

    private static List<Vector3D> arc(Vector3D centre, Vector3D first, Vector3D second, double start, double sweep) {
        int steps = (int) Math.ceil(Math.abs(sweep) / STEP);
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(k -> start + (k == steps && sweep == Angles.FULL_CIRCLE ? 0 : sweep * k / steps))
                .mapToObj(angle -> centre.add(Math.cos(angle), first).add(Math.sin(angle), second))
                .toList();
    }

    private static List<Vector3D> light(Entity entity) {
        List<Double> bulges = new ArrayList<>();
        for (Entity.Group group : entity.groups()) {
            if (group.code() == 10) {
                bulges.add(0.0);
            } else if (group.code() == 42 && !bulges.isEmpty()) {
                bulges.set(bulges.size() - 1, entity.parsed(group.value()));
            }
        }
        return bulged(entity, entity.points(10), bulges, entity.number(38, 0));
    }

    /** Meshes are not read, and the control points of a fitted line are not on it. */
    private static List<Vector3D> heavy(Entity entity, List<Entity> vertices) {
        List<Entity> on = vertices.stream()
                .filter(vertex -> !vertex.hasFlag(16) && !entity.hasFlag(16 | 64))
                .toList();
        List<Vector3D> corners = on.stream().map(vertex -> vertex.point(10)).toList();
        return entity.hasFlag(8)
                ? Stream.concat(corners.stream(), corners.stream().limit(entity.hasFlag(CLOSED) ? 1 : 0))
                        .toList()
                : bulged(
                        entity,
                        corners,
                        on.stream().map(vertex -> vertex.number(42, 0)).toList(),
                        entity.number(30, 0));
    }

    /** A bulge is the tangent of a quarter of the arc to the next corner, anticlockwise. */
    private static List<Vector3D> bulged(Entity entity, List<Vector3D> corners, List<Double> bulges, double elevation) {
        List<Vector3D> path = new ArrayList<>(corners.subList(0, Math.min(1, corners.size())));
        for (int k = 0; k < corners.size() - (entity.hasFlag(CLOSED) ? 0 : 1); k++) {
            Vector3D from = corners.get(k);
            Vector3D to = corners.get((k + 1) % corners.size());
            double bulge = bulges.get(k);
            if (Math.abs(bulge) > 1e-9) {
                Vector3D centre = new Vector3D(
                        0.5, from, 0.5, to, (1 / bulge - bulge) / 4, Vector3D.PLUS_K.crossProduct(to.subtract(from)));
                Vector3D radius = from.subtract(centre);
                List<Vector3D> arc = arc(centre, radius, Vector3D.PLUS_K.crossProduct(radius), 0, 4 * Math.atan(bulge));
                path.addAll(arc.subList(1, arc.size() - 1));
            }
            path.add(to);
        }
        return path.stream()
                .map(at -> new Vector3D(at.getX(), at.getY(), at.getZ() == 0 ? elevation : at.getZ()))
                .map(entity.fromItsPlane())
                .toList();
    }

    /** By de Boor's algorithm; one that has only the points that it was fitted to is drawn through those. */
    private static List<Vector3D> spline(Entity entity) {
        List<Vector3D> control = entity.points(10);
        double[] knots = entity.all(40).mapToDouble(entity::parsed).toArray();
        double[] weights = entity.all(41).mapToDouble(entity::parsed).toArray();
        int degree = (int) entity.number(71, 3);
        if (degree < 1 || control.size() <= degree || knots.length != control.size() + degree + 1) {
            return entity.points(11);
        }
        List<Vector3D> path = new ArrayList<>();
        for (int span = degree; span < control.size(); span++) {
            for (int step = path.isEmpty() ? 0 : 1; step <= STEPS_IN_A_SPAN && knots[span + 1] > knots[span]; step++) {
                double at = knots[span] + (knots[span + 1] - knots[span]) * step / STEPS_IN_A_SPAN;
                int first = span - degree;
                double[] weight = IntStream.rangeClosed(first, span)
                        .mapToDouble(k -> k < weights.length ? weights[k] : 1)
                        .toArray();
                Vector3D[] point = IntStream.rangeClosed(0, degree)
                        .mapToObj(k -> control.get(first + k).scalarMultiply(weight[k]))
                        .toArray(Vector3D[]::new);
                for (int round = 1; round <= degree; round++) {
                    for (int k = degree; k >= round; k--) {
                        double share = (at - knots[first + k]) / (knots[span + k + 1 - round] - knots[first + k]);
                        point[k] = new Vector3D(1 - share, point[k - 1], share, point[k]);
                        weight[k] = (1 - share) * weight[k - 1] + share * weight[k];
                    }
                }
                path.add(point[degree].scalarMultiply(1 / weight[degree]));
            }
        }
        return path;
    }
}
