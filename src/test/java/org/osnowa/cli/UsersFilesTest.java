package org.osnowa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.core.Job;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.testing.County;
import org.osnowa.testing.Run;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Tool;

/** What a command may do to an input, to an output that is named, and to a name that Osnowa chose. */
class UsersFilesTest {
    private static final String MINE = "the user's own";

    @TempDir
    Path folder;

    private Path picture() throws IOException {
        Path file = folder.resolve("map.png");
        ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", file.toFile());
        Run.write(folder, "map.pgw", "250\n0\n0\n-250\n7579000\n5681000\n");
        Files.copy(Path.of("data/village/points.prj"), folder.resolve("map.prj"));
        return file;
    }

    private void assertSpared(Path file, Object... command) throws IOException {
        byte[] before = Files.readAllBytes(file);
        String[] others = folder.toFile().list();

        Run.osnowa(command).refused(String.valueOf(file.getFileName()));

        assertThat(file).hasBinaryContent(before);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(others);
    }

    @ParameterizedTest
    @ValueSource(strings = {"map.png", "map.pgw", "map.prj"})
    void anInputPictureAndItsSideFilesStay(String name) throws IOException {
        Path file = folder.resolve(name);
        assertSpared(file, "render", "data/village", picture(), "-o", folder.resolve("new.png"), "--json", file);
    }

    @Test
    void soDoAGeoidAStandardAndAProjectsBackground() throws IOException {
        Path geoid = Files.copy(Path.of("data/gnss-geoid.isg"), folder.resolve("g.isg"));
        Path standard = Run.write(folder, "rules.txt", "position = 5 cm\n");
        Path project = Files.copy(Path.of("src/test/resources/format-1/project.gpkg"), folder.resolve("p.gpkg"));
        Path roads = Files.copy(Path.of("src/test/resources/format-1/roads.csv"), folder.resolve("roads.csv"));

        assertSpared(geoid, "adjust", "data/town", "--geoid", geoid, "--json", geoid);
        assertSpared(standard, "adjust", "data/town", "--standard", standard, "--report", standard);
        assertSpared(roads, "render", project, "-o", folder.resolve("m.png"), "--json", roads);
    }

    @ParameterizedTest
    @ValueSource(strings = {"map.shp", "map.csv", "map.dxf"})
    void thePrjOfAnotherFileStays(String output) throws IOException {
        picture();
        Path prj = folder.resolve("map.prj");

        assertSpared(prj, "convert", "data/free-station/points.csv", "-o", folder.resolve(output));
        assertSpared(prj, "convert", "data/village/points.csv", "--to-crs", "2180", "-o", folder.resolve(output));
        Run.osnowa("convert", "data/village/points.csv", "-o", folder.resolve(output))
                .succeeded();

        assertThat(prj).hasSameBinaryContentAs(Path.of("data/village/points.prj"));
    }

    @Test
    void anInputNeverGetsTheSystemOfItsReprojectedCopy() throws IOException {
        Path points = Files.copy(Path.of("data/town/points.csv"), folder.resolve("a.csv"));

        Run.osnowa(
                        "adjust",
                        points,
                        "data/town/observations.csv",
                        "--crs",
                        "2178",
                        "--to-crs",
                        "2180",
                        "-o",
                        folder.resolve("a.dxf"))
                .refused("a.prj");
    }

    @ParameterizedTest
    @CsvSource({"dxf, dxf", "geojson, geojson", "shp, shp", "shp, dbf"})
    void aChosenNameIsReplacedOnlyWhileItIsOurs(String format, String part) throws IOException {
        Path input = Path.of("data/estate/buildings.geojson");
        Object[] cut = {"cut", input, "--series", "pl1992", "--scale", 100_000, "--format", format, "-o", folder};
        Path sheet = folder.resolve("M-34-33." + part);
        Run.osnowa(cut).succeeded();

        Run.osnowa(cut).succeeded();

        Files.writeString(sheet, MINE);
        assertSpared(sheet, cut);
    }

    @Test
    void aGeoPackageOfTheUsersGainsNoLayersUnlessItIsNamed() throws IOException {
        Object[] cut = {"cut", "data/estate/buildings.geojson", "--series", "pl1992", "--scale", 100_000, "-o", folder};
        Path sheet = folder.resolve("M-34-33.gpkg");
        Run.osnowa(cut).succeeded();
        Run.osnowa(cut).succeeded();

        County.sql(sheet, "UPDATE gpkg_contents SET description = 'Mine'");
        assertSpared(sheet, cut);
    }

    @ParameterizedTest
    @CsvSource({"out, out/summary.dbf", "out.csv, out_summary.csv", "out.shp, out_sheets.shp"})
    void earlierResultsAreReplacedAndAUsersFileAmongThemIsNot(String output, String one) throws IOException {
        Path file = folder.resolve(one);
        Run.osnowa("adjust", "data/village", "-o", folder.resolve(output)).succeeded();
        byte[] first = Files.readAllBytes(file);
        Run.osnowa("adjust", "data/town", "-o", folder.resolve(output)).succeeded();
        assertThat(Files.readAllBytes(file)).isNotEqualTo(first);

        Files.writeString(file, MINE);
        assertSpared(file, "adjust", "data/town", "-o", folder.resolve(output));
    }

    @Test
    void resultsOfAReleaseThatKeptNoListAreStillReplaced() throws IOException {
        Run.osnowa("adjust", "data/village", "-o", folder).succeeded();
        Files.delete(folder.resolve(".osnowa-files"));

        Run.osnowa("adjust", "data/town", "-o", folder).succeeded();

        assertThat(Files.readString(folder.resolve("adjusted_points.dbf"))).contains("1011");
    }

    @Test
    void aNamedShapefileIsReplacedWholeButForItsUsersStyle() throws IOException {
        Path shp = folder.resolve("mine.shp");
        Stream.of("shp", "dbf", "shx", "sbn", "qml").forEach(part -> Run.write(folder, "mine." + part, MINE));
        Files.copy(Path.of("data/village/points.prj"), folder.resolve("mine.prj"));

        Run run = Run.osnowa("sheets", "--series", "pl1992", "--at", "21,52", "--to-crs", "2180", "-o", shp)
                .succeeded();

        assertThat(run.err()).contains("mine.qml");
        assertThat(folder.resolve("mine.qml")).hasContent(MINE);
        assertThat(folder.resolve("mine.sbn")).doesNotExist();
        assertThat(Files.readString(folder.resolve("mine.prj"))).contains("CS92");
    }

    @Test
    void aTableOfTheUsersIsNoPartOfANewShapefile() throws IOException {
        assertSpared(
                Run.write(folder, "a.dbf", MINE), "convert", "data/town/points.csv", "-o", folder.resolve("a.shp"));
    }

    @Test
    void aProgramThatRunsAToolItselfIsGuardedToo() throws IOException {
        Tool render = Tool.named("render");
        String map = picture().toString();
        Arguments arguments =
                Arguments.NONE.with(render.parameter("files"), map).with(render.parameter("output"), map);

        try (PendingFiles files = new PendingFiles()) {
            assertThatThrownBy(() -> render.run(arguments, files, Job.unwatched()))
                    .hasMessageContaining("is an input");
        }
    }
}
