package org.osnowa.adjust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Role;
import org.osnowa.testing.Survey;

/** With flawless observations, the right rough solution is the only one from which the truth comes back. */
class RoughCoordinatesTest {
    private static final double EXACT_METRES = 1e-6;

    private static Survey control() {
        return Survey.flawless()
                .fixed("A", 0, 0)
                .fixed("B", 0, 1000)
                .fixed("C", 900, 1200)
                .fixed("D", 1100, -100);
    }

    private static void assertSolved(Survey survey) {
        assertThat(survey.worstError()).isLessThan(EXACT_METRES);
    }

    @Test
    void polarPoint() {
        assertSolved(control().bare("P", 300, 200).directions("A", "B", "P").distances("A", "P"));
    }

    @Test
    void azimuthAndDistanceFromTheNewPoint() {
        assertSolved(control().bare("P", 300, 200).azimuth("P", "A").distances("P", "A"));
    }

    @Test
    void forwardIntersection() {
        assertSolved(control().bare("P", 300, 200).angle("A", "B", "P").angle("B", "P", "A"));
    }

    @Test
    void sideIntersection() {
        assertSolved(control().bare("P", 300, 200).angle("A", "B", "P").angle("P", "A", "B"));
    }

    @Test
    void resection() {
        assertSolved(control().bare("P", 300, 200).directions("P", "A", "B", "C"));
    }

    @Test
    void resectionOnTheLineOfTwoTargets() {
        assertSolved(control().bare("P", 0, 400).directions("P", "A", "B", "C"));
    }

    @Test
    void freeStationOnTheLineOfItsTargets() {
        assertSolved(control().bare("P", 0, 400).polar("P", "A", "B"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {300, -300})
    void arcIntersectionDecidedByAThirdDistance(double north) {
        assertSolved(control().bare("P", north, 200).distances("P", "A", "B", "C"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {300, -300})
    void mirrorsDecidedByADistanceBetweenTheNewPoints(double north) {
        assertSolved(control()
                .bare("P", north, 200)
                .bare("Q", 700, 600)
                .distances("P", "A", "B", "Q")
                .distances("Q", "C", "D"));
    }

    @Test
    void mirrorDecidedByAFewCentimetres() {
        assertSolved(control().fixed("E", 0.3, 2000).bare("P", -300, 200).distances("P", "A", "B", "E"));
    }

    @Test
    void hansensProblem() {
        assertSolved(control()
                .bare("P", 400, 200)
                .bare("Q", 500, 800)
                .directions("P", "A", "B", "Q")
                .directions("Q", "A", "B", "P"));
    }

    @Test
    void triangleHeldByFourSingleRays() {
        assertSolved(control()
                .bare("P", 250, 450)
                .bare("Q", 600, 700)
                .bare("R", 650, 200)
                .directions("P", "A", "B", "Q", "R")
                .directions("Q", "P", "R", "C")
                .directions("R", "P", "Q", "D"));
    }

    @Test
    void traverseWithoutOrientation() {
        assertSolved(control()
                .bare("1", 200, 300)
                .bare("2", 350, 600)
                .bare("3", 700, 800)
                .polar("1", "A", "2")
                .polar("2", "1", "3")
                .polar("3", "2", "C"));
    }

    @Test
    void traverseOrientedOnlyAtItsFarEnd() {
        assertSolved(control()
                .bare("1", 200, 300)
                .bare("2", 350, 600)
                .bare("3", 700, 800)
                .polar("1", "A", "2")
                .polar("2", "1", "3")
                .azimuth("2", "3"));
    }

    @Test
    void chainOfFreeStations() {
        assertSolved(control()
                .bare("S1", 200, 200)
                .bare("S2", 700, 900)
                .bare("M", 400, 600)
                .bare("N", 550, 450)
                .polar("S1", "A", "M", "N")
                .polar("S2", "M", "N", "C"));
    }

    @ParameterizedTest
    @CsvSource({
        "true,true,corners",
        "true,false,corners",
        "false,true,corners",
        "true,true,one base",
        "true,false,one base",
        "false,true,one triangle"
    })
    void errorsDoNotPileUpAcrossALargeNetwork(boolean directions, boolean distances, String control) {
        int side = 40;
        BiPredicate<Integer, Integer> fixed = switch (control) {
            case "corners" -> (row, column) -> row % (side - 1) == 0 && column % (side - 1) == 0;
            case "one base" -> (row, column) -> row == 0 && column < 2;
            default -> (row, column) -> row + column < 2;
        };
        Survey survey = Survey.noisy(7).lattice(side, fixed, directions, distances);

        Map<String, Position> rough = Adjuster.roughPositions(survey.network(), Job.unwatched());

        assertThat(rough)
                .hasSize(side * side)
                .allSatisfy((id, position) ->
                        assertThat(position.distanceTo(survey.truth(id))).isLessThan(2));
        assertThat(survey.adjust().test().sigma0()).isCloseTo(1, within(0.05));
    }

    @Property(tries = 60, seed = "1899")
    void scatteredNetworksReachTheTrueMinimum(@ForAll long seed, @ForAll @IntRange(min = 0, max = 2) int kind) {
        Random random = new Random(seed);
        Survey survey = Survey.noisy(seed);
        List<String> ids = IntStream.range(0, 25).mapToObj(i -> "P" + i).toList();
        ids.forEach(id -> survey.point(
                id,
                ids.indexOf(id) < 4 ? Role.FIXED : Role.FREE,
                new Position(random.nextDouble(2000), random.nextDouble(2000)),
                ids.indexOf(id) < 4));
        for (String id : ids) {
            String[] nearest = ids.stream()
                    .sorted(Comparator.comparingDouble(
                            other -> survey.truth(other).distanceTo(survey.truth(id))))
                    .skip(1)
                    .limit(9)
                    .toArray(String[]::new);
            if (kind != 0) {
                survey.directions(id, nearest);
            }
            if (kind != 1) {
                survey.distances(id, nearest);
            }
        }

        assertThat(survey.adjust().test().sigma0()).isBetween(0.7, 1.3);
    }
}
