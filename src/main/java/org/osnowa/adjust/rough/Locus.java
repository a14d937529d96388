package org.osnowa.adjust.rough;

import org.osnowa.cogo.Curve;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Position;

/**
 * What one observation, taken from placed points, says about where a new point lies. Misfits are relative, an angle or
 * a share of the length, so that the kinds compare.
 */
sealed interface Locus {
    Curve curve();

    double misfit(Position at);

    Position gradient(Position at);

    /** The deviation of the misfit. */
    double sd();

    /** The distance to the nearest placed point that it starts from. */
    double reach(Position at);

    /** At a measured distance from a placed point. */
    record Ring(Position centre, double radius, double sd) implements Locus {
        @Override
        public Curve curve() {
            return new Curve.Circle(centre, radius);
        }

        @Override
        public double misfit(Position at) {
            return reach(at) / radius - 1;
        }

        @Override
        public Position gradient(Position at) {
            return at.minus(centre).times(1 / (reach(at) * radius));
        }

        @Override
        public double reach(Position at) {
            return centre.distanceTo(at);
        }
    }

    /** At a known azimuth from a placed point. */
    record Ray(Position origin, double azimuth, double sd) implements Locus {
        @Override
        public Curve curve() {
            return new Curve.Line(origin, Position.polar(azimuth, 1));
        }

        @Override
        public double misfit(Position at) {
            return Angles.signed(origin.azimuthTo(at) - azimuth);
        }

        @Override
        public Position gradient(Position at) {
            return turning(origin, at);
        }

        @Override
        public double reach(Position at) {
            return origin.distanceTo(at);
        }
    }

    /** Where two placed points are seen at a measured clockwise angle. */
    record Arc(Position first, Position second, double angle, double sd) implements Locus {
        @Override
        public Curve curve() {
            return Curve.subtending(first, second, angle);
        }

        @Override
        public double misfit(Position at) {
            return Angles.signed(at.azimuthTo(second) - at.azimuthTo(first) - angle);
        }

        @Override
        public Position gradient(Position at) {
            return turning(second, at).minus(turning(first, at));
        }

        @Override
        public double reach(Position at) {
            return Math.min(first.distanceTo(at), second.distanceTo(at));
        }
    }

    /**
     * On the line that lies {@code distance} from a placed point along a unit step; misfits are shares of {@code base}.
     */
    record Straight(Position origin, Position normal, double distance, double base, double sd) implements Locus {
        @Override
        public Curve curve() {
            return new Curve.Line(origin.plus(normal.times(distance)), normal.right());
        }

        @Override
        public double misfit(Position at) {
            return (at.minus(origin).dot(normal) - distance) / base;
        }

        @Override
        public Position gradient(Position at) {
            return normal.times(1 / base);
        }

        @Override
        public double reach(Position at) {
            return base;
        }
    }

    /** How the azimuth between two points changes as the second moves. */
    private static Position turning(Position still, Position moving) {
        Position step = moving.minus(still);
        return step.right().times(1 / step.dot(step));
    }
}
