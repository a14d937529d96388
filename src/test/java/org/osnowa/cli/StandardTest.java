package org.osnowa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osnowa.testing.EarthSurvey;
import org.osnowa.testing.Run;

class StandardTest {
    @TempDir
    Path folder;

    private Path network(String points, String observations) throws IOException {
        Path network = Files.createDirectories(folder.resolve("net"));
        Run.write(network, "points.csv", points);
        Run.write(network, "observations.csv", observations);
        return network;
    }

    /** Two planned sights at a right angle give P deviations of 30 and 40 mm. */
    private Path planned() throws IOException {
        return network(
                "id,north,east,role\nA,0,100,fixed\nB,100,0,fixed\nP,100,100,free\n",
                "type,station,target,value,sd\ndistance,A,P,,30\ndistance,B,P,,40\n");
    }

    @Test
    void aUsersOwnLimitDecidesByTheMeanPositionError() throws IOException {
        Path loose = Run.write(
                folder, "loose.txt", "name = Site rules\nsource = Contract 7\ndate = 2024\nposition = 5,1 cm\n");
        Path strict = Run.write(folder, "strict.txt", "position = 49 mm\n");

        assertThat(Run.osnowa("adjust", planned(), "--standard", loose)
                        .succeeded()
                        .out())
                .startsWith("Meets the standard Site rules (Contract 7, 2024)");
        assertThat(Run.osnowa("adjust", planned(), "--standard", strict)
                        .succeeded()
                        .out())
                .startsWith("Does NOT meet")
                .contains("P: mean position error 50.0 mm, limit 49.0 mm");
    }

    @Test
    void altaLimitsTheRelativeEllipseOfEachLine() throws IOException {
        JsonNode line = Run.json("adjust", planned(), "--standard", "alta")
                .get("standard_lines")
                .get(0);

        assertThat(line.get("achieved").asDouble()).isCloseTo(2.4477 * 0.040, within(1e-5));
        assertThat(line.get("allowed").asDouble()).isCloseTo(0.020 + 50e-6 * 100, within(1e-7));
    }

    @Test
    void aLoopIsHeldAgainstTheRootOfItsLength() throws IOException {
        Path loop = network(
                "id,height,role\nA,100,fixed\n",
                "type,station,target,value,sd,length\ndh,A,1,1,8,1\ndh,1,2,1,8,1\ndh,2,A,-1.987,11,2\n");

        assertThat(Run.osnowa("adjust", loop, "--standard", "pl-detailed-levelling")
                        .succeeded()
                        .out())
                .contains("misclosure of a loop 13.0 mm, limit 12.0 mm", "1 km of levelling 6.5 mm");
    }

    @Test
    void smallDeviationsProveNothingBesideABlunderOrWithoutControl() {
        assertThat(Run.osnowa("adjust", "data/town", "--standard", "pl-detailed")
                        .out())
                .contains("fails its own tests");
        assertThat(Run.osnowa("adjust", "data/village", "--datum", "free", "--standard", "pl-detailed")
                        .out())
                .startsWith("Does NOT meet")
                .contains("this is a free network");
    }

    @Test
    void suspectsThatChanceExplainsDoNotStopASignature() throws IOException {
        Path geoid = Run.write(folder, "geoid.txt", EarthSurvey.geoid());
        Path network = EarthSurvey.national(30).write(folder.resolve("net"));

        assertThat(Run.osnowa(
                                "adjust",
                                network,
                                "--crs",
                                "EPSG:2180",
                                "--surface",
                                "ellipsoid",
                                "--geoid",
                                geoid,
                                "--standard",
                                "pl-detailed")
                        .succeeded()
                        .out())
                .startsWith("Meets the standard")
                .containsPattern("\\d suspect observation");
    }

    @Test
    void aMistypedRuleIsNamedWithItsLine() throws IOException {
        Path rules = Run.write(folder, "rules.txt", "position = 50 mm\nheigth = 20 mm\n");

        Run.osnowa("adjust", planned(), "--standard", rules).refused("rules.txt, line 2", "height");
    }
}
