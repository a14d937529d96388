package org.osnowa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleasedSurfaceTest {
    /** The list was printed by {@link CommandSurface} on each release, and never loses a line. */
    @Test
    void everyCommandOptionKeyLayerAndColumnOfTheReleaseIsStillThere(@TempDir Path folder) throws IOException {
        List<String> missing = new ArrayList<>(Files.readAllLines(Path.of("src/test/resources/released/surface.txt")));
        assertThat(missing).hasSizeGreaterThan(1000);

        missing.removeAll(CommandSurface.of(folder));

        assertThat(missing).isEmpty();
    }
}
