package org.osnowa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.testing.Run;

/** Synthetic jobs in which B lies 100 m north of A, and P 50 m east of it and 0.2 m higher. */
class AccountTest {
    private static final Path SAMPLES = Path.of("src/test/resources/samples");
    private static final String CONTROL = "id,north,east,height,role\nA,1000,2000,100,fixed\nB,1100,2000,,fixed\n";
    private static final String SIGHTS = "type,station,target,value,unit,sd\n"
            + "direction,A,B,0,gon,10\ndirection,A,P,100,gon,10\ndistance,A,P,50,m,2\n";

    @TempDir
    Path folder;

    private Path control() {
        return Run.write(folder, "control.csv", CONTROL);
    }

    private Path changed(String sample, String old, String now) throws IOException {
        return Run.write(
                folder, sample, Files.readString(SAMPLES.resolve(sample)).replace(old, now));
    }

    private static void assertAt(JsonNode result, String id, double... northEastHeight) {
        assertThat(Stream.of("north", "east", "height")
                        .limit(northEastHeight.length)
                        .mapToDouble(key -> Run.point(result, id).get(key).asDouble())
                        .toArray())
                .containsExactly(northEastHeight, within(5e-4));
    }

    @Test
    void cleanTablesStayQuiet() {
        JsonNode result = Run.json(
                "adjust",
                Run.write(folder, "points.csv", "id,north,east,role\nA,1000,2000,fixed\nB,1100,2000,fixed\n"),
                Run.write(folder, "sights.csv", SIGHTS + "distance,P,A,50.001,m,2\n"));

        assertThat(result.get("unused")).isEmpty();
        assertThat(result.get("warnings")).isEmpty();
    }

    @Test
    void aColumnThatIsNotReadIsListedInEveryOutput() throws IOException {
        Path sights = Run.write(
                folder, "sights.csv", SIGHTS.replace(",sd\n", ",sd,weather\n").replaceAll("(\\d)\n", "$1,rain\n"));
        Path report = folder.resolve("report.html");

        assertThat(Run.json("adjust", control(), sights, "--report", report)
                        .get("unused")
                        .toString())
                .contains("sights.csv", "weather");
        assertThat(Files.readString(report)).contains("weather");
        assertThat(Run.osnowa("adjust", control(), sights).succeeded().out()).contains("Not used", "weather");
    }

    @Test
    void aFolderIsReadWithItsFieldFilesAndListsTheRest() throws IOException {
        control();
        Files.copy(SAMPLES.resolve("coded.gsi"), folder.resolve("coded.gsi"));
        Run.write(folder, "sketch.pdf", "%PDF");

        JsonNode result = Run.json("adjust", folder);

        assertAt(result, "P", 1000, 2050);
        assertThat(result.get("unused").toString()).contains("sketch.pdf");
    }

    @Test
    void theInstrumentConfirmsTheReading() {
        assertThat(Run.osnowa("adjust", SAMPLES.resolve("sights.gsi"), control())
                        .succeeded()
                        .out())
                .contains("agrees with the instrument's 2 coordinates");
        assertThat(Run.json("adjust", SAMPLES.resolve("sights.gsi"), control())
                        .at("/instrument_check/0/compared")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void aSightThatTheInstrumentComputedOtherwiseIsNamed() throws IOException {
        Path job = changed("sights.gsi", "31..00+00050000", "31..00+00050300");

        assertThat(Run.osnowa("adjust", job, control()).succeeded().err()).contains("P by 0.300 m", "line 3");
    }

    @Test
    void aDamagedLineIsNamedAndLeftOutOnlyWhenAsked() throws IOException {
        Path job = changed("coded.gsi", "410005", "110009+0000000X 21.322+1O000000\n410005");

        Run.osnowa("adjust", job, control()).refused("line 5", "1O000000", "--skip-damaged");
        JsonNode result = Run.json("adjust", job, control(), "--skip-damaged");
        assertAt(result, "P", 1000, 2050);
        assertThat(result.get("unused").toString()).contains("damaged line 5");
    }

    @Test
    void aDamagedStationIsNeverLeftOut() throws IOException {
        Path job = changed("sights.gsi", "84..10+02000000", "84..10+02OOOOOO");

        Run.osnowa("adjust", job, control(), "--skip-damaged").refused("line 1", "02OOOOOO");
    }

    @Test
    void codeBlocksGiveStationsAndTargetHeights() {
        JsonNode result = Run.json("adjust", SAMPLES.resolve("coded.gsi"), control());

        assertAt(result, "B", 1100, 2000, 100.2);
        assertAt(result, "P", 1000, 2050, 99.5);
        assertAt(result, "Q", 1020, 2050, 99.5);
    }

    @Test
    void aLevelGivesItsStartHeightAndItsIntermediateSights() {
        JsonNode result = Run.json("adjust", SAMPLES.resolve("intermediate.gsi"), "--fix", "A");

        assertThat(Stream.of("K", "R")
                        .mapToDouble(id -> Run.point(result, id).get("height").asDouble())
                        .toArray())
                .containsExactly(new double[] {99.6, 100.3}, within(1e-6));
    }

    @Test
    void anAveragedRtkPointIsControl() {
        assertAt(Run.json("adjust", SAMPLES.resolve("rtk.rw5")), "P", 1000, 2050, 100.2);
    }

    @Test
    void oneKnownStationIsOrientedByItsRecordedAzimuth() {
        Path job = Run.write(folder, "job.rw5", """
                MO,AD0,UN1,SF1.0,EC0,EO0.0,AU0
                OC,OPA,N 1000.0,E 2000.0,EL100.0
                LS,HI1.5,HR1.3
                BK,OPA,BPB,BS30.0000,BC10.0000
                SS,OPA,FPP,AR70.0000,ZE90.0000,SD50.0
                """);

        JsonNode result = Run.json("adjust", job, "--fix", "A");

        assertAt(result, "P", 1000, 2050, 100.2);
        assertThat(result.get("warnings").toString()).contains("only one point is known");
    }

    @Test
    void aDirectionMarkedAsSecondFaceNeedsNoZenithAngle() throws IOException {
        String sound = Files.readString(Path.of("src/test/resources/field/station.sdr"));
        Path job = Run.write(folder, "job.sdr", sound.replace("09F1", "09F2").replace("10.0 ", "190.0"));

        assertAt(Run.json("adjust", job, control(), "--axes", "x-north"), "P", 1000, 2050);
    }

    @ParameterizedTest
    @CsvSource({"Degrees, 10.5, 100.5, 90", "Mils, 200, 1800, 1600", "Gons, 10.5, 110.5, 100"})
    void nikonsAngleUnitsAreRead(String unit, String back, String fore, String level) {
        Path job = Run.write(folder, "job.raw", """
                CO,Nikon RAW data format V2.00
                CO,Dist Units: Metres
                CO,Angle Units: %s
                CO,Zero VA: Zenith
                ST,A,,B,,1.500,%2$s,%2$s
                SS,P,1.300,50.000,%3$s,%4$s,10:02:00,
                """.formatted(unit, back, fore, level));

        assertAt(Run.json("adjust", job, control()), "P", 1000, 2050, 100.2);
    }

    @Test
    void anSdrHeaderMayHoldUtf8() throws IOException {
        String sound = Files.readString(Path.of("src/test/resources/field/station.sdr"));

        assertAt(
                Run.json("adjust", Run.write(folder, "job.sdr", sound.replace("JAN", "PAŹ")), control()),
                "P",
                1000,
                2050,
                100.2);
    }

    @Test
    void aFieldBookMayHaveAColumnForEachFace() {
        Path book = Run.write(
                folder,
                "book.csv",
                "station,target,Hz I,Hz II,distance\nA,B,0.0000,200.0020,\nA,P,100.0020,300.0000,50\n");

        JsonNode result = Run.json("adjust", control(), book, "--angles", "gon");

        assertAt(result, "P", 1000, 2050);
        assertThat(result.get("observations")).hasSize(5);
    }

    @Test
    void heightDifferencesMayBeInMillimetres() {
        JsonNode result = Run.json("adjust", control(), Run.write(folder, "book.csv", "from,to,dh [mm]\nA,P,200\n"));

        assertThat(Run.point(result, "P").get("height").asDouble()).isCloseTo(100.2, within(1e-9));
    }

    @Test
    void aNameThatLooksLikeAFormulaIsGuardedInAList() throws IOException {
        Path list = folder.resolve("list.csv");
        Run.osnowa(
                        "adjust",
                        control(),
                        Run.write(folder, "sights.csv", SIGHTS.replace(",P,", ",=1+2,")),
                        "--list",
                        list)
                .succeeded();

        assertThat(Files.readString(list)).contains("=1+2").doesNotContainPattern("(?m)^\"?=");
    }

    @Test
    void deeplyNestedGeoJsonIsRefusedByName() {
        Path deep = Run.write(
                folder,
                "deep.geojson",
                "{\"type\":\"Feature\",\"properties\":{},\"geometry\":"
                        + "{\"type\":\"GeometryCollection\",\"geometries\":[".repeat(5000) + "]}".repeat(5000) + "}");

        Run.osnowa("convert", deep, "-o", folder.resolve("out.gpkg")).refused("deep.geojson");
    }
}
