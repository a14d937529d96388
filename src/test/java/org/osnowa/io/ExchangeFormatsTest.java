package org.osnowa.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.osnowa.core.Job;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.testing.Needs;
import org.osnowa.testing.Programs;
import org.osnowa.testing.Run;

/** GeoJSON and DXF, with GDAL as their judge. */
class ExchangeFormatsTest {
    @TempDir
    Path folder;

    private static List<Layer> layers(Path file, Job job) {
        return LayerInput.open(List.of(file), null, job).stream()
                .map(InputLayer::layer)
                .toList();
    }

    private static List<Geometry> seenByGdal(Path file) throws ParseException {
        List<Geometry> shapes = new ArrayList<>();
        for (String line : Programs.run("ogrinfo", "-al", "-q", file)
                .lines()
                .filter(line -> line.matches("  (MULTI|GEOMETRYC|POINT|LINES|POLY).*"))
                .toList()) {
            shapes.add(new WKTReader().read(line));
        }
        return shapes;
    }

    private Path drawing(String blocks, String entities) {
        return Run.write(
                folder,
                "plan.dxf",
                ("0 SECTION 2 HEADER 9 $ACADVER 1 AC1015 0 ENDSEC 0 SECTION 2 TABLES 0 ENDSEC 0 SECTION 2 BLOCKS "
                                + blocks + " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF ")
                        .replaceAll(" +", "\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 ARC 8 a 10 5 20 5 40 10 50 350 51 100",
                "0 ARC 8 a 10 5 20 5 40 10 50 10 51 100 210 0 220 0 230 -1",
                "0 ELLIPSE 8 a 10 1 20 2 11 6 21 3 40 0.5 41 0.3 42 4",
                "0 LWPOLYLINE 8 a 90 3 70 1 10 0 20 0 42 0.5 10 10 20 0 10 10 20 10 42 -2",
                "0 POLYLINE 8 a 66 1 70 0 0 VERTEX 10 0 20 0 42 1 0 VERTEX 10 4 20 0 0 VERTEX 10 4 20 9 0 SEQEND",
                "0 SPLINE 8 a 71 2 72 7 73 4 40 0 40 0 40 0 40 1 40 2 40 2 40"
                        + " 2 10 0 20 0 10 1 20 3 10 3 20 3 10 5 20 0",
                "0 INSERT 8 a 2 MARK 10 100 20 200 41 2 42 -3 50 30"
            })
    void curvesAndBlocksLieWhereGdalDrawsThem(String entity) throws ParseException {
        Needs.gdal();
        Path file = drawing("0 BLOCK 2 MARK 10 0 20 0 0 LINE 8 0 10 1 20 1 11 3 21 2 0 ENDBLK", entity);

        Geometry ours = layers(file, Job.unwatched()).get(0).rows().get(0).geometry();

        // GDAL's chords are four times as long as ours.
        assertThat(new DiscreteHausdorffDistance(ours, seenByGdal(file).get(0)).distance())
                .isLessThan(0.02);
    }

    @Test
    void aDrawingsPointsAreNamedOnlyWhereThatIsCertain() throws IOException {
        Path file = drawing(
                "0 BLOCK 2 PKT 10 0 20 0 0 ENDBLK",
                "0 INSERT 2 PKT 10 1 20 1 30 99.5 66 1 0 ATTRIB 2 H 1 99.5 10 2 20"
                        + " 0 0 ATTRIB 2 NR 1 \\U+0141-7 10 2 20 2 0 SEQEND"
                        + " 0 POINT 10 5 20 5 0 TEXT 10 5 20 5 1 on 0 POINT 10 9 20 9 0 TEXT 10 9.1 20 9 1 near"
                        + " 0 POINT 8 Defpoints 10 7 20 7 0 POINT 67 1 10 8 20 8 0 HATCH");
        Job job = Job.unwatched();

        assertThat(layers(file, job).get(0).rows())
                .extracting(Row::values)
                .containsExactly(
                        Arrays.asList("0", "Ł-7", 99.5),
                        Arrays.asList("0", "on", null),
                        Arrays.asList("0", null, null));
        assertThat(job.warnings()).singleElement().asString().contains("1 × HATCH");
    }

    @Test
    void aDamagedDrawingIsRefusedWithItsLine() {
        Path file = drawing("0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK", "0 INSERT 2 A");
        assertThat(Run.osnowa("convert", file, "-o", folder.resolve("x.gpkg")).err())
                .contains("line 25", "holds itself");
        drawing("", "0 POINT 10 abc 20 1");
        assertThat(Run.osnowa("convert", file, "-o", folder.resolve("x.gpkg")).err())
                .contains("plan.dxf", "'abc'");
    }

    @Test
    void gdalReadsAnAdjustedNetworkFromTheDrawing() {
        Needs.gdal();
        Path file = folder.resolve("village.dxf");
        Run.osnowa("adjust", "data/village", "-o", file).succeeded();

        assertThat(Programs.run(
                        "ogrinfo",
                        "-q",
                        file,
                        "-dialect",
                        "sqlite",
                        "-sql",
                        "SELECT Layer || '=' || count(*) FROM entities GROUP BY Layer"))
                .contains(
                        "adjusted_points=12",
                        "adjusted_points_labels=12",
                        "adjusted_observations=56",
                        "error_ellipses=8",
                        "sheets=4",
                        "sheets_labels=4");
        assertThat(Programs.run("ogrinfo", "-al", file)).contains("7.151.30");
    }

    @Test
    void aNetworkComesBackFromGeoJsonWithinATenthOfAMillimetre() {
        Run.osnowa("convert", "data/village/points.csv", "-o", folder.resolve("points.geojson"))
                .succeeded();

        JsonNode back = Run.json(
                "adjust", folder.resolve("points.geojson"), "data/village/observations.csv", "--crs", "EPSG:2178");

        for (String axis : List.of("north", "east")) {
            assertThat(Run.point(back, "8").get(axis).asDouble())
                    .isCloseTo(
                            Run.point(Run.json("adjust", "data/village"), "8")
                                    .get(axis)
                                    .asDouble(),
                            within(1e-4));
        }
    }

    @Test
    void sheetsInGeoJsonAreAnIndexMapInDegrees() throws ParseException {
        Needs.gdal();
        Path file = folder.resolve("index.geojson");
        Run.osnowa("sheets", "--name", "7.173.21", "-o", file).succeeded();

        Geometry frame = seenByGdal(file).get(0);

        // The western edge is the zone's central meridian.
        assertThat(frame.getEnvelopeInternal().getMinX()).isCloseTo(21, within(1e-9));
        assertThat(Orientation.isCCW(frame.getCoordinates())).isTrue();
        assertThat(Programs.run("ogrinfo", "-al", file))
                .contains("label (String) = 7.173.21")
                .containsPattern("west \\(\\w+\\) = 21\\b");
    }

    @Test
    void geoJsonKeepsItsTypesAndAnOlderFilesSystem() {
        Path file = Run.write(folder, "old.json", """
                {"features": [
                 {"type": "Feature", "id": 7, "properties": {"h": 1, "tags": ["a", {"b": null}]},
                  "geometry": null},
                 {"type": "Feature", "properties": {"h": 2.5, "ok": true},
                  "geometry": {"type": "Point", "coordinates": [637000, 486000, 9]}}],
                 "type": "FeatureCollection",
                 "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::2180"}}}""");

        Layer layer = layers(file, Job.unwatched()).get(0);

        assertThat(layer.schema().crs()).hasToString("EPSG:2180");
        assertThat(layer.rows())
                .extracting(Row::values)
                .containsExactly(
                        Arrays.asList(7L, 1.0, "[\"a\",{\"b\":null}]", null), Arrays.asList(null, 2.5, null, true));
        assertThat(layer.rows().get(1).geometry().getCoordinate().getZ()).isEqualTo(9);
    }
}
