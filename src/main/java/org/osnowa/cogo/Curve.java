package org.osnowa.cogo;

import java.util.List;
import org.osnowa.geodesy.Position;

/** A line or a circle on which a point is known to lie. */
public sealed interface Curve {
    /** Through a point, along a step of unit length. */
    record Line(Position through, Position along) implements Curve {}

    record Circle(Position centre, double radius) implements Curve {}

    /**
     * The circle from which the step from one point to the other subtends this clockwise angle (on one of its arcs; on
     * the other, the angle plus half a turn). For a straight or zero angle it is their line.
     */
    static Curve subtending(Position first, Position second, double angle) {
        Position chord = second.minus(first);
        if (Math.abs(Math.sin(angle)) < 1e-6) {
            return new Line(first, chord.times(1 / chord.length()));
        }
        Position centre = first.midwayTo(second).plus(chord.right().times(0.5 / Math.tan(angle)));
        return new Circle(centre, centre.distanceTo(first));
    }

    /**
     * Where two curves cross. Curves that miss each other give the one point of their nearest approach, as measured
     * ones often do beside a true contact; parallel lines and concentric circles give none.
     */
    static List<Position> crossings(Curve first, Curve second) {
        if (first instanceof Line line) {
            return second instanceof Line other ? ofLines(line, other) : ofLineAndCircle(line, (Circle) second);
        }
        return second instanceof Circle other ? ofCircles((Circle) first, other) : crossings(second, first);
    }

    private static List<Position> ofLines(Line first, Line second) {
        double sine = first.along.cross(second.along);
        if (Math.abs(sine) < 1e-12) {
            return List.of();
        }
        double run = second.through.minus(first.through).cross(second.along) / sine;
        return List.of(first.through.plus(first.along.times(run)));
    }

    private static List<Position> ofLineAndCircle(Line line, Circle circle) {
        Position foot = line.through.plus(
                line.along.times(circle.centre.minus(line.through).dot(line.along)));
        double offset = foot.distanceTo(circle.centre);
        return eitherSide(foot, line.along, (circle.radius - offset) * (circle.radius + offset));
    }

    private static List<Position> ofCircles(Circle first, Circle second) {
        double apart = first.centre.distanceTo(second.centre);
        if (apart <= 1e-12 * first.radius) {
            return List.of();
        }
        Position axis = second.centre.minus(first.centre).times(1 / apart);
        double run = (apart + (first.radius - second.radius) * (first.radius + second.radius) / apart) / 2;
        return eitherSide(
                first.centre.plus(axis.times(run)), axis.right(), (first.radius - run) * (first.radius + run));
    }

    private static List<Position> eitherSide(Position middle, Position along, double squaredReach) {
        if (squaredReach <= 0) {
            return List.of(middle);
        }
        Position step = along.times(Math.sqrt(squaredReach));
        return List.of(middle.plus(step), middle.minus(step));
    }
}
