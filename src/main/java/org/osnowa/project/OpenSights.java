package org.osnowa.project;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.SettingFile;
import org.osnowa.core.UsageException;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.LayerInput;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.table.Shapes;
import org.osnowa.project.settings.PlanOptions;
import org.osnowa.tool.Arguments;

/** The sights between a network's points that are short enough, and that no obstacle blocks. */
public final class OpenSights {
    /** A mark may sit in a wall, so this much at each end of a sight is not tested. */
    private static final double CLEAR_METRES = 0.1;

    private static final int MOST_SIGHTS = 20_000;

    private OpenSights() {}

    /** Each in both directions, as its station and its target. None unless the arguments ask for them. */
    public static List<List<String>> of(Project project, Arguments arguments, Job job) {
        if (!arguments.has(PlanOptions.SIGHTS)) {
            if (arguments.has(PlanOptions.OBSTACLES)) {
                throw new UsageException(message("{--obstacles} concerns only the sights that {--sights} adds."));
            }
            return List.of();
        }
        Unit unit = project.network().units().plane();
        double reach = unit.fromBase(arguments.get(PlanOptions.SIGHTS));
        double clear = unit.fromBase(CLEAR_METRES);
        STRtree obstacles = new STRtree();
        arguments.find(PlanOptions.OBSTACLES).ifPresent(file -> read(file.source(), project, obstacles, job));
        Map<String, Position> positions = new LinkedHashMap<>();
        project.network().points().stream()
                .filter(point -> point.position() != null)
                .forEach(point -> positions.put(point.id(), requireNonNull(point.position())));
        List<List<String>> sights = new ArrayList<>();
        positions.forEach((station, from) -> positions.forEach((target, to) -> {
            double length = from.distanceTo(to);
            if (length > 2 * clear && length <= reach) {
                Position end = to.minus(from).times(clear / length);
                if (!isBlocked(Shapes.line(List.of(from.plus(end), to.minus(end))), obstacles)) {
                    sights.add(List.of(station, target));
                }
            }
            if (sights.size() > MOST_SIGHTS) {
                throw new DataException(message("That makes over {0} sights. Give a shorter {--sights}.", MOST_SIGHTS));
            }
        }));
        return sights;
    }

    private static boolean isBlocked(Geometry sight, STRtree obstacles) {
        List<?> near = obstacles.query(sight.getEnvelopeInternal());
        return near.stream().anyMatch(obstacle -> ((PreparedGeometry) obstacle).intersects(sight));
    }

    private static void read(SettingFile file, Project project, STRtree obstacles, Job job) {
        Envelope site = new Envelope();
        project.network().points().stream()
                .flatMap(point -> Stream.ofNullable(point.position()))
                .forEach(at -> site.expandToInclude(at.east(), at.north()));
        List<Geometry> shapes = obstacles(file, project.crs(), job).stream()
                .filter(shape -> shape.getEnvelopeInternal().intersects(site))
                .toList();
        if (shapes.isEmpty()) {
            throw new DataException(message(
                    "{0} has no line or polygon among the points. Check its"
                            + " coordinate system, or leave out {--obstacles}.",
                    file.text()));
        }
        shapes.forEach(shape -> obstacles.insert(shape.getEnvelopeInternal(), PreparedGeometryFactory.prepare(shape)));
    }

    /** What a project keeps of a file of obstacles: its lines and polygons as WKB, in the network's system. */
    static byte[] copyOf(SettingFile file, @Nullable Crs crs, Job job) {
        return new WKBWriter()
                .write(Shapes.FACTORY.createGeometryCollection(
                        obstacles(file, crs, job).toArray(Geometry[]::new)));
    }

    private static List<Geometry> obstacles(SettingFile file, @Nullable Crs crs, Job job) {
        Optional<byte[]> kept = file.kept();
        if (kept.isPresent()) {
            try {
                return Shapes.parts(new WKBReader(Shapes.FACTORY).read(kept.get()));
            } catch (ParseException problem) {
                throw FileProblem.reading(file.path(), problem);
            }
        }
        return LayerInput.open(List.of(file.path()), null, job).stream()
                .filter(input -> input.schema().geometry() != null && !OwnLayers.hasOwnName(input))
                .map(input -> crs == null || input.schema().crs() == null
                        ? input.layer()
                        : input.layer().reprojected(crs, job))
                .flatMap(layer -> layer.rows().stream())
                .flatMap(row -> Stream.ofNullable(row.geometry()))
                .flatMap(shape -> Shapes.parts(shape).stream())
                .filter(shape -> shape.getDimension() > 0)
                .toList();
    }
}
