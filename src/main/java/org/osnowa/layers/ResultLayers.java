package org.osnowa.layers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.points;
import static org.osnowa.core.Message.tr;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.AdjustedObservation;
import org.osnowa.adjust.AdjustedPoint;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.Derived;
import org.osnowa.adjust.standard.Compliance;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.crs.AreaOfUse;
import org.osnowa.crs.Crs;
import org.osnowa.crs.Reprojection;
import org.osnowa.crs.SystemUnits;
import org.osnowa.geodesy.CoordinateUnits;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.layers.sheets.SheetFinder;
import org.osnowa.network.Quantity;
import org.osnowa.sheets.Sheet;

/**
 * The layers of an adjustment, as they are written and drawn.
 *
 * @param extras those that only some adjustments have
 */
public record ResultLayers(
        Layer points,
        Layer observations,
        Layer ellipses,
        Layer summary,
        List<Layer> extras,
        EllipseScale scale,
        @Nullable Compliance compliance) {
    public static final String POINTS = "adjusted_points";
    public static final String OBSERVATIONS = "adjusted_observations";
    public static final String ELLIPSES = "error_ellipses";
    public static final String SHEETS = "sheets";
    public static final String SUMMARY = "summary";
    public static final String COMPONENTS = "variance_components";
    public static final String CONDITIONS = "conditions";
    public static final String CONDITION_TERMS = "condition_terms";
    public static final String LEFT_OUT = "left_out";
    public static final String LINES = "derived_lines";
    public static final String AREAS = "derived_areas";
    public static final String RELATIVE_ELLIPSES = "relative_ellipses";
    public static final String SHIFTS = "shift_vectors";
    public static final String OVER_TOLERANCE = "over_tolerance";
    public static final String PARAMETERS = "parameters";
    public static final String BASELINES = "baseline_residuals";
    public static final String STANDARD_POINTS = "standard_points";
    public static final String STANDARD_LINES = "standard_lines";
    /** From the bottom of the map to its top. */
    public static final List<String> DRAWN = List.of(
            SHEETS,
            AREAS,
            OBSERVATIONS,
            LINES,
            STANDARD_LINES,
            RELATIVE_ELLIPSES,
            ELLIPSES,
            SHIFTS,
            STANDARD_POINTS,
            OVER_TOLERANCE,
            POINTS);

    public static final List<String> NAMES = Stream.concat(
                    Stream.of(SUMMARY, COMPONENTS, CONDITIONS, CONDITION_TERMS, LEFT_OUT, PARAMETERS, BASELINES),
                    DRAWN.stream())
            .toList();

    /** The results of a point that a screen has room for. */
    public static final List<String> MAIN_POINT_COLUMNS = List.of(
            NetworkColumn.NORTH.header(),
            NetworkColumn.EAST.header(),
            NetworkColumn.HEIGHT.header(),
            NetworkColumn.SD_NORTH.header(),
            NetworkColumn.SD_EAST.header(),
            NetworkColumn.SD_HEIGHT.header(),
            "ell_a",
            "ell_b",
            "ell_az",
            "sheet");

    private static final double USUAL_CONFIDENCE = 0.95;

    public static ResultLayers of(
            Adjustment adjustment, Layer pointTable, Layer observationTable, ResultOptions options, Job job) {
        Crs crs = options.outputCrs() != null ? options.outputCrs() : options.crs();
        Reprojection onward = options.crs() == null || crs == null
                ? Reprojection.NONE
                : Reprojection.between(
                        options.crs(), crs, () -> Reprojection.bounds(positions(adjustment.points())), job);
        CoordinateUnits units = SystemUnits.of(options.crs());
        CoordinateUnits shown = SystemUnits.of(crs);
        double heightFactor = units.height().toBase(1) / shown.height().toBase(1);
        List<AdjustedPoint> points = onward.isIdentity() && heightFactor == 1
                ? adjustment.points()
                : adjustment.points().stream()
                        .map(point -> moved(point, onward).withHeightTimes(heightFactor))
                        .toList();
        if (crs != null && !onward.isIdentity()) {
            AreaOfUse.check(tr("The results"), positions(points).toList(), crs, job);
        }
        NetworkGeometry geometry = NetworkGeometry.of(points);
        NetworkGeometry original = onward.isIdentity() ? geometry : NetworkGeometry.of(adjustment.points());
        SheetFinder finder = options.sheets();
        Map<String, Sheet> sheetOfPoint = finder == null ? Map.of() : sheetsOfPoints(original, finder, job);
        EllipseScale scale = EllipseScale.of(adjustment, geometry, options.magnification(), options.confidence());
        double confidence = requireNonNullElse(options.confidence(), USUAL_CONFIDENCE);
        Derived derived = adjustment.derived();
        Compliance compliance = options.compliance();
        Stream<Layer> wherever = Stream.of(
                QualityTables.components(adjustment),
                QualityTables.conditions(adjustment),
                QualityTables.conditionTerms(adjustment),
                QualityTables.leftOut(adjustment),
                QualityTables.parameters(adjustment),
                BaselineResidual.layer(BaselineResidual.of(adjustment, units)),
                DerivedLayers.lines(derived.lines(), geometry, crs),
                DerivedLayers.areas(derived.areas(), geometry, crs),
                DerivedLayers.relativeEllipses(derived.observedLines(), original, units, onward, scale, crs),
                DesignLayers.shifts(options.shifts() ? points : List.of(), onward, crs),
                DesignLayers.overTolerance(
                        options.tolerance() == null ? List.of() : points,
                        scale,
                        requireNonNullElse(options.tolerance(), 0.0),
                        crs));
        List<Layer> extras = Stream.concat(
                        Stream.ofNullable(finder)
                                .map(found -> sheets(
                                        touched(adjustment, original, sheetOfPoint, found),
                                        found,
                                        requireNonNull(crs))),
                        Stream.concat(
                                        wherever,
                                        Stream.ofNullable(compliance)
                                                .flatMap(found -> StandardLayers.of(found, geometry, crs)))
                                .filter(layer -> !layer.rows().isEmpty()))
                .toList();
        return new ResultLayers(
                PointLayers.points(adjustment, points, pointTable, sheetOfPoint, confidence, units, crs),
                ObservationLayer.of(adjustment, observationTable, geometry, crs),
                PointLayers.ellipses(points, scale, crs),
                QualityTables.summary(adjustment, crs, finder, scale, confidence, compliance),
                extras,
                scale,
                compliance);
    }

    private static Layer sheets(Set<Sheet> sheets, SheetFinder finder, Crs crs) {
        return new SheetLayers(
                        sheets.stream()
                                .sorted(Comparator.comparing(Sheet::name))
                                .toList(),
                        sheet -> finder.systems(),
                        crs)
                .brief();
    }

    public CoordinateUnits units() {
        return SystemUnits.of(points.schema().crs());
    }

    public List<Layer> all() {
        return Stream.concat(Stream.of(points, observations, ellipses, summary), extras.stream())
                .toList();
    }

    public Optional<Layer> extra(String name) {
        return extras.stream().filter(layer -> layer.name().equals(name)).findFirst();
    }

    private static Stream<Position> positions(List<AdjustedPoint> points) {
        return points.stream().map(AdjustedPoint::position).filter(Objects::nonNull);
    }

    private static AdjustedPoint moved(AdjustedPoint point, Reprojection onward) {
        Position position = point.position();
        return position == null
                ? point
                : new AdjustedPoint(
                        point.point(),
                        onward.apply(position),
                        point.covariance() == null ? null : onward.apply(point.covariance(), position),
                        point.height(),
                        point.sdHeight());
    }

    private static Map<String, Sheet> sheetsOfPoints(NetworkGeometry geometry, SheetFinder finder, Job job) {
        job.stage(tr("Finding the map sheets"));
        Map<String, Sheet> sheets = new HashMap<>();
        Set<String> outside = new TreeSet<>();
        geometry.positions()
                .forEach((id, position) ->
                        finder.at(position).ifPresentOrElse(sheet -> sheets.put(id, sheet), () -> outside.add(id)));
        if (!outside.isEmpty()) {
            job.warn(message(
                    "No {0} sheet shows {1|point|points} {1}.", finder.series().id(), Message.points(outside)));
        }
        return sheets;
    }

    /** Those with a point, and those that a sight crosses. */
    private static Set<Sheet> touched(
            Adjustment adjustment, NetworkGeometry geometry, Map<String, Sheet> sheetOfPoint, SheetFinder finder) {
        Set<Sheet> sheets = new HashSet<>(sheetOfPoint.values());
        List<String> before = List.of();
        for (AdjustedObservation observation : adjustment.observations()) {
            Quantity quantity = observation.observation().quantity();
            if (quantity.points().equals(before)) {
                continue;
            }
            before = quantity.points();
            Sheet first = sheetOfPoint.get(quantity.station());
            for (String id : quantity.points()) {
                Sheet last = sheetOfPoint.get(id);
                if (first != null && last != null && !first.equals(last)) {
                    finder.addCrossed(
                            requireNonNull(geometry.positions().get(quantity.station())),
                            first,
                            requireNonNull(geometry.positions().get(id)),
                            last,
                            sheets);
                }
            }
        }
        return sheets;
    }
}
