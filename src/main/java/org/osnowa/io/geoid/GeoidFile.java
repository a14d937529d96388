package org.osnowa.io.geoid;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.SettingFile;
import org.osnowa.geodesy.Geoid;
import org.osnowa.geodesy.Position;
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

    private record Read(Path file, FileStamp stamp, Geoid.Grid geoid) {}

    /** The window adjusts again after every edit. */
    private static final AtomicReference<@Nullable Read> LAST = new AtomicReference<>();

    private GeoidFile() {}

    /** Throws a {@link DataException} that names the file. */
    public static Geoid.Grid read(SettingFile source, Job job) {
        return source.kept().map(bytes -> gtx(source.path(), bytes)).orElseGet(() -> read(source.path(), job));
    }

    /** The grid as a GTX file, which holds its nodes exactly. */
    public static byte[] asGtx(Geoid.Grid grid) {
        ByteBuffer bytes = ByteBuffer.allocate(GTX_HEADER_BYTES + 4 * grid.rows() * grid.columns())
                .putDouble(grid.southWest().north())
                .putDouble(grid.southWest().east())
                .putDouble(grid.step().north())
                .putDouble(grid.step().east())
                .putInt(grid.rows())
                .putInt(grid.columns());
        for (int node = 0; node < grid.rows() * grid.columns(); node++) {
            bytes.putFloat(Float.isNaN(grid.node(node)) ? GTX_VOID : grid.node(node));
        }
        return bytes.array();
    }

    private static Geoid.Grid read(Path file, Job job) {
        job.noteInput(file);
        Read last = LAST.get();
        if (last != null && last.file.equals(file) && !last.stamp.isStale()) {
            return last.geoid;
        }
        job.stage(tr("Reading the geoid"));
        try {
            FileStamp stamp = FileStamp.of(file);
            Geoid.Grid geoid = switch (FileNames.extension(file)) {
                case "tif", "tiff" -> tiff(file);
                case "gtx" -> gtx(file, Limits.bytesOf(file));
                default -> GeoidText.read(file, job);
            };
            LAST.set(new Read(file, stamp, geoid));
            return geoid;
        } catch (IOException problem) {
            throw FileProblem.reading(file, problem);
        }
    }

    private static Geoid.Grid tiff(Path file) {
        NumberGrid grid = NumberGrid.read(file)
                .filter(found ->
                        found.toWorld().getShearX() == 0 && found.toWorld().getShearY() == 0)
                .orElseThrow(() -> unusable(file, tr("it must hold one band, on a grid of latitude and longitude")));
        int rows = grid.samples().getHeight();
        int columns = grid.samples().getWidth();
        AffineTransform toWorld = grid.toWorld();
        Point2D corner = toWorld.transform(new Point2D.Double(0.5, rows - 0.5), null);
        return grid(
                file,
                new Position(corner.getY(), corner.getX()),
                new Position(-toWorld.getScaleY(), toWorld.getScaleX()),
                rows,
                columns,
                node -> grid.value(node % columns, rows - 1 - node / columns));
    }

    private static Geoid.Grid gtx(Path file, byte[] contents) {
        ByteBuffer bytes = ByteBuffer.wrap(contents);
        if (bytes.limit() < GTX_HEADER_BYTES
                || bytes.limit() != GTX_HEADER_BYTES + 4L * bytes.getInt(32) * bytes.getInt(36)) {
            throw unusable(file, tr("it does not hold as many nodes as its header says"));
        }
        return grid(
                file,
                new Position(bytes.getDouble(0), bytes.getDouble(8)),
                new Position(bytes.getDouble(16), bytes.getDouble(24)),
                bytes.getInt(32),
                bytes.getInt(36),
                node -> {
                    float value = bytes.getFloat(GTX_HEADER_BYTES + 4 * node);
                    return value == GTX_VOID ? Double.NaN : value;
                });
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
