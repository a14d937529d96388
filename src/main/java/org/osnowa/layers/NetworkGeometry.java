package org.osnowa.layers;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.adjust.AdjustedPoint;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Shapes;
import org.osnowa.network.Quantity;

/** The points and the lines of a network, for whatever positions its points have so far. */
record NetworkGeometry(Map<String, Position> positions) {
    static NetworkGeometry of(List<AdjustedPoint> points) {
        return new NetworkGeometry(points.stream()
                .filter(point -> point.position() != null)
                .collect(Collectors.toMap(point -> point.point().id(), point -> requireNonNull(point.position()))));
    }

    @Nullable
    Geometry point(String id) {
        Position position = positions.get(id);
        return position == null ? null : Shapes.point(position);
    }

    /** From the station to the target; with a backsight, from there by way of the station. */
    List<Position> path(Quantity quantity) {
        List<Position> path = new ArrayList<>(3);
        String backsight = quantity.backsight();
        for (String id : backsight == null
                ? quantity.points()
                : List.of(backsight, quantity.station(), requireNonNull(quantity.target()))) {
            Position position = positions.get(id);
            if (position == null) {
                return List.of();
            }
            path.add(position);
        }
        return path.size() < 2 ? List.of() : path;
    }

    @Nullable
    Geometry line(Quantity quantity) {
        List<Position> path = path(quantity);
        return path.isEmpty() ? null : Shapes.line(path);
    }
}
