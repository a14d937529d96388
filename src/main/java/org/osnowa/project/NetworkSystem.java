package org.osnowa.project;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.points;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.model.Surface;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.crs.DeclaredSystem;
import org.osnowa.geodesy.Ellipsoid;
import org.osnowa.geodesy.Geoid;
import org.osnowa.geodesy.Projection;
import org.osnowa.io.network.NetworkReader;
import org.osnowa.io.table.CoordinateColumns;
import org.osnowa.io.table.Layer;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.network.Network;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Plumb;
import org.osnowa.network.Quantity;
import org.osnowa.network.SurveyPoint;
import org.osnowa.project.settings.AdjustmentOptions;
import org.osnowa.project.settings.AdjustmentOptions.ReferenceSurface;
import org.osnowa.project.settings.GeoidChoice;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** Settles the grid that a network is adjusted in, from what its points declare and what the user asks. */
final class NetworkSystem {
    private NetworkSystem() {}

    /** Points in degrees are projected: onto the system asked for, or for a curved surface onto a grid of their own. */
    static @Nullable Crs of(@Nullable Layer points, Arguments arguments, Job job) {
        Crs declared = points == null ? null : points.schema().crs();
        Crs asked = arguments.find(SystemOptions.CRS).orElse(null);
        if (declared != null && asked != null && !declared.isGeographic() && !declared.mayBe(asked)) {
            throw new DataException(message(
                    "The points are in {0}, but {--crs} says {1}. For results in that system give"
                            + " {--to-crs}; if the file is wrong, mend it with convert --crs.",
                    declared.label(), asked.label()));
        }
        Crs crs = Optional.ofNullable(asked != null ? DeclaredSystem.fuller(declared, asked) : declared)
                .map(system -> SystemOptions.transformed(system, arguments))
                .orElse(null);
        if (crs == null
                || points == null
                || EnumSet.of(ReferenceSurface.PLANE, ReferenceSurface.LOCAL)
                        .contains(arguments.get(AdjustmentOptions.SURFACE))
                || !crs.isGeographic()) {
            return crs;
        }
        Crs grid = crs.gaussKruger(
                (int) Math.round(NetworkReader.anyLongitude(points)
                        .orElseThrow(() -> new DataException(
                                message("{0} counts degrees, but no point has a longitude.", crs.label())))),
                500_000);
        job.warn(message(
                "The points are in degrees, so north and east are given in a grid made for them:"
                        + " {0}, with 500 km on its meridian. For another, give {--crs}.",
                grid.name()));
        return grid;
    }

    /** The table with its geometry in that grid. */
    static Layer pointsIn(Layer points, @Nullable Crs crs, Job job) {
        Crs declared = points.schema().crs();
        if (crs == null
                || declared == null
                || declared.definition().equals(crs.definition())
                || !declared.isGeographic()) {
            return points.in(crs);
        }
        Layer placed = NetworkReader.withDegreesAsGeometry(points);
        // Columns that repeat the degrees must not be left behind, to pass for metres.
        return (CoordinateColumns.repeatGeometry(placed)
                        ? CoordinateColumns.reprojected(placed, crs, job)
                        : placed.reprojected(crs, job))
                .in(crs);
    }

    /** Of the points that have one, in metres. */
    static OptionalDouble meanHeight(Network network) {
        return network.points().stream()
                .map(SurveyPoint::height)
                .filter(Objects::nonNull)
                .mapToDouble(network.units().height()::toBase)
                .average();
    }

    private static void warnOfIdleOptions(Network network, Arguments arguments, Job job) {
        ReferenceSurface asked = arguments.get(AdjustmentOptions.SURFACE);
        boolean plane = asked == ReferenceSurface.PLANE;
        boolean zeniths =
                network.observations().stream().anyMatch(any -> any.quantity().type() == ObservationType.ZENITH);
        Consumer<Parameter<?>> idle = option -> {
            if (arguments.has(option)) {
                job.warn(message("--{0} changes nothing with {--surface} {1}.", option.name(), Words.keyword(asked)));
            }
        };
        if (plane || asked == ReferenceSurface.LOCAL) {
            idle.accept(AdjustmentOptions.GEOID);
            if (network.points().stream().anyMatch(point -> !point.plumb().isUnknown())) {
                job.warn(message(
                        "The columns undulation, xi and eta change nothing with {--surface} {0}.",
                        Words.keyword(asked)));
            }
        }
        if (arguments.get(AdjustmentOptions.DEFLECTIONS)
                && (plane
                        || asked == ReferenceSurface.LOCAL
                        || arguments
                                .find(AdjustmentOptions.GEOID)
                                .flatMap(GeoidChoice::file)
                                .isEmpty())) {
            job.warn(message("{--deflections} changes nothing here: it needs a grid as {--geoid}, and an ellipsoid."));
        }
        if (plane && !zeniths) {
            idle.accept(AdjustmentOptions.HEIGHT);
        } else if (arguments.has(AdjustmentOptions.HEIGHT)
                && network.points().stream().allMatch(point -> point.height() != null)) {
            job.warn(message("{--height} changes nothing here: every point has its own."));
        }
        Parameter<Double> refraction = AdjustmentOptions.REFRACTION;
        if ((plane || !zeniths) && !arguments.get(refraction).equals(Arguments.NONE.get(refraction))) {
            job.warn(message("{--refraction} changes nothing here: it serves zenith angles, off the plane."));
        }
    }

    static Surface surface(Network network, @Nullable Crs crs, Arguments arguments, Job job) {
        warnOfIdleOptions(network, arguments, job);
        ReferenceSurface asked = arguments.get(AdjustmentOptions.SURFACE);
        if (network.hasGnss() && (asked == ReferenceSurface.PLANE || asked == ReferenceSurface.LOCAL)) {
            throw new DataException(
                    message("GNSS observations are adjusted on the ellipsoid. Give {--surface} ellipsoid."));
        }
        if (asked == ReferenceSurface.PLANE) {
            return Surface.PLANE;
        }
        if (asked == ReferenceSurface.LOCAL) {
            return new Surface.Local(
                    meanHeight(network)
                            .orElse(arguments.find(AdjustmentOptions.HEIGHT).orElse(0.0)),
                    arguments.get(AdjustmentOptions.REFRACTION));
        }
        if (crs == null) {
            throw new DataException(message(
                    "{--surface} {0} needs the network's coordinate system; give {--crs}.", Words.keyword(asked)));
        }
        for (SurveyPoint point : network.points()) {
            if (point.position() != null
                    && !Double.isFinite(
                            crs.projection().toGeographic(point.position()).length())) {
                throw new DataException(
                        point.place().says(message("point {0} lies far outside {1}", points(point.id()), crs.label())));
            }
        }
        Projection projection = crs.projection().metric();
        checkGnss(network, projection.ellipsoid(), job);
        Surface.Curved curved = new Surface.Curved(
                projection,
                asked == ReferenceSurface.GRID,
                arguments
                        .find(AdjustmentOptions.GEOID)
                        .map(choice -> choice.read(projection.ellipsoid(), job))
                        .orElse(new Geoid.Constant(0)),
                arguments.get(AdjustmentOptions.DEFLECTIONS),
                arguments.get(AdjustmentOptions.REFRACTION));
        checkPlumbs(network, arguments, job);
        warnOfHeights(network, arguments, job);
        return curved;
    }

    private static void checkGnss(Network network, Ellipsoid ellipsoid, Job job) {
        if (!network.hasGnss()) {
            return;
        }
        if (network.points().stream().allMatch(point -> point.position() == null)
                && network.observations().stream()
                        .noneMatch(any -> any.enabled()
                                && any.quantity().target() == null
                                && any.quantity().usesPlane())) {
            throw new DataException(message("Baselines do not tell where on Earth they lie. Give one point"
                    + " its coordinates, even in a free network."));
        }
        if (!ellipsoid.isGeocentric()) {
            job.warn(message("GNSS observations are taken in the axes and the scale of the network's datum, which"
                    + " is no satellite datum. An old one is turned and stretched by some mm/km."
                    + " Adjust in a system such as PL-2000, and give {--to-crs}."));
        }
    }

    /** What is given for some points only must not silently count as zero at the others. */
    private static void checkPlumbs(Network network, Arguments arguments, Job job) {
        if (network.points().stream().allMatch(point -> point.plumb().isUnknown())) {
            return;
        }
        List<String> unlifted =
                lacking(network, Plumb::undulation, quantity -> quantity.usesPlane() ? quantity.points() : List.of());
        if (!unlifted.isEmpty() && !arguments.has(AdjustmentOptions.GEOID)) {
            throw new DataException(message(
                    "Some points have an undulation, but not {0}. Fill it in, or give {--geoid} for them.",
                    points(unlifted)));
        }
        List<String> upright = lacking(
                network,
                Plumb::deflection,
                quantity -> quantity.type().isAngular() ? List.of(quantity.station()) : List.of());
        if (!upright.isEmpty() && !arguments.get(AdjustmentOptions.DEFLECTIONS)) {
            job.warn(message(
                    "Some points have xi and eta, but not the {0|station|stations} {0},"
                            + " where the vertical is taken as not deflected.",
                    points(upright)));
        }
    }

    /** The points that need a value and have none; empty where no point has one. */
    private static List<String> lacking(
            Network network, LayerBuilder.Getter<Plumb, ?> value, Function<Quantity, List<String>> needing) {
        Set<String> having = network.points().stream()
                .filter(point -> value.of(point.plumb()) != null)
                .map(SurveyPoint::id)
                .collect(Collectors.toSet());
        return network.observations().stream()
                .filter(any -> any.enabled() && !having.isEmpty())
                .flatMap(any -> needing.apply(any.quantity()).stream())
                .filter(id -> !having.contains(id))
                .distinct()
                .toList();
    }

    private static void warnOfHeights(Network network, Arguments arguments, Job job) {
        boolean hasHeights =
                meanHeight(network).isPresent() || arguments.has(AdjustmentOptions.HEIGHT) || network.hasGnss();
        List<String> level = network.points().stream()
                .filter(point -> point.height() == null)
                .map(SurveyPoint::id)
                .toList();
        if (!hasHeights) {
            job.warn(message("No heights are known, so distances are taken as measured on the"
                    + " ellipsoid. If they are not, give {--height}."));
        } else if (!level.isEmpty()
                && !arguments.has(AdjustmentOptions.HEIGHT)
                && network.observations().stream()
                        .noneMatch(observation -> observation.quantity().usesHeight())) {
            job.warn(message(
                    "No height is known for {0|point|points} {0}, so the reductions take"
                            + " the neighbours'. For another, give {--height}.",
                    points(level)));
        }
        if (hasHeights
                && !arguments.has(AdjustmentOptions.GEOID)
                && network.points().stream().allMatch(point -> point.plumb().undulation() == null)) {
            job.warn(
                    network.hasGnss()
                            ? message("Heights are taken as above the ellipsoid. If they are above the sea, give a"
                                    + " grid as {--geoid}: without it, heights from GNSS go"
                                    + " wrong by centimetres a kilometre.")
                            : message("Heights are taken as above the ellipsoid. If they are above the sea,"
                                    + " give {--geoid}: 30 m of it changes lengths by 5 mm/km."));
        }
    }
}
