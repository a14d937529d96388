package org.osnowa.io.geopackage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

class PackedTreeTest {
    @TempDir
    Path folder;

    /** A node holds 51 boxes: these sizes give trees of one, two and three levels. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 51, 52, 2602, 3000})
    void sqliteFindsTheTreeSoundAndSearchesIt(int size) throws SQLException {
        Random random = new Random(size);
        List<Envelope> boxes = Stream.generate(() -> {
                    double east = 7_500_000 + random.nextDouble(1000);
                    double north = -random.nextDouble(1000);
                    return new Envelope(east, east + random.nextInt(30), north, north);
                })
                .limit(size)
                .toList();
        PackedTree tree = new PackedTree();
        IntStream.range(0, size).forEach(i -> tree.add(i, boxes.get(i)));
        try (Database database = Database.scratch(folder.resolve("tree.db"))) {
            database.execute("CREATE VIRTUAL TABLE t USING rtree(id, minx, maxx, miny, maxy)");

            tree.write(database, "t");

            assertThat(database.texts("SELECT rtreecheck('t')")).containsExactly("ok");
            for (int i = 0; i < size; i++) {
                Envelope box = boxes.get(i);
                assertThat(database.texts(
                                "SELECT id FROM t WHERE minx <= ? AND maxx >= ? AND miny <= ? AND maxy >= ?",
                                box.getMinX(),
                                box.getMaxX(),
                                box.getMinY(),
                                box.getMaxY()))
                        .contains(Integer.toString(i))
                        .hasSizeLessThan(4);
            }
            database.execute("DELETE FROM t WHERE id % 3 = 0");
            database.execute("INSERT INTO t VALUES (9999, 1, 2, 3, 4)");
            assertThat(database.texts("SELECT rtreecheck('t')")).containsExactly("ok");
        }
    }
}
