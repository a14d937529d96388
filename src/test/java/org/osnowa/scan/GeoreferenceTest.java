package org.osnowa.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.command.ScanSheets;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Position;
import org.osnowa.testing.Needs;
import org.osnowa.testing.Programs;
import org.osnowa.testing.Run;
import org.osnowa.testing.SyntheticScan;
import org.osnowa.tool.Arguments;

class GeoreferenceTest {
    @TempDir
    Path folder;

    /** The sides of a sheet of the International Map at 1:100 000 between 51°20′ and 51°40′, from its tables. */
    private static SyntheticScan scan(long seed) {
        return SyntheticScan.of(345.96, 348.50, 370.87, 80, seed);
    }

    private static List<Position> corners(JsonNode result) {
        return StreamSupport.stream(result.get("corners").spliterator(), false)
                .map(corner -> new Position(
                        corner.get("row").asDouble(), corner.get("column").asDouble()))
                .toList();
    }

    private static List<Integer> valuesAt(Path raster, String system, double east, double north) {
        return Programs.run("gdallocationinfo", "-valonly", "-l_srs", system, raster, east, north)
                .lines()
                .map(Integer::valueOf)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void theNeatLineIsFoundWithinAPixel(long seed) throws IOException {
        SyntheticScan scan = scan(seed);
        Path file = scan.write(folder.resolve("100k--m47-022--(1985).jpg"));

        List<Position> found = NeatLine.find(
                new Scan(file, Job.unwatched()), ScanSheets.of(file, Arguments.NONE, Job.unwatched()), Job.unwatched());

        IntStream.range(0, 4)
                .forEach(k -> assertThat(found.get(k).distanceTo(scan.corners().get(k)))
                        .isLessThan(1));
    }

    @ParameterizedTest
    @CsvSource({"pl2000, 7.173.21, 800, 500", "wig, P40-S32, 341.3, 278", "pl1992, N-34-139-A-c-1, 427.2, 463.5"})
    void aSheetThatOsnowaPrintedIsFoundAgain(String series, String label, double width, double height)
            throws IOException {
        Run.osnowa("sheets", "--series", series, "--name", label, "-o", folder.resolve("sheet.pdf"))
                .succeeded();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("sheet.pdf").toFile())) {
            ImageIO.write(
                    new PDFRenderer(pdf).renderImageWithDPI(0, 50.8f),
                    "png",
                    folder.resolve(label + ".png").toFile());
        }

        List<Position> found = corners(Run.json(
                "georeference", folder.resolve(label + ".png"), "--series", series, "-o", folder.resolve("out")));

        assertThat(found.get(0).distanceTo(found.get(1)) / 2).isCloseTo(width, within(0.7));
        assertThat(found.get(0).distanceTo(found.get(3)) / 2).isCloseTo(height, within(0.7));
    }

    @Test
    void gdalFindsTheSheetsMiddleAndNoCollarAndTheShrinkageIsTold() throws IOException {
        Needs.gdal();
        Path out = folder.resolve("out.tif");

        JsonNode result =
                Run.json("georeference", scan(1).write(folder.resolve("m47-022.png")), "--dpi", 80, "-o", out);

        List<Integer> middle = valuesAt(out, "EPSG:4284", 100.75, 51.5);
        assertThat(middle.get(0)).isGreaterThan(240);
        assertThat(middle.get(1)).isLessThan(10);
        // The grid is askew, so the file's box has room beside the sheet.
        assertThat(valuesAt(out, "EPSG:4284", 100.501, 51.66).get(3)).isEqualTo(255);
        assertThat(valuesAt(out, "EPSG:4284", 100.497, 51.34).get(3)).isZero();
        assertThat(result.get("sides").get(0).get("shrinkage_percent").asDouble())
                .isCloseTo(0.3, within(0.1));
        assertThat(result.get("sides").get(1).get("shrinkage_percent").asDouble())
                .isCloseTo(0.6, within(0.1));
    }

    @Test
    void aFrameOfAnotherSizeOrUpsideDownOrCutShortIsRefused() throws IOException {

        Path file = scan(1).write(folder.resolve("m47-022.jpg"));
        Path out = folder.resolve("out.tif");

        Run.osnowa("georeference", file, "--dpi", 160, "-o", out).refused("% of the size");
        List<Position> corners = scan(1).corners();
        String turned = IntStream.of(2, 3, 0, 1)
                .mapToObj(k -> corners.get(k).east() + "," + corners.get(k).north())
                .collect(Collectors.joining(","));
        Run.osnowa("georeference", file, "--corners", turned, "-o", out).refused("upside down");
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length * 97 / 100));
        Run.osnowa("georeference", file, "-o", out).refused("m47-022.jpg");
        assertThat(out).doesNotExist();
    }

    @Test
    void onlyItsOwnResultsInAFolderAreReplaced() throws IOException {
        Path file = scan(1).write(folder.resolve("m47-022.png"));
        Path out = folder.resolve("out");
        Run.osnowa("georeference", file, "-o", out).succeeded();
        Run.osnowa("georeference", file, "-o", out).succeeded();
        Path foreign = Run.write(out, "m47-022.tif", "somebody's work");

        Run.osnowa("georeference", file, "-o", out).refused("m47-022.tif");
        assertThat(foreign).hasContent("somebody's work");
    }

    @Test
    void aFolderIsPlacedWithoutGapsAndWhatNeedsALookIsListed() throws IOException {
        Needs.gdal();
        Path scans = Files.createDirectory(folder.resolve("scans"));
        scan(2).write(scans.resolve("m47-022.png"));
        SyntheticScan.of(345.96, 348.50, 370.87, 60, 3).write(scans.resolve("m47-023.png"));
        scan(4).write(scans.resolve("c47-022.png"));
        ImageIO.write(
                new BufferedImage(400, 400, BufferedImage.TYPE_BYTE_GRAY),
                "png",
                scans.resolve("m47-024.png").toFile());
        Path out = folder.resolve("out");

        JsonNode result = Run.json("georeference", scans, "--to-crs", "EPSG:4284", "-o", out);

        assertThat(out.toFile().list()).containsExactlyInAnyOrder("m47-022.tif", "m47-023.tif", ".osnowa-files");
        assertThat(result.get("scans").findValuesAsText("problem")).hasSize(2);
        Path seam = folder.resolve("seam.tif");
        Programs.run(
                "gdalwarp",
                "-te",
                100.998,
                51.34,
                101.002,
                51.66,
                "-ts",
                200,
                500,
                out.resolve("m47-022.tif"),
                out.resolve("m47-023.tif"),
                seam);
        assertThat(Programs.run("gdalinfo", "-mm", seam)).containsPattern("Alpha\\s+Computed Min/Max=255.000,255.000");
    }

    @Test
    void cornersThatAreGivenMustFitToo() throws IOException {
        SyntheticScan scan = scan(5);
        Path file = scan.write(folder.resolve("scan.png"));
        Path out = folder.resolve("out.tif");
        Function<IntStream, Run> run = order -> Run.osnowa(
                "georeference",
                file,
                "--name",
                "M-47-22",
                "-o",
                out,
                "--corners",
                order.mapToObj(scan.corners()::get)
                        .map(at -> at.east() + "," + at.north())
                        .collect(Collectors.joining(",")));

        assertThat(run.apply(IntStream.of(1, 2, 3, 0)).err()).contains("does not fit sheet M-47-22");
        assertThat(run.apply(IntStream.of(1, 0, 3, 2)).err()).contains("clockwise");
        assertThat(out).doesNotExist();
        run.apply(IntStream.range(0, 4)).succeeded();
        assertThat(out).exists();
    }

    @ParameterizedTest
    @CsvSource({
        "P40_S32_WARSZAWA_1934.jpg, P40-S32",
        "200k--m47-11.png, M-47-XI",
        "M-47-XXIII.tif, M-47-XXIII",
        "SP01NE.tif, SP01NE"
    })
    void theLabelIsReadFromTheFilesName(String name, String label) {
        assertThat(ScanSheets.of(Path.of(name), Arguments.NONE, Job.unwatched())
                        .sheet()
                        .name())
                .isEqualTo(label);
    }

    @Test
    void aPolishLabelOfTwoSeriesIsNotGuessed() {
        assertThat(Run.osnowa("georeference", "N-34-139.jpg", "-o", folder).err())
                .contains("imw and pl1992", "--series");
    }
}
