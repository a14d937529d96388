package org.osnowa.network;

import static org.osnowa.core.Message.later;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Message;
import org.osnowa.core.Words;
import org.osnowa.network.Figure.End;

/** What was observed, and between which points. Values are metres or radians. */
public sealed interface Quantity {
    ObservationType type();

    String station();

    /** Returns the value in the figure, and tells the figure the derivatives. */
    double evaluate(Figure figure);

    default @Nullable String target() {
        return null;
    }

    default @Nullable String backsight() {
        return null;
    }

    default List<ExtraUnknown> extraUnknowns() {
        return List.of();
    }

    /** The coordinate, where it concerns only one. */
    default @Nullable Axis axis() {
        return null;
    }

    /** The same for a coordinate that needs an ellipsoid. */
    default @Nullable EarthAxis earthAxis() {
        return null;
    }

    /** The axis that a table names beside the type. */
    default @Nullable Enum<?> component() {
        return type() == ObservationType.DH ? null : axis() != null ? axis() : earthAxis();
    }

    /** The instrument's height above the station, where it matters. */
    default double ih() {
        return 0;
    }

    default double th() {
        return 0;
    }

    default boolean usesPlane() {
        return axis() != Axis.HEIGHT;
    }

    default boolean usesHeight() {
        EarthAxis onEarth = earthAxis();
        return axis() == Axis.HEIGHT || type().isSpatial() || (onEarth != null && !onEarth.isAngular());
    }

    /** The points that it joins: the station, the backsight, the target. */
    default List<String> points() {
        String backsight = backsight();
        String target = target();
        return target == null
                ? List.of(station())
                : backsight == null ? List.of(station(), target) : List.of(station(), backsight, target);
    }

    /** For messages: {@code distance A → B}. A baseline is spoken of as a whole. */
    default String describe() {
        return worded(Message::tr, type() == ObservationType.BASELINE ? null : component());
    }

    /** For a list of every component. */
    default String describePart() {
        return worded(Message::tr, component());
    }

    /** For tables: the same, but in English whatever the language. */
    default String label() {
        return worded(UnaryOperator.identity(), component());
    }

    private String worded(UnaryOperator<String> word, @Nullable Enum<?> axis) {
        return word.apply(Words.keyword(type()))
                + (axis == null ? " " : " (" + word.apply(Words.keyword(axis)) + ") ")
                + (backsight() == null ? station() : word.apply(later("at")) + " " + station() + ", " + backsight())
                + (target() == null ? "" : " → " + target());
    }

    /** A circle reading. Those at one station with the same {@code set} share an unknown orientation. In the
     * second face the circle reads half a turn more.
     */
    record Direction(String station, String target, String set, boolean secondFace) implements Quantity {
        public Direction(String station, String target, String set) {
            this(station, target, set, false);
        }

        @Override
        public ObservationType type() {
            return ObservationType.DIRECTION;
        }

        public ExtraUnknown.Orientation orientation() {
            return new ExtraUnknown.Orientation(station, set);
        }

        @Override
        public List<ExtraUnknown> extraUnknowns() {
            return List.of(orientation());
        }

        @Override
        public double evaluate(Figure figure) {
            figure.dependsOnLine(End.TARGET, 0, 1);
            figure.dependsOn(orientation(), -1);
            return figure.pointing(End.TARGET) - figure.valueOf(orientation()) + (secondFace ? Math.PI : 0);
        }
    }

    /** Clockwise from the backsight to the target. */
    record Angle(String station, String backsight, String target) implements Quantity {
        @Override
        public ObservationType type() {
            return ObservationType.ANGLE;
        }

        @Override
        public double evaluate(Figure figure) {
            figure.dependsOnLine(End.TARGET, 0, 1);
            figure.dependsOnLine(End.BACKSIGHT, 0, -1);
            return figure.pointing(End.TARGET) - figure.pointing(End.BACKSIGHT);
        }
    }

    /** Clockwise from north: on a curved surface from true north, unless it is a bearing on the grid. */
    record Azimuth(String station, String target, boolean onGrid) implements Quantity {
        public Azimuth(String station, String target) {
            this(station, target, false);
        }

        @Override
        public ObservationType type() {
            return ObservationType.AZIMUTH;
        }

        @Override
        public double evaluate(Figure figure) {
            figure.dependsOnLine(End.TARGET, 0, 1);
            ToDoubleFunction<Axis> step =
                    axis -> figure.coordinate(End.TARGET, axis) - figure.coordinate(End.STATION, axis);
            return onGrid
                    ? Math.atan2(step.applyAsDouble(Axis.EAST), step.applyAsDouble(Axis.NORTH))
                    : figure.azimuth(End.TARGET);
        }
    }

    /** Horizontal, at the mean height of its ends. */
    record Distance(String station, String target) implements Quantity {
        @Override
        public ObservationType type() {
            return ObservationType.DISTANCE;
        }

        @Override
        public double evaluate(Figure figure) {
            return onGround(figure, 1, 0);
        }
    }

    /** How far along the line from the station to the backsight the target's foot lies. */
    record Chainage(String station, String backsight, String target) implements Quantity {
        @Override
        public ObservationType type() {
            return ObservationType.CHAINAGE;
        }

        @Override
        public double evaluate(Figure figure) {
            double angle = figure.azimuth(End.TARGET) - figure.azimuth(End.BACKSIGHT);
            return onGround(figure, Math.cos(angle), -Math.sin(angle));
        }
    }

    /** How far to the right of that line the target lies. */
    record Offset(String station, String backsight, String target) implements Quantity {
        @Override
        public ObservationType type() {
            return ObservationType.OFFSET;
        }

        @Override
        public double evaluate(Figure figure) {
            double angle = figure.azimuth(End.TARGET) - figure.azimuth(End.BACKSIGHT);
            return onGround(figure, Math.sin(angle), Math.cos(angle));
        }
    }

    /** From the instrument, {@code ih} above the station, to the reflector, {@code th} above the target. */
    record Slope(String station, String target, double ih, double th) implements Quantity {
        @Override
        public ObservationType type() {
            return ObservationType.SLOPE;
        }

        @Override
        public double evaluate(Figure figure) {
            SpatialSight sight = SpatialSight.of(figure, ih, th);
            sight.chain(figure, sight.ahead() / sight.slope(), sight.up() / sight.slope());
            return sight.slope();
        }
    }

    /** From the plumb line; refraction makes it smaller. In the second face it is read as its rest to a full circle. */
    record Zenith(String station, String target, double ih, double th, boolean secondFace) implements Quantity {
        @Override
        public ObservationType type() {
            return ObservationType.ZENITH;
        }

        @Override
        public double evaluate(Figure figure) {
            SpatialSight sight = SpatialSight.of(figure, ih, th);
            double sign = secondFace ? -1 : 1;
            double squared = sight.slope() * sight.slope();
            sight.chain(figure, sign * sight.up() / squared, -sign * sight.ahead() / squared);
            figure.dependsOnLine(End.TARGET, -sign * figure.refraction() * figure.curvature(End.TARGET) / 2, 0);
            figure.dependsOnRefraction(-sign * sight.arc() / 2);
            return sign
                    * (Math.atan2(sight.ahead(), sight.up())
                            - figure.deflection()
                            - figure.refraction() * sight.arc() / 2);
        }
    }

    /**
     * Levelled: the target's height less the station's. The section's length may be unknown, and is then not a number.
     */
    record HeightDifference(String station, String target, double kilometres) implements Quantity {
        @Override
        public ObservationType type() {
            return ObservationType.DH;
        }

        @Override
        public Axis axis() {
            return Axis.HEIGHT;
        }

        @Override
        public double evaluate(Figure figure) {
            return difference(figure, Axis.HEIGHT);
        }
    }

    /** One component of a vector, on the network's own axes. The antenna heights count in the vertical one. */
    record Vector(String station, String target, Axis axis, double ih, double th) implements Quantity {
        @Override
        public ObservationType type() {
            return ObservationType.VECTOR;
        }

        @Override
        public double evaluate(Figure figure) {
            return difference(figure, axis) + (axis == Axis.HEIGHT ? th - ih : 0);
        }
    }

    /** One observed coordinate of a point. */
    record Coordinate(String station, Axis axis) implements Quantity {
        @Override
        public ObservationType type() {
            return ObservationType.COORDINATE;
        }

        @Override
        public double evaluate(Figure figure) {
            figure.dependsOnCoordinate(End.STATION, axis, 1);
            return figure.coordinate(End.STATION, axis);
        }
    }

    /** One geocentric component of a GNSS vector, between antennas {@code ih} and {@code th} above the marks. */
    record Baseline(String station, String target, EarthAxis earthAxis, double ih, double th) implements Quantity {
        @Override
        public ObservationType type() {
            return ObservationType.BASELINE;
        }

        public Baseline along(EarthAxis other) {
            return new Baseline(station, target, other, ih, th);
        }

        @Override
        public double evaluate(Figure figure) {
            figure.dependsOnCoordinate(End.TARGET, th, earthAxis, 1);
            figure.dependsOnCoordinate(End.STATION, ih, earthAxis, -1);
            return figure.coordinate(End.TARGET, th, earthAxis) - figure.coordinate(End.STATION, ih, earthAxis);
        }
    }

    /** One geocentric or geographic coordinate of an antenna {@code ih} above the point. */
    record EarthCoordinate(String station, EarthAxis earthAxis, double ih) implements Quantity {
        @Override
        public ObservationType type() {
            return ObservationType.COORDINATE;
        }

        @Override
        public double evaluate(Figure figure) {
            figure.dependsOnCoordinate(End.STATION, ih, earthAxis, 1);
            return figure.coordinate(End.STATION, ih, earthAxis);
        }
    }

    private static double difference(Figure figure, Axis axis) {
        figure.dependsOnCoordinate(End.TARGET, axis, 1);
        figure.dependsOnCoordinate(End.STATION, axis, -1);
        return figure.coordinate(End.TARGET, axis) - figure.coordinate(End.STATION, axis);
    }

    /**
     * A share of the horizontal distance to the target, where the share may depend on the angle from the backsight. The
     * distance lies at the mean of those heights of its ends that are known, or else on the reference surface.
     */
    private static double onGround(Figure figure, double share, double shareByAngle) {
        double length = figure.length(End.TARGET);
        double lift = 1;
        if (figure.curvature(End.TARGET) != 0) {
            List<End> known = Stream.of(End.STATION, End.TARGET)
                    .filter(end -> !Double.isNaN(figure.elevation(end)))
                    .toList();
            for (End end : known) {
                lift += figure.curvature(End.TARGET) * figure.elevation(end) / known.size();
                figure.dependsOnCoordinate(
                        end, Axis.HEIGHT, share * length * figure.curvature(End.TARGET) / known.size());
            }
        }
        figure.dependsOnLine(End.TARGET, lift * share, lift * length * shareByAngle);
        if (shareByAngle != 0) {
            figure.dependsOnLine(End.BACKSIGHT, 0, -lift * length * shareByAngle);
        }
        return lift * length * share;
    }
}
