package org.osnowa.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.project.Project;
import org.osnowa.project.Sample;
import org.osnowa.testing.Run;
import org.osnowa.tool.Tool;

/** The sources' worked examples, recomputed outside Osnowa, each to its last digit. */
class CalculationsTest {
    private static final String THREE_PAIRS = "similarity --from 3320.46,3150.12 2915.60,1977.80 1615.25,2612.10 --to"
            + " 9790.82,8750.56 9246.16,7636.03 8032.60,8424.00 --at 1426.10,1750.40 ";

    @TempDir
    Path folder;

    private static JsonNode calc(String words, Object... more) {
        return Run.json(
                Stream.concat(words("calc " + words), Arrays.stream(more)).toArray());
    }

    private static Stream<String> words(String line) {
        return Pattern.compile("'([^']*)'|(\\S+)")
                .matcher(line)
                .results()
                .map(word -> word.group(word.group(1) != null ? 1 : 2));
    }

    private static JsonNode example(String command, Object... more) {
        return calc(
                command + " "
                        + Tool.all().stream()
                                .filter(tool -> tool.name().equals("calc " + command))
                                .findFirst()
                                .orElseThrow()
                                .example(),
                more);
    }

    /** Each is path=value, and holds to half a unit of the value's last digit. */
    private static void assertHolds(JsonNode result, String expectations) {
        for (String expectation : expectations.split(" +")) {
            String[] sides = expectation.split("=");
            BigDecimal expected = new BigDecimal(sides[1]);
            assertThat(result.at("/" + sides[0]).isNumber()).as(expectation).isTrue();
            assertThat(result.at("/" + sides[0]).asDouble())
                    .as(sides[0])
                    .isCloseTo(
                            expected.doubleValue(),
                            within(0.501 * expected.ulp().doubleValue()));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "form | f1=-30.000 f2=10.000 f0=-3.000",
                "inverse | angle=84.374499",
                "intersection | north=4170.7199 east=4942.0566",
                "resection | north=4293.6339 east=6566.7815",
                "hansen | diagonals=122.687914",
                "two-points | a_north=0.0000 a_east=0.0000 b_north=100.0000 b_east=0.0000",
                "arc-intersection | north=18.0000 east=24.0000",
                "similarity | u=0.044801583 v=0.99898881 points/0/north=33650.1859 points/0/east=40556.2734",
                "from-offsets | north=1510.085 east=2905.604",
                "stake-out | points/0/chainage=-18.539 points/0/offset=31.610",
                "setting-out | points/2/along=-0.0306 points/2/across=0.0277 points/3/along=-0.0352",
                "setting-out | points/3/across=-0.0377 points/2/sd_along=0.009453 check_table=0.0000",
                "oblique-angle | exact=47.4587 delambre=47.4631 legendre=47.4463",
                "horizon | share=0.552",
                "tangent-arc | algebraic=1001.336 radius=1001.961 sd_radius=12.428 stake_out/4/offset=1.25",
                "circle | radius=100.2349 sd_radius=0.69284 centre_north=-0.03797",
                "traverse | angular=-73.7 raw_east=-0.04 raw_north=-0.08",
                "triangle | alpha=63.489373 alpha_by_a=9.1081 alpha_by_b=-5.4728 alpha_by_c=-4.0721",
                "quadrilateral | sd=0.153758 v_ab=-0.06732 check=0.000000"
            })
    void theExamplesOfTheHelpGiveTheSourcesResults(String command, String expectations) {
        assertHolds(example(command), expectations);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "form --upper '4 5 4 -7' --lower '2 1 2 -3' | simple1_lower=-2.000 simple2_lower=21.000",
                "form --upper '10 15 5 -20' --lower '2 -1 -1 2' | quadratic1_lower=-5.000 quadratic2_lower=-4.000",
                THREE_PAIRS + "--method means | u=0.1217429 v=0.9926944 points/0/north=7591.647 points/0/east=7739.892",
                THREE_PAIRS + "| u=0.1217314 v=0.9926911 points/0/north=7591.636 points/0/east=7739.906",
                THREE_PAIRS + "3320.46,3150.12 --correct | points/1/north=8750.560000 points/1/east=9790.820000",
                "square-grid --rows 1 --columns 1 --side 200 | points/1/c_north=0.471 points/2/c_north=0.553",
                "square-grid --rows 1 --columns 1 --side 200 | points/2/c_east=0.471 points/3/c_north=0.441",
                "square-grid --rows 2 --columns 2 --side 100 | points/8/c_north=0.453 points/8/c_east=0.389",
                "square-grid --rows 3 --columns 4 --side 50 --tables | check_c=0.00000000 check_sums=0.00000000",
                "horizon --scatter 9.565563 --mean-closure 11.624925 | share=0.568",
                "horizon --scatter 12 --mean-closure 9 | share=0.000000",
                "horizon --share 0 --reading 0 90 200 0.0012 --angles gon | directions/2/correction=-6.000",
                "horizon --share 1 --reading 0 90 200 0.0012 --angles gon | directions/2/correction=-8.000",
                "oblique-angle --angle 51-09-29.744 --elevations -1-32-45,-1-07-10 | exact=47.4587",
                "oblique-angle --angle 308-50-30.256 --elevations 1-32-45,1-07-10 | exact=-47.4587 delambre=-47.4631",
                "oblique-angle --angle 90 --elevations 30,-30 --angles deg | reduced=70.528779",
                "zenith --zenith 90 --distance 50 --below 25 --angles deg | reduced=120.000000",
                "zenith --zenith 45 --distance 50 --beside 10 --turn 180 --angles deg | reduced=53.130102",
                "centring --direction 0 --distance 2 --eccentricity 1 --to-centre 90 --angles deg | reduced=330.000000",
                "centring --direction 0 --distance 2 --target-eccentricity"
                        + " 1 --target-angle 90 --angles deg | reduced=30.000000",
                "area --sides 3,4,5 5,12,13 | area=36.000000",
                "area --corners 0,0 0,30 40,30 40,0 --sd 10 | area=1200.000000 sd_area=0.500000",
                "triangle --sides 5e5,5e5,5e5 --radius 6382500 --angles deg | excess=548.13 check_sphere=0.14",
                "cracovian --a '1 2; 3 4' --b '5 6; 7 8' | rows/0/c1=26.00 rows/0/c2=38.00 rows/1/c1=30.00",
                "cracovian --operation inverse --a '1 2; 0 1' | rows/1/c1=-2.000000 rows/0/c2=0.000000"
            })
    void otherCases(String command, String expectations) {
        assertHolds(calc(command), expectations);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1 | a,b,c,d | 7941.480", "2 | a,b,c,d | 7939.775", "6 | A,B,C | 38639.147"})
    void barczewskisAreasAfterAdjustment(int example, String corners, double area) {
        // The reference areas come from coordinates rounded to 0.01 mm, on sides of 100 m and more.
        assertThat(Run.json("adjust", "data/barczewski-" + example, "--area", corners)
                        .at("/derived_areas/0/area")
                        .asDouble())
                .isCloseTo(area, within(0.001));
    }

    @ParameterizedTest
    @EnumSource(value = Sample.class, names = "ESTATE", mode = EnumSource.Mode.EXCLUDE)
    void everySampleHasRedundancy(Sample sample) {
        assertThat(Project.open(sample.opening(), Job.unwatched())
                        .adjust(Job.unwatched())
                        .adjustment()
                        .fit()
                        .dof())
                .isPositive();
    }

    @Test
    void theCracoviansOfOneSquareAreThePapersTwelfths() {
        JsonNode result = calc("square-grid --rows 1 --columns 1 --side 200 --tables");
        Function<String, List<String>> twelfths = key -> result.get(key)
                .valueStream()
                .map(row -> row.valueStream()
                        .skip(1)
                        .map(cell -> Decimals.shortest(Math.rint(12e6 * cell.asDouble()) / 1e6 + 0.0))
                        .collect(joining(" ")))
                .toList();

        assertThat(twelfths.apply("t"))
                .containsExactly(
                        "-2 -5 2 -7 -2 -14",
                        "-2 5 -2 3 2 6",
                        "2 -1 -2 1 2 2",
                        "2 1 2 3 -2 6",
                        "8 6 0 2 0 16",
                        "0 -2 8 -2 4 8",
                        "4 6 0 -2 0 8",
                        "0 2 4 2 8 16");
        assertThat(twelfths.apply("t_prime"))
                .startsWith("-5 -3 -1 -3 -2 2 2 -2 -12", "-3 -5 -3 -1 -2 -2 2 2 -12")
                .contains("-2 -2 2 2 -4 0 4 0 0");
    }

    @Test
    void aTurnedGridIsDesignedMeasuredAndSetOutAlikeByTableAndByAdjustment() throws IOException {
        calc(
                "square-grid --rows 3 --columns 2 --side 50 --origin 7500000,5790000 --bearing 37 --angles gon -o",
                folder.resolve("grid.csv"),
                "--field-form",
                folder.resolve("form.pdf"));
        Random random = new Random(1);
        Path observations = folder.resolve("grid_new_observations.csv");
        Files.write(
                observations,
                Files.readAllLines(observations).stream()
                        .map(line -> line.replace(",,gon", "," + (100 + 0.005 * random.nextGaussian()) + ",gon")
                                .replace(",,m", "," + (50 + 0.005 * random.nextGaussian()) + ",m"))
                        .toList());

        JsonNode result = calc("setting-out", folder, "--sketch", folder.resolve("sketch.pdf"));

        assertHolds(result, "check_table=0.00000 check_sum=0.000000000 bearing=37.000000");
        assertThat(Math.abs(result.at("/points/11/along").asDouble())).isGreaterThan(1e-4);
        try (PDDocument form =
                org.apache.pdfbox.Loader.loadPDF(folder.resolve("form.pdf").toFile())) {
            assertThat(new org.apache.pdfbox.text.PDFTextStripper().getText(form))
                    .contains("41 distance R3C2 R2C2 m");
        }
    }

    @Test
    void theQuadrilateralsTwoConditionsCloseATrueFigureOnTheSphere() {
        net.sf.geographiclib.Geodesic sphere = new net.sf.geographiclib.Geodesic(6_382_500, 0);
        double[][] corners = {{50, 15}, {53, 16}, {52.5, 21}, {49.5, 20}};
        Function<String, String> lengths = pairs -> Arrays.stream(pairs.split(" "))
                .map(pair -> ""
                        + sphere.Inverse(
                                        corners[pair.charAt(0) - 'A'][0],
                                        corners[pair.charAt(0) - 'A'][1],
                                        corners[pair.charAt(1) - 'A'][0],
                                        corners[pair.charAt(1) - 'A'][1])
                                .s12)
                .collect(joining(","));
        String figure =
                "quadrilateral --sides " + lengths.apply("AB BC CD DA") + " --diagonals " + lengths.apply("AC BD");

        assertHolds(calc(figure + " --radius 6382500"), "sd=0.00000 check=0.00000");
        assertThat(calc(figure).get("sd").asDouble()).isGreaterThan(10);
    }

    @Test
    void roundsInTwoFacesBecomeASetThatTheNetworkReads() {
        Path readings = Run.write(
                folder,
                "r.csv",
                "station,round,face,target,value\n" + "S,1,1,A,399.9990\nS,1,1,B,100\nS,1,1,A,0.0010\n"
                        + "S,1,2,A,200.0020\nS,1,2,B,300.0030\nS,1,2,A,200.0040\n"
                        + "S,2,1,A,50\nS,2,1,B,150.0014\nS,2,1,A,50.0020\n"
                        + "S,2,2,A,250\nS,2,2,B,350.0014\nS,2,2,A,250.0020\n");

        JsonNode result = calc("rounds --angles gon", readings);

        // Every closure is 20 cc, and the two rounds' angles differ by 4 cc. Half a closure falls on B by any rule.
        assertHolds(result, "mean_closure=20.000 scatter=4.000 share=0.979796 observations/1/sd=1.41");
        assertThat(result.at("/observations/1/value").asText()).isEqualTo("100.0002");
    }

    @Test
    void aTableOfCasesUsesKnownPointsAndGivesANetworkThatReproducesIt() {
        Path points = Run.write(folder, "control.csv", "id,north,east,role\n1,0,0,fixed\n2,100,0,fixed\n");
        Path cases = Run.write(folder, "cases.csv", "id,a,b,alpha,beta\nE,1,2,50,50\nW,2,1,100,50\n");
        Path output = folder.resolve("new.gpkg");

        assertHolds(
                calc("intersection --angles gon", points, "--table", cases, "-o", output),
                "rows/0/east=50.000000 rows/1/east=-100.000000");
        assertHolds(
                Run.point(Run.json("adjust", points, output, "--layers", "control,new_points,new_observations"), "W"),
                "north=100.000000 east=-100.000000");
        Run.osnowa(
                        "calc",
                        "intersection",
                        "--angles",
                        "gon",
                        points,
                        "--table",
                        Run.write(folder, "bad.csv", "a,b,alpha,beta\n1,2,50,50\n1,3,50,50\n"))
                .refused("bad.csv, line 3", "'3'");
    }

    @Test
    void aSimilarityMovesAnyLayerAndNoticesSwappedAxes() {
        Path old = Run.write(folder, "old.csv", "id,north,east\nA,0,0\nB,10,0\nC,0,20\n");
        Path parcels = Run.write(folder, "parcels.csv", "n,wkt\n1,\"POLYGON ((0 0,0 10,5 0,0 0))\"\n");
        Path turned = Run.write(folder, "new.csv", "id,north,east\nC,60,100\nA,100,100\nB,100,120\n");

        calc("similarity", parcels, "--source", old, "--target", turned, "-o", folder.resolve("moved.csv"));

        assertThat(folder.resolve("moved.csv")).content().contains("POLYGON ((100 100, 120 100, 100 90, 100 100))");
        assertThat(calc(
                                "similarity",
                                old,
                                "--target",
                                Run.write(folder, "swapped.csv", "id,east,north\nA,0,0\nB,10,0\nC,0,20\n"))
                        .get("warnings")
                        .toString())
                .contains("swapped");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "intersection --a 0,0 --b 0,9 --alpha 120 --beta 80 --angles gon | parallel",
                "intersection --a 0,0 --b 0,9 --alpha 120 --beta 90 --angles gon | do not meet",
                "resection --a -9,0 --b 0,9 --c 9,0 --alpha 50 --beta 100 --angles gon | circle",
                "resection --a -9,0 --b 0,9 --c 9,0 --alpha 50.00001 --beta 100 --angles gon | circle",
                "arc-intersection --a 0,0 --b 0,50 --from-a 20 --from-b 29.99 | miss each other by 0.0100 m",
                "oblique-angle --angle 1 --elevations 5,-5 --angles deg | no two sights",
                "area --corners 0,0 9,9 0,9 9,0 | crosses itself",
                "circle --at 0,0 1,1 2,2 | straight line",
                "triangle --sides 1,2,4 | no triangle"
            })
    void whatHasNoSolutionIsRefused(String command, String words) {
        Run run = Run.osnowa(words("calc " + command).toArray());

        run.refused("error: ");
        assertThat(run.err()).containsIgnoringCase(words);
    }

    @Test
    void weakGeometryIsWarnedOfAndAPlainAngleIsNeverGuessed() {
        assertThat(calc("resection --a -100,0 --b 0,100 --c 100,0 --alpha 50.4 --beta 100.8 --angles gon")
                        .get("warnings")
                        .toString())
                .contains("eak geometry");
        assertThat(example("resection").get("warnings")).isEmpty();
        assertThat(Run.osnowa(words("calc intersection --a 0,0 --b 0,9 --alpha 50 --beta 50")
                                .toArray())
                        .status())
                .isEqualTo(2);
    }
}
