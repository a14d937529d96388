package org.osnowa.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.GraphicsEnvironment;
import java.nio.file.Files;
import java.nio.file.Path;

/** What some tests need of the machine. They skip without it, saying why; under CI they fail instead. */
public final class Needs {
    private Needs() {}

    public static void display() {
        require(!GraphicsEnvironment.isHeadless(), "there is no display; run under xvfb-run");
    }

    public static void gdal() {
        require(Programs.exists("ogr2ogr"), "GDAL is missing; install gdal-bin");
    }

    public static void proj() {
        require(Programs.exists("proj"), "PROJ is missing; install proj-bin");
    }

    public static void gdalPython() {
        require(
                Programs.exists("/usr/bin/python3")
                        && Programs.attempt("/usr/bin/python3", "-c", "import osgeo_utils")
                                        .status()
                                == 0,
                "GDAL's validator is missing; install python3-gdal");
    }

    /** The reference cases beside the checkout, which are not all ours to publish. */
    public static Path shared(String path) {
        Path file = Path.of("..", "shared", path);
        require(Files.exists(file), "the reference cases are not in ../shared");
        return file;
    }

    private static void require(boolean present, String reason) {
        assertThat(present || !Boolean.getBoolean("osnowa.skipNothing"))
                .as(reason)
                .isTrue();
        if (!present) {
            System.err.println("Skipped: " + reason);
        }
        assumeTrue(present, reason);
    }
}
