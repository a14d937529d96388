package org.osnowa.layers;

import static java.util.Objects.requireNonNull;
import static org.osnowa.io.table.NetworkColumn.D_EAST;
import static org.osnowa.io.table.NetworkColumn.D_NORTH;
import static org.osnowa.io.table.NetworkColumn.ID;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.adjust.AdjustedPoint;
import org.osnowa.core.Decimals;
import org.osnowa.crs.Crs;
import org.osnowa.crs.Reprojection;
import org.osnowa.crs.SystemUnits;
import org.osnowa.geodesy.Ellipse;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Shapes;

/** The layers that judge the points: how far they moved from where they were given, and which miss a tolerance. */
public final class DesignLayers {
    /** The column that says how many times longer than life a layer's arrows are. */
    public static final String MAGNIFICATION = "vec_scale";
    /** The longer shifts are drawn about as long as this share of the network's breadth per point. */
    private static final double SHARE_OF_SPACING = 0.4;

    private record Shift(String id, Position at, Position step) {}

    private DesignLayers() {}

    /** Each arrow starts at the adjusted point, and points away from the given one. */
    static Layer shifts(List<AdjustedPoint> points, Reprojection onward, @Nullable Crs crs) {
        List<Shift> shifts = points.stream()
                .filter(point -> point.hasEllipse() && point.point().position() != null)
                .map(point -> new Shift(
                        point.point().id(),
                        requireNonNull(point.position()),
                        point.position()
                                .minus(onward.apply(requireNonNull(point.point().position())))))
                .filter(shift -> shift.step.length() > 0)
                .toList();
        double scale = magnification(
                NetworkGeometry.of(points).positions().values(),
                shifts.stream().mapToDouble(shift -> shift.step.length()));
        return new LayerBuilder<>(ResultLayers.SHIFTS, shifts)
                .text(ID.header(), Shift::id)
                .real(D_NORTH.header(), shift -> shift.step.north())
                .real(D_EAST.header(), shift -> shift.step.east())
                .real("length", shift -> shift.step.length())
                .real(MAGNIFICATION, shift -> scale)
                .features(GeometryKind.LINESTRING, crs, shift -> arrow(shift.at, shift.step.times(scale)));
    }

    /** The points whose ellipse, as it is drawn, has a longer semi-axis than the tolerance in metres. */
    static Layer overTolerance(List<AdjustedPoint> points, EllipseScale scale, double tolerance, @Nullable Crs crs) {
        Unit unit = SystemUnits.of(crs).plane();
        ToDoubleFunction<AdjustedPoint> major =
                point -> unit.toBase(scale.factor() * EllipseScale.of(point.covariance(), Ellipse::major));
        return new LayerBuilder<>(
                        ResultLayers.OVER_TOLERANCE,
                        points.stream()
                                .filter(point -> major.applyAsDouble(point) > tolerance)
                                .sorted(Comparator.comparingDouble(major).reversed())
                                .toList())
                .text(ID.header(), point -> point.point().id())
                .real("semi_axis", major::applyAsDouble)
                .real("tolerance", point -> tolerance)
                .features(GeometryKind.POINT, crs, point -> Shapes.point(requireNonNull(point.position())));
    }

    /** A round one, by which arrows of these lengths show clearly among these points. */
    static double magnification(Collection<Position> points, DoubleStream arrows) {
        Envelope bounds = new Envelope();
        points.forEach(at -> bounds.expandToInclude(at.east(), at.north()));
        double[] lengths = arrows.sorted().toArray();
        return lengths.length == 0
                ? 1
                : Decimals.roundDownToNice(Math.max(
                        1,
                        SHARE_OF_SPACING
                                * bounds.getDiameter()
                                / Math.sqrt(points.size())
                                / Math.max(1e-5, lengths[lengths.length * 9 / 10])));
    }

    static Geometry arrow(Position from, Position step) {
        Position tip = from.plus(step);
        Position neck = from.plus(step.times(0.78));
        Position barb = step.right().times(0.09);
        return Shapes.line(List.of(from, tip, neck.plus(barb), tip, neck.minus(barb)));
    }
}
