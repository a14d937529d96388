package org.osnowa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osnowa.benchmark.Networks;
import org.osnowa.testing.Programs;
import org.osnowa.testing.Run;

/** What takes a Java of its own to show: threads, a small heap, and a signal. */
class LongRunsTest {
    private static final String MAIN = "org.osnowa.Osnowa";

    @TempDir
    Path folder;

    @Test
    void theResultIsTheSameToTheLastBitWithAnyNumberOfThreads() throws IOException {
        Path network = Networks.grid(45, 45).write(folder.resolve("grid"), true, 0);
        for (int threads : new int[] {0, 7}) {
            Programs.run(Programs.java(
                    List.of("-Djava.util.concurrent.ForkJoinPool.common.parallelism=" + threads),
                    MAIN,
                    "adjust",
                    network,
                    "--json",
                    folder.resolve(threads + ".json")));
        }

        assertThat(Files.mismatch(folder.resolve("0.json"), folder.resolve("7.json")))
                .isEqualTo(-1);
    }

    @Test
    void aJobTooLargeForTheHeapIsRefusedWithWhatItNeeds() {
        // Lines between random benchmarks leave no small separator, so a short file asks for a huge factor.
        Random random = new Random(1);
        String lines = IntStream.range(1, 20_000)
                .mapToObj(k -> "dh,B" + k + ",B" + (k - 1) + ",1,1\ndh,B" + k + ",B" + random.nextInt(k) + ",1,1\n")
                .collect(Collectors.joining());
        Run.write(folder, "observations.csv", "type,station,target,value,sd\n" + lines);
        Run.write(folder, "points.csv", "id,height,role\nB0,100,fixed\n");

        Programs.Outcome outcome = Programs.attempt(Programs.java(List.of("-Xmx96m"), MAIN, "adjust", folder));

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.output())
                .containsPattern("19999 unknowns needs at least \\d{3,} MB")
                .contains("OSNOWA_JAVA_OPTIONS=-Xmx");
    }

    @Test
    @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
    void anInterruptedRunLeavesNothingBehind() throws IOException, InterruptedException {
        Process process = Programs.start(Programs.java(
                List.of(),
                MAIN,
                "sheets",
                "--series",
                "pl1992",
                "--scale",
                "2500",
                "--bbox",
                "15,50,22,54",
                "-o",
                folder.resolve("all.gpkg")));
        while (folder.toFile().list().length == 0 && process.isAlive()) {
            Thread.sleep(10);
        }

        process.toHandle().destroy();

        assertThat(new String(process.getInputStream().readAllBytes(), java.nio.charset.StandardCharsets.UTF_8))
                .contains("Cancelled; no file was changed.");
        assertThat(process.waitFor()).isNotZero();
        assertThat(folder).isEmptyDirectory();
    }
}
