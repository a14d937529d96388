package org.osnowa.project;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.points;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.model.Surface;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.crs.DeclaredSystem;
import org.osnowa.io.network.NetworkReader;
import org.osnowa.io.table.CoordinateColumns;
import org.osnowa.io.table.Layer;
import org.osnowa.network.Network;
import org.osnowa.network.ObservationType;
import org.osnowa.network.SurveyPoint;
import org.osnowa.project.AdjustmentOptions.ReferenceSurface;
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
        boolean hasHeights = meanHeight(network).isPresent() || arguments.has(AdjustmentOptions.HEIGHT);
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
        if (hasHeights && !arguments.has(AdjustmentOptions.GEOID)) {
            job.warn(message("Heights are taken as above the ellipsoid. If they are above the sea,"
                    + " give {--geoid}: 30 m of it changes lengths by 5 mm/km."));
        }
        return new Surface.Curved(
                crs.projection().metric(),
                asked == ReferenceSurface.GRID,
                arguments.find(AdjustmentOptions.GEOID).orElse(0.0),
                arguments.get(AdjustmentOptions.REFRACTION));
    }
}
