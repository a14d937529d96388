package org.osnowa.crs.shift;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.SettingFile;
import org.osnowa.crs.definition.Datum;
import org.osnowa.geodesy.Ellipsoid;
import org.osnowa.geodesy.Position;

/**
 * A grid of shifts in latitude and longitude (Junkins and Farley, "NTv2 Developer's Guide"), interpolated bilinearly in
 * the finest of its parts that holds the position.
 */
final class Ntv2Grid implements Shift {
    private static final int RECORD = 16;
    private static final int HEADER = 11 * RECORD;

    /** A position that rounding has put this many cells beyond the edge still counts. */
    private static final double EDGE = 1e-6;

    /** Rows run from south to north and columns from east to west, as longitudes count westwards in the file. */
    private record Part(Position corner, Position cell, int rows, int columns, int start) {
        double row(Position at) {
            return (at.north() - corner.north()) / cell.north();
        }

        double column(Position at) {
            double middle = corner.east() - cell.east() * (columns - 1) / 2;
            return (columns - 1) / 2.0 - Math.IEEEremainder(at.east() - middle, 360) / cell.east();
        }

        boolean holds(Position at) {
            return row(at) > -EDGE
                    && row(at) < rows - 1 + EDGE
                    && column(at) > -EDGE
                    && column(at) < columns - 1 + EDGE;
        }
    }

    private final Path file;
    private final ByteBuffer bytes;
    private final double degrees;
    private final List<Part> parts = new ArrayList<>();

    private Ntv2Grid(Path file, ByteBuffer bytes) throws IOException {
        this.file = file;
        this.bytes = bytes;
        if (bytes.limit() < HEADER || !text(0).equals("NUM_OREC")) {
            throw new IOException(tr("it is not an NTv2 grid"));
        }
        bytes.order(bytes.get(8) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        degrees = switch (text(3 * RECORD + 8)) {
            case "SECONDS" -> 1 / 3600.0;
            case "MINUTES" -> 1 / 60.0;
            case "DEGREES" -> 1;
            default -> throw new IOException(tr("it names no unit"));
        };
        int at = HEADER;
        for (int left = bytes.getInt(2 * RECORD + 8); left > 0; left--) {
            Part part = part(at);
            parts.add(part);
            at = part.start + RECORD * part.rows * part.columns;
        }
        parts.sort(Comparator.comparingDouble(part -> part.cell.length()));
    }

    /** Throws {@link DataException} for a file that is missing or damaged. */
    static Ntv2Grid read(SettingFile source) {
        Path file = source.path();
        Optional<byte[]> kept = source.kept();
        try {
            return new Ntv2Grid(file, kept.isPresent() ? ByteBuffer.wrap(kept.get()) : mapped(file));
        } catch (IOException problem) {
            throw new DataException(
                    message(
                            "{0} cannot be read: {1}",
                            file, problem instanceof NoSuchFileException ? tr("no such file") : problem.getMessage()),
                    problem);
        }
    }

    private static ByteBuffer mapped(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            return channel.map(FileChannel.MapMode.READ_ONLY, 0, Math.min(channel.size(), Integer.MAX_VALUE));
        }
    }

    private Part part(int at) throws IOException {
        if (bytes.limit() - at < HEADER) {
            throw new IOException(tr("it ends too early"));
        }
        IntToDoubleFunction angle = index -> number(at, index) * degrees;
        Position cell = new Position(angle.applyAsDouble(8), angle.applyAsDouble(9));
        double rows = Math.rint((angle.applyAsDouble(5) - angle.applyAsDouble(4)) / cell.north()) + 1;
        double columns = Math.rint((angle.applyAsDouble(7) - angle.applyAsDouble(6)) / cell.east()) + 1;
        if (!(rows > 1 && columns > 1) || rows * columns != bytes.getInt(at + 10 * RECORD + 8)) {
            throw new IOException(tr("it is damaged"));
        }
        if (at + HEADER + RECORD * rows * columns > bytes.limit()) {
            throw new IOException(tr("it ends too early"));
        }
        return new Part(
                new Position(angle.applyAsDouble(4), -angle.applyAsDouble(6)),
                cell,
                (int) rows,
                (int) columns,
                at + HEADER);
    }

    private double number(int header, int index) {
        return bytes.getDouble(header + index * RECORD + 8);
    }

    private String text(int at) {
        byte[] letters = new byte[8];
        bytes.get(at, letters);
        return new String(letters, ISO_8859_1).replace('\0', ' ').strip();
    }

    /** The datum that it starts from, as its header names it. */
    Datum source() {
        return datum(5, 7);
    }

    Datum target() {
        return datum(6, 9);
    }

    private Datum datum(int name, int axes) {
        return Datum.of(
                text(name * RECORD + 8), "", new Ellipsoid(number(0, axes), 1 - number(0, axes + 1) / number(0, axes)));
    }

    /** Throws {@link DataException} outside the grid. */
    @Override
    public Position forward(Position position) {
        Part part = parts.stream()
                .filter(any -> any.holds(position))
                .findFirst()
                .orElseThrow(() -> new DataException(message(
                        "Latitude {0}°, longitude {1}° lies outside the grid {2}.",
                        Decimals.fixed(position.north(), 5), Decimals.fixed(position.east(), 5), file)));
        int row = Math.min(part.rows - 2, (int) part.row(position));
        int column = Math.min(part.columns - 2, (int) part.column(position));
        double up = part.row(position) - row;
        double across = part.column(position) - column;
        Position shift = Position.ORIGIN;
        for (int corner = 0; corner < 4; corner++) {
            int node = part.start + RECORD * ((row + corner / 2) * part.columns + column + corner % 2);
            double weight = (corner / 2 == 0 ? 1 - up : up) * (corner % 2 == 0 ? 1 - across : across);
            shift = shift.plus(new Position(bytes.getFloat(node), -bytes.getFloat(node + 4)).times(weight));
        }
        return position.plus(shift.times(degrees));
    }
}
