package org.osnowa.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.testing.Programs;
import org.osnowa.testing.Run;

/** Whenever writing stops, what is on the disk is one whole version. */
@DisabledOnOs(OS.WINDOWS)
class InterruptedWritingTest {
    private static final int KILLS = 10;

    @TempDir
    Path folder;

    /** Writes ever later versions, until it is killed. Version n has n + 1 rows, each at east n and marked n. */
    public static final class Saver {
        private Saver() {}

        public static void main(String[] target) {
            for (int version = 0; true; version++) {
                save(Path.of(target[0]), version % 50);
                if (version == 3) {
                    System.out.println("warm");
                }
            }
        }

        static void save(Path target, int version) {
            try (PendingFiles files = new PendingFiles()) {
                stage(target, version, files);
                files.commit();
            }
        }

        static void stage(Path target, int version, PendingFiles files) {
            Layer layer = new LayerBuilder<>("marks", Collections.nCopies(version + 1, version))
                    .integer("version", mark -> mark)
                    .features(GeometryKind.POINT, null, mark -> Shapes.point(new Position(0, mark)));
            new LayerOutput(target).write(List.of(layer), any -> Optional.empty(), Set.of(), files, Job.unwatched());
        }
    }

    private static int wholeVersion(Path target) {
        List<Row> rows = LayerInput.open(List.of(target), null, Job.unwatched())
                .get(0)
                .layer()
                .rows();
        assertThat(rows).allSatisfy(row -> {
            assertThat(row.value(0)).isEqualTo(rows.size() - 1L);
            assertThat(row.geometry().getCoordinate().getX()).isEqualTo(rows.size() - 1);
        });
        return rows.size() - 1;
    }

    @ParameterizedTest
    @ValueSource(strings = {"marks.gpkg", "marks.shp"})
    void killedAtAnyMoment(String name) throws IOException, InterruptedException {
        Path target = folder.resolve(name);
        Random random = new Random(1);
        for (int kill = 0; kill < KILLS; kill++) {
            Process process = Programs.start(Programs.java(
                    List.of("-XX:TieredStopAtLevel=1", "-Dorg.sqlite.tmpdir=" + folder),
                    Saver.class.getName(),
                    target));
            assertThat(process.inputReader().readLine()).isEqualTo("warm");
            Thread.sleep(random.nextInt(60));
            process.destroyForcibly().waitFor();
            wholeVersion(target);
        }
    }

    /** The moves take too short a time for a kill to hit each, so a folder in the way stops them one by one. */
    @ParameterizedTest
    @ValueSource(strings = {"shp", "shx", "qix", "dbf", "cpg"})
    void stoppedBetweenThePartsOfAShapefile(String part) throws IOException {
        Path target = folder.resolve("marks.shp");
        stopAt(target, part);

        assertThat(wholeVersion(target)).isEqualTo(2);
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("."));
    }

    @Test
    void whatAnotherProgramWroteAfterwardsIsKept() throws IOException {
        Path target = folder.resolve("marks.shp");
        stopAt(target, "shp");
        Files.setLastModifiedTime(target, FileTime.fromMillis(System.currentTimeMillis() + 60_000));

        assertThat(wholeVersion(target)).isEqualTo(1);
    }

    private void stopAt(Path target, String part) throws IOException {
        Saver.save(target, 1);
        Path blocked = folder.resolve("marks." + part);
        try (PendingFiles files = new PendingFiles()) {
            Saver.stage(target, 2, files);
            Path aside = Files.move(blocked, folder.resolve("aside"));
            Files.createDirectory(blocked);
            assertThatThrownBy(files::commit)
                    .isInstanceOf(DataException.class)
                    .hasMessageContaining("finishes the output");
            Files.delete(blocked);
            Files.move(aside, blocked);
        }
    }

    /** A limit on the size of files makes writes fail as a full disk does, and needs no privileges. */
    @ParameterizedTest
    @ValueSource(strings = {"marks.gpkg", "marks.shp"})
    void aFullDiskLeavesTheEarlierFile(String name) throws IOException {
        Path target = Files.createDirectory(folder.resolve("out")).resolve(name);
        Saver.save(target, 1);
        String[] before = target.getParent().toFile().list();
        Path large = Run.write(folder, "marks.csv", "note,north,east\n" + ("x".repeat(200) + ",1,2\n").repeat(40_000));

        Programs.Outcome outcome = Programs.attempt(Stream.concat(
                        Stream.of("sh", "-c", "ulimit -f 6000; exec \"$@\"", "sh"),
                        Arrays.stream(Programs.java(List.of(), "org.osnowa.Osnowa", "convert", large, "-o", target)))
                .toArray());

        assertThat(outcome.status()).as(outcome.output()).isEqualTo(1);
        assertThat(outcome.output()).contains("cannot be written").doesNotContain("SQLITE_");
        assertThat(wholeVersion(target)).isEqualTo(1);
        assertThat(target.getParent().toFile().list()).containsExactlyInAnyOrder(before);
    }
}
