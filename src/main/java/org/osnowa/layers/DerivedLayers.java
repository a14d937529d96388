package org.osnowa.layers;

import static org.osnowa.io.table.NetworkColumn.STATION;
import static org.osnowa.io.table.NetworkColumn.TARGET;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.Derived;
import org.osnowa.adjust.Derived.Between;
import org.osnowa.crs.Crs;
import org.osnowa.crs.Reprojection;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.CoordinateUnits;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Shapes;
import org.osnowa.network.Quantity;

/** The lines, areas and relative ellipses that were asked for. Their numbers refer to the network's own grid. */
final class DerivedLayers {
    private DerivedLayers() {}

    static Layer lines(List<Between> lines, NetworkGeometry geometry, @Nullable Crs crs) {
        LayerBuilder<Between> layer = ends(ResultLayers.LINES, lines)
                .real("distance", line -> PointLayers.part(line.step(), Position::length))
                .real("sd_dist", line -> line.step() == null ? null : line.sdDistance())
                .real(
                        "azimuth",
                        line -> PointLayers.part(line.step(), step -> Math.toDegrees(Angles.positive(step.azimuth()))))
                .real("sd_azimuth", line -> line.step() == null ? null : Unit.DEG.smallFromBase(line.sdAzimuth()))
                .real("geodesic", Between::geodesic)
                .real("dh", Between::rise)
                .real("sd_dh", line -> line.rise() == null ? null : line.sdRise());
        return EllipseScale.columns(layer, line -> line.step() == null ? null : line.covariance())
                .features(
                        GeometryKind.LINESTRING,
                        crs,
                        line -> geometry.line(new Quantity.Distance(line.from(), line.to())));
    }

    static Layer areas(List<Derived.Area> areas, NetworkGeometry geometry, @Nullable Crs crs) {
        return new LayerBuilder<>(ResultLayers.AREAS, areas)
                .text("corners", area -> String.join(",", area.corners()))
                .real("area", Derived.Area::area)
                .real("sd_area", Derived.Area::sd)
                .features(
                        GeometryKind.POLYGON,
                        crs,
                        area -> Shapes.polygon(area.corners().stream()
                                .map(geometry.positions()::get)
                                .toList()));
    }

    /**
     * Each stands on the middle of its line, and is turned like the points' ellipses where the result is reprojected.
     */
    static Layer relativeEllipses(
            List<Between> lines,
            NetworkGeometry original,
            CoordinateUnits units,
            Reprojection onward,
            EllipseScale scale,
            @Nullable Crs crs) {
        Function<Between, Position> middle =
                line -> Position.mean(original.path(new Quantity.Distance(line.from(), line.to())));
        return scale.layer(
                ends(ResultLayers.RELATIVE_ELLIPSES, lines),
                middle.andThen(onward::apply),
                line -> onward.apply(units.fromMetres(line.covariance()), middle.apply(line)),
                crs);
    }

    private static LayerBuilder<Between> ends(String name, List<Between> lines) {
        return new LayerBuilder<>(name, lines)
                .text(STATION.header(), Between::from)
                .text(TARGET.header(), Between::to);
    }
}
