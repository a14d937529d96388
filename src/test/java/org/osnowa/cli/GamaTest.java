package org.osnowa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.osnowa.testing.Needs;
import org.osnowa.testing.Run;

class GamaTest {
    @TempDir
    Path folder;

    static Stream<String> networks() {
        return Stream.of(
                "scale-cov-gon",
                "tst-tetrahedron-3-gon",
                "Krumm_Height_dyn",
                "seq-dsuloha-d",
                "from-to-dh",
                "traverse-01-en-right",
                "jezerka-ang",
                "local_3d");
    }

    private static void assertSamePoints(JsonNode result, JsonNode expected, double tolerance) {
        assertThat(result.get("dof")).isEqualTo(expected.get("dof"));
        for (JsonNode wanted : expected.get("points")) {
            Stream.of("north", "east", "height", "sd_north", "sd_east", "sd_height")
                    .filter(wanted::has)
                    .forEach(key -> assertThat(
                                    Run.point(result, wanted.get("id").asText())
                                            .get(key)
                                            .asDouble())
                            .as(key)
                            .isCloseTo(wanted.get(key).asDouble(), within(tolerance)));
        }
    }

    @ParameterizedTest
    @MethodSource("networks")
    void agreesWithGamaAndSurvivesConversion(String name) throws IOException {
        Path gkf = Needs.shared("cases/gama/" + name + ".gkf");

        JsonNode direct = Run.json("adjust", gkf);
        Run.osnowa("convert", gkf, "-o", folder.resolve("a.gpkg")).succeeded();
        Run.osnowa("convert", folder.resolve("a.gpkg"), "-o", folder.resolve("b.gkf"))
                .succeeded();

        assertSamePoints(
                direct,
                new ObjectMapper().readTree(gkf.resolveSibling(name + ".json").toFile()),
                2e-4);
        assertSamePoints(Run.json("adjust", folder.resolve("a.gpkg"), "-o", folder.resolve("a.gpkg")), direct, 1e-9);
        assertSamePoints(Run.json("adjust", folder.resolve("b.gkf"), "--method", "condition"), direct, 1e-7);
    }

    private static String document(String prologue, String body) {
        return prologue
                + "<gama-local><network axes-xy='ws' angles='right-handed'><points-observations"
                + " distance-stdev='2 3'>\n<point id='A' x='-10' y='-20' fix='xy'/>\n"
                + body + "</points-observations></network></gama-local>";
    }

    @Test
    void honoursEncodingAxesHandednessAndDefaults() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.gkf"),
                document(
                        "<?xml version='1.0' encoding='cp-1250'?>",
                        "<point id='Łąka' adj='xy'/><obs from='A'><azimuth to='Łąka'"
                                + " val='270-00-00' stdev='1'/><distance to='Łąka' val='2000'/></obs>"),
                Charset.forName("windows-1250"));

        JsonNode point = Run.point(Run.json("adjust", file), "Łąka");

        assertThat(point.get("east").asDouble()).isCloseTo(2010, within(1e-6));
        assertThat(point.get("north").asDouble()).isCloseTo(20, within(1e-6));
        assertThat(point.get("sd_east").asDouble()).isCloseTo(0.008, within(1e-9));
    }

    @Test
    void fetchesNoEntity() {
        Path other = Run.write(folder, "other.xml", "<point id='B' x='1' y='1' fix='xy'/>");

        Run.osnowa(
                        "adjust",
                        Run.write(
                                folder,
                                "a.gkf",
                                document("<!DOCTYPE gama-local [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>", "&e;")))
                .refused("a.gkf, line 3", "\"e\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<obs from='A'><distanse to='B' val='1'/></obs> | <distanse> is not expected",
                "<obs from='A'><distance to='B' val='l'/></obs> | val 'l' is not a number",
                "<obs><distance to='B' val='1'/></obs> | lacks the attribute from",
                "<obs from='A'><distance to='B' val='1'/><cov-mat dim='1' band='0'>1 2</cov-mat></obs> | has 2 numbers",
                "<obs from='A'> | must be terminated"
            })
    void namesTheLineAndTheCause(String body, String cause) {
        Run.osnowa("adjust", Run.write(folder, "a.gkf", document("", body))).refused("a.gkf, line 3", cause);
    }
}
