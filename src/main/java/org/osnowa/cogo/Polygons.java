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
        return Math.abs(form(corners).first()) / 2;
    }

    /** Its first function is twice the area, and is positive for corners that run clockwise. */
    public static Form form(List<Position> corners) {
        Position origin = corners.get(0);
        return new Form(IntStream.range(2, corners.size())
                .mapToObj(k -> Form.Square.of(
                        corners.get(k - 1).minus(origin), corners.get(k).minus(origin)))
                .toList());
    }

    public static boolean crossesItself(List<Position> corners) {
        Coordinate[] ring = Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                .map(corner -> new Coordinate(corner.east(), corner.north()))
                .toArray(Coordinate[]::new);
        return !new GeometryFactory().createLineString(ring).isSimple();
    }
}
