package org.osnowa.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.testing.County;
import org.osnowa.testing.Run;

/**
 * Synthetic files of one job in every format. From A, B is read at 10° and P at 100°, 50 m away and level. B lies north
 * of A, so P lies 50 m east, at A's height + 1.5 − 1.3.
 */
class FieldFilesTest {
    private static final Path FILES = Path.of("src/test/resources/field");

    @TempDir
    Path folder;

    static List<Path> totalStations() throws IOException {
        try (Stream<Path> files = Files.list(FILES)) {
            return files.filter(file -> file.getFileName().toString().startsWith("station"))
                    .sorted()
                    .toList();
        }
    }

    static List<Path> all() throws IOException {
        try (Stream<Path> files = Files.list(FILES)) {
            return files.sorted().toList();
        }
    }

    private Path control() {
        return Run.write(
                folder, "control.csv", "id,north,east,height,role\nA,1000,2000,100," + "fixed\nB,1100,2000,,fixed\n");
    }

    @ParameterizedTest
    @MethodSource("totalStations")
    void aFieldFileAndAListOfControlGiveThePoint(Path file) {
        JsonNode point = Run.point(Run.json("adjust", file, control(), "--axes", "x-north"), "P");

        assertThat(Stream.of("north", "east", "height")
                        .mapToDouble(key -> point.get(key).asDouble())
                        .toArray())
                .containsExactly(new double[] {1000, 2050, 100.2}, within(2e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"level.gsi", "level.dat"})
    void aTurningPointsNumberMayBeUsedAgain(String name) {
        JsonNode result = Run.json("adjust", FILES.resolve(name), control(), "--sd-dh", "1mm/km");

        assertThat(Stream.of("1", "R", "1#2", "S")
                        .mapToDouble(id -> Run.point(result, id).get("height").asDouble())
                        .toArray())
                .containsExactly(new double[] {100.5, 100.7, 99.7, 99.4}, within(1e-6));
        assertThat(result.at("/observations/0/sd").asDouble()).isCloseTo(0.2, within(1e-9));
    }

    /** One line of a GSI level, from its points' names and the rises between them in millimetres. */
    private Path levelled(String name, String... namesAndRises) {
        StringBuilder text = new StringBuilder("410001+?......1 \n");
        for (int k = 0; k + 2 < namesAndRises.length; k += 2) {
            text.append("110002+%08d 331.08+00200000 %n110003+%08d 332.08+%08d %n"
                    .formatted(
                            Integer.parseInt(namesAndRises[k]),
                            Integer.parseInt(namesAndRises[k + 2]),
                            100 * (2000 - Integer.parseInt(namesAndRises[k + 1]))));
        }
        return Run.write(folder, name, text.toString());
    }

    @Test
    void aLoopComesBackToItsStartHoweverBadlyItCloses() {
        JsonNode result = Run.json(
                "adjust",
                levelled("loop.gsi", "100", "500", "1", "-460", "100"),
                Run.write(folder, "marks.txt", "100 50.000\n"));

        assertThat(result.at("/observations/0/residual").asDouble()).isCloseTo(-20, within(1e-6));
    }

    @Test
    void twoDaysShareTheirNumbersOnlyWhereTheHeightsAgree() {
        Path marks = Run.write(folder, "marks.csv", "id,height\n100,50\n");
        Path monday = levelled("monday.gsi", "100", "500", "1", "300", "2", "100", "200");

        JsonNode onward =
                Run.json("adjust", monday, levelled("on.gsi", "200", "-250", "1", "750", "2", "50", "300"), marks);
        JsonNode back =
                Run.json("adjust", monday, levelled("back.gsi", "200", "-101", "2", "-300", "1", "-499", "100"), marks);

        assertThat(Run.point(onward, "300").get("height").asDouble()).isCloseTo(51.45, within(1e-9));
        assertThat(back.get("dof").asInt()).isEqualTo(3);
        Run.osnowa("convert", monday, folder.resolve("on.gsi"), marks, "-o", folder.resolve("all.gpkg"))
                .succeeded();
        assertThat(Run.json("adjust", folder.resolve("all.gpkg")).get("points")).hasSameSizeAs(onward.get("points"));
    }

    @Test
    void aListInFeetComesBackAsItWentAndNeverReplacesReadings() throws IOException {
        Path points = Run.write(folder, "p.csv", "id,north [ft],east [ft],role\nA,200000,1000000,fixed\n");
        Path sights = Run.write(
                folder, "o.csv", "type,station,target,value,unit\nazimuth,A,P," + "0,gon\ndistance,A,P,9,us-ft\n");
        Path list = folder.resolve("list.gsi");
        Path readings = Files.copy(FILES.resolve("station.gsi"), folder.resolve("day.gsi"));
        for (int twice = 0; twice < 2; twice++) {
            Run.osnowa("adjust", points, sights, "--crs", 2263, "--list", list).succeeded();
        }

        assertThat(Run.point(Run.json("adjust", list, sights, "--crs", 2263, "--fix", "A"), "A")
                        .get("east")
                        .asDouble())
                .isEqualTo(1e6);
        Run.osnowa("adjust", points, sights, "--crs", 2263, "--list", readings).refused("is no coordinate list");
        Run.osnowa(
                        "adjust",
                        Run.write(folder, "m.csv", "id,north,east,height" + " [m]\nA,200000,1000000,9\n"),
                        sights,
                        "--crs",
                        2263)
                .refused("not in feet");
    }

    @Test
    void starNetsAzimuthMarkOrientsItsStation() {
        Path file = Run.write(
                folder,
                "mark.dat",
                ".ORDER NE\n.3D\n.DELTA ON\nC A 0 0 10 ! ! !\nB A-R" + " 0-0-0 !\nM A-R-P 90-0-0 50 2 1.5/1.8\n");

        JsonNode point = Run.point(Run.json("adjust", file), "P");

        assertThat(point.get("east").asDouble()).isCloseTo(50, within(1e-6));
        assertThat(point.get("height").asDouble()).isCloseTo(11.7, within(1e-6));
    }

    @Test
    void theTutorialsTraverseEndsWhereItWasSimulated() {
        JsonNode point = Run.point(Run.json("adjust", "data/traverse/traverse.gsi", "data/traverse/control.csv"), "2");

        assertThat(point.get("north").asDouble()).isCloseTo(1031.8, within(0.005));
        assertThat(point.get("east").asDouble()).isCloseTo(2260.4, within(0.005));
    }

    /** South from A, then east; the ends are oriented by a point or by a bearing that leads away from them. */
    @ParameterizedTest
    @CsvSource({"B, 180-00-00 E", "N00-00-00E, 180-00-00 N90-00-00E", "0-00-00, ''"})
    void starNetsTraverseIsRead(String backsight, String closing) {
        Path file = Run.write(folder, "traverse.dat", """
                .UNITS METERS
                .ORDER NE ATFROMTO
                C A 1000 2000 ! !
                C B 1100 2000 ! !
                C E 900 2100 ! !
                TB %s
                T A 180-00-00 100.00 2 0.004
                D A-1 100.00
                T 1 -270-00-00 50.00
                TE 2 %s
                """.formatted(backsight, closing));

        JsonNode result = Run.json("adjust", file);

        assertThat(Run.point(result, "2").get("north").asDouble()).isCloseTo(900, within(1e-6));
        assertThat(Run.point(result, "2").get("east").asDouble()).isCloseTo(2050, within(1e-6));
        assertThat(result.get("dof").asInt()).isEqualTo(closing.isEmpty() ? 1 : 2);
    }

    /** 100 km from the central meridian, true north is over a degree from the grid's. */
    @Test
    void starNetsBearingsAreOnTheGrid() {
        Path file = Run.write(folder, "grid.dat", ".ORDER NE\nC A 5800000 7600000 ! !\nB A-P 0-0-0\nD A-P 100\n");

        assertThat(Run.point(Run.json("adjust", file, "--crs", "EPSG:2178", "--surface", "grid"), "P")
                        .get("east")
                        .asDouble())
                .isCloseTo(7_600_000, within(1e-6));
    }

    @Test
    void starNetsSideShotsNeverCheckTheNetwork() {
        Path file = Run.write(folder, "shots.dat", """
                .ORDER NE ATFROMTO
                C A 0 0 ! !
                C B 100 0 ! !
                M A-B-1 90-0-0 50
                SS A-B-1 90-0-0 50.3
                SS 1-A-P 90-0-0 10
                SS 1-A-P 90-0-0 10.3
                """);

        JsonNode result = Run.json("adjust", file);

        assertThat(Run.point(result, "P").get("north").asDouble()).isCloseTo(10, within(1e-6));
        assertThat(Run.point(result, "P").get("east").asDouble()).isCloseTo(50, within(1e-6));
        assertThat(result.get("warnings").toString()).contains("2 side shots are disabled");
    }

    @Test
    void aFileSavedAsUtf16IsRecognised() throws IOException {
        Path file =
                Files.writeString(folder.resolve("a copy.sdr"), Files.readString(FILES.resolve("station.sdr")), UTF_16);

        assertThat(Run.point(Run.json("adjust", file, control()), "P")
                        .get("east")
                        .asDouble())
                .isCloseTo(2050, within(2e-4));
    }

    /** 70° above the horizon, P is 50 · cos 70° away. The second instrument's names push its digits to the right. */
    @ParameterizedTest
    @ValueSource(strings = {"SET600 V32-00   017040", "Nikon FOCUS 6W 5\"900723"})
    void steepAnglesFromTheHorizonStaySo(String instrument) {
        Path file = Run.write(
                folder,
                "steep.sdr",
                "00NMSDR33 V04-04.02     01-Jan-26 00:00 111111\n01NM:" + instrument.repeat(2) + "32\n"
                        + "09F1%16s%16s%-16s%-16s%-16s%n".formatted("A", "B", "", "", "10.0")
                        + "09F1%16s%16s%-16s%-16s%-16s%n".formatted("A", "P", "50.0", "70.0", "100.0"));

        assertThat(Run.point(Run.json("adjust", file, control()), "P")
                        .get("east")
                        .asDouble())
                .isCloseTo(2017.1010, within(2e-4));
    }

    /** The instrument's metres must not be taken for the system's feet. */
    @Test
    void theInstrumentsOwnPointsFollowASystemInFeet() {
        JsonNode result = Run.json("adjust", FILES.resolve("station.sdr"), "--fix", "A,B", "--crs", "EPSG:2222");

        assertThat(Run.point(result, "P").get("east").asDouble()).isCloseTo(2050 / 0.3048, within(1e-3));
        assertThat(Run.point(result, "P").get("height").asDouble()).isCloseTo(100.2 / 0.3048, within(1e-3));
    }

    @Test
    void theInstrumentsOwnPointsCanBeFixedByName() {
        assertThat(Run.point(Run.json("adjust", FILES.resolve("station.sdr"), "--fix", "A,B"), "P")
                        .get("east")
                        .asDouble())
                .isCloseTo(2050, within(2e-4));
        Run.osnowa("adjust", FILES.resolve("station.sdr"), "--fix", "A,P").refused("--fix names P");
    }

    @Test
    void aMoveThatOnlyTheStoredCoordinatesShowBeginsANewStation() {
        Path file = Run.write(folder, "moved.gsi", """
                110001+0000000A 84..10+00000000 85..10+00000000 88..10+00001500
                110002+0000000P 21.322+10000000 22.322+10000000 31..00+00050000 81..00+00050000 82..00+00000000
                110009+0000000O 21.322+00000000 22.322+10000000 31..00+00050000 81..00+00000000 82..00+00050000
                110003+0000000Q 21.322+10000000 22.322+10000000 31..00+00050000 81..00+00053000 82..00+00000000
                110004+0000000R 21.322+00000000 22.322+10000000 31..00+00050000 81..00+00003000 82..00+00050000
                """);

        assertThat(Run.osnowa("convert", file, "-o", folder.resolve("out.gpkg"))
                        .succeeded()
                        .err())
                .contains("line 4: the stored coordinates show");
        assertThat(County.sql(
                        folder.resolve("out.gpkg"),
                        "SELECT target FROM observations WHERE station" + " = 'A' AND type = 'slope'"))
                .containsExactly("P", "O");
    }

    @Test
    void whatIsNotUnderstoodIsCountedAndWhatIsCutShortIsRefused() throws IOException {
        Path strange = Run.write(
                folder,
                "a.rw5",
                Files.readString(FILES.resolve("station.rw5")) + "SS,OPA,FPQ," + "AZ10.0000,VA1.0000,SD5\n");
        Path cut = Run.write(
                folder, "b.gsi", Files.readString(FILES.resolve("station.gsi")).substring(0, 90));

        assertThat(Run.json("adjust", strange, control()).get("warnings").toString())
                .contains("1 record that may" + " hold measurements is not read");
        Run.osnowa("adjust", cut, control()).refused("b.gsi, line 2", "cut short");
    }

    @ParameterizedTest
    @MethodSource("all")
    void aDamagedFileIsReadOrRefusedByName(Path sound) throws IOException {
        Path file = folder.resolve(sound.getFileName().toString());
        Random random = new Random(1);
        for (int trial = 0; trial < DamagedFilesTest.TRIALS; trial++) {
            Files.write(file, DamagedFilesTest.damaged(Files.readAllBytes(sound), random));
            Throwable failure = catchThrowable(
                    () -> LayerInput.open(List.of(file), null, Job.unwatched()).forEach(InputLayer::layer));
            if (failure != null) {
                assertThat(failure)
                        .as("trial %d", trial)
                        .isInstanceOf(DataException.class)
                        .hasMessageContaining(folder.toString());
            }
        }
    }
}
