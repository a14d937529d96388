package org.osnowa.io.shapefile;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.osnowa.io.table.Shapes;

/** Writes the contents of one shape record. */
final class ShapeEncoder {
    private ShapeEncoder() {}

    static byte[] encode(@Nullable Geometry geometry, ShapeType type) {
        if (geometry == null || geometry.isEmpty()) {
            return new byte[4];
        }
        List<Coordinate[]> parts = parts(geometry);
        List<Coordinate> points = parts.stream().flatMap(Arrays::stream).toList();
        boolean single = type.family() == ShapeType.Family.POINT;
        ByteBuffer record =
                ByteBuffer.allocate(76 + 4 * parts.size() + 32 * points.size()).order(ByteOrder.LITTLE_ENDIAN);
        record.putInt(type.code());
        if (!single) {
            putBox(record, geometry.getEnvelopeInternal());
            if (type.family().hasParts()) {
                record.putInt(parts.size());
            }
            record.putInt(points.size());
        }
        for (int part = 0, start = 0;
                type.family().hasParts() && part < parts.size();
                start += parts.get(part++).length) {
            record.putInt(start);
        }
        points.forEach(point -> record.putDouble(point.getX()).putDouble(point.getY()));
        if (type.hasZ()) {
            putOrdinates(
                    record, points.stream().mapToDouble(ShapeEncoder::height).toArray(), !single);
        }
        if (type.hasM()) {
            putOrdinates(
                    record, points.stream().mapToDouble(ShapeEncoder::measure).toArray(), !single);
        }
        return Arrays.copyOf(record.array(), record.position());
    }

    static double height(Coordinate point) {
        return Double.isNaN(point.getZ()) ? 0 : point.getZ();
    }

    static double measure(Coordinate point) {
        return Double.isNaN(point.getM()) ? 10 * ShapeType.NO_MEASURE : point.getM();
    }

    static void putBox(ByteBuffer buffer, Envelope box) {
        Envelope known = box.isNull() ? new Envelope(0, 0, 0, 0) : box;
        buffer.putDouble(known.getMinX())
                .putDouble(known.getMinY())
                .putDouble(known.getMaxX())
                .putDouble(known.getMaxY());
    }

    static void putRange(ByteBuffer buffer, DoubleSummaryStatistics range) {
        buffer.putDouble(range.getCount() == 0 ? 0 : range.getMin())
                .putDouble(range.getCount() == 0 ? 0 : range.getMax());
    }

    private static void putOrdinates(ByteBuffer record, double[] values, boolean withRange) {
        if (withRange) {
            putRange(record, Arrays.stream(values).summaryStatistics());
        }
        Arrays.stream(values).forEach(record::putDouble);
    }

    /** Shells clockwise and holes the other way, which is all that tells them apart in this format. */
    private static List<Coordinate[]> parts(Geometry geometry) {
        List<Coordinate[]> parts = new ArrayList<>();
        for (Geometry part : Shapes.parts(geometry)) {
            List<? extends Geometry> pieces = part instanceof Polygon polygon ? Shapes.rings(polygon) : List.of(part);
            for (int i = 0; i < pieces.size() && !part.isEmpty(); i++) {
                Geometry piece = pieces.get(i);
                boolean reversed = part instanceof Polygon && Orientation.isCCW(piece.getCoordinates()) == (i == 0);
                parts.add((reversed ? piece.reverse() : piece).getCoordinates());
            }
        }
        return parts;
    }
}
