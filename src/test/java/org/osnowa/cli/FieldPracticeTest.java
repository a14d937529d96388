package org.osnowa.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.testing.Run;

/** What surveyors really do. The networks are synthetic, and small enough for their results to follow by hand. */
class FieldPracticeTest {
    private static final String CONTROL =
            "id,north,east,height,role\nA,0,0,100,fixed\nB,400,0,100,fixed\nC,0,300,100,fixed\n";

    @TempDir
    Path folder;

    /** The rows are parted by semicolons. */
    private Object[] network(String points, String columns, String rows, Object... options) {
        return Stream.concat(
                        Stream.of(
                                "adjust",
                                Run.write(folder, "points.csv", points),
                                Run.write(folder, "observations.csv", columns + "\n" + rows.replace(';', '\n') + "\n"),
                                "--angles",
                                "gon"),
                        Stream.of(options))
                .toArray();
    }

    private JsonNode adjusted(String rows, Object... options) {
        return Run.json(network(CONTROL, "type,station,target,value,face", rows, options));
    }

    private static void assertAt(JsonNode result, String id, double north, double east) {
        assertThat(Run.point(result, id).get("north").asDouble()).isCloseTo(north, within(1e-3));
        assertThat(Run.point(result, id).get("east").asDouble()).isCloseTo(east, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "direction,A,B,0;direction,A,P,300,2",
                "direction,A,B,0;direction,A,P,300;zenith,A,P,300",
                "direction,A,B,0;direction,A,P,100;direction,A,P,300;direction,A,B,200",
                "direction,A,B,200;direction,A,P,100;zenith,A,B,300;zenith,A,P,100",
                "direction,A,B,0;zenith,A,B,100;direction,A,B,0;zenith,A,B,300;direction,A,P,100;zenith,A,P,300"
            })
    void aSightInEitherFaceLandsInItsPlace(String sights) {
        JsonNode result = adjusted(sights + ";distance,A,P,50");

        assertAt(result, "P", 0, 50);
        assertThat(result.at("/observations/1/adjusted").asDouble())
                .isCloseTo(result.at("/observations/1/value").asDouble(), within(1e-4));
    }

    @Test
    void gamaGetsDirectionsInTheFirstFaceAndGivesThemBackSo() {
        Object[] words = network(
                CONTROL,
                "type,station,target,value",
                "direction,A,B,0;direction,A,P,300;zenith,A,P,300;distance,A,P,50",
                "-o",
                folder.resolve("net.gkf"));
        words[0] = "convert";
        Run.osnowa(words).succeeded();

        assertAt(Run.json("adjust", folder.resolve("net.gkf")), "P", 0, 50);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "direction,B,A,0;direction,B,C,359.03345;direction,A,B,120;direction,A,P,220",
                "direction,B,A,0;direction,B,C,359.03345;direction,A,P,220;direction,A,B,120",
                "direction,A,B,120;direction,A,P,220",
                "direction,A,C,220;direction,A,B,120;direction,A,P,220"
            })
    void aSecondSetupGetsASetOfItsOwn(String later) {
        JsonNode result = adjusted("direction,A,B,0;direction,A,C,100;" + later + ";distance,A,P,50");

        assertAt(result, "P", 0, 50);
        assertThat(result.get("warnings").toString()).contains("a new set begins");
    }

    @Test
    void oneWrongReadingIsABlunderAndNoNewSetup() {
        JsonNode result = adjusted(
                "direction,A,B,0;direction,A,C,100;direction,A,B,3;direction,A,C,"
                        + "100;direction,A,B,0;direction,A,P,100;distance,A,P,50",
                "--blunders",
                "snoop");

        assertAt(result, "P", 0, 50);
        assertThat(result.at("/observations/2/flag").asText()).isEqualTo("rejected");
    }

    /** The misclosure of 10 mm is shared as 1 to 4. */
    @ParameterizedTest
    @CsvSource({
        "length, 0.5, 2, 1mm/km",
        "length, 500, 2000, 1mm/km",
        "Długość [m], 2, 8, 1mm/km",
        "setups, 3, 12, 0.3mm/setup"
    })
    void levelledSectionsWeighByTheirSize(String column, double first, double second, String deviation) {
        JsonNode result = Run.json(network(
                CONTROL,
                "od,do,przewyższenie," + column,
                "A,P,1.010," + first + ";P,B,-1.000," + second,
                "--sd-dh",
                deviation));

        assertThat(Run.point(result, "P").get("height").asDouble()).isCloseTo(101.008, within(1e-6));
    }

    /**
     * Together 5 mm: at 400 m that is 7.96 cc. The angle gets 3 · 500 / (400 · 300) and 4 · √(1/400² + 1/300²) mm/m.
     */
    @Test
    void centringIsAddedToDefaultDeviationsAlone() {
        JsonNode rows = Run.json(network(
                        CONTROL,
                        "type,station,backsight,target,value,sd",
                        "direction,A,,B,0,;direction,A,,C,100,3;distance,A,,B,400,;angle,A,B,C,100,",
                        "--centring",
                        "3mm,4mm",
                        "--sd-distance",
                        "12mm"))
                .get("observations");

        assertThat(rows.valueStream()
                        .mapToDouble(row -> row.get("sd").asDouble())
                        .toArray())
                .containsExactly(new double[] {Math.hypot(10, 7.958), 3, 13, Math.hypot(15, 13.263)}, within(1e-3));
    }

    /** At 1 km a level sight is (1 − 0.13) · 1000² / (2 · 6371000) = 68.3 mm above the surface. */
    @Test
    void theLocalSurfaceCurvesAndThePlaneSaysThatItDoesNot() {
        String sight = "azimuth,A,P,100;zenith,A,P,100;slope,A,P,1000";

        assertThat(Run.point(adjusted(sight, "--surface", "local"), "P")
                        .get("height")
                        .asDouble())
                .isCloseTo(100.0683, within(2e-4));
        assertThat(adjusted(sight).get("warnings").toString()).contains("curvature", "68 mm");
    }

    @Test
    void zenithAnglesServeAJobWithoutHeights() {
        JsonNode result = Run.json(network(
                "id,north,east,role\nA,0,0,fixed\n",
                "type,station,target,value",
                "azimuth,A,P,0;zenith,A,P,50;slope,A,P,141.42136"));

        assertAt(result, "P", 100, 0);
        assertThat(Run.point(result, "P").get("h_relative").asBoolean()).isTrue();
    }

    private static String freeStation(double east) {
        return Map.of(
                        "A",
                        new Position(0, 0),
                        "B",
                        new Position(400, 0),
                        "C",
                        new Position(0, east),
                        "D",
                        new Position(380, 320))
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByKey())
                .map(point -> "direction,P," + point.getKey() + ","
                        + Unit.GON.fromBase(Angles.positive(new Position(150, 120).azimuthTo(point.getValue())))
                        + ";distance,P," + point.getKey() + "," + new Position(150, 120).distanceTo(point.getValue()))
                .collect(joining(";"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"test", "snoop"})
    void aWrongFixedPointIsNamedWithItsShift(String blunders) {
        JsonNode result = Run.json(network(
                CONTROL + "D,380,320,100,fixed\n",
                "type,station,target,value",
                freeStation(300.15),
                "--blunders",
                blunders));

        assertThat(result.get("suspect_points").toString()).isEqualTo("[\"C\"]");
        assertThat(result.get("warnings").toString()).contains("0.150 m east");
    }

    @Test
    void aBlunderIsNotBlamedOnTheControl() {
        assertThat(Run.json("adjust", "data/free-station").get("suspect_points"))
                .isEmpty();
    }

    @Test
    void exchangedAxesAreNamed() {
        Run.osnowa(network(
                        CONTROL.replace("north,east", "east,north") + "D,380,320,100,fixed\n",
                        "type,station,target,value",
                        freeStation(300)))
                .refused("swapped");
    }

    @Test
    void plumbSightsFeetAndDisabledNonsenseGiveAResult() {
        JsonNode result = Run.json(network(
                CONTROL,
                "type,station,target,value,unit,enabled,sd [m]",
                "azimuth,B,U,200;azimuth,C,U,300;zenith,A,U,0;slope,A,U,100,ft,,0.004;distance,A,B,none,,false"));

        assertAt(result, "U", 0, 0);
        assertThat(Run.point(result, "U").get("height").asDouble()).isCloseTo(130.48, within(1e-6));
        assertThat(result.at("/observations/3/sd").asDouble()).isEqualTo(4);
    }

    /** 100 m is 328.0833 US survey feet, and 3 mm is 0.009843. */
    @Test
    void coordinatesAndTheirDeviationsCountInTheSystemsFeet() throws IOException {
        Path report = folder.resolve("report.html");
        Object[] job = network(
                "id,north,east,height,role,sd_north,sd_east,sd_height\nA,200000,1000000,50,fixed\n"
                        + "W,201000,1000000,,weighted,0.02,0.02\n",
                "type,station,target,value,unit,sd",
                "azimuth,A,P,100,gon,10;distance,A,P,100,m,3;dh,A,P,10,us-ft,3",
                "--crs",
                "EPSG:2263",
                "--report",
                report);
        JsonNode result = Run.json(job);

        assertAt(result, "P", 200_000, 1_000_328.0833);
        assertThat(Run.point(result, "P").get("height").asDouble()).isCloseTo(60, within(1e-9));
        assertThat(Run.point(result, "P").get("sd_east").asDouble()).isCloseTo(0.009843, within(1e-6));
        assertThat(Run.point(result, "W").get("sd_east").asDouble()).isCloseTo(0.02, within(1e-9));
        assertThat(Files.readString(report).replaceAll("(<[^>]*>|\\s)+", " "))
                .contains("North [us-ft]", "1000328.0833 60.0000 1.6 3.0 3.0");

        // EPSG:32118 is the same projection in metres.
        job[job.length - 2] = "--to-crs";
        job[job.length - 1] = "EPSG:32118";
        assertAt(Run.json(job), "P", 60_960.1219, 304_900.6096);
        assertThat(Run.point(Run.json(job), "P").get("height").asDouble()).isCloseTo(18.28804, within(1e-5));
    }

    /** A line that is 4 mm longer than its points say moves each by 2 mm; a rise likewise. */
    @Test
    void disconnectedFreePartsEachKeepTheirOwnDatum() {
        String rows = "distance,A,B,100.004;distance,C,D,49.998;dh,A,B,1.004;dh,C,D,1;dh,B,C,5;dh,E,A,2;dh,F,G,3.002";
        JsonNode result = Run.json(network(
                "id,north,east,height,role\nA,0,0,10,free\nB,100,0,11,free\nC,0,500,16,free\nD,0,550,17,free\n"
                        + "F,,,20,free\nG,,,23,free\n",
                "type,station,target,value",
                rows,
                "--datum",
                "free"));

        assertAt(result, "A", -0.002, 0);
        assertAt(result, "D", 0, 549.999);
        assertThat(Run.point(result, "G").get("height").asDouble()).isCloseTo(23.001, within(1e-6));
        assertThat(Run.point(result, "A").get("height").asDouble()).isCloseTo(9.997, within(1e-6));
        assertThat(result.get("defect").asInt()).isEqualTo(8);
        assertThat(result.get("warnings").toString()).contains("2 disconnected parts");
        assertThat(Run.json(network("id,role\nA,free\n", "type,station,target,value", rows, "--datum", "free"))
                        .get("defect")
                        .asInt())
                .isEqualTo(8);
    }

    @Test
    void distancesAlongOneLineAreToldSo() {
        Run.osnowa(network(
                        CONTROL + "P,100,0.05,,free\n",
                        "type,station,target,value",
                        "distance,A,P,99.998;distance,B,P,299.997"))
                .refused("Point P", "along one line");
    }

    /** 89°59′56.4″ and 99.9989 gon are the same to 0.01 mm at 50 m. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type,station,target,deg,min,sec,value | direction,A,B,0,0,0;direction,A,P,89,59,56.4;distance,A,P,,,,50
            typ,od,do,st,min,sek | kierunek,A,B,0,0,0;kierunek,A,P,89,59,56.4;odległość,A,P,50
            station,target,direction_d,direction_m,direction_s,distance | A,B,0,0,0,;A,P,89,59,56.4,50
            Stanowisko,Cel,Kierunek,,,Odległość | ,,g,c,cc,m;A,B,0,00,00,;,P,99,99,89,50
            Stanowisko,Cel,Pomiar, | ,,Kierunek [g],Odległość;A,B,0,;A,P,99.9989,50
            type,station,target,value | -,-,-,deg;direction,A,B,0;direction,A,P,89.999;distance,A,P,50
            """)
    void anglesMayStandInThreeColumnsAndHeadersInTwoRows(String header, String rows) {
        JsonNode result =
                Run.json(network("Nr;Współrzędne;;Wysokość\n;north;east;H\nA;0;0;1\nB;400;0;1\n", header, rows));

        assertThat(Run.point(result, "P").get("north").asDouble()).isCloseTo(0.00087, within(1e-5));
        assertAt(result, "P", 0, 50);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A osn 20000.00 10000.00 100.00\nB osn 20400.00 10000.00\n",
                "A 101 20000.00 10000.00 100.00\nB 102 20400.00 10000.00 90.00\n",
                "A 20000.00 10000.00 100.00 osn\nB 20400.00 10000.00 osn\n"
            })
    void aListWithoutAHeaderMayHaveCodes(String list) {
        JsonNode result = Run.json(network(
                list,
                "type,station,target,value",
                "azimuth,B,P,100;distance,B," + "P,50;dh,A,P,1",
                "--axes",
                "x-north"));

        assertAt(result, "P", 20_400, 10_050);
        assertThat(Run.point(result, "P").get("height").asDouble()).isCloseTo(101, within(1e-9));
    }

    @Test
    void theInstrumentsHeightGoesDownWithItsStation() {
        JsonNode result = Run.json(network(
                CONTROL, "station,ih,target,th,direction," + "zenith,slope", "A,1.5,B,1.3,0,,;,,P,1.3,100,100,50"));

        assertThat(Run.point(result, "P").get("height").asDouble()).isCloseTo(100.2, within(1e-9));
    }

    @Test
    void aFreeNetworkNeedsNoPointsAndNoLineJoinsItsParts() {
        Path sights = Run.write(folder, "o.csv", "type,station,target,value\ndistance,A,B,100\ndistance,C,D,50\n");
        Path some = Run.write(folder, "p.csv", "id,north,east\nA,0,0\nB,100,0\n");

        assertThat(Run.json("adjust", sights, "--datum", "free").get("defect").asInt())
                .isEqualTo(6);
        Run.osnowa("adjust", some, sights, "--datum", "free", "--between", "A,C")
                .refused("no observation joins");
    }

    @Test
    void theResultGoesBackToTheInstrument() throws IOException {
        Map<String, String> lastLines = Map.of(
                "txt", "P -50.0000 0.0000 101.2346",
                "csv", "P,-50.0000,0.0000,101.2346",
                "gsi",
                        "*110004+000000000000000P 81..16+0000000000000000"
                                + " 82..16-0000000000500000 83..16+0000000001012346 ");
        String rows = "azimuth,A,P,200;distance,A,P,50;dh,A,P,1.23456";
        for (Map.Entry<String, String> last : lastLines.entrySet()) {
            Path list = folder.resolve("list." + last.getKey());
            adjusted(rows, "--list", list, "-o", folder.resolve("job.gpkg"));
            assertThat(Files.readAllLines(list)).hasSize(4).endsWith(last.getValue());
        }
        Run.osnowa("convert", folder.resolve("job.gpkg"), "-o", folder.resolve("again.gsi"))
                .succeeded();
        assertThat(folder.resolve("again.gsi")).hasSameTextualContentAs(folder.resolve("list.gsi"));
        Run.osnowa(network(
                        CONTROL, "type,station,target,value", rows.replace("P", "007"), "-o", folder.resolve("no.gsi")))
                .refused("'007' does not fit");
    }

    @Test
    void aFieldBookIsReadAsPeopleTypeIt() {
        JsonNode result = Run.json(network(
                "Nr;north;east;Rodzaj\n;[m];[m];\nA;0;0;stały\nB;400;0;stały\nP;1;49;nowy\nRazem: 3 punkty;;;\n",
                "Stanowisko,Cel,Kierunek [g],Odległość [m]",
                "A,B,0,;,P,100,50"));

        assertAt(result, "P", 0, 50);
    }
}
