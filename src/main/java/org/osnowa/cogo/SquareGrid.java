package org.osnowa.cogo;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Place;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.Quantity;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;

/**
 * A grid of squares whose every angle and side is measured (Hausbrandt, "Trasowanie osnowy geodezyjnej pod postacią
 * siatki kwadratów"). Marks, angles and sides come in the order that gives his own for one square.
 */
public record SquareGrid(int rows, int columns) {
    /** Rows count northward and columns eastward, from 0, before the grid is turned. */
    public record Mark(int row, int column) {
        public String id() {
            return "R" + row + "C" + column;
        }

        /** In sides of a square. */
        public Position position() {
            return new Position(row, column);
        }
    }

    /** An angle, clockwise from the backsight; or without one, a side. */
    public record Measure(Mark station, @Nullable Mark backsight, Mark target) {
        public Quantity quantity() {
            return backsight == null
                    ? new Quantity.Distance(station.id(), target.id())
                    : new Quantity.Angle(station.id(), backsight.id(), target.id());
        }
    }

    /** Up the first column, down the second, and so on. The first two are the origin and the one that sets the axis. */
    public List<Mark> marks() {
        return IntStream.rangeClosed(0, columns)
                .boxed()
                .flatMap(column ->
                        IntStream.rangeClosed(0, rows).mapToObj(k -> new Mark(column % 2 == 0 ? k : rows - k, column)))
                .toList();
    }

    /** All angles, then all sides: square by square, clockwise from the south-west corner. */
    public List<Measure> measures() {
        List<Measure> angles = new ArrayList<>();
        List<Measure> sides = new ArrayList<>();
        for (int k = 0; k < rows * columns; k++) {
            int row = k % rows;
            int column = k / rows;
            List<Mark> corners = List.of(
                    new Mark(row, column),
                    new Mark(row + 1, column),
                    new Mark(row + 1, column + 1),
                    new Mark(row, column + 1));
            for (int at = 0; at < 4; at++) {
                angles.add(new Measure(corners.get(at), corners.get((at + 1) % 4), corners.get((at + 3) % 4)));
                if ((at != 0 || column == 0) && (at != 3 || row == 0)) {
                    sides.add(new Measure(corners.get(at), null, corners.get((at + 1) % 4)));
                }
            }
        }
        angles.addAll(sides);
        return angles;
    }

    /** Unturned, at the origin, with sides of 1 and planned observations of this relative deviation. */
    public Network design(double sd) {
        List<Mark> marks = marks();
        Observation axis = new Observation(
                new Quantity.Azimuth(marks.get(0).id(), marks.get(1).id()),
                Double.NaN,
                0,
                Unit.GON,
                true,
                Place.NOWHERE);
        return new Network(
                marks.stream()
                        .map(mark -> new SurveyPoint(
                                mark.id(),
                                mark.equals(marks.get(0)) ? Role.FIXED : Role.FREE,
                                mark.position(),
                                Role.FREE,
                                null,
                                Place.NOWHERE))
                        .toList(),
                Stream.concat(
                                Stream.of(axis),
                                measures().stream()
                                        .map(measure -> new Observation(
                                                measure.quantity(),
                                                Double.NaN,
                                                sd,
                                                measure.backsight == null ? Unit.M : Unit.GON,
                                                true,
                                                Place.NOWHERE)))
                        .toList());
    }
}
