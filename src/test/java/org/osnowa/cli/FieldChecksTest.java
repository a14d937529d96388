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
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.testing.Run;

/** Repeats, instruments and closures. The networks are synthetic, and their figures follow by hand. */
class FieldChecksTest {
    private static final String CONTROL =
            "id,north,east,height,role\nA,0,0,100,fixed\nB,400,0,102,fixed\nC,0,300,,fixed\nD,-200,300,,fixed\n";

    @TempDir
    Path folder;

    /** The rows are parted by semicolons. */
    private JsonNode adjusted(String rows, Object... options) {
        return Run.json(Stream.concat(
                        Stream.of(
                                "adjust",
                                Run.write(folder, "points.csv", CONTROL),
                                Run.write(folder, "observations.csv", rows.replace(';', '\n') + "\n"),
                                "--angles",
                                "gon"),
                        Stream.of(options))
                .toArray());
    }

    private String report(String rows, Object... options) throws IOException {
        Path report = folder.resolve("report.html");
        adjusted(
                rows,
                Stream.concat(Stream.of("--report", report), Stream.of(options)).toArray());
        return Files.readString(report).replaceAll("(<[^>]*>|\\s)+", " ").replaceFirst(".*standardised residuals", "");
    }

    @Test
    void theReportComparesFacesRoundsAndSets() throws IOException {
        assertThat(report("type,station,target,value,set;direction,A,B,399.9998,1;direction,A,B,199.9990,1;"
                        + "direction,A,B,0.0004,1;direction,A,B,199.9992,1;direction,A,C,99.9996,1;zenith,A,C,100.0012;"
                        + "zenith,A,C,300.0004;direction,A,B,70,2;direction,A,C,170.0008,2"))
                .contains("direction A → B 1 2 + 2 10.0 5.0 6.0 zenith A → C 1 + 1 16.0 8.0")
                .contains("A 1 2 5 5.0 8.0 16.0 6.0 A 2 2 2 4.0");
    }

    /** Face I's mean is 100.0030 and face II's 99.9970. Each face counts half: √(100 / 2 + 100) / 2 cc. */
    @Test
    void repeatsAreAveragedFaceByFaceButABlunderIsNot() {
        JsonNode result = adjusted(
                "type,station,target,value;direction,A,B,0;direction,A,P,100.0020;direction,A,P,299.9970;"
                        + "direction,A,P,100.0040;distance,A,P,50;distance,A,P,50.002;distance,A,P,50.5",
                "--average");

        assertThat(result.at("/observations/1/value").asDouble()).isCloseTo(100, within(1e-9));
        assertThat(result.at("/observations/1/sd").asDouble()).isCloseTo(6.1237, within(1e-4));
        assertThat(result.get("dof").asInt()).isEqualTo(2);
        assertThat(result.get("warnings").toString()).contains("3 readings are averaged", "not averaged");
    }

    @Test
    void averagingDoesNotLessenTheCentring() {
        JsonNode result = adjusted(
                "type,station,target,value" + ";distance,A,B,400".repeat(4),
                "--average",
                "--sd-distance",
                "8mm",
                "--centring",
                "3mm,0mm");

        assertThat(result.at("/observations/0/sd").asDouble()).isCloseTo(5, within(1e-9));
    }

    @Test
    void eachInstrumentHasItsDefaultsAndTheProjectKeepsThem() {
        Path instruments = Run.write(
                folder,
                "instruments.csv",
                "instrument;sd_distance;sd_direction" + " [mgon];centring\nS7;3mm;0,3;0mm,4mm\n");
        Path project = folder.resolve("job.gpkg");
        JsonNode result = adjusted(
                "type,station,target,value,instrument;distance,A,B,400,S7;distance,A,B,400,tape;distance,A,B,400,old;"
                        + "direction,A,B,0,S7;direction,A,C,100,",
                instruments,
                "--instrument",
                "tape: distance=10mm+50ppm",
                "-o",
                project);

        for (JsonNode run : List.of(result, Run.json("adjust", project))) {
            assertThat(run.get("observations")
                            .valueStream()
                            .mapToDouble(row -> row.get("sd").asDouble())
                            .toArray())
                    .containsExactly(new double[] {5, 30, 2.8, Math.hypot(3, 6.3662), 10}, within(1e-4));
            assertThat(run.get("warnings").toString()).contains("Nothing is known of the instrument old");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--average=true",
                "--sd-zenith=3cc",
                "--refraction=0.2",
                "--height=10",
                "--geoid=30",
                "--instrument=S7: dh=1mm"
            })
    void anOptionThatChangesNothingSaysSo(String option) {
        String rows = "type,station,target,value;distance,A,B,400";

        assertThat(adjusted(rows).get("warnings").toString()).doesNotContain("changes nothing");
        assertThat(adjusted(rows, option).get("warnings").toString()).contains("changes nothing");
    }

    @Test
    void levellingLinesAndLoopsClose() throws IOException {
        assertThat(report(
                        "type,station,target,value,length;dh,A,1,0.5,1;dh,1,2,0.5,1;dh,2,B,1.006,2;"
                                + "dh,2,3,1,3;dh,3,4,1,3;dh,4,2,-2.012,3;dh,B,5,1.001,2;dh,5,B,-1.003,2",
                        "--sd-dh",
                        "1mm/km"))
                .contains("A – 1 – 2 – B 3 4.000 6.0 2.0 3.0")
                .contains("2 – 3 – 4 – 2 3 9.000 -12.0 3.0 4.0")
                .contains("B – 5 – B 2 4.000 -2.0 2.0 1.0");
    }

    /** Due east from A to C, with every angle 10 cc too large and the legs 20 mm too long. */
    @Test
    void aTraverseClosesOnItsControl() throws IOException {
        assertThat(report("type,station,backsight,target,value;direction,A,,B,7;direction,A,,1,107.0010;"
                        + "distance,A,,1,100.02;angle,1,A,2,200.0010;distance,1,,2,100;angle,2,C,1,199.9990;"
                        + "slope,2,,C,141.42136;zenith,2,,C,50;angle,C,2,D,300.0010"))
                .contains("A – 1 – 2 – C 300.0 40.0 29.6 20.0 1:15000");
    }

    /** A square whose angles are each 5 cc too large, and whose first side is 10 mm too long. */
    @Test
    void aRingClosesOnItself() throws IOException {
        assertThat(report("type,station,backsight,target,value;azimuth,A,,1,0;angle,"
                        + "A,3,1,300.0005;angle,1,A,2,300.0005;"
                        + "angle,2,1,3,300.0005;angle,3,2,A,300.0005;distance,A,,1,100.01;distance,1,,2,100;"
                        + "distance,2,,3,100;distance,3,,A,100"))
                .contains("A – 1 – 2 – 3 – A 400.0 20.0 30.0 10.0 1:40000");
    }
}
