package org.osnowa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.testing.EarthSurvey;
import org.osnowa.testing.Needs;
import org.osnowa.testing.Programs;
import org.osnowa.testing.Run;

class GeoidTest {
    /** Rows from 51° N down to 49°, columns from 19° E to 22°; the north-eastern node is void. */
    private static final String NODES = "40.1 38.2 35.7 -9999\n41.3 39.9 36.1 33.2\n43.8 42.4 39.5 34.6\n";

    @TempDir
    Path folder;

    private static double undulation(Path geoid, String at) {
        return Run.json("calc", "geoid", "--geoid", geoid, "--at", at)
                .get("undulation")
                .asDouble();
    }

    private Path madeByGdal(String name) {
        Needs.gdal();
        Path text = Run.write(
                folder,
                "nodes.asc",
                "ncols 4\nnrows 3\nxllcenter 19\nyllcenter 49\ncellsize 1\nNODATA_value -9999\n" + NODES);
        Programs.run("gdal_translate", "-q", "-a_srs", "EPSG:4326", "-ot", "Float32", text, folder.resolve(name));
        return folder.resolve(name);
    }

    private Path isg() {
        return Run.write(
                folder,
                "geoid.isg",
                "begin_of_head\nlat min = 48.5\nlat max = 51.5\nlon min = 18.5\nlon max = 22.5\ndelta lat = 1\n"
                        + "delta lon = 1\nnrows = 3\nncols = 4\nnodata = -9999\nend_of_head\n" + NODES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"geoid.tif", "geoid.gtx", "geoid.isg"})
    void gridsAreInterpolatedBetweenTheirNodes(String name) {
        Path geoid = name.endsWith("isg") ? isg() : madeByGdal(name);

        assertThat(undulation(geoid, "19.25,50.6"))
                .isCloseTo(0.6 * (0.75 * 40.1 + 0.25 * 38.2) + 0.4 * (0.75 * 41.3 + 0.25 * 39.9), within(1e-4));
        assertThat(undulation(geoid, "22,49")).isCloseTo(34.6, within(1e-4));
        Run.osnowa("calc", "geoid", "--geoid", geoid, "--at", "21.5,50.5").refused("void");
        Run.osnowa("calc", "geoid", "--geoid", geoid, "--at", "18.9,50").refused("outside its grid");
    }

    @Test
    void aTiffInCentimetresIsReadInItsUnit() {
        Path geoid = madeByGdal("centimetres.tif");
        Programs.run("gdal_edit.py", "-units", "cm", geoid);

        assertThat(undulation(geoid, "22,49")).isCloseTo(0.346, within(1e-6));
    }

    @Test
    void aFinerSubgridCountsWhereItReaches() {
        Path geoid = madeByGdal("nested.tif");
        Path fine = Run.write(
                folder,
                "fine.asc",
                "ncols 2\nnrows 2\nxllcenter 20\nyllcenter 50\ncellsize 0.5\n37.5 37.5\n37.5 37.5\n");
        Programs.run("gdal_translate", "-a_srs", "EPSG:4326", "-co", "APPEND_SUBDATASET=YES", fine, geoid);

        assertThat(undulation(geoid, "20.25,50.25")).isCloseTo(37.5, within(1e-4));
        assertThat(undulation(geoid, "22,49")).isCloseTo(34.6, within(1e-4));
    }

    @Test
    void gridsThatAreNoGeoidAreRefused() {
        Path shifts = madeByGdal("shifts.tif");
        Path terrain = folder.resolve("terrain.tif");
        Programs.run("gdal_translate", "-scale", "0", "1", "0", "10", shifts, terrain);
        Programs.run("gdal_edit.py", "-mo", "TYPE=HORIZONTAL_OFFSET", shifts);

        Run.osnowa("calc", "geoid", "--geoid", shifts, "--at", "22,49").refused("HORIZONTAL_OFFSET");
        Run.osnowa("calc", "geoid", "--geoid", terrain, "--at", "22,49").refused("heights of the ground");
    }

    @Test
    void theSlopeIsKnownUpToTheEdge() {
        Path geoid = Run.write(folder, "plane.txt", EarthSurvey.geoid());

        // A fall of 3 m in the 111 210 m of a degree.
        assertThat(Run.json("calc", "geoid", "--geoid", geoid, "--at", "20,49.01")
                        .get("xi")
                        .asDouble())
                .isCloseTo(3 / 111_210.0 * 206_265, within(0.002));
    }

    @Test
    void aTruncatedGridIsRefused() throws IOException {
        Path geoid = Run.write(folder, "short.isg", Files.readString(isg()).replace(" 34.6", ""));

        Run.osnowa("calc", "geoid", "--geoid", geoid, "--at", "20,50").refused("short.isg", "as many nodes");
    }

    @Test
    void convertChangesHeightsOnceAndKeepsTheOld() throws IOException {
        Path points = Run.write(folder, "points.csv", "id,lat,lon,height\nP,50,20,239.9\n");
        Path normal = folder.resolve("normal.csv");
        Run.osnowa("convert", points, "--crs", "EPSG:4326", "--to-heights", "normal", "--geoid", isg(), "-o", normal)
                .succeeded();

        List<String> lines = Files.readAllLines(normal);
        List<String> header = List.of(lines.get(0).split(",", -1));
        String[] cells = lines.get(1).split(",", -1);
        assertThat(Double.parseDouble(cells[header.indexOf("height")])).isCloseTo(200, within(1e-4));
        assertThat(Double.parseDouble(cells[header.indexOf("h_ell")])).isEqualTo(239.9);
        Run.osnowa(
                        "convert",
                        normal,
                        "--crs",
                        "EPSG:4326",
                        "--to-heights",
                        "normal",
                        "--geoid",
                        isg(),
                        "-o",
                        folder.resolve("again.csv"))
                .refused("changed already");
    }
}
