package org.osnowa.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osnowa.testing.County;
import org.osnowa.testing.Needs;
import org.osnowa.testing.Programs;
import org.osnowa.testing.Run;

/** What commands store gives the same result with nothing beside it, and what release 0.2.0 stored still opens. */
class TravellingProjectTest {
    private static final Path RELEASED = Path.of("src/test/resources/format-1/saved-by-0.2.0");
    private static final List<String> DAM =
            List.of("data/dam/2023-05-10", "data/dam/2023-11-08", "data/dam/2024-05-14");

    @TempDir
    Path folder;

    private Path project() {
        return folder.resolve("p.gpkg");
    }

    private static JsonNode compare(List<?> epochs, Object... more) {
        return Run.json(Stream.of(List.of("compare"), epochs, List.of(more))
                .flatMap(List::stream)
                .toArray());
    }

    private static void assertSame(JsonNode rows, JsonNode others, String column, double tolerance) {
        assertThat(rows).isNotEmpty().hasSameSizeAs(others);
        for (int i = 0; i < rows.size(); i++) {
            assertThat(rows.get(i).get(column).asDouble())
                    .isCloseTo(others.get(i).get(column).asDouble(), within(tolerance));
        }
    }

    private static void assertAsSaved(JsonNode rows, Path file, String layer, String column) {
        assertThat(rows.findValues(column).stream()
                        .mapToDouble(JsonNode::asDouble)
                        .toArray())
                .isNotEmpty()
                .containsExactly(
                        County.sql(file, "SELECT " + column + " FROM " + layer).stream()
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-7));
    }

    @Test
    void aComparisonIsRepeatedAdjustedAndContinuedFromItsFile() {
        JsonNode first = compare(DAM.subList(0, 2), "--reference", "R1,R2,R3,R4", "-o", project());
        Run.osnowa("adjust", project(), "-o", project()).succeeded();

        assertThat(compare(List.of(project())).get("displacements")).isEqualTo(first.get("displacements"));

        compare(List.of(project(), DAM.get(2)), "-o", project());
        assertThat(compare(List.of(project())).get("velocities"))
                .isNotEmpty()
                .isEqualTo(compare(DAM, "--reference", "R1,R2,R3,R4").get("velocities"));
        assertThat(County.sql(project(), "SELECT value FROM osnowa_project WHERE key = 'datum'"))
                .containsExactly("roles");
        Programs.validateGeoPackage(project());
    }

    @Test
    void aComparisonsFileIsStillDrawnAsItsArrows() {
        compare(DAM, "-o", project());

        assertThat(Run.json("render", project(), "-o", folder.resolve("m.png")).get("layers"))
                .extracting(JsonNode::asText)
                .containsExactlyInAnyOrder("compared_points", "displacement_arrows", "displacement_ellipses");
    }

    @Test
    void eachEpochKeepsItsOwnSettings() {
        Path first = folder.resolve("a.gpkg");
        Path second = folder.resolve("b.gpkg");
        Run.osnowa("adjust", DAM.get(0), "-o", first).succeeded();
        Run.osnowa("adjust", DAM.get(1), "--surface", "local", "-o", second).succeeded();

        JsonNode direct = compare(List.of(first, second), "-o", project());

        assertThat(direct.get("epochs").get(1).get("sigma0"))
                .isNotEqualTo(compare(DAM).get("epochs").get(1).get("sigma0"));
        assertThat(compare(List.of(project())).get("epochs")).isEqualTo(direct.get("epochs"));
    }

    @Test
    void aComparisonLeavesAnotherNetworkInItsOutputAlone() {
        JsonNode town = Run.json("adjust", "data/town", "-o", project());

        assertThat(compare(DAM, "-o", project()).get("warnings").toString()).contains("holds another network");

        assertThat(Run.json("adjust", project()).get("points")).isEqualTo(town.get("points"));
    }

    @Test
    void epochsThatAnotherNetworkDisplacesAreNamed() {
        compare(DAM, "-o", project());

        assertThat(Run.osnowa("adjust", "data/town", "-o", project())
                        .succeeded()
                        .err())
                .contains("2023-11-08 and 2024-05-14");
    }

    @Test
    void onlyTheNearPartOfAGeoidIsKept() throws IOException {
        Needs.proj();
        Path geoid = Files.copy(Path.of("/usr/share/proj/egm96_15.gtx"), folder.resolve("egm.gtx"));
        JsonNode first = Run.json(
                "adjust", "data/gnss", "--surface", "ellipsoid", "--geoid", geoid, "--deflections", "-o", project());
        Files.delete(geoid);

        JsonNode again = Run.json("adjust", project(), "-o", project());

        assertSame(again.get("points"), first.get("points"), "height", 1e-8);
        assertSame(Run.json("adjust", project()).get("points"), first.get("points"), "h_ell", 1e-8);
        assertThat(County.sql(project(), "SELECT length(contents) < 1000 FROM osnowa_files"))
                .containsExactly("1");
    }

    @Test
    void soIsAGridOfDatumShifts() throws IOException {
        Needs.proj();
        Path grid = Files.copy(Path.of("/usr/share/proj/BETA2007.gsb"), folder.resolve("BETA2007.gsb"));
        Run.write(folder, "a.csv", "id,north,east\nA,5500000,3500000\nB,5500100,3500000\n");
        Run.write(folder, "b.csv", "type,station,target,value\ndistance,A,B,100\n");
        JsonNode first = Run.json(
                "adjust", folder, "--crs", "31467", "--to-crs", "25832", "--transformation", grid, "-o", project());
        Files.delete(grid);

        assertThat(Run.json("adjust", project()).get("points")).isEqualTo(first.get("points"));
    }

    @Test
    void aPlanKeepsItsSetupsAndItsObstacles() throws IOException {
        Path buildings = Files.copy(Path.of("data/estate/buildings.geojson"), folder.resolve("b.geojson"));
        JsonNode plan = Run.json(
                "design", "data/estate", "--sights", 260, "--obstacles", buildings, "--tolerance", 6, "-o", project());
        Files.delete(buildings);

        assertAsSaved(plan.get("setups"), project(), "setups", "cost");
        assertThat(County.sql(project(), "SELECT measure FROM setups"))
                .isEqualTo(plan.get("setups").findValuesAsText("measure"));
        assertThat(Run.json("design", project(), "--tolerance", 6).get("full_cost"))
                .isEqualTo(plan.get("full_cost"));
    }

    @Test
    void aFolderNamesItsProject() {
        Run.osnowa("adjust", "data/town", "-o", project()).succeeded();

        Run.osnowa("adjust", folder).refused("p.gpkg", "Name that file");
    }

    /** The fixtures are never made anew. They name their sources by full paths, which now lead nowhere. */
    @Test
    void releasedEpochsAreFoundBesideTheProjectAndThenKeptInIt() {
        JsonNode direct =
                compare(List.of(DAM.get(0), DAM.get(2), "data/dam/2025-05-13"), "--reference", "R1,R2,R3,R4,R5,R6");

        JsonNode opened = compare(List.of(RELEASED.resolve("dam.gpkg")), "-o", project());

        assertThat(opened.get("warnings").toString()).contains("is taken in its place");
        assertSame(opened.get("velocities"), direct.get("velocities"), "vel_north", 1e-9);
        assertSame(compare(List.of(project())).get("velocities"), direct.get("velocities"), "vel_north", 1e-9);
    }

    @Test
    void releasedEpochsThatAreGoneStayOnTheList() throws IOException {
        Files.copy(RELEASED.resolve("dam.gpkg"), project());

        Run.osnowa("adjust", project(), "-o", project()).succeeded();

        Run.osnowa("compare", project()).refused("survey/dam/2024-05-14 cannot be read");
    }

    @Test
    void aReleasedGeoidStandardAndMapOpenWhole() {
        Path file = RELEASED.resolve("gnss.gpkg");

        Run.json("adjust", file, "-o", project());
        JsonNode migrated = Run.json("adjust", project());

        assertAsSaved(migrated.get("points"), file, "adjusted_points", "height");
        assertThat(migrated.get("standard").asText()).contains("Client rules");
        assertThat(migrated.get("warnings").toString()).doesNotContain("in its place", "standard_points");
        for (Path either : List.of(file, project())) {
            assertThat(Run.json("render", either, "-o", folder.resolve("m.png")).get("layers"))
                    .extracting(JsonNode::asText)
                    .contains("scan", "roads", "Poland, PL-2000 grid", "standard_points");
        }
    }

    /** An epoch of the dam without deviations, measured with an instrument of this accuracy. */
    private Path measuredWith(int epoch, int cc) throws IOException {
        Path source = Path.of(DAM.get(epoch));
        Path copy = Files.createDirectory(folder.resolve(source.getFileName()));
        Files.copy(source.resolve("points.csv"), copy.resolve("points.csv"));
        List<String> lines = Files.readAllLines(source.resolve("observations.csv")).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
        Run.write(
                copy,
                "observations.csv",
                lines.get(0).replace(",sd", ",was") + ",instrument\n"
                        + lines.stream().skip(1).map(line -> line + ",S7\n").collect(joining()));
        Run.write(copy, "instruments.csv", "instrument,sd_direction\nS7," + cc + "cc\n");
        return copy;
    }

    @Test
    void anAddedEpochKeepsItsOwnInstrumentAndIsAddedOnce() throws IOException {
        List<Path> epochs = List.of(measuredWith(0, 3), measuredWith(1, 5), measuredWith(2, 9));
        compare(epochs.subList(0, 2), "-o", project());

        compare(List.of(project(), epochs.get(2)), "-o", project());
        JsonNode twice = compare(List.of(project(), epochs.get(2)), "-o", project());

        assertThat(twice.get("epochs")).isEqualTo(compare(epochs).get("epochs"));
        assertThat(compare(List.of(epochs.get(0), project())).get("warnings").toString())
                .contains("Only its first epoch");
    }

    @Test
    void adjustingTheFirstEpochKeepsTheSeriesAndItsComparisonCurrent() {
        compare(DAM, "--reference", "R1,R2,R3,R4", "-o", project());

        Run.osnowa("adjust", DAM.get(0), "--centring", "1mm,1mm", "-o", project())
                .succeeded();
        Run.osnowa("adjust", project(), "--weights", "estimated", "-o", project())
                .succeeded();

        JsonNode again = compare(List.of(project()));
        assertThat(again.get("stable")).hasSize(4);
        assertAsSaved(again.get("epochs"), project(), "epochs", "sigma0");
    }

    @Test
    void aProjectThatIsConvertedOntoAnotherIsNotMixedWithIt() {
        Path single = folder.resolve("single.gpkg");
        Run.osnowa("adjust", DAM.get(0), "-o", single).succeeded();
        compare(DAM.subList(1, 3), "-o", project());

        assertThat(Run.osnowa("convert", single, "-o", project()).succeeded().err())
                .contains("2024-05-14");

        assertThat(County.sql(project(), "SELECT table_name FROM gpkg_contents WHERE table_name LIKE '%epoch%'"))
                .isEmpty();
    }
}
