package org.osnowa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.core.Job;
import org.osnowa.io.csv.CsvFile;
import org.osnowa.testing.Run;

/** Tables as people make them, good and bad. P lies at north 30, east 40. */
class InputTest {
    private static final String POINTS = "id,north,east,role\nA,0,0,fixed\nB,100,0,fixed\n";
    private static final String HEADER = "type,station,backsight,target,value,unit,sd\n";
    private static final String POLAR = "angle,A,B,P,53-07-48.3685,dms,3\ndistance,A,,P,50,m,2\n";

    @TempDir
    Path folder;

    private Object[] adjust(String points, String observations, Object... options) {
        return Stream.concat(
                        Stream.of(
                                "adjust",
                                Run.write(folder, "obs.csv", observations),
                                Run.write(folder, "pts.csv", points)),
                        Arrays.stream(options))
                .toArray();
    }

    private static void assertPolarPoint(JsonNode result, String id) {
        assertThat(Run.point(result, id).get("north").asDouble()).isCloseTo(30, within(1e-6));
        assertThat(Run.point(result, id).get("east").asDouble()).isCloseTo(40, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "distance,A,,P,5O,m,2        | value '5O' is not a number",
                "distance,A,,P,-5,m,2        | not a positive length",
                "distance,A,,P,50,gon,2      | unit gon does not fit",
                "distance,A,,P,50,m,-2       | sd -2",
                "distance,A,,A,50,m,2        | names one point twice",
                "distance,A,,,50,m,2         | target is empty",
                "distance,A,,P,50,5,m,2      | has 8 values",
                "dystans,A,,P,50,m,2         | type 'dystans' is not one of",
                "angle,A,,P,50,gon,2         | backsight is empty",
                "angle,A,B,P,50,,2           | may be in gon or in degrees",
                "angle,A,B,P,380,deg,2       | more than a full circle",
                "angle,A,B,P,53.0748,dms,2   | not degrees, minutes and seconds",
                "direction,A,B,P,50,gon,2    | has no backsight",
                "distance,A,,\"P,50,m,2      | quotation mark"
            })
    void badObservationIsNamedByFileLineAndCause(String row, String cause) {
        Run.osnowa(adjust(POINTS, HEADER + POLAR + row + "\n", "-o", folder.resolve("out.gpkg")))
                .refused("obs.csv, line 4", cause);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("obs.csv", "pts.csv");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "C,,,fixed      | fixed but has no coordinates",
                "C,1,,free      | only one of north and east",
                "C,1,x,free     | east 'x' is not a number",
                "C,1,2,         | no role",
                "C,1,2,fix      | role 'fix'",
                ",1,2,free      | id is empty",
                "A,0,1,fixed    | pts.csv, line 2"
            })
    void badPointIsNamedByFileLineAndCause(String row, String cause) {
        Run.osnowa(adjust(POINTS + row + "\n", HEADER + POLAR)).refused("pts.csv, line 4", cause);
    }

    @Test
    void aTableWithAMistypedHeaderIsNotPassedOver() {
        Path more = Run.write(folder, "more.csv", "type,station,taget,value\ndistance,B,P,80.6\n");

        Run.osnowa(adjust(POINTS, HEADER + POLAR, more)).refused("more.csv holds neither", "taget");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1250", "ISO-8859-2"})
    void readsASpreadsheetsExport(String encoding) throws IOException {
        String observations = "Pomiar z maja;;;\r\n\r\nType; Station;Backsight;Target;Value;Unit\r\nANGLE;A;B;Łąka"
                + " Śl;59,03344706;gon\r\ndistance;A;;Łąka Śl;50,0;\r\n;;;;;\r\n";
        Files.writeString(folder.resolve("obs.csv"), observations, Charset.forName(encoding));
        Run.write(folder, "pts.csv", POINTS);

        assertPolarPoint(Run.json("adjust", folder), "Łąka Śl");
    }

    @Test
    void aTableGivenTwiceIsRefused() {
        Run.osnowa(adjust(POINTS, HEADER + POLAR, Run.write(folder, "copy.csv", HEADER + POLAR)))
                .refused("Every observation of", "copy.csv");
    }

    @Test
    void oddHeadersAndNamesLoseNoRow() {
        Path table = Run.write(
                folder, "a.csv", "# a comment, with commas, in it\nid,north,east,,,,\n#5,2,3,a,b,c,d\n6,5,6,a,b,c,d\n");

        assertThat(CsvFile.read(table, null, Job.unwatched()).rows())
                .extracting(row -> row.text(0))
                .containsExactly("#5", "6");
    }

    @Test
    void aCommaAmongDecimalPointsIsNotGuessed() {
        Run.osnowa(adjust(POINTS, HEADER + "distance,A,,P,50.25,m,2\ndistance,B,,P,\"1,234\",m,2\n"))
                .refused("line 3", "decimals or thousands");
    }

    @Test
    void saysWhatItAssumes() {
        JsonNode result = Run.json(adjust(
                "id,north,east\nA,0,0\nB,100,0\n007,,\n",
                "type,station,backsight,target,value\nangle,A,B,007,59.03344706\ndistance,A,,007,50\n",
                "--angles",
                "gon",
                "--sd-distance",
                "3mm+100ppm"));

        assertPolarPoint(result, "007");
        assertThat(result.at("/observations/1/sd").asDouble()).isEqualTo(8);
        assertThat(result.get("warnings").toString()).contains("taken as fixed", "3mm+100ppm", "--sd-angle");
        assertThat(result.get("sigma0").isNull()).isTrue();
    }

    @Test
    void warnsOfALikelySlipAndNamesThePoint() {
        Run.osnowa(adjust(POINTS + "P10,,,free\n", HEADER + POLAR.replace("P", "P10") + "distance,B,,P1O,80.6,m,2\n"))
                .refused(
                        "'P1O' is taken as a new point, but looks like a slip for 'P10'",
                        "Point P1O cannot be determined");
    }

    @Test
    void keepsDisabledRowsAndUnknownColumns() {
        JsonNode result = Run.json(adjust(
                "id,north,east,role,sheet\nA,0,0,fixed,old\nB,100,0,fixed,\n",
                "type,station,backsight,target,value,sd,enabled,crew\n" + "distance,B,,Gone,9,2,false,1.10\n"
                        + "angle,A,B,P,53-07-48.3685,3,,\ndistance,A,,P,50,2,true,\n"));

        assertPolarPoint(result, "P");
        assertThat(result.at("/observations/0").has("residual")).isFalse();
        assertThat(result.at("/observations/0/crew").asText()).isEqualTo("1.10");
        assertThat(Run.point(result, "A").get("sheet_2").asText()).isEqualTo("old");
    }

    @Test
    void joinsControlAndNewPointsFromTwoTables() {
        Path fresh = Run.write(folder, "new.csv", "role,id,east,north\nfree,P,41,29\n");

        assertPolarPoint(Run.json(adjust("id,north,east\nA,0,0\nB,100,0\n", HEADER + POLAR, fresh)), "P");
    }

    @Test
    void eachSetHasItsOwnOrientation() {
        JsonNode result = Run.json(adjust(
                POINTS,
                "type,station,target,value,unit,sd,set\ndirection,A,B,0,gon,5,1\ndirection,A,P,59.03344706,gon,5,1\n"
                        + "direction,A,B,390,gon,5,2\ndirection,A,P,49.03344706,gon,5,2\ndistance,A,P,50,m,2,\n"));

        assertPolarPoint(result, "P");
        assertThat(result.get("dof").asInt()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "adjust",
                "adjst",
                "adjust data/town --angles grad",
                "adjust data/town --crs EPSG:999999",
                "adjust data/town -o out.kml",
                "adjust data/town --scale 7",
                "convert data/town",
                "render data/town -o map.bmp"
            })
    void wrongUsageHasStatusTwo(String words) {
        assertThat(Run.osnowa((Object[]) words.split(" ")).status()).isEqualTo(2);
    }

    @Test
    void columnsOfOtherNamesAreMapped(@TempDir Path files) {
        Path points = Run.write(files, "a.csv", "id;KOD;A;B\n1;007;0;0\n2;7;0;60,0\n");
        Path sides = Run.write(files, "b.csv", "P;Q;L\n007;N;50\n7;N;50\n");
        Path rough = Run.write(files, "c.csv", "KOD;A;B;role\nN;39;31;free\n");

        JsonNode result = Run.json(
                "adjust",
                points,
                rough,
                sides,
                "--map",
                "id=KOD,north=A,east=B,station=P,target=Q,value=L,type=:distance");

        assertThat(Run.point(result, "N").get("north").asDouble()).isCloseTo(40, within(1e-6));
        Run.osnowa("adjust", points, sides, "--map", "id=NR").refused("'NR'", "KOD");
    }

    @Test
    void aRoughPositionThatLeadsToAFalseSolutionIsOverruled(@TempDir Path files) throws IOException {
        Path points = Run.write(
                files,
                "p.csv",
                Files.readString(Path.of("data/town/points.csv")).replace("1002,,,", "1002,5789184,7475350,"));

        JsonNode result = Run.json("adjust", points, "data/town/observations.csv");

        assertThat(result.get("sigma0").asDouble())
                .isCloseTo(Run.json("adjust", "data/town").get("sigma0").asDouble(), within(1e-6));
        assertThat(result.get("warnings").toString()).contains("rough coordinates", "1002");
    }
}
