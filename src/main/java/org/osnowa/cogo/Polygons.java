package org.osnowa.cogo;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.osnowa.geodesy.Position;

/** Plane figures given by their corners in order, without the first repeated. */
public final class Polygons {
    private Polygons() {}

    /** By Gauss's formula, about the first corner so that large coordinates cost no digits. */
    public static double area(List<Position> corners) {
        Position origin = corners.get(0);
        return Math.abs(IntStream.range(2, corners.size())
                        .mapToDouble(k -> corners.get(k - 1)
                                .minus(origin)
                                .cross(corners.get(k).minus(origin)))
                        .sum())
                / 2;
    }

    public static boolean crossesItself(List<Position> corners) {
        Coordinate[] ring = Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                .map(corner -> new Coordinate(corner.east(), corner.north()))
                .toArray(Coordinate[]::new);
        return !new GeometryFactory().createLineString(ring).isSimple();
    }
}
