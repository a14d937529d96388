package org.osnowa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osnowa.testing.EarthSurvey;
import org.osnowa.testing.Needs;
import org.osnowa.testing.Programs;
import org.osnowa.testing.Run;

class MonitoringTest {
    private static final String LOOP =
            "type,station,target,value,sd\ndh,A,B,1.000,1\ndh,B,C,1.001,1\ndh,C,P,%s,1\ndh,P,A,%s,1\ndh,A,C,2.000,1\n";

    @TempDir
    Path folder;

    private Path epoch(String name, String points, String observations) throws IOException {
        Path epoch = Files.createDirectories(folder.resolve(name));
        Run.write(epoch, "points.csv", points);
        Run.write(epoch, "observations.csv", observations);
        return epoch;
    }

    private Path levelled(String name, double sunk) throws IOException {
        return epoch(name, "id,height,role\nA," + (100 + 1000 * sunk) + ",fixed\n", LOOP.formatted(1 - sunk, sunk - 3));
    }

    private static JsonNode row(JsonNode result, String table, String id) {
        return result.get(table)
                .valueStream()
                .filter(row -> row.get("id").asText().equals(id))
                .reduce((one, last) -> last)
                .orElseThrow();
    }

    @Test
    void aSteadySettlementHasItsVelocityAndItsPlot() throws IOException {
        Path report = folder.resolve("report.html");
        JsonNode result = Run.json(
                "compare",
                levelled("a", 0),
                levelled("b", 0.02),
                levelled("c", 0.06),
                "--reference",
                "A,B,C",
                "--dates",
                "2000-01-01,2004-01-01,2012-01-01",
                "--report",
                report);

        assertThat(row(result, "displacements", "P").get("d_height").asDouble()).isCloseTo(-0.06, within(1e-9));
        assertThat(row(result, "velocities", "P").get("vel_height").asDouble()).isCloseTo(-0.005, within(1e-9));
        assertThat(Files.readString(report)).contains("1 of 4 points moved", "Over time");
    }

    @Test
    void aPointThatCameBackIsStillNamedAndNoEpochIsOverwritten() throws IOException {
        assertThat(Run.osnowa(
                                "compare",
                                levelled("a", 0),
                                levelled("b", 0.02),
                                levelled("c", 0),
                                "--reference",
                                "A,B,C")
                        .out())
                .startsWith("0 of 4 points are displaced in their last epoch, and 1 more")
                .contains("only in an earlier epoch: P.");
        Run.osnowa("compare", levelled("a", 0), levelled("b", 0), "--json", folder.resolve("b/points.csv"))
                .refused("is an input");
    }

    @Test
    void anEpochsOwnBlunderComesBeforeAnyMovement() throws IOException {
        Path first = Path.of("data/dam/2023-05-10");
        Path spoiled = epoch(
                "spoiled",
                Files.readString(first.resolve("points.csv")),
                Files.readString(Path.of("data/dam/2023-11-08/observations.csv")) + "dh,R1,D1,-12.13,m,0.4\n");

        assertThat(Run.osnowa("compare", first, spoiled).out()).startsWith("Epoch spoiled has a blunder");
        assertThat(Run.osnowa("compare", first, spoiled, "--blunders", "snoop")
                        .succeeded()
                        .out())
                .doesNotContain("has a blunder")
                .contains("Rejected in epoch spoiled: dh R1 → D1");
    }

    @Test
    void whatCannotBeComparedIsRefused() throws IOException {
        Run.osnowa("compare", levelled("a", 0), levelled("b", 0.05), "--reference", "A,P")
                .refused("Too few stable points");
        Run.osnowa("compare", levelled("a", 0), levelled("b", 0), "--reference", "A,B,X")
                .refused("X, which no epoch has");
        Run.osnowa("compare", levelled("2021-01-01", 0), levelled("2020-01-01", 0))
                .refused("order of their dates");
        Run.osnowa("compare", levelled("a", 0), "data/village").refused("village");
    }

    @Test
    void baselinesThatStartFromAnotherPlaceShowOnlyTheTrueMovement() throws IOException {
        List<Path> epochs = new ArrayList<>();
        for (int k = 0; k < 2; k++) {
            EarthSurvey survey = new EarthSurvey(0)
                    .mark("A", 50.0002 - 0.0002 * (1 - k), 20, 100 + 9 * k)
                    .fix("A");
            survey.mark("A", 50, 20, 100)
                    .mark("B", 50.2, 20, 200)
                    .mark("C", 50.1, 20.3, 50)
                    .mark("P", 50.3, 20.3, 80 - 0.1 * k);
            Stream.of("AB", "BC", "CA", "PB", "PC")
                    .forEach(line -> survey.baseline(line.substring(0, 1), line.substring(1), 0));
            epochs.add(survey.write(folder.resolve("epoch" + k)));
        }
        JsonNode moved = row(
                Run.json(
                        "compare",
                        epochs.get(0),
                        epochs.get(1),
                        "--reference",
                        "A,B,C",
                        "--crs",
                        "EPSG:2178",
                        "--surface",
                        "ellipsoid"),
                "displacements",
                "P");

        assertThat(moved.get("d_height").asDouble()).isCloseTo(-0.1, within(1e-4));
        assertThat(moved.get("d_north").asDouble()).isCloseTo(0, within(1e-4));
    }

    @Test
    void gdalReadsTheArrows() {
        Needs.gdal();
        Path out = folder.resolve("dam.gpkg");
        Run.osnowa("compare", "data/dam/2023-05-10", "data/dam/2025-05-13", "--reference", "R1,R2,R3,R4,R5", "-o", out)
                .succeeded();

        assertThat(Programs.run("ogrinfo", out, "displacement_arrows", "-where", "id = 'D4'"))
                .contains("moved position", "moved height", "LINESTRING (");
    }

    /** P has 4 mm from the measured section. The dear one gives 2.83 mm, and the two cheap ones 2.31 mm. */
    @Test
    void whatIsMeasuredStaysAndOwnCostsDecideWhatIsAdded() throws IOException {
        Path network = epoch(
                "net",
                "id,height,role\nA,100,fixed\nB,101,fixed\n",
                "type,station,target,value,sd,cost\ndh,A,P,0.5,4,\ndh,B,P,,"
                        + "2,9\ndh,P,A,,4,2\ndh,P,B,,4,3\ndh,A,B,,4,1\n");
        Path plan = folder.resolve("plan.gpkg");

        assertThat(Run.json("design", network, "--tolerance", 2.5, "-o", plan)
                        .get("cost")
                        .asDouble())
                .isEqualTo(5);
        assertThat(Run.json("adjust", plan).get("observations").findValuesAsText("enabled"))
                .containsExactly("true", "false", "true", "true", "false");
        Run.osnowa("design", network, "--tolerance", 1).refused("miss the tolerance at P");
    }

    @Test
    void baselinesArePlannedWholeAndStayChecked() throws IOException {
        StringBuilder rows = new StringBuilder("type,station,target,dx,dy,dz,sd_x,sd_y,sd_z,cov_xy,cov_xz,cov_yz\n");
        Stream.of("AP", "AQ", "BP", "BQ", "PQ", "AB", "QP")
                .forEach(line ->
                        rows.append("baseline,%s,%s,,,,6,4,7,8,22,8\n".formatted(line.charAt(0), line.charAt(1))));
        Path network = epoch(
                "net",
                "id,north,east,height,role\nA,5540000,7500000,0,fixed\nB,5543000,7500000,0,"
                        + "fixed\nP,5541000,7501000,0,free\nQ,5542000,7501000,0,free\n",
                rows.toString());

        // One line from A to B through both points: each of its three baselines has a third of the redundancy.
        assertThat(Run.json(
                                "design",
                                network,
                                "--tolerance",
                                9,
                                "--min-redundancy",
                                0.3,
                                "--sight-cost",
                                1,
                                "--crs",
                                "EPSG:2178",
                                "--surface",
                                "ellipsoid")
                        .get("cost")
                        .asDouble())
                .isEqualTo(3);
    }

    @Test
    void noAddedSightCrossesABuilding() {
        Needs.gdal();
        Path plan = folder.resolve("plan.gpkg");
        Function<List<String>, String> crossing = obstacles -> {
            Run.osnowa(Stream.concat(
                                    Stream.of(
                                            "design",
                                            "data/estate/points.csv",
                                            "--sights",
                                            "260",
                                            "--tolerance",
                                            "3",
                                            "-o",
                                            plan),
                                    obstacles.stream())
                            .toArray())
                    .succeeded();
            Programs.run("ogr2ogr", "-overwrite", "-nln", "b", plan, "data/estate/buildings.geojson");
            return Programs.run(
                    "ogrinfo",
                    plan,
                    "-sql",
                    "SELECT count(*) n FROM adjusted_observations o, b WHERE ST_Intersects(o.geom, b.geom)");
        };

        assertThat(crossing.apply(List.of("--obstacles", "data/estate/buildings.geojson")))
                .contains("n (Integer) = 0");
        assertThat(crossing.apply(List.of())).containsPattern("n \\(Integer\\) = [1-9]");
    }
}
