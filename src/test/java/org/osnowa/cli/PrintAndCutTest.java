package org.osnowa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.testing.Needs;
import org.osnowa.testing.Programs;
import org.osnowa.testing.Run;

/** Printed sheets and maps, and data cut into sheets, as GDAL sees them. */
class PrintAndCutTest {
    @TempDir
    Path folder;

    private static List<Integer> valuesAt(Path raster, String system, double east, double north) {
        return Programs.run("gdallocationinfo", "-valonly", "-l_srs", system, raster, east, north)
                .lines()
                .map(Integer::valueOf)
                .toList();
    }

    private Path redSquare(String system, double west, double south, double side) {
        Needs.gdal();
        Path file = folder.resolve("red.tif");
        Programs.run(
                "gdal_create",
                "-outsize",
                100,
                100,
                "-bands",
                3,
                "-burn",
                "255 0 0",
                "-a_srs",
                system,
                "-a_ullr",
                west,
                south + side,
                west + side,
                south,
                file);
        return file;
    }

    /** The square's edges are a millimetre of paper from where red and white are looked for. */
    @ParameterizedTest
    @CsvSource({"pl1992, 10000", "pl2000, 500", "pl1952, 10000", "wig, 100000"})
    void gdalFindsARasterOnThePrintedSheetWhereItBelongs(String series, int scale) {
        double millimetre = scale / 1000.0;
        Path red = redSquare("EPSG:2178", 7_502_210, 5_787_610, 20 * millimetre);
        Path pdf = folder.resolve("sheet.pdf");

        Run.osnowa(
                        "sheets",
                        red,
                        "--series",
                        series,
                        "--scale",
                        scale,
                        "--crs",
                        "EPSG:2178",
                        "--at",
                        "7502210,5787610",
                        "-o",
                        pdf)
                .succeeded();

        Path page = folder.resolve("page.tif");
        Programs.run("gdal_translate", "-oo", "DPI=75", pdf, page);
        IntFunction<Integer> green = k -> valuesAt(
                        page,
                        "EPSG:2178",
                        7_502_210 + (k == 1 ? -1 : 1) * millimetre,
                        5_787_610 + (k == 2 ? -1 : 1) * millimetre)
                .get(1);
        assertThat(green.apply(0)).isLessThan(50);
        assertThat(List.of(green.apply(1), green.apply(2))).allMatch(level -> level > 200);
    }

    @Test
    void anAtlasBeginsWithItsIndexAndEachSheetSaysWhatItIs() throws IOException {
        Path pdf = folder.resolve("atlas.pdf");

        Run.osnowa(
                        "sheets",
                        "--series",
                        "pl1992",
                        "--name",
                        "M-34-64-D",
                        "M-34-65-C",
                        "--index",
                        "--imprint",
                        "Drawn by us",
                        "-o",
                        pdf)
                .succeeded();

        try (PDDocument atlas = Loader.loadPDF(pdf.toFile())) {
            assertThat(atlas.getNumberOfPages()).isEqualTo(3);
            assertThat(new PDFTextStripper().getText(atlas))
                    .startsWith("Index of sheets")
                    .contains(
                            "Kraków",
                            "GeoNames",
                            "Drawn by us",
                            "GRS 1980",
                            "φ 50°10′   λ 19°45′",
                            "Adjoining sheets",
                            "M-34-76-A")
                    // 52.5′ east of the central meridian, times the sine of 50°05′.
                    .contains("convergence 0°40′16″");
        }
    }

    @Test
    void aMapOnPaperIsTrueToItsScale() {
        Needs.gdal();
        Path pdf = folder.resolve("sketch.pdf");

        Run run = Run.osnowa(
                        "render",
                        "data/village",
                        "--page",
                        "A3",
                        "--map-scale",
                        "1:2000",
                        "--title",
                        "Sketch",
                        "-o",
                        pdf)
                .succeeded();

        assertThat(run.err()).contains("does not hold the whole map");
        // A metre on the ground is half a millimetre, and so one pixel at 50.8 to the inch.
        Programs.run(
                "gdal_translate",
                "-of",
                "PNG",
                "-co",
                "WORLDFILE=YES",
                "-oo",
                "DPI=50.8",
                pdf,
                folder.resolve("page.png"));
        assertThat(Double.parseDouble(
                        Programs.run("head", "-1", folder.resolve("page.wld")).strip()))
                .isCloseTo(1, within(0.002));
    }

    @Test
    void layersAndRastersAreCutIntoAFileForEachSheet() {
        Path red = redSquare("EPSG:2178", 7_579_950, 5_680_100, 100);
        Path roads = Run.write(folder, "roads.geojson", """
                {"type": "Feature", "properties": {"road": "U"}, "crs": {"properties": {"name": "EPSG:2178"}},
                 "geometry": {"type": "LineString", "coordinates":
                   [[7579900, 5680100], [7580030, 5680100], [7580030, 5680200], [7579900, 5680200]]}}""");
        Path out = folder.resolve("out");

        Run.osnowa("cut", roads, red, "-o", out).succeeded();

        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        "7.152.30.gpkg", "7.152.31.gpkg", "7.152.30.tif", "7.152.31.tif", ".osnowa-files");
        Function<String, String> seen = sheet -> Programs.run("ogrinfo", "-al", out.resolve(sheet + ".gpkg"));
        assertThat(seen.apply("7.152.30"))
                .contains(
                        "road (String) = U",
                        "MULTILINESTRING ((7579900 5680100,7580000 5680100),(7580000 5680200,7579900 5680200))");
        assertThat(seen.apply("7.152.31"))
                .contains("LINESTRING (7580000 5680100,7580030 5680100,7580030 5680200,7580000 5680200)");
        assertThat(valuesAt(out.resolve("7.152.31.tif"), "EPSG:2178", 7_580_000.5, 5_680_150))
                .containsExactly(255, 0, 0, 255);
        assertThat(Programs.run("gdalinfo", out.resolve("7.152.31.tif")))
                .contains("Size is 52, 102", "Origin = (7579999.0");
    }

    @Test
    void aDrawingDoesNotChangeTheSystemOfItsNamesake() {
        Run.osnowa("convert", "data/village/points.csv", "-o", folder.resolve("net.shp"))
                .succeeded();

        Run.osnowa("convert", "data/village/points.csv", "--to-crs", "EPSG:2180", "-o", folder.resolve("net.dxf"))
                .refused("net.shp", "share net.prj");
    }

    @Test
    void heightsAreNotCutIntoShadesOfGrey() {
        Needs.gdal();
        Path heights = folder.resolve("dem.tif");
        Programs.run(
                "gdal_create",
                "-ot",
                "Float32",
                "-outsize",
                9,
                9,
                "-a_srs",
                "EPSG:2178",
                "-a_ullr",
                7_500_000,
                5_800_009,
                7_500_009,
                5_800_000,
                heights);

        assertThat(Run.osnowa("cut", heights, "-o", folder.resolve("out")).err())
                .contains("dem.tif holds numbers");
    }
}
