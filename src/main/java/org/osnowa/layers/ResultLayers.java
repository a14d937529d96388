package org.osnowa.layers;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.AdjustedObservation;
import org.osnowa.adjust.AdjustedPoint;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.GlobalTest;
import org.osnowa.adjust.Residual;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.crs.Reprojection;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Layer;
import org.osnowa.network.Quantity;
import org.osnowa.sheets.Sheet;

/** The layers of an adjustment, as they are written and drawn. */
public record ResultLayers(
        Layer points,
        Layer observations,
        Layer ellipses,
        @Nullable Layer sheets,
        Layer summary,
        double magnification) {
    public static final String POINTS = "adjusted_points";
    public static final String OBSERVATIONS = "adjusted_observations";
    public static final String ELLIPSES = "error_ellipses";
    public static final String SHEETS = "sheets";
    public static final String SUMMARY = "summary";
    /** From the bottom of the map to its top. */
    public static final List<String> NAMES = List.of(SUMMARY, SHEETS, OBSERVATIONS, ELLIPSES, POINTS);

    public static ResultLayers of(
            Adjustment adjustment, Layer pointTable, Layer observationTable, ResultOptions options, Job job) {
        Crs crs = options.outputCrs() != null ? options.outputCrs() : options.crs();
        Reprojection onward = options.crs() == null || crs == null
                ? Reprojection.NONE
                : Reprojection.between(options.crs(), crs, job);
        List<AdjustedPoint> points = adjustment.points().stream()
                .map(point -> new AdjustedPoint(
                        point.point(),
                        onward.apply(point.position()),
                        onward.apply(point.covariance(), point.position())))
                .toList();
        NetworkGeometry geometry = geometry(points);
        SheetFinder finder = options.sheets();
        Map<String, Sheet> sheetOfPoint = finder == null ? Map.of() : sheetsOfPoints(adjustment, finder, job);
        Layer sheets = finder == null ? null : finder.layer(touched(adjustment, sheetOfPoint, finder), onward, crs);
        double magnification = options.magnification() != null
                ? options.magnification()
                : PointLayers.magnification(adjustment, geometry);
        return new ResultLayers(
                PointLayers.points(points, pointTable, sheetOfPoint, crs),
                ObservationLayer.of(adjustment, observationTable, geometry, crs),
                PointLayers.ellipses(points, magnification, crs),
                sheets,
                summary(adjustment, crs, finder, magnification),
                magnification);
    }

    public List<Layer> all() {
        return Stream.of(points, observations, ellipses, sheets, summary)
                .filter(Objects::nonNull)
                .toList();
    }

    private static NetworkGeometry geometry(List<AdjustedPoint> points) {
        return new NetworkGeometry(
                points.stream().collect(Collectors.toMap(point -> point.point().id(), AdjustedPoint::position)));
    }

    private static Map<String, Sheet> sheetsOfPoints(Adjustment adjustment, SheetFinder finder, Job job) {
        job.stage("Finding the map sheets");
        Map<String, Sheet> sheets = new HashMap<>();
        List<String> outside = new ArrayList<>();
        for (AdjustedPoint point : adjustment.points()) {
            finder.at(point.position())
                    .ifPresentOrElse(
                            sheet -> sheets.put(point.point().id(), sheet),
                            () -> outside.add(point.point().id()));
        }
        if (!outside.isEmpty()) {
            job.warn("No " + finder.series().id() + " sheet shows " + Words.named("point", outside) + ".");
        }
        return sheets;
    }

    /** Those with a point, and those that a sight crosses. */
    private static Set<Sheet> touched(Adjustment adjustment, Map<String, Sheet> sheetOfPoint, SheetFinder finder) {
        Set<Sheet> sheets = new HashSet<>(sheetOfPoint.values());
        Map<String, Position> positions = geometry(adjustment.points()).positions();
        for (AdjustedObservation observation : adjustment.observations()) {
            Quantity quantity = observation.observation().quantity();
            Sheet first = sheetOfPoint.get(quantity.station());
            for (String id : quantity.points()) {
                Sheet last = sheetOfPoint.get(id);
                if (first != null && last != null && !first.equals(last)) {
                    finder.addCrossed(
                            requireNonNull(positions.get(quantity.station())),
                            first,
                            requireNonNull(positions.get(id)),
                            last,
                            sheets);
                }
            }
        }
        return sheets;
    }

    private static Layer summary(
            Adjustment adjustment, @Nullable Crs crs, @Nullable SheetFinder finder, double magnification) {
        GlobalTest test = adjustment.test();
        int suspects = adjustment.suspects().size();
        LayerBuilder<Adjustment> summary = new LayerBuilder<>(SUMMARY, List.of(adjustment))
                .flag("converged", result -> true)
                .integer("iterations", Adjustment::iterations)
                .integer("unknowns", Adjustment::unknowns)
                .integer("dof", Adjustment::dof)
                .integer("defect", result -> 0)
                .real("sigma0", result -> test == null ? null : test.sigma0())
                .real("sigma0_min", result -> test == null ? null : test.lower())
                .real("sigma0_max", result -> test == null ? null : test.upper())
                .flag("chi2_pass", result -> test == null ? null : test.passed())
                .real("w_critical", result -> Residual.CRITICAL_W)
                .integer("suspects", result -> suspects)
                .text("scaling", result -> Words.keyword(result.scaling()))
                .text("surface", result -> "plane")
                .text("method", result -> "parametric")
                .real("ell_scale", result -> magnification)
                .text("crs", result -> crs == null ? null : crs.label());
        return (finder == null
                        ? summary
                        : summary.text("series", result -> finder.series().id())
                                .integer("scale", result -> finder.scale()))
                .table();
    }
}
