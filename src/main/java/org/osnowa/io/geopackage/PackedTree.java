package org.osnowa.io.geopackage;

import java.nio.ByteBuffer;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * Fills SQLite's R-tree in one go, since inserting boxes one by one is slow. The boxes are packed by
 * Leutenegger, Lopez and Edgington, "STR: a simple and efficient algorithm for R-tree packing", and written to the
 * three tables that hold the tree.
 */
final class PackedTree {
    private static final int ROOT = 1;
    private static final int HEADER_BYTES = 4;
    private static final int CELL_BYTES = 24;

    /** The box of a row, or of a node below. */
    private record Box(long id, float west, float east, float south, float north) {
        Box joined(Box other) {
            return new Box(
                    id,
                    Math.min(west, other.west),
                    Math.max(east, other.east),
                    Math.min(south, other.south),
                    Math.max(north, other.north));
        }
    }

    private final List<Box> rows = new ArrayList<>();

    /** The tree keeps floats, so each edge is rounded outwards. */
    void add(long id, Envelope box) {
        rows.add(new Box(
                id, below(box.getMinX()), -below(-box.getMaxX()), below(box.getMinY()), -below(-box.getMaxY())));
    }

    private static float below(double edge) {
        return (float) edge > edge ? Math.nextDown((float) edge) : (float) edge;
    }

    /** The index must be new and empty. */
    void write(Database database, String index) throws SQLException {
        String nodes = Database.quoted(index + "_node");
        int nodeBytes = Integer.parseInt(
                database.texts("SELECT length(data) FROM " + nodes).get(0));
        int capacity = (nodeBytes - HEADER_BYTES) / CELL_BYTES;
        List<Box> level = rows;
        long lastNode = ROOT;
        try (PreparedStatement insert = database.prepare("INSERT OR REPLACE INTO " + nodes + " VALUES (?, ?)")) {
            for (int depth = 0; !level.isEmpty(); depth++) {
                boolean isRoot = level.size() <= capacity;
                tile(level, capacity);
                List<Box> above = new ArrayList<>();

                for (int first = 0; first < level.size(); first += capacity) {
                    List<Box> cells = level.subList(first, Math.min(level.size(), first + capacity));
                    long node = isRoot ? ROOT : ++lastNode;
                    insert.setLong(1, node);
                    insert.setBytes(2, encoded(cells, isRoot ? depth : 0, nodeBytes));
                    insert.executeUpdate();
                    Box all = cells.stream().reduce(Box::joined).orElseThrow();
                    above.add(new Box(node, all.west, all.east, all.south, all.north));
                }
                link(level, above, capacity, database, index + (depth == 0 ? "_rowid" : "_parent"));
                level = isRoot ? List.of() : above;
            }
        }
    }

    /** Into upright strips, each sorted northwards, so that every run of one node's length is a compact tile. */
    private static void tile(List<Box> boxes, int capacity) {
        int strip = capacity * (int) Math.ceil(Math.sqrt((double) boxes.size() / capacity));
        boxes.sort(Comparator.comparingDouble(box -> (double) box.west + box.east));
        for (int first = 0; first < boxes.size(); first += strip) {
            boxes.subList(first, Math.min(boxes.size(), first + strip))
                    .sort(Comparator.comparingDouble(box -> (double) box.south + box.north));
        }
    }

    private static byte[] encoded(List<Box> cells, int depth, int nodeBytes) {
        ByteBuffer node = ByteBuffer.allocate(nodeBytes).putShort((short) depth).putShort((short) cells.size());
        cells.forEach(box -> node.putLong(box.id)
                .putFloat(box.west)
                .putFloat(box.east)
                .putFloat(box.south)
                .putFloat(box.north));
        return node.array();
    }

    /** Notes which node holds each box. The table is kept by the boxes' ids, and fills fastest in their order. */
    private static void link(List<Box> boxes, List<Box> nodes, int capacity, Database database, String table)
            throws SQLException {
        Integer[] order = IntStream.range(0, boxes.size()).boxed().toArray(Integer[]::new);
        long[] ids = boxes.stream().mapToLong(Box::id).toArray();
        Arrays.parallelSort(order, Comparator.comparingLong(i -> ids[i]));
        try (BulkInsert insert = new BulkInsert(database, table, 2)) {
            for (int i : order) {
                insert.add(ids[i]);
                insert.add(nodes.get(i / capacity).id);
            }
            insert.finish();
        }
    }
}
