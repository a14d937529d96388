package org.osnowa.cli;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.io.LayerInput;
import org.osnowa.testing.GdalJudge;
import org.osnowa.testing.Needs;
import org.osnowa.testing.Programs;
import org.osnowa.testing.Run;

/** How the commands treat the systems that files declare and that users give. */
class SystemsTest {
    private static final String AUSTRIA_ON_AN_UNKNOWN_DATUM =
            "PROJCS[\"Landesnetz\",GEOGCS[\"GCS_Land\",DATUM[\"D_Land\","
                    + "SPHEROID[\"Bessel_1841\",6377397.155,299.1528128]],"
                    + "PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]],"
                    + "PROJECTION[\"Transverse_Mercator\"],"
                    + "PARAMETER[\"False_Northing\",-5000000],PARAMETER[\"Central_Meridian\","
                    + "16.3333333333333],UNIT[\"Meter\",1]]";

    @TempDir
    Path folder;

    private Path point(String name, double east, double north, String prj) {
        Run.write(folder, name + ".prj", prj);
        return Run.write(folder, name + ".csv", "id,north,east\nA," + north + "," + east + "\n");
    }

    private static String systemInGdal(Path file) {
        Needs.gdal();
        return Programs.run("ogrinfo", "-al", "-so", file);
    }

    @Test
    void crsCompletesAnUnknownDatumInEveryCommand() {
        Path vienna = point("vienna", 2800, 341_000, AUSTRIA_ON_AN_UNKNOWN_DATUM);
        Path out = folder.resolve("out.gpkg");

        Run.osnowa("stamp", vienna, "--series", "imw", "-o", out).refused("No datum shift");
        assertThat(Run.json("stamp", vienna, "--series", "imw", "--scale", 1_000_000, "--crs", 31256, "-o", out)
                        .toString())
                .contains("M-33", "taken as EPSG:31256");
        assertThat(Run.json("sheets", "--area", vienna, "--series", "imw", "--scale", 1_000_000, "--crs", 31256)
                        .toString())
                .contains("M-33");
        assertThat(Run.json("calc", "project", vienna, "--crs", 31256, "--to-crs", 4326)
                        .at("/rows/0/lat")
                        .asDouble())
                .isCloseTo(48.2, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(ints = {2229, 5513, 4326})
    void typedPointsThatAreNotMetresEastAndNorthAreRefused(int code) {
        Run.osnowa("calc", "inverse", "--from", "10,20", "--to", "30,40", "--crs", code)
                .refused("does not count metres");
    }

    @Test
    void heightsInFeetAreNotAdjustedAsMetres() {
        Path points = Run.write(folder, "points.csv", "id,north,east,height,role\nA,3800000,500000,10,fixed\n");
        Path levelling = Run.write(folder, "observations.csv", "type,station,target,value,sd\ndh,A,B,1,1\n");

        // A metre is 3.280833 US survey feet.
        assertThat(Run.point(Run.json("adjust", points, levelling, "--crs", "EPSG:26911+6360"), "B")
                        .get("height")
                        .asDouble())
                .isCloseTo(13.280833, within(1e-6));
        Run.osnowa("adjust", points, levelling, "--crs", "EPSG:26911+6357").refused("does not count heights");
    }

    @Test
    void aCrsThatContradictsTheFileIsNotIgnoredInSilence() {
        Path warsaw = point("warsaw", 7_501_000, 5_788_700, Crs.epsg(2178).wkt());

        assertThat(Run.osnowa("stamp", warsaw, "--crs", 2180, "-o", folder.resolve("out.gpkg"))
                        .succeeded()
                        .err())
                .contains("--crs does not apply");
    }

    @Test
    void anExchangedPairIsNamedEverywhere() {
        Path exchanged = point("exchanged", 5_788_700, 7_501_000, Crs.epsg(2178).wkt());
        Path out = folder.resolve("out.gpkg");

        assertThat(Stream.of(
                        Run.osnowa("convert", exchanged, "-o", out),
                        Run.osnowa("stamp", exchanged, "-o", folder.resolve("stamped.gpkg")),
                        Run.osnowa("render", exchanged, "-o", folder.resolve("map.png")),
                        Run.osnowa("sheets", "--series", "pl2000", "--area", exchanged),
                        Run.osnowa("sheets", "--series", "pl2000", "--at", "5788700,7501000"),
                        Run.osnowa("calc", "project", "--at", "52.2,21", "--crs", 4258, "--to-crs", 4326),
                        Run.osnowa("calc", "inverse", exchanged, "--from", "A", "--to", "5788800,7501000"),
                        Run.osnowa(
                                "calc",
                                "inverse",
                                "--crs",
                                2178,
                                "--from",
                                "5788700,7501000",
                                "--to",
                                "5788800,7501000")))
                .allSatisfy(run -> assertThat(run.err()).contains("far outside the area", "exchanged"));
    }

    @Test
    void dataFarOutsideTheOutputSystemAreReported() {
        assertThat(Run.osnowa("convert", "data/town/points.csv", "--to-crs", 2176, "-o", folder.resolve("out.gpkg"))
                        .err())
                .contains("far outside the area of EPSG:2176");
    }

    @Test
    void latitudesAndLongitudesChangeTheirDatumToo() {
        Run.write(folder, "points.prj", Crs.epsg(4326).wkt());
        Run.write(folder, "points.csv", "id,lat,lon,role\nA,51.5,-0.12,fixed\nB,51.51,-0.12,fixed\n");
        Run.write(folder, "observations.csv", "type,station,target,value,sd\ndistance,A,B,1112.4,100\n");
        JsonNode first = Run.point(Run.json("adjust", folder, "--crs", 27700), "A");

        // By cs2cs; without the shift the point is 120 m away.
        assertThat(first.get("east").asDouble()).isCloseTo(530591.166, within(0.02));
        assertThat(first.get("north").asDouble()).isCloseTo(179571.065, within(0.02));
    }

    @ParameterizedTest
    @ValueSource(strings = {"copy.gpkg", "copy.shp"})
    void aCopyKeepsItsHeightSystem(String name) {
        Path copy = folder.resolve(name);
        Run.osnowa("convert", Needs.shared("cases/files/compound-crs.gpkg"), "-o", copy)
                .succeeded();

        assertThat(systemInGdal(copy)).contains("COMPOUNDCRS", "EVRF2007", "CS2000/21");
        assertThat(LayerInput.open(List.of(copy), null, Job.unwatched())
                        .get(0)
                        .schema()
                        .crs()
                        .definition())
                .isEqualTo("EPSG:2178+9651");
    }

    @Test
    void aCopyKeepsASystemThatOnlyWkt2CanSay() {
        Path copy = folder.resolve("copy.gpkg");
        Run.osnowa("convert", Needs.shared("cases/files/wkt2-only.gpkg"), "-o", copy)
                .succeeded();

        assertThat(systemInGdal(copy)).contains("Equal Earth");
        Programs.validateGeoPackage(copy);
    }

    @Test
    void aCodeThatIsTooNewLeavesTheDefinitionToServe() {
        Path file = Needs.shared("cases/files/unknown-code.gpkg");

        assertThat(LayerInput.open(List.of(file), null, Job.unwatched())
                        .get(0)
                        .schema()
                        .crs()
                        .isSameAs(Crs.epsg(2178)))
                .isTrue();
        assertThat(Crs.ofWkt(Crs.epsg(2178).wkt().replace("\"2178\"", "\"11999\""), note -> {}))
                .matches(crs -> crs.isSameAs(Crs.epsg(2178)) && crs.epsgCode().getAsInt() == 11999);
    }

    @Test
    void aSystemThatCannotBeComputedWithIsStillCopied() {
        GdalJudge.Placed bogota = GdalJudge.write(folder, List.of(6247)).get(0);
        for (String format : List.of(".gpkg", ".shp")) {
            Path copy = folder.resolve("copy" + format);
            Run.osnowa("convert", folder.resolve("6247" + format), "-o", copy).succeeded();

            assertThat(GdalJudge.metres(GdalJudge.read(copy).wgs84(), bogota.wgs84()))
                    .isLessThan(1e-3);
            Run.osnowa("convert", copy, "--to-crs", 4326, "-o", folder.resolve("no.gpkg"))
                    .refused("not supported");
        }
    }

    @ParameterizedTest
    @CsvSource({"PL-1952/7, 7512471, 5750929", "WIG, 550000, 520000"})
    void gdalPlacesOsnowasOwnSystemsAsOsnowaDoes(String system, double east, double north) {
        Path copy = folder.resolve("copy.shp");
        Run.osnowa("convert", point("old", east, north, ""), "--crs", system, "-o", copy)
                .succeeded();
        JsonNode row = Run.json("calc", "project", copy, "--to-crs", 4326).at("/rows/0");

        assertThat(GdalJudge.metres(
                        GdalJudge.read(copy).wgs84(),
                        new Position(row.get("lat").asDouble(), row.get("lon").asDouble())))
                .isLessThan(0.01);
    }

    /** As the first release wrote them: in GeoTools' dialect, and with the signs of two rotations wrong. */
    @ParameterizedTest
    @ValueSource(
            strings = {"EPSG:2056", "EPSG:2172", "EPSG:3021", "EPSG:5514", "EPSG:27572", "EPSG:3857", "PL-1952/7", "WIG"
            })
    void thePrjFilesOfTheFirstReleaseAreKnown(String system) throws IOException {
        String prj = Files.readAllLines(Path.of("src/test/resources/format-1/systems.txt")).stream()
                .filter(line -> line.startsWith(system + " "))
                .findFirst()
                .orElseThrow();

        assertThat(Crs.ofWkt(prj.substring(system.length()), note -> {}).definition())
                .isEqualTo(system);
    }

    @Test
    void calculationsAnnounceHowTheyReadKnownPointsAndTakeAMap() {
        Path named = Run.write(folder, "named.csv", "Nr,Northing,Easting\nA,0,0\nB,3,4\n");
        Path odd = Run.write(folder, "odd.csv", "znak,p,w\nA,0,0\nB,3,4\n");
        Path displaced = Run.write(folder, "displaced.csv", "id,north,east,wkt\nA,0,0,POINT(0 0)\nB,3,4,POINT(9 9)\n");

        assertThat(Run.osnowa("calc", "inverse", named, "--from", "A", "--to", "B")
                        .succeeded()
                        .err())
                .contains("Nr as id")
                .doesNotContain("role");
        assertThat(Run.osnowa("calc", "inverse", displaced, "--from", "A", "--to", "B")
                        .succeeded()
                        .err())
                .contains("geometry of point B differs");
        assertThat(Run.json("calc", "inverse", odd, "--map", "id=znak,north=p,east=w", "--from", "A", "--to", "B")
                        .get("distance")
                        .asDouble())
                .isEqualTo(5);
    }
}
