package org.osnowa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.testing.EarthSurvey;
import org.osnowa.testing.Needs;
import org.osnowa.testing.Run;

class GnssTest {
    private static final double METRES_A_DEGREE = 111_200;

    @TempDir
    Path folder;

    /** In mountains, with sights of up to 3 km. Only the total station reaches point 5. */
    private static EarthSurvey mixed(double noise, double k, DoubleUnaryOperator shown) {
        EarthSurvey survey = new EarthSurvey(noise)
                .mark("A", 50.02, 19.88, 300)
                .mark("B", 50.11, 19.97, 1250)
                .mark("1", 50.050, 19.920, 410)
                .mark("2", 50.052, 19.925, 455)
                .mark("3", 50.071, 19.915, 980)
                .mark("4", 50.064, 19.950, 720)
                .mark("5", 50.060, 19.930, 530)
                .fix("A", "B");
        for (String line : "A1 A2 A3 B2 B3 B4 12 13 34 24".split(" ", 0)) {
            survey.baseline(line.substring(0, 1), line.substring(1), 0);
        }
        for (String line : "12 13 14 15 21 23 24 25 31 34 35 41 42 45".split(" ", 0)) {
            survey.sight(line.substring(0, 1), line.substring(1), k, shown);
        }
        for (String line : "A1 12 25 54".split(" ", 0)) {
            survey.level(line.substring(0, 1), line.substring(1));
        }
        return survey;
    }

    private static EarthSurvey sound(double noise) {
        return mixed(noise, 0.13, length -> length);
    }

    private Object[] adjusting(EarthSurvey survey, Object... options) throws IOException {
        Path geoid = Run.write(folder, "geoid.txt", EarthSurvey.geoid());
        return Stream.concat(
                        Stream.of(
                                "adjust",
                                survey.write(folder.resolve("net")),
                                "--crs",
                                "EPSG:2178",
                                "--surface",
                                "ellipsoid",
                                "--geoid",
                                geoid,
                                "--deflections"),
                        Arrays.stream(options))
                .toArray();
    }

    private static void assertTrue(JsonNode result, EarthSurvey survey, double metres, String... ids) {
        for (String id : ids) {
            JsonNode point = Run.point(result, id);
            EarthSurvey.Mark truth = survey.truth(id);
            assertThat(point.get("lat").asDouble()).isCloseTo(truth.lat(), within(metres / METRES_A_DEGREE));
            assertThat(point.get("lon").asDouble()).isCloseTo(truth.lon(), within(metres / METRES_A_DEGREE / 0.64));
            assertThat(point.get("height").asDouble()).isCloseTo(truth.height(), within(metres));
            assertThat(point.get("h_ell").asDouble()).isCloseTo(truth.ellipsoidal(), within(metres));
        }
    }

    private static double sigma(JsonNode result) {
        return result.get("sigma0").asDouble();
    }

    @ParameterizedTest
    @ValueSource(strings = {"parametric", "condition"})
    void aMixedNetworkWithoutRoughCoordinatesComesOutTrue(String method) throws IOException {
        EarthSurvey survey = sound(0);
        JsonNode result = Run.json(adjusting(survey, "--method", method));

        assertTrue(result, survey, 1e-4, "1", "2", "3", "4", "5");
        assertThat(sigma(result)).isLessThan(0.02);
    }

    @Test
    void theDeflectionsMatterInThatNetwork() throws IOException {
        Object[] words = adjusting(sound(0));

        assertThat(sigma(Run.json(Arrays.copyOf(words, words.length - 1)))).isGreaterThan(0.5);
    }

    @Test
    void aFreeNetworkLacksOnlyItsThreeShifts() throws IOException {
        JsonNode free = Run.json(adjusting(sound(1), "--datum", "free"));

        assertThat(free.get("defect").asInt()).isEqualTo(3);
        assertThat(free.get("dof").asInt()).isEqualTo(3 * 10 + 3 * 14 + 4 - (3 * 7 + 4) + 3);
        assertThat(sigma(free)).isBetween(0.75, 1.25);
    }

    @Test
    void aNationalNetworkFitsItsCovariances() throws IOException {
        EarthSurvey survey = EarthSurvey.national(12);
        JsonNode result = Run.json(adjusting(survey, "--weights", "estimated"));

        assertTrue(result, survey, 0.03, "P70", "P132");
        assertThat(result.get("variance_components").get(0).get("sd_factor").asDouble())
                .isBetween(0.93, 1.07);
    }

    @ParameterizedTest
    @ValueSource(strings = {"snoop", "robust"})
    void aWrongAntennaHeightRejectsItsWholeBaselineAndShowsUpwards(String search) throws IOException {
        EarthSurvey survey = sound(0);
        survey.baseline("A", "4", 0.15);
        JsonNode result = Run.json(adjusting(survey, "--blunders", search));

        assertTrue(result, survey, 1e-4, "4");
        assertThat(result.get("baseline_residuals")
                        .valueStream()
                        .filter(line -> line.path("flag").asText().equals("rejected")))
                .singleElement()
                .satisfies(line -> {
                    assertThat(line.get("res_up").asDouble()).isCloseTo(-150, within(0.2));
                    assertThat(line.get("res_north").asDouble()).isCloseTo(0, within(0.2));
                    assertThat(line.get("res_east").asDouble()).isCloseTo(0, within(0.2));
                });
    }

    @Test
    void theReportClosesLoopsOfBaselines() throws IOException {
        EarthSurvey survey = new EarthSurvey(0)
                .mark("A", 50, 20, 0)
                .mark("1", 50.01, 20, 0)
                .mark("2", 50, 20.01, 0)
                .fix("A");
        survey.baseline("A", "1", 0);
        survey.baseline("1", "2", 0.0234);
        survey.baseline("A", "2", 0);
        Run.osnowa(adjusting(survey, "--report", folder.resolve("r.html"))).succeeded();

        assertThat(Files.readString(folder.resolve("r.html")))
                .containsPattern("(?s)<h2[^>]*>Loops of baselines.*?>-?23\\.4<");
    }

    @Test
    void aPlannedBaselineGivesItsOwnDeviations() {
        Run.write(
                folder,
                "points.csv",
                "id,north,east,height,role\nA,5540000,7500000,0,fixed\nP,5541000,7500000,0,free\n");
        Run.write(folder, "observations.csv", "type,station,target,value,sd\nbaseline,A,P,,6\n");
        JsonNode point = Run.point(Run.json("adjust", folder, "--crs", "EPSG:2178", "--surface", "ellipsoid"), "P");

        assertThat(point.get("sd_height").asDouble()).isCloseTo(0.006, within(1e-5));
        assertThat(point.get("sd_pos").asDouble()).isCloseTo(0.006 * Math.sqrt(2), within(1e-5));
    }

    @Test
    void scaleConstantAndRefractionAreRecovered() throws IOException {
        EarthSurvey survey = mixed(0, -0.2, length -> (length - 0.034) / (1 + 25e-6));
        JsonNode result = Run.json(adjusting(survey, "--estimate", "scale,constant,refraction"));
        Map<String, Double> values = result.get("parameters")
                .valueStream()
                .collect(Collectors.toMap(
                        row -> row.get("kind").asText(), row -> row.get("value").asDouble()));

        assertThat(values.get("scale")).isCloseTo(25, within(0.02));
        assertThat(values.get("constant")).isCloseTo(34, within(0.05));
        assertThat(values.get("refraction")).isCloseTo(-0.2, within(0.002));
        assertTrue(result, survey, 1e-4, "5");
    }

    @Test
    void aPrismConstantIsNamedAndNothingIsRejectedForIt() throws IOException {
        Run run = Run.osnowa(adjusting(mixed(1, 0.13, length -> length - 0.034), "--blunders", "snoop"))
                .succeeded();

        assertThat(run.out())
                .containsPattern("explain the misfit: prism constant 3[2-5]\\.")
                .doesNotContain("rejected obs");
    }

    @Test
    void aScaleThatNothingDeterminesIsNamed() {
        Run.osnowa("adjust", "data/village", "--datum", "free", "--estimate", "scale")
                .refused("scale of the distances");
    }

    @Test
    void baselinesAreNeverAdjustedOnThePlane() {
        Run.osnowa("adjust", "data/gnss").refused("--surface ellipsoid");
    }

    @Test
    void aPointOutsideTheGeoidIsNamed() throws IOException {
        EarthSurvey survey = sound(0).mark("far", 48.9, 20, 100);
        survey.baseline("A", "far", 0);

        Run.osnowa(adjusting(survey)).refused("no value at point far");
    }

    @Test
    void starNetsListingsAreReproduced() throws IOException {
        assertListing("gnss", 27);
        assertListing(
                "combined",
                1302,
                "--refraction",
                "0.07",
                "--centring",
                "1.5mm,1.5mm,0.5mm",
                "--sd-dh",
                "1.5mm/km",
                "--instrument",
                "S9: direction=0.87377sec slope=3mm+2ppm zenith=3.28473sec;"
                        + " SX12: direction=0.671807sec slope=3mm+1.5ppm zenith=6.064437sec;"
                        + " TS11: direction=1.302108sec slope=2mm+1.5ppm zenith=4.41756sec");
    }

    private static void assertListing(String name, int dof, String... options) throws IOException {
        Path data = Needs.shared("cases/instruments/starnet/" + name + ".dat");
        JsonNode result = Run.json(Stream.concat(
                        Stream.of("adjust", data, "--crs", "EPSG:2953", "--surface", "ellipsoid"),
                        Arrays.stream(options))
                .toArray());
        List<String[]> listed =
                Files.readAllLines(data.resolveSibling(name + ".lst"), StandardCharsets.ISO_8859_1).stream()
                        .dropWhile(line -> !line.contains("Adjusted Coordinates (Meters)"))
                        .takeWhile(line -> !line.contains("Adjusted Positions"))
                        .map(line -> line.strip().split("\\s+", 0))
                        .filter(words -> words.length >= 4 && words[1].matches("[\\d.]+"))
                        .toList();

        assertThat(result.get("dof").asInt()).isEqualTo(dof);
        assertThat(listed).hasSizeGreaterThan(6).allSatisfy(words -> {
            JsonNode point = Run.point(result, words[0]);
            assertThat(Stream.of("north", "east", "height")
                            .mapToDouble(key -> point.get(key).asDouble())
                            .toArray())
                    .containsExactly(
                            Arrays.stream(words, 1, 4)
                                    .mapToDouble(Double::parseDouble)
                                    .toArray(),
                            within(2e-4));
        });
    }
}
