package org.osnowa.io.shapefile;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.io.table.Row;

/** The quadtree index of MapServer, which GDAL and QGIS use too. */
final class QixFile {
    private static final int HEADER_BYTES = 16;
    private static final int NODE_BYTES = 44;
    private static final int LEAF_SHAPES = 8;
    private static final int DEPTH = 12;
    /** Quadrants overlap, so that small shapes on a border still sink. */
    private static final double QUADRANT_SHARE = 0.55;

    private record Node(Envelope bounds, List<Integer> shapes, List<Node> children, int bytesBelow) {
        int bytes() {
            return NODE_BYTES + 4 * shapes.size() + bytesBelow;
        }
    }

    private QixFile() {}

    static byte[] of(List<Row> rows) {
        List<Envelope> boxes = rows.stream()
                .map(row ->
                        row.geometry() == null ? new Envelope() : row.geometry().getEnvelopeInternal())
                .toList();
        Envelope bounds = new Envelope();
        boxes.forEach(bounds::expandToInclude);
        Node root = node(
                bounds,
                IntStream.range(0, boxes.size())
                        .filter(i -> !boxes.get(i).isNull())
                        .boxed()
                        .toList(),
                boxes,
                1);
        ByteBuffer file = ByteBuffer.allocate(HEADER_BYTES + root.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        file.put(new byte[] {'S', 'Q', 'T', 1, 1, 0, 0, 0}).putInt(rows.size()).putInt(DEPTH);
        put(root, file);
        return file.array();
    }

    /** The shapes that may meet the window: all of them, where the index is missing, damaged or out of date. */
    static BitSet candidates(Path file, int shapes, Envelope window) {
        BitSet found = new BitSet();
        try {
            ByteBuffer index = ByteBuffer.wrap(Files.readAllBytes(file));
            index.order(index.get(3) == 2 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            if (index.get(0) != 'S' || index.getInt(8) != shapes) {
                throw new IOException("Not the index of these shapes");
            }
            index.position(HEADER_BYTES);
            while (index.hasRemaining()) {
                search(index, window, shapes, found);
            }
        } catch (IOException
                | BufferUnderflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException unusable) {
            found.set(0, shapes);
        }
        return found;
    }

    /** Reads one node. Its children follow it in the file, and are skipped if it misses the window. */
    private static void search(ByteBuffer index, Envelope window, int shapes, BitSet found) {
        int bytesBelow = Objects.checkIndex(index.getInt(), index.limit());
        Coordinate corner = new Coordinate(index.getDouble(), index.getDouble());
        boolean meets = window.intersects(corner, new Coordinate(index.getDouble(), index.getDouble()));
        for (int left = index.getInt(); left > 0; left--) {
            int shape = Objects.checkIndex(index.getInt(), shapes);
            if (meets) {
                found.set(shape);
            }
        }
        index.position(index.position() + 4 + (meets ? 0 : bytesBelow));
    }

    private static Node node(Envelope bounds, List<Integer> shapes, List<Envelope> boxes, int depth) {
        List<Integer> own = shapes;
        List<Node> children = new ArrayList<>();
        for (int quadrant = 0; quadrant < 4 && shapes.size() > LEAF_SHAPES && depth < DEPTH; quadrant++) {
            double x = quadrant % 2 == 0 ? bounds.getMinX() : bounds.getMaxX();
            double y = quadrant / 2 == 0 ? bounds.getMinY() : bounds.getMaxY();
            Envelope part = new Envelope(
                    x,
                    x + 2 * QUADRANT_SHARE * (bounds.centre().x - x),
                    y,
                    y + 2 * QUADRANT_SHARE * (bounds.centre().y - y));
            List<Integer> inside =
                    own.stream().filter(shape -> part.covers(boxes.get(shape))).toList();
            own = own.stream().filter(shape -> !part.covers(boxes.get(shape))).toList();
            if (!inside.isEmpty()) {
                children.add(node(part, inside, boxes, depth + 1));
            }
        }
        return new Node(
                bounds, own, children, children.stream().mapToInt(Node::bytes).sum());
    }

    private static void put(Node node, ByteBuffer file) {
        ShapeEncoder.putBox(file.putInt(node.bytesBelow), node.bounds);
        file.putInt(node.shapes.size());
        node.shapes.forEach(file::putInt);
        file.putInt(node.children.size());
        node.children.forEach(child -> put(child, file));
    }
}
