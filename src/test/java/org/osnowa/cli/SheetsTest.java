package org.osnowa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.PolygonArea;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Ellipsoid;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Projection;
import org.osnowa.io.geopackage.GeoPackageDataStore;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Shapes;
import org.osnowa.testing.Programs;
import org.osnowa.testing.Run;

class SheetsTest {
    private static final double MILLIMETRES_PER_POINT = 25.4 / 72;

    @TempDir
    Path folder;

    private static JsonNode sheets(String words, Object... more) {
        return Run.json(Stream.concat(Stream.of(("sheets " + words).split(" ")), Arrays.stream(more))
                        .toArray())
                .get("sheets");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--series pl1992 --scale 100000 --bbox 21,52,22,52.3 | N-34-139 N-34-140",
                "--series imw --scale 1000000 --bbox 175,-3,-175,3 | A-60 A-1 A-60(ЮП) A-1(ЮП)",
                "--series imw --scale 1000000 --bbox 97,58,107,62 | P-47,48 O-47 O-48",
                "--series wig --covering 7.173.21 | P40-S32",
                "--series wig --covering 7.174.21 | P39-S32 P40-S32",
                "--series pl2000 --name 7.173.21 --related children | 7.173.21.1 7.173.21.2 7.173.21.3 7.173.21.4",
                "--series imw --name N-37-27-(241-ж) --related parent | N-37-27-(241)",
                "--series tk25 --name 3446 --related neighbours | 3346 3347 3447 3547 3546 3545 3445 3345",
                "--series pl1952 --at 19.45,52.2 --crs BOROWA-GORA | 5785-6596",
                "--series pl1952 --at 19.45,52.2 --crs BOROWA-GORA --overlap | 5785-6596 5785-7388",
                "--series pl2000 --bbox 19.49,52.2,19.51,52.201 --crs EPSG:4258 | 6.173.33 7.173.08",
                "--series custom --crs 2178 --scale 500 --paper 800x500"
                        + " --pattern {north}/{east} --at 7500401,5790249 | 5790000/7500400",
                "--name 3446 | 3446 3446"
            })
    void findsSheets(String words, String names) {
        assertThat(sheets(words).findValuesAsText("name")).containsExactlyInAnyOrder(names.split(" "));
    }

    @Test
    void aPolygonGetsOnlyTheSheetsThatItCovers() {
        Path area = Run.write(
                folder,
                "a.csv",
                "n,wkt\n1,\"POLYGON ((7500000 5785000,7516000 5785000,7500000 5795000,7500000 5785000))\"\n");

        assertThat(sheets("--crs 2178 --area", area).findValuesAsText("name"))
                .containsExactly("7.174.21", "7.173.21", "7.173.22");
    }

    @Test
    void tooManyAreRefusedWithTheirCount() {
        Run.osnowa("sheets", "--series", "imw", "--scale", 2000, "--bbox", "0,0,50,50")
                .refused("about 3456", "10000000");
    }

    @Test
    void measuresAgreeWithTheGeodesicsOwnArea() {
        JsonNode sheet = sheets("--series pl2000 --name 7.173.33").get(0);
        PolygonArea polygon = new PolygonArea(Ellipsoid.GRS80.geodesics(), false);
        Projection projection = Crs.epsg(2178).projection();
        List<Position> corners = List.of(
                new Position(5785000, 7596000),
                new Position(5785000, 7604000),
                new Position(5790000, 7604000),
                new Position(5790000, 7596000));
        IntStream.range(0, 400)
                .mapToObj(i -> projection.toGeographic(corners.get(i / 100)
                        .plus(corners.get((i / 100 + 1) % 4)
                                .minus(corners.get(i / 100))
                                .times(i % 100 / 100.0))))
                .forEach(at -> polygon.AddPoint(at.north(), at.east()));

        assertThat(sheet.get("area").asDouble()).isCloseTo(polygon.Compute().area, within(0.1));
        assertThat(sheet.get("paper_s").asDouble()).isEqualTo(800);
        assertThat(sheet.get("next_ne").asText()).isEqualTo("7.174.34");
    }

    @Test
    void neighboursShareTheirVerticesInAnySystem() {
        Path file = folder.resolve("a.gpkg");
        Run.osnowa(
                        "sheets",
                        "--series",
                        "imw",
                        "--bbox",
                        "21,59.5,23,60.5",
                        "--to-crs",
                        "EPSG:3035",
                        "--grid",
                        "-o",
                        file)
                .succeeded();

        List<Geometry> frames = new GeoPackageDataStore(file, Job.unwatched())
                .read("sheets").rows().stream().map(Row::geometry).toList();
        Geometry all = Shapes.FACTORY.buildGeometry(frames);

        assertThat(frames.get(0).getNumPoints()).isGreaterThan(20);
        assertThat(org.locationtech.jts.coverage.CoverageValidator.isValid(frames.toArray(Geometry[]::new)))
                .isTrue();
        assertThat(((Polygon) all.union()).getNumInteriorRing()).isZero();
        Programs.validateGeoPackage(file);
    }

    @Test
    void stampsEverySheetThatAFeatureLiesOn() {
        Path layer = Run.write(
                folder,
                "a.csv",
                "sheet,wkt\nold,POINT (7500000 5785000)\nold,\"LINESTRING (7501000 5785000,7509000 5785000)\"\n");

        assertThat(Run.json("stamp", layer, "--crs", "2178", "-o", folder.resolve("b.gpkg"))
                        .get("a")
                        .findValuesAsText("sheet_2"))
                .containsExactly("7.173.21", "7.173.21; 7.173.22");
    }

    @Test
    void thePrintedSheetIsTrueToScaleAndFollowsRozycki() throws IOException {
        Path places = Run.write(
                folder,
                "places.csv",
                "name,population,north,east\nWieś,90,5786000,7501000\nŁąka Жук,900,5787000,7502000\n");
        Path file = folder.resolve("a.pdf");

        Run.osnowa(
                        "sheets",
                        "--series",
                        "pl1952",
                        "--name",
                        "5785-7500",
                        "--crs",
                        "PL-1952/7",
                        "--places",
                        places,
                        "-o",
                        file)
                .succeeded();

        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            PDPage page = pdf.getPage(0);
            assertThat(new double[] {
                        page.getMediaBox().getWidth() * MILLIMETRES_PER_POINT,
                        page.getMediaBox().getHeight() * MILLIMETRES_PER_POINT
                    })
                    .containsExactly(new double[] {840, 595}, within(0.01));
            assertThat(uprightLines(page))
                    .containsExactly(new double[] {120, 220, 320, 420, 520, 620, 720}, within(0.01));
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Łąka Жук", "5785-7500", "5790-7500", "7508", "86", "21°01′", "1:10 000", "assumed");
            assertThat(page.getResources()
                            .getFont(page.getResources()
                                    .getFontNames()
                                    .iterator()
                                    .next())
                            .isEmbedded())
                    .isTrue();
        }
    }

    /** How many millimetres from the left the lines stand that run the frame's whole height. */
    private static double[] uprightLines(PDPage page) throws IOException {
        List<Object> tokens = new PDFStreamParser(page).parse();
        IntToDoubleFunction at = i -> ((COSNumber) tokens.get(i)).floatValue() * MILLIMETRES_PER_POINT;
        IntFunction<String> operator = i -> tokens.get(i) instanceof Operator found ? found.getName() : "";
        return IntStream.range(2, tokens.size() - 4)
                .filter(i -> operator.apply(i).equals("m")
                        && operator.apply(i + 4).equals("S")
                        && Math.abs(at.applyAsDouble(i + 2) - at.applyAsDouble(i - 1) - 500) < 0.01)
                .mapToDouble(i -> at.applyAsDouble(i - 2))
                .toArray();
    }
}
