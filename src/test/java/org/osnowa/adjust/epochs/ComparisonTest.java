package org.osnowa.adjust.epochs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.adjust.AdjustOptions;
import org.osnowa.adjust.Adjuster;
import org.osnowa.adjust.Scaling;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Covariance;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.Quantity;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;

class ComparisonTest {
    private static final int POINTS = 7;
    private static final Set<String> REFERENCE = Set.of("0", "1", "2", "3", "4");

    private final Random random = new Random(17);

    private static Position place(int point) {
        return Position.polar(point, 100 + 25 * point);
    }

    /** Every point sights every other, in a frame of its own that is turned by so much. */
    private Epoch survey(IntFunction<Position> moves, double turn, double noise, boolean distances) {
        IntFunction<Position> truth = point -> place(point).plus(moves.apply(point));
        List<Observation> observations = new ArrayList<>();
        for (int from = 0; from < POINTS; from++) {
            for (int to = 0; to < POINTS; to++) {
                Position step = truth.apply(to).minus(truth.apply(from));
                if (from != to) {
                    observations.add(new Observation(
                            new Quantity.Direction("" + from, "" + to, ""),
                            Angles.positive(step.azimuth() + from + noise * 1e-5 * random.nextGaussian()),
                            1e-5,
                            Unit.GON,
                            true,
                            Place.NOWHERE));
                }
                if (from < to && distances) {
                    observations.add(new Observation(
                            new Quantity.Distance("" + from, "" + to),
                            step.length() + noise * 0.002 * random.nextGaussian(),
                            0.002,
                            Unit.M,
                            true,
                            Place.NOWHERE));
                }
            }
        }
        double scale = distances ? 1 : 1 + turn;
        Network network = new Network(
                IntStream.range(0, POINTS)
                        .mapToObj(k -> new SurveyPoint(
                                "" + k,
                                Role.DATUM,
                                Position.polar(place(k).azimuth() + turn, scale * place(k).length())
                                        .plus(new Position(5000 * turn, 0)),
                                Role.FREE,
                                null,
                                Place.NOWHERE))
                        .toList(),
                observations);
        return new Epoch(
                "e",
                network,
                Adjuster.adjust(network, AdjustOptions.plain(Scaling.A_POSTERIORI), Job.unwatched()),
                REFERENCE,
                Job.unwatched());
    }

    private Comparison compare(IntFunction<Position> moves, double turn, double noise, boolean distances) {
        return Comparison.of(
                List.of(survey(any -> Position.ORIGIN, 0, noise, true), survey(moves, turn, noise, distances)),
                REFERENCE,
                Job.unwatched());
    }

    private static Displacement of(Comparison comparison, String id) {
        return comparison.latest().stream()
                .filter(one -> one.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"0, true", "2.5, true", "1.2, false"})
    void movementsAreFoundWhateverTheLaterEpochsFrame(double turn, boolean distances) {
        Map<Integer, Position> moves = Map.of(2, new Position(3, -1), 6, new Position(-0.02, 0.01));
        Comparison comparison = compare(point -> moves.getOrDefault(point, Position.ORIGIN), turn, 0, distances);

        assertThat(comparison.unstable()).containsExactly("2");
        assertThat(comparison.latest()).hasSize(3).allSatisfy(one -> {
            Position truth = moves.getOrDefault(Integer.valueOf(one.id()), Position.ORIGIN);
            assertThat(one.step().distanceTo(truth)).isLessThan(1e-6);
            assertThat(one.moved()).isEqualTo(truth.length() > 0);
        });
    }

    @Test
    void theEllipseDoesNotTurnWithTheLaterEpochsFrame() {
        Covariance same = of(compare(any -> Position.ORIGIN, 0, 0, true), "6").covariance();
        Covariance turned = of(compare(any -> Position.ORIGIN, 1, 0, true), "6").covariance();

        assertThat(turned.northEast()).isCloseTo(same.northEast(), within(1e-11));
        assertThat(turned.northNorth()).isCloseTo(same.northNorth(), within(1e-11));
    }

    /** 600 trials give a rate of 5 % within ±2.7 %, which is three deviations. */
    @Test
    void withNothingMovedOneTestInTwentyFails() {
        int trials = 600;
        int[] failed = new int[3];
        for (int trial = 0; trial < trials; trial++) {
            Comparison.Pair pair =
                    compare(any -> Position.ORIGIN, 0.3, 1, true).pairs().get(0);
            failed[0] += pair.variances().passed() ? 0 : 1;
            failed[1] += pair.congruence().size() > 1 ? 1 : 0;
            failed[2] +=
                    pair.displacements().get(pair.displacements().size() - 1).moved() ? 1 : 0;
        }
        System.out.println(
                "False alarms of variances, congruence and a point, in " + trials + ": " + Arrays.toString(failed));
        assertThat(Arrays.stream(failed).mapToDouble(count -> count / (double) trials))
                .allMatch(rate -> Math.abs(rate - 0.05) < 0.027);
    }

    @Test
    void theDetectableMovementIsFoundFourTimesInFive() {
        Displacement still = of(compare(any -> Position.ORIGIN, 0, 0, true), "6");
        Position move = Position.polar(still.covariance().ellipse().azimuth(), still.detectable());

        long found = IntStream.range(0, 300)
                .filter(trial -> of(compare(point -> point == 6 ? move : Position.ORIGIN, 0, 1, true), "6")
                        .moved())
                .count();

        assertThat(found / 300.0).isBetween(0.72, 0.87);
    }

    @Test
    void theNonCentralityIsThatOfTheTables() {
        assertThat(new PooledVariance(1, 0, 0.95).nonCentrality(1)).isCloseTo(7.849, within(0.001));
        assertThat(new PooledVariance(1, 0, 0.95).nonCentrality(3)).isCloseTo(10.903, within(0.001));
        assertThat(new PooledVariance(1, 100_000, 0.95).nonCentrality(2)).isCloseTo(9.635, within(0.001));
    }

    @Test
    void whereAllReferencePointsMovedNothingIsReported() {
        assertThatThrownBy(() -> compare(point -> Position.polar(7.0 * point * point, 0.1 * (1 + point)), 0, 1, true))
                .hasMessageContaining("Too few stable points");
    }
}
