package org.osnowa.io.geoid;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.SettingFile;
import org.osnowa.geodesy.Geoid;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.FileStamp;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.file.Limits;
import org.osnowa.io.raster.NumberGrid;

/** A geoid grid as GeoTIFF, GTX, ISG or a list of nodes. */
public final class GeoidFile {
    /** No geoid lies further from an ellipsoid, in metres; voids are marked by -9999 and the like. */
    private static final double HIGHEST = 150;

    private static final float GTX_VOID = -88.8888f;
    private static final int GTX_HEADER_BYTES = 40;

    /** The plumb line leans by two minutes of arc at the most. Ground that is far steeper than that is terrain. */
    private static final double STEEPEST = 2e-3;

    private static final double METRES_A_DEGREE = 111_000;

    private record Read(Path file, FileStamp stamp, Geoid.Grids geoid) {}

    /** The window adjusts again after every edit. */
    private static final AtomicReference<@Nullable Read> LAST = new AtomicReference<>();

    private GeoidFile() {}

    /** Throws a {@link DataException} that names the file. */
    public static Geoid.Grids read(SettingFile source, Job job) {
        return source.kept()
                .map(bytes -> new Geoid.Grids(gtx(source.path(), bytes)))
                .orElseGet(() -> read(source.path(), job));
    }

    /** Each grid as a GTX file, which holds its nodes exactly, one after another. */
    public static byte[] asGtx(Geoid.Grids geoid) {
        ByteBuffer bytes = ByteBuffer.allocate(geoid.all().stream()
                .mapToInt(grid -> GTX_HEADER_BYTES + 4 * grid.rows() * grid.columns())
                .sum());
        for (Geoid.Grid grid : geoid.all()) {
            bytes.putDouble(grid.southWest().north())
                    .putDouble(grid.southWest().east())
                    .putDouble(grid.step().north())
                    .putDouble(grid.step().east())
                    .putInt(grid.rows())
                    .putInt(grid.columns());
            for (int node = 0; node < grid.rows() * grid.columns(); node++) {
                bytes.putFloat(Float.isNaN(grid.node(node)) ? GTX_VOID : grid.node(node));
            }
        }
        return bytes.array();
    }

    private static Geoid.Grids read(Path file, Job job) {
        job.noteInput(file);
        Read last = LAST.get();
        if (last != null && last.file.equals(file) && !last.stamp.isStale()) {
            return last.geoid;
        }
        job.stage(tr("Reading the geoid"));
        try {
            FileStamp stamp = FileStamp.of(file);
            Geoid.Grids geoid = new Geoid.Grids(
                    switch (FileNames.extension(file)) {
                        case "tif", "tiff" -> tiff(file);
                        case "gtx" -> gtx(file, Limits.bytesOf(file));
                        default -> List.of(GeoidText.read(file, job));
                    });
            LAST.set(new Read(file, stamp, geoid));
            return geoid;
        } catch (IOException problem) {
            throw FileProblem.reading(file, problem);
        }
    }

    private static List<Geoid.Grid> tiff(Path file) {
        List<NumberGrid> grids = NumberGrid.read(file);
        if (grids.isEmpty()
                || grids.stream()
                        .anyMatch(grid -> grid.toWorld().getShearX() != 0
                                || grid.toWorld().getShearY() != 0)) {
            throw unusable(file, tr("it must hold one band, on a grid of latitude and longitude"));
        }
        return grids.stream().map(grid -> ofTiff(grid, file)).toList();
    }

    private static Geoid.Grid ofTiff(NumberGrid grid, Path file) {
        if (!Set.of("", "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL").contains(grid.type())) {
            throw unusable(file, tr("it says that it is a grid of the type {0}", grid.type()));
        }
        double metres = switch (grid.unit().toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "")) {
            case "", "m", "metre", "metres", "meter", "meters" -> 1;
            case "cm", "centimetre", "centimeter" -> 0.01;
            case "mm", "millimetre", "millimeter" -> 0.001;
            case "ft", "foot", "feet" -> Unit.FT.toBase(1);
            case "ussurveyfoot", "usft", "ftus", "footus" -> Unit.US_FT.toBase(1);
            default -> throw unusable(file, tr("its unit '{0}' is no length that Osnowa knows", grid.unit()));
        };
        int rows = grid.samples().getHeight();
        int columns = grid.samples().getWidth();
        AffineTransform toWorld = grid.toWorld();
        Point2D corner = toWorld.transform(new Point2D.Double(0.5, rows - 0.5), null);
        IntToDoubleFunction value = node -> metres * grid.value(node % columns, rows - 1 - node / columns);
        Geoid.Grid geoid = grid(
                file,
                new Position(corner.getY(), corner.getX()),
                new Position(-toWorld.getScaleY(), toWorld.getScaleX()),
                rows,
                columns,
                value);
        requireGentle(geoid, file);
        return geoid;
    }

    /**
     * A model of terrain has the same form. A step at an edge of the data is no sign of one, so it takes many steep
     * cells.
     */
    private static void requireGentle(Geoid.Grid grid, Path file) {
        double most = STEEPEST * METRES_A_DEGREE * grid.step().north();
        DoubleSummaryStatistics steep = IntStream.range(grid.columns(), grid.rows() * grid.columns())
                .mapToDouble(node -> Math.abs(grid.node(node) - grid.node(node - grid.columns())))
                .filter(rise -> !Double.isNaN(rise))
                .map(rise -> rise > most ? 1 : 0)
                .summaryStatistics();
        if (steep.getCount() == 0 || steep.getAverage() > 0.05) {
            throw unusable(file, tr("its values are too large or too steep for one, and may be heights of the ground"));
        }
    }

    private static List<Geoid.Grid> gtx(Path file, byte[] contents) {
        List<Geoid.Grid> grids = new ArrayList<>();
        int start = 0;
        do {
            ByteBuffer bytes =
                    ByteBuffer.wrap(contents, start, contents.length - start).slice();
            long length =
                    bytes.limit() < GTX_HEADER_BYTES ? -1 : GTX_HEADER_BYTES + 4L * bytes.getInt(32) * bytes.getInt(36);
            if (length <= GTX_HEADER_BYTES || length > bytes.limit()) {
                throw unusable(file, tr("it does not hold as many nodes as its header says"));
            }
            grids.add(grid(
                    file,
                    new Position(bytes.getDouble(0), bytes.getDouble(8)),
                    new Position(bytes.getDouble(16), bytes.getDouble(24)),
                    bytes.getInt(32),
                    bytes.getInt(36),
                    node -> {
                        float value = bytes.getFloat(GTX_HEADER_BYTES + 4 * node);
                        return value == GTX_VOID ? Double.NaN : value;
                    }));
            start += (int) length;
        } while (start < contents.length);
        return grids;
    }

    /** The nodes are numbered row by row from the south-west. */
    static Geoid.Grid grid(
            Path file, Position southWest, Position step, int rows, int columns, IntToDoubleFunction value) {
        if (!(rows > 1 && columns > 1 && step.north() > 0 && step.east() > 0)
                || !(Math.abs(southWest.north()) <= 90.001 && Math.abs(southWest.east()) <= 360.001)) {
            throw unusable(file, tr("its nodes are no grid of latitude and longitude"));
        }
        float[] nodes = new float[Math.multiplyExact(rows, columns)];
        for (int node = 0; node < nodes.length; node++) {
            double metres = value.applyAsDouble(node);
            nodes[node] = Math.abs(metres) < HIGHEST ? (float) metres : Float.NaN;
        }
        return new Geoid.Grid(southWest, step, columns, nodes);
    }

    static DataException unusable(Path file, String cause) {
        return new DataException(message("{0} cannot be used as a geoid: {1}.", file, cause));
    }
}
