package org.osnowa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.testing.Run;

/** Small networks whose results can be worked out by hand, from their tables to JSON. */
class ModelTest {
    @TempDir
    Path folder;

    private Object[] adjust(String points, String observations, Object... options) {
        Run.write(folder, "points.csv", points.replace(';', '\n'));
        Run.write(folder, "observations.csv", observations.replace(';', '\n'));
        return Stream.concat(Stream.of("adjust", folder), Arrays.stream(options))
                .toArray();
    }

    private static void assertNear(JsonNode item, String key, double expected, double tolerance) {
        assertThat(item.get(key).asDouble()).as(key).isCloseTo(expected, within(tolerance));
    }

    @Test
    void levellingLoopSharesItsMisclosure() {
        JsonNode point = Run.point(
                Run.json(adjust(
                        "id,height;Rp1,100",
                        "type,station,target,value,sd;dh,Rp1,A,1,3;dh,A,B,1,3;dh,B,Rp1,-2.009,3",
                        "--scaling",
                        "a-priori")),
                "A");

        assertNear(point, "height", 101.003, 1e-9);
        assertNear(point, "sd_height", 0.003 * Math.sqrt(2.0 / 3), 1e-9);
        assertThat(point.has("north")).isFalse();
    }

    @Test
    void weightedPointsMeetHalfway() {
        JsonNode result = Run.json(adjust(
                "id,north,east,role,sd_north,sd_east;A,0,0,weighted,0.01,0.01;B,100,0,weighted,0.01,0.01",
                "type,station,target,value,sd;distance,A,B,100.03,10"));

        assertNear(Run.point(result, "A"), "north", -0.01, 1e-9);
        assertThat(result.get("dof").asInt()).isEqualTo(1);
    }

    @Test
    void vectorKeepsItsCovariance() {
        JsonNode point = Run.point(
                Run.json(adjust(
                        "id,north,east,height;A,10,20,30",
                        "type,station,target,d_north,d_east,d_height,sd,cov_ne,ih,th;vector,A,B,1,2,3,5,24,1.5,2")),
                "B");

        assertNear(point, "height", 32.5, 1e-9);
        assertNear(point, "ell_a", 0.007, 1e-9);
        assertNear(point, "ell_az", 45, 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid", "ellipsoid"})
    void heightCurvatureAndRefractionAreAllowedFor(String surface) {
        JsonNode result = Run.json(adjust(
                "id,north,east,height;A,5790000,7500000,1000",
                "type,station,target,value,unit,sd,ih,th;azimuth,A,B,0,"
                        + "gon,1,,;distance,A,B,2000,m,1,,;zenith,A,B,100,gon,1,1.5,2",
                "--crs",
                "2178",
                "--surface",
                surface,
                "--geoid",
                30));

        // M = 6 375 430 m there. The textbook's terms: s·(1 − h/R)·k for the length, (1 − 0.13)·s²/2R for the height.
        assertNear(Run.point(result, "B"), "north", 5790000 + 2000 * (1 - 1030 / 6375430.0) * 0.999923, 2e-4);
        assertNear(Run.point(result, "B"), "height", 999.5 + 0.87 * 2000 * 2000 / (2 * 6375430.0), 2e-4);
        assertNear(result.at("/observations/1"), "reduced", 1999.523, 5e-4);
    }

    @Test
    void latitudeAndLongitudeServeOnTheEllipsoid() {
        JsonNode result = Run.json(adjust(
                "id,lat,lon;A,52-00-00,21°00'00\" E",
                "type,station,target,value,unit,sd;azimuth,A,B,0,deg,1;distance,A,B,1112.6743,m,1",
                "--crs",
                "EPSG:4258",
                "--surface",
                "ellipsoid"));

        // A degree of the meridian at 52° is 111 267.4 m long.
        assertNear(Run.point(result, "B"), "lat", 52.01, 1e-8);
        assertNear(Run.point(result, "B"), "lon", 21, 1e-10);
    }

    @Test
    void plannedObservationsGiveEllipsesAndRedundancies() {
        JsonNode result = Run.json(adjust(
                "id,north,east,role;A,0,0,fixed;B,1000,1000,fixed;P,1000,0,free",
                "type,station,target,value;distance,A,P,;distance,P,A,;distance,B,P,"));

        assertNear(Run.point(result, "P"), "sd_east", 0.004, 1e-9);
        assertNear(Run.point(result, "P"), "sd_north", 0.004 / Math.sqrt(2), 1e-9);
        assertNear(result.at("/observations/0"), "redundancy", 0.5, 1e-9);
        assertThat(result.at("/observations/0").has("residual")).isFalse();
        assertThat(result.get("sigma0").isNull()).isTrue();
    }

    @Test
    void plannedBesideMeasuredMoveNoPoint() {
        JsonNode result = Run.json(adjust(
                "id,north,east,role;A,0,0,fixed;P,99,1,free",
                "type,station,target,value,unit,sd;azimuth,A,P,0,gon,5;distance,A,P,100,m,4;distance,A,P,,m,3"));

        assertNear(Run.point(result, "P"), "north", 100, 1e-9);
        assertNear(Run.point(result, "P"), "sd_north", 0.0024, 1e-9);
        assertThat(result.get("planned").asBoolean()).isTrue();
    }

    @Test
    void linesAndAreasHaveDeviations() {
        JsonNode result = Run.json(adjust(
                "id,north,east;A,0,0;B,0,100",
                "type,station,target,value,unit,sd;azimuth,A,P,0,gon,0;distance,A,P,75,m,10",
                "--area",
                "A,B,P",
                "--between",
                "B,P",
                "--confidence",
                "0.99"));

        assertNear(result.at("/derived_areas/0"), "area", 3750, 1e-6);
        assertNear(result.at("/derived_areas/0"), "sd_area", 0.5, 1e-9);
        assertNear(result.at("/derived_lines/0"), "distance", 125, 1e-9);
        assertNear(result.at("/derived_lines/0"), "sd_dist", 0.006, 1e-9);
        assertNear(result.at("/derived_lines/0"), "sd_azimuth", 0.008 / 125 * 206264.806, 1e-4);
        assertNear(Run.point(result, "P"), "conf_a", 0.01 * Math.sqrt(9.2103), 1e-6);
    }

    @Test
    void aCrossedOutlineHasNoArea() {
        Run.osnowa("adjust", "data/kamela", "--area", "1,4,3,5").refused("crosses itself");
    }

    @Test
    void undeterminedPointsCanBeLeftOut() {
        JsonNode result = Run.json(adjust(
                "id,north,east,role;A,0,0,fixed;Q,5,5,free",
                "type,station,target,value,unit;azimuth,A,P,0,gon;distance,A,P,100,m;distance,P,Q,9,m;distance,X,Y,9,m",
                "--drop-undetermined"));

        assertThat(result.get("points").findValuesAsText("id")).containsExactly("A", "P");
        assertThat(result.get("left_out").findValuesAsText("id")).containsExactlyInAnyOrder("Q", "X", "Y");
        assertThat(result.get("observations")).hasSize(4);
    }

    @Test
    void aFreeNetworkNeedsNoCoordinates() {
        JsonNode result = Run.json(adjust(
                "id,north,east,role;A,,,datum;B,,,datum;C,,,datum",
                "type,station,target,value,sd;distance,A,B,30,1;distance,B,C,40,1;distance,C,A,50,1",
                "--area",
                "A,B,C"));

        assertThat(result.get("defect").asInt()).isEqualTo(3);
        assertNear(result.at("/derived_areas/0"), "area", 600, 1e-6);
    }

    @Test
    void anImpossibleCovarianceIsRefused() {
        Run.osnowa(adjust(
                        "id,height;A,0",
                        "type,station,target,value,sd,group,cov;dh,A,B,1,1,g,0.9 0.9;dh,A,B,1,1,g,-0.9;dh,A,B,1,1,g,"))
                .refused("line 2", "not positive definite");
    }

    @Test
    void theReportIsWholeInOneUnitAndEscapesNames() throws IOException {
        Path report = folder.resolve("report.html");

        Run.osnowa(adjust(
                        "id,north,east;A,0,0;B,100,0",
                        "type,station,backsight,target,value,unit,sd;angle,A,B,<b>P,45-00-00,"
                                + "dms,3.24;angle,B,<b>P,A,50,gon,10;distance,A,,<b>P,70.71,m,2",
                        "--angles",
                        "gon",
                        "--method",
                        "condition",
                        "--report",
                        report))
                .succeeded();

        assertThat(Files.readString(report))
                .containsSubsequence(
                        "chi-square",
                        "data:image/png",
                        "Coordinates",
                        "Error ellipses",
                        "Residuals",
                        "<svg",
                        "Tests",
                        "Conditions",
                        "Settings")
                .contains("&lt;b&gt;P", ">50.00000<")
                .doesNotContain("<b>P", "45-00", "″", "http");
    }
}
