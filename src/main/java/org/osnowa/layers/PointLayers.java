package org.osnowa.layers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.adjust.AdjustedPoint;
import org.osnowa.adjust.Adjustment;
import org.osnowa.core.Decimals;
import org.osnowa.core.Place;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Ellipse;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Shapes;
import org.osnowa.network.Role;
import org.osnowa.sheets.Sheet;

/** The layers {@code adjusted_points} and {@code error_ellipses}. */
final class PointLayers {
    private static final Set<String> UNDERSTOOD =
            Set.of("id", "role", "north", "east", "height", "sd_north", "sd_east", "sd_height");
    private static final int ELLIPSE_VERTICES = 48;
    /** The larger ellipses are magnified to about this share of the usual sight. */
    private static final double ELLIPSE_SHARE = 0.3;

    private PointLayers() {}

    static Layer points(List<AdjustedPoint> points, Layer input, Map<String, Sheet> sheets, @Nullable Crs crs) {
        Map<Place, Row> rows = new HashMap<>();
        input.rows().forEach(row -> rows.put(row.place(), row));
        LayerBuilder<AdjustedPoint> layer = new LayerBuilder<>(ResultLayers.POINTS, points)
                .text("id", point -> point.point().id())
                .text("role", point -> Words.keyword(point.point().role()))
                .real("north", point -> point.position().north())
                .real("east", point -> point.position().east())
                .real("height", point -> point.point().height())
                .real("sd_north", point -> point.covariance().sdNorth())
                .real("sd_east", point -> point.covariance().sdEast())
                .real("sd_height", point -> null);
        return withEllipse(layer)
                .text(
                        "sheet",
                        point -> Optional.ofNullable(sheets.get(point.point().id()))
                                .map(Sheet::name)
                                .orElse(null))
                .carrying(
                        input.schema(),
                        UNDERSTOOD,
                        point -> rows.get(point.point().place()))
                .features(GeometryKind.POINT, crs, point -> Shapes.point(point.position()));
    }

    static Layer ellipses(List<AdjustedPoint> points, double magnification, @Nullable Crs crs) {
        return withEllipse(new LayerBuilder<>(ResultLayers.ELLIPSES, moving(points))
                        .text("id", point -> point.point().id()))
                .real("ell_scale", point -> magnification)
                .features(GeometryKind.POLYGON, crs, point -> outline(point, magnification));
    }

    /** A round number, by which ellipses show clearly without burying the network. */
    static double magnification(Adjustment adjustment, NetworkGeometry geometry) {
        double[] sights = adjustment.observations().stream()
                .map(observation -> geometry.path(observation.observation().quantity()))
                .filter(path -> !path.isEmpty())
                .mapToDouble(path -> path.get(0).distanceTo(path.get(1)))
                .sorted()
                .toArray();
        double[] majors = moving(adjustment.points()).stream()
                .mapToDouble(point -> point.covariance().ellipse().major())
                .sorted()
                .toArray();
        if (sights.length == 0 || majors.length == 0) {
            return 1;
        }
        return Decimals.roundDownToNice(Math.max(
                1, ELLIPSE_SHARE * sights[sights.length / 2] / Math.max(1e-5, majors[majors.length * 9 / 10])));
    }

    private static List<AdjustedPoint> moving(List<AdjustedPoint> points) {
        return points.stream()
                .filter(point -> point.point().role() != Role.FIXED)
                .toList();
    }

    private static LayerBuilder<AdjustedPoint> withEllipse(LayerBuilder<AdjustedPoint> layer) {
        return layer.real("ell_a", point -> point.covariance().ellipse().major())
                .real("ell_b", point -> point.covariance().ellipse().minor())
                .real(
                        "ell_az",
                        point -> Math.toDegrees(point.covariance().ellipse().azimuth()));
    }

    private static Geometry outline(AdjustedPoint point, double magnification) {
        Ellipse ellipse = point.covariance().ellipse();
        return Shapes.polygon(IntStream.range(0, ELLIPSE_VERTICES)
                .mapToObj(i -> point.position()
                        .plus(ellipse.outline(-Angles.FULL_CIRCLE * i / ELLIPSE_VERTICES)
                                .times(magnification)))
                .toList());
    }
}
