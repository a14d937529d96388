package org.osnowa.layers;

import static java.util.Objects.requireNonNull;
import static org.osnowa.io.table.NetworkColumn.EAST;
import static org.osnowa.io.table.NetworkColumn.HEIGHT;
import static org.osnowa.io.table.NetworkColumn.H_ROLE;
import static org.osnowa.io.table.NetworkColumn.ID;
import static org.osnowa.io.table.NetworkColumn.LAT;
import static org.osnowa.io.table.NetworkColumn.LON;
import static org.osnowa.io.table.NetworkColumn.NORTH;
import static org.osnowa.io.table.NetworkColumn.ROLE;
import static org.osnowa.io.table.NetworkColumn.SD_EAST;
import static org.osnowa.io.table.NetworkColumn.SD_HEIGHT;
import static org.osnowa.io.table.NetworkColumn.SD_NORTH;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.AdjustedPoint;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.model.Surface;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.crs.SystemUnits;
import org.osnowa.geodesy.CoordinateUnits;
import org.osnowa.geodesy.Covariance;
import org.osnowa.geodesy.Ellipse;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Projection;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Shapes;
import org.osnowa.sheets.Sheet;

/** The layers {@code adjusted_points} and {@code error_ellipses}. */
final class PointLayers {
    private static final Set<String> UNDERSTOOD =
            Set.copyOf(NetworkColumn.headers(ID, ROLE, H_ROLE, NORTH, EAST, HEIGHT, SD_NORTH, SD_EAST, SD_HEIGHT));

    private PointLayers() {}

    /** The points are in the layer's system, and the adjustment's own in the network's. */
    static Layer points(
            Adjustment adjustment,
            List<AdjustedPoint> points,
            Layer input,
            Map<String, Sheet> sheets,
            double confidence,
            CoordinateUnits units,
            @Nullable Crs crs) {
        Surface.Curved surface = adjustment.options().surface() instanceof Surface.Curved curved ? curved : null;
        Projection projection = surface == null ? null : surface.projection();
        Map<String, Position> geographic = projection == null
                ? Map.of()
                : NetworkGeometry.of(adjustment.points()).positions().entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, point -> projection.toGeographic(units.toMetres(point.getValue()))));
        double factor = adjustment.fit().confidenceFactor(confidence);
        LayerBuilder<AdjustedPoint> layer = new LayerBuilder<>(ResultLayers.POINTS, points)
                .text(ID.header(), point -> point.point().id())
                .text(ROLE.header(), point -> Words.keyword(point.point().role()))
                .when(
                        points.stream().anyMatch(point -> point.sdHeight() != null),
                        more -> more.text(
                                H_ROLE.header(),
                                point -> point.sdHeight() == null
                                        ? null
                                        : Words.keyword(point.point().heightRole())))
                .real(NORTH.header(), point -> part(point.position(), Position::north))
                .real(EAST.header(), point -> part(point.position(), Position::east))
                .real(HEIGHT.header(), AdjustedPoint::height)
                .when(
                        !adjustment.relativeHeights().isEmpty(),
                        more -> more.flag(
                                "h_relative",
                                point -> adjustment
                                        .relativeHeights()
                                        .contains(point.point().id())))
                .when(
                        projection != null,
                        more -> more.real(
                                        LAT.header(),
                                        point -> part(
                                                geographic.get(point.point().id()), Position::north))
                                .real(
                                        LON.header(),
                                        point -> part(
                                                geographic.get(point.point().id()), Position::east)))
                .when(
                        surface != null && points.stream().anyMatch(point -> point.height() != null),
                        more -> more.real("h_ell", point -> ellipsoidal(point, geographic, adjustment, crs)))
                .real(SD_NORTH.header(), point -> part(point.covariance(), Covariance::sdNorth))
                .real(SD_EAST.header(), point -> part(point.covariance(), Covariance::sdEast))
                .real(SD_HEIGHT.header(), AdjustedPoint::sdHeight);
        return EllipseScale.columns(layer, AdjustedPoint::covariance)
                .real("conf_a", point -> factor * EllipseScale.of(point.covariance(), Ellipse::major))
                .real("conf_b", point -> factor * EllipseScale.of(point.covariance(), Ellipse::minor))
                .real("sd_pos", point -> part(point.covariance(), Covariance::sdPosition))
                .text(
                        "sheet",
                        point -> Optional.ofNullable(sheets.get(point.point().id()))
                                .map(Sheet::name)
                                .orElse(null))
                .carrying(
                        input,
                        projection == null
                                ? UNDERSTOOD
                                : Stream.concat(UNDERSTOOD.stream(), Stream.of(LAT.header(), LON.header()))
                                        .collect(Collectors.toSet()),
                        point -> point.point().place())
                .features(
                        GeometryKind.POINT,
                        crs,
                        point -> point.position() == null ? null : Shapes.point(point.position()));
    }

    private static double ellipsoidal(
            AdjustedPoint point, Map<String, Position> geographic, Adjustment adjustment, @Nullable Crs crs) {
        String id = point.point().id();
        if (point.height() == null
                || adjustment.relativeHeights().contains(id)
                || !(adjustment.options().surface() instanceof Surface.Curved surface)) {
            return Double.NaN;
        }
        return point.height()
                + SystemUnits.of(crs)
                        .height()
                        .fromBase(surface.undulation(point.point(), geographic.getOrDefault(id, Position.NOWHERE)));
    }

    static Layer ellipses(List<AdjustedPoint> points, EllipseScale scale, @Nullable Crs crs) {
        return scale.layer(
                new LayerBuilder<>(
                                ResultLayers.ELLIPSES,
                                points.stream()
                                        .filter(AdjustedPoint::hasEllipse)
                                        .toList())
                        .text(ID.header(), point -> point.point().id()),
                point -> requireNonNull(point.position()),
                point -> requireNonNull(point.covariance()),
                crs);
    }

    static <T> double part(@Nullable T whole, ToDoubleFunction<T> part) {
        return whole == null ? Double.NaN : part.applyAsDouble(whole);
    }
}
